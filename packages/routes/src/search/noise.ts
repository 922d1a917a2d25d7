import { both, countOf, countShared, type Matrix } from "./matrix.js";
import type { Sample } from "./sample.js";

/** The rates of an ACL's scattered mistakes. */
export interface Noise {
  /** The share of the pairs that rules give which are not granted. */
  readonly absent: number;
  /** The share of all other pairs which are. */
  readonly stray: number;
}

/** An action's grants, and the pairs that the rules found so far give it. */
export interface Fit {
  readonly sample: Sample;
  readonly granted: Matrix;
  readonly given: Matrix;
}

/** So many standard deviations above what is expected are still put down to chance. */
const SPREAD = 3;

/** The most mistakes that chance accounts for, where so many are expected. */
export function allowanceFor(expected: number): number {
  return expected + SPREAD * Math.sqrt(expected);
}

/** The most stray grants that one subject or resource has by chance. They are many, so the odd one is unlucky. */
export function mostStrays(expected: number): number {
  return allowanceFor(expected) + 2;
}

/** Each rate counts one more of either outcome than was seen, so that none is 0. */
export function noiseIn(fits: readonly Fit[]): Noise {
  const sum = (count: (fit: Fit) => number): number => fits.reduce((total, fit) => total + count(fit), 0);
  const given = sum((fit) => countOf(fit.given));
  const explained = sum((fit) => countShared(fit.given, fit.granted));
  const granted = sum((fit) => countOf(fit.granted));
  const pairs = sum(({ sample }) => countOf(sample.all));
  return {
    absent: (given - explained + 1) / (given + 2),
    stray: (granted - explained + 1) / (pairs - given + 2),
  };
}

/**
 * For each subject or resource of the sample, whether it has more than stray grants: most of what the rules give it,
 * or too many for chance.
 */
export function holdersIn(
  { sample, granted, given }: Fit,
  side: "subject" | "resource",
  { stray }: Noise,
): boolean[] {
  const countsOf = (pairs: Matrix): Float64Array =>
    side === "subject" ? sample.bySubject(pairs) : sample.byResource(pairs);
  const explained = countsOf(both(granted, given));
  const due = countsOf(given);
  const { length: others } = side === "subject" ? sample.resources : sample.subjects;
  const most = mostStrays(stray * others);
  return Array.from(countsOf(granted), (held, i) => held > most || 2 * explained[i] > due[i]);
}
