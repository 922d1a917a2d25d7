import { type Call, type Contract, guarded, languageContracts, truthCheck } from "@orebac/model/contracts";
import type { Decider, PointName } from "@orebac/plugin";
import { onCopies, onPopulation, onProblem, onRule, toScore } from "./lending.js";
import {
  answers,
  cost,
  exported,
  findings,
  initialize,
  isDone,
  mine,
  offspringChecks,
  score,
  select,
  simplify,
  survive,
  text,
} from "./result-checks.js";

export interface PointDescription extends Contract {
  readonly purpose: string;
  /** A run uses one contribution, chosen by name, instead of all. */
  readonly isChoice?: boolean;
  /** Contributions are drawn at random, by weight. */
  readonly isWeighted?: boolean;
  /** The built-in miners that call it, at a point that serves miners alone. */
  readonly usedBy?: readonly string[];
}

const EVOLUTIONARY = ["evolutionary"];
const HEURISTIC = ["greedy", ...EVOLUTIONARY];

const decider: Contract = { methods: ["decide"], checks: { decide: truthCheck, decideAll: answers } };

/** The answers of the other system's engine vouch for an export, so they are checked too. */
const toExport: Call = async (invoke, args, author) => {
  const made = await onCopies(invoke, args, author);
  if (exported(made, args, {}) !== undefined || !Object(made).open) return made;
  const open: Call = async (start) => {
    const own = (await start()) as Decider;
    const { decide, ...extras } = guarded({ ...own, decide: own }, decider, author);
    return Object.assign(decide, extras);
  };
  return guarded(made as object, { methods: ["open"], awaited: ["open"], calls: { open } }, author);
};

/** What the engine knows of each extension point at run time. */
export const points: Readonly<Record<PointName, PointDescription>> = {
  datatypes: { purpose: "types of fields", ...languageContracts.datatypes },
  operators: { purpose: "relational operators", ...languageContracts.operators },
  operatorModifiers: { purpose: "operators derived from the others", ...languageContracts.operatorModifiers },
  pathModifiers: { purpose: "repeated steps in paths", ...languageContracts.pathModifiers },
  miners: {
    purpose: "mining algorithms",
    methods: ["mine"],
    isChoice: true,
    members: { canStop: "boolean" },
    awaited: ["mine"],
    calls: { mine: onProblem },
    checks: { mine },
  },
  simplifications: {
    purpose: "steps that simplify a rule",
    methods: ["simplify"],
    usedBy: HEURISTIC,
    calls: { simplify: onRule },
    checks: { simplify },
  },
  ruleQualities: {
    purpose: "how the heuristics rank rules",
    methods: ["score"],
    isChoice: true,
    usedBy: HEURISTIC,
    calls: { score: toScore },
    checks: { score },
  },
  policyQualities: {
    purpose: "what a rule costs a policy",
    methods: ["cost"],
    isChoice: true,
    usedBy: ["cover", ...HEURISTIC],
    calls: { cost: onRule },
    checks: { cost },
  },
  searchOperators: {
    purpose: "genetic operators of the search phase",
    methods: ["mutate|cross"],
    isWeighted: true,
    usedBy: EVOLUTIONARY,
    members: { weight: "number" },
    checks: offspringChecks,
  },
  improvementOperators: {
    purpose: "mutations of the improvement phase",
    methods: ["mutate"],
    isWeighted: true,
    usedBy: EVOLUTIONARY,
    members: { weight: "number" },
    checks: offspringChecks,
  },
  fitnesses: {
    purpose: "how an evolutionary search ranks rules",
    methods: ["score"],
    isChoice: true,
    usedBy: EVOLUTIONARY,
    calls: { score: toScore },
    checks: { score },
  },
  initializations: {
    purpose: "the first population of an evolutionary search",
    methods: ["initialize"],
    isChoice: true,
    usedBy: EVOLUTIONARY,
    checks: { initialize },
  },
  selections: {
    purpose: "how an evolutionary search picks parents",
    methods: ["select"],
    isChoice: true,
    usedBy: EVOLUTIONARY,
    calls: { select: onPopulation },
    checks: { select },
  },
  survivals: {
    purpose: "which rules stay in the population",
    methods: ["survive"],
    isChoice: true,
    usedBy: EVOLUTIONARY,
    calls: { survive: onPopulation },
    checks: { survive },
  },
  terminations: {
    purpose: "when an evolutionary search ends",
    methods: ["isDone"],
    isChoice: true,
    usedBy: EVOLUTIONARY,
    calls: { isDone: onPopulation },
    checks: { isDone },
  },
  readers: {
    purpose: "input formats",
    methods: ["read", "extensions"],
    members: { extensions: "list", claims: "function", readFrom: "function" },
    awaited: ["read", "readFrom"],
    checks: { read: findings, readFrom: findings, claims: truthCheck },
  },
  writers: {
    purpose: "output formats",
    methods: ["writeRules", "writeDataset"],
    members: { extension: "string", holdsAcl: "boolean" },
    calls: { writeRules: onCopies, writeDataset: onCopies },
    checks: { writeRules: text, writeDataset: text },
  },
  logReadings: { purpose: "logs that are recognised by their fields", methods: ["text"], checks: { text } },
  exporters: {
    purpose: "systems to deploy a policy to",
    methods: ["export"],
    awaited: ["export"],
    calls: { export: toExport },
    checks: { export: exported },
  },
};

export const pointNames = Object.keys(points) as readonly PointName[];

/** Each extension point, with what it is for. */
export function extensionPoints(): { name: PointName; purpose: string }[] {
  return pointNames.map((name) => ({ name, purpose: points[name].purpose }));
}
