import { Evaluator } from "@orebac/evaluator";
import type { Acl, Cause, Finding, Grant, Rule } from "@orebac/model";
import { counted, InputError, withCommas } from "@orebac/model";
import { Attributes } from "./attributes.js";
import { withoutEscapes } from "./causes/escapes.js";
import { causesWithGroups } from "./causes/groups.js";
import { stillOpen } from "./causes/still-open.js";
import { groupBy } from "./group-by.js";
import { indexPolicy } from "./policy.js";
import { sidesOf } from "./side.js";
import { undecidedAmong } from "./undecided.js";
import { weighExcess } from "./weighing/excess.js";
import { weighLacking } from "./weighing/lacking.js";
import { twoPlaces, withPrior } from "./weighing/weighed.js";

/** A finding that was reviewed. With no `kind`, it stands for any on its request. */
export interface AcceptedFinding extends Grant {
  readonly kind?: Finding["kind"];
}

export interface FindingOptions<A extends AcceptedFinding = AcceptedFinding> {
  readonly accepted?: readonly A[];
}

/** How dirty the ACL is, accepted findings included. */
export interface Noise {
  /** The share of the ACL's grants that are excess. */
  readonly excess: number;
  /** The share of the rules' grants that are lacking. */
  readonly lacking: number;
}

/** The rules' grants, with those excess and undecided and without those lacking, accepted or not, are the ACL. */
export interface Audit<A extends AcceptedFinding = AcceptedFinding> {
  readonly rules: readonly Rule[];
  /** Those not accepted, the most suspect first. */
  readonly findings: readonly Finding[];
  /** The same findings, each in one cause. Unknown values and the scattered rest come last. */
  readonly causes: readonly Cause[];
  readonly accepted: readonly Finding[];
  /** What was given as accepted, and matches no finding. */
  readonly unmatched: readonly A[];
  readonly noise: Noise;
}

/** Each takes half a kilobyte, or more if its reason is its own, so these fit in a 2 GB heap. */
const MAX_FINDINGS = 1_500_000;

/** @throws InputError past the limit. */
export function requireFewFindings(count: number): void {
  if (count <= MAX_FINDINGS) return;
  throw new InputError(
    `there are ${counted(count, "finding")}, more than the limit of ${withCommas(MAX_FINDINGS)}: a rule, a table or a column may be missing`,
  );
}

/**
 * Where the ACL departs from well-formed rules, how sure each finding is, and what may have caused it.
 * @throws InputError if the findings are too many.
 */
export function findingsOf<A extends AcceptedFinding>(
  acl: Acl,
  rules: readonly Rule[],
  { accepted: reviewed = [] }: FindingOptions<A> = {},
): Audit<A> {
  const evaluator = new Evaluator(acl.objects, { trustFastPaths: false });
  const given = evaluator.grants(rules);
  const differences = [acl.without(given), given.without(acl)];
  requireFewFindings(differences[0].size + differences[1].size);
  const [notGiven, lacking] = differences.map((grants) => [...grants]);
  if (notGiven.length + lacking.length === 0) {
    const noise = { excess: 0, lacking: 0 };
    return { rules, findings: [], causes: [], accepted: [], unmatched: reviewed, noise };
  }

  const policy = indexPolicy(evaluator, rules);
  const undecided = undecidedAmong(notGiven, policy, evaluator);
  const excess = notGiven.filter((grant) => !undecided.has(grant));
  const noise = { excess: excess.length / (acl.size || 1), lacking: lacking.length / (given.size || 1) };
  const sides = sidesOf(acl, given);
  const attributes = new Attributes(evaluator, rules);
  const weighed = withPrior(
    [
      ...weighExcess(excess, sides, attributes),
      ...weighLacking(lacking, policy, evaluator, sides, attributes),
    ],
    acl.size,
  );
  // Nothing speaks against an undecided grant, so it is as likely to be a mistake as any other that is held.
  const confidence = twoPlaces(noise.excess);
  const cells = new Map<Finding, string>();
  for (const [grant, { cell, rule, reason }] of undecided)
    cells.set({ ...grant, kind: "undecided", confidence, reason, rule }, cell);

  // Accepted findings are still evidence of a cause, so they are set aside only once the causes are known.
  const decided = weighed.sort(mostSuspectFirst);
  const { escapes, rest: guarded } = withoutEscapes(decided, sides, policy, evaluator);
  const { named: others, scattered } = causesWithGroups(guarded, policy, sides, attributes);
  const named = [...escapes, ...others];
  const explained = [...named, ...scattered].flatMap((cause) => cause.findings);
  const { open, accepted, unmatched } = setAside(
    [...explained, ...cells.keys()].sort(mostSuspectFirst),
    reviewed,
  );
  const causes = [
    ...stillOpen(named, accepted),
    ...unknownCauses(open, cells),
    ...stillOpen(scattered, accepted),
  ];
  const findings = causes.flatMap((cause) => cause.findings).sort(mostSuspectFirst);
  return { rules, findings, causes, accepted, unmatched, noise };
}

export function mostSuspectFirst(a: Finding, b: Finding): number {
  return b.confidence - a.confidence || a.subject - b.subject || a.resource - b.resource;
}

export function setAside<A extends AcceptedFinding>(
  findings: readonly Finding[],
  reviewed: readonly A[],
): { open: Finding[]; accepted: Finding[]; unmatched: A[] } {
  const keyOf = ({ subject, resource, action }: Grant): string => `${subject} ${resource} ${action}`;
  const byRequest = new Map(reviewed.length > 0 ? findings.map((finding) => [keyOf(finding), finding]) : []);
  const accepted = new Set<Finding>();
  const unmatched: A[] = [];
  for (const row of reviewed) {
    const finding = byRequest.get(keyOf(row));
    if (finding && (row.kind ?? finding.kind) === finding.kind) accepted.add(finding);
    else unmatched.push(row);
  }
  return { open: findings.filter((finding) => !accepted.has(finding)), accepted: [...accepted], unmatched };
}

export function unknownCauses(open: readonly Finding[], cells: ReadonlyMap<Finding, string>): Cause[] {
  const undecided = open.filter((finding) => cells.has(finding));
  return [...groupBy(undecided, (finding) => cells.get(finding))]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([cell, findings]) => ({
      kind: "unknown",
      description: `${cell} is unknown, which leaves ${counted(findings.length, "grant")} undecided`,
      findings,
    }));
}
