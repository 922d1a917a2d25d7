import { defaultParameters, type SearchProgress, type SurvivalContext } from "@orebac/evolutionary";
import type { VariationContext } from "@orebac/genetic-operators";
import { DerivationTree } from "@orebac/grammar-generator";
import type { PointName } from "@orebac/plugin";

/** What is wrong with a function's result, given its arguments, if anything. */
export type ResultCheck = (result: unknown, args: readonly unknown[]) => string | undefined;

export interface PointDescription {
  readonly purpose: string;
  /** The functions that a contribution must have; `a|b` is either. */
  readonly methods: readonly string[];
  /** A run uses one contribution, chosen by name, instead of all. */
  readonly isChoice?: boolean;
  /** Contributions are drawn at random, by weight. */
  readonly isWeighted?: boolean;
  /** Applied to what a plugin's functions return, so that a fault is reported where it is made. */
  readonly checks?: Readonly<Record<string, ResultCheck>>;
}

const isTree = (value: unknown, args: readonly unknown[]): boolean =>
  DerivationTree.isWellFormed(value, (args.at(-1) as VariationContext).deriver.grammar);

const offspringChecks: Record<string, ResultCheck> = {
  mutate: (tree, args) => (tree === undefined || isTree(tree, args) ? undefined : "an ill-formed tree"),
  cross: (trees, args) =>
    Array.isArray(trees) && trees.every((tree) => isTree(tree, args))
      ? undefined
      : "an ill-formed tree, or no list of trees",
};

const score: ResultCheck = (result) =>
  Array.isArray(result) && result.every((item) => typeof item === "number" && !Number.isNaN(item))
    ? undefined
    : "no list of numbers";

const cost: ResultCheck = (result) =>
  typeof result === "number" && Number.isFinite(result) && result >= 0
    ? undefined
    : "no finite number of 0 or more";

const select: ResultCheck = (result, [population, count]) =>
  Array.isArray(result) &&
  result.length === count &&
  result.every((parent) => (population as unknown[]).includes(parent))
    ? undefined
    : `no list of ${count} of the population`;

const initialize: ResultCheck = (trees, args) =>
  Array.isArray(trees) && trees.length > 0 && [...trees].every((tree) => isTree(tree, args))
    ? undefined
    : "no list of one or more well-formed trees";

const survive: ResultCheck = (result, [population, context]) => {
  const { size } = context as SurvivalContext;
  const left = new Set(population as unknown[]);
  return Array.isArray(result) &&
    result.length > 0 &&
    result.length <= size &&
    [...result].every((member) => left.delete(member))
    ? undefined
    : `no list of 1 to ${size} distinct members of the population`;
};

/** A search that has run this many times its `searchGenerations` is taken to be endless. */
const ENDLESS = 100;

const isDone: ResultCheck = (result, [, progress]) => {
  if (typeof result !== "boolean") return "neither true nor false";
  const { generation, searchGenerations } = progress as SearchProgress;
  return result || generation < ENDLESS * Math.max(searchGenerations, defaultParameters.searchGenerations)
    ? undefined
    : `false for ${generation} generations; raise searchGenerations if so long a search is meant`;
};

/** What the engine knows of each extension point at run time. */
export const points: Readonly<Record<PointName, PointDescription>> = {
  datatypes: { purpose: "types of fields", methods: ["parse"] },
  operators: { purpose: "relational operators", methods: ["holds"] },
  operatorModifiers: { purpose: "operators derived from the others", methods: ["derive"] },
  pathModifiers: { purpose: "repeated steps in paths", methods: ["follow"] },
  miners: { purpose: "mining algorithms", methods: ["mine"], isChoice: true },
  simplifications: { purpose: "steps that simplify a rule", methods: ["simplify"] },
  ruleQualities: {
    purpose: "how the heuristics rank rules",
    methods: ["score"],
    isChoice: true,
    checks: { score },
  },
  policyQualities: {
    purpose: "what a rule costs a policy",
    methods: ["cost"],
    isChoice: true,
    checks: { cost },
  },
  searchOperators: {
    purpose: "genetic operators of the search phase",
    methods: ["mutate|cross"],
    isWeighted: true,
    checks: offspringChecks,
  },
  improvementOperators: {
    purpose: "mutations of the improvement phase",
    methods: ["mutate"],
    isWeighted: true,
    checks: offspringChecks,
  },
  fitnesses: {
    purpose: "how an evolutionary search ranks rules",
    methods: ["score"],
    isChoice: true,
    checks: { score },
  },
  initializations: {
    purpose: "the first population of an evolutionary search",
    methods: ["initialize"],
    isChoice: true,
    checks: { initialize },
  },
  selections: {
    purpose: "how an evolutionary search picks parents",
    methods: ["select"],
    isChoice: true,
    checks: { select },
  },
  survivals: {
    purpose: "which rules stay in the population",
    methods: ["survive"],
    isChoice: true,
    checks: { survive },
  },
  terminations: {
    purpose: "when an evolutionary search ends",
    methods: ["isDone"],
    isChoice: true,
    checks: { isDone },
  },
  readers: { purpose: "input formats", methods: ["read"] },
  writers: { purpose: "output formats", methods: ["writeRules", "writeDataset"] },
  exporters: { purpose: "systems to deploy a policy to", methods: ["export"] },
};

export const pointNames = Object.keys(points) as readonly PointName[];

/** Each extension point, with what it is for. */
export function extensionPoints(): { name: PointName; purpose: string }[] {
  return pointNames.map((name) => ({ name, purpose: points[name].purpose }));
}
