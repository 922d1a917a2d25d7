import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import {
  type Acl,
  type Dataset,
  InputError,
  type Language,
  ObjectModel,
  seededRandom,
  unknownName,
} from "@orebac/model";
import type { Settings } from "@orebac/plugin";
import { policyTexts } from "./generated/policies.js";
import { eDocument } from "./generators/e-document.js";
import { emr } from "./generators/emr.js";
import { healthcare } from "./generators/healthcare.js";
import { multiTenant } from "./generators/multi-tenant.js";
import { projectManagement } from "./generators/project-management.js";
import { university } from "./generators/university.js";
import { workforce } from "./generators/workforce.js";
import { World } from "./world.js";

export interface DatasetDescription {
  readonly name: string;
  /** The default of the size parameter N; for the paper's policies, the paper's. */
  readonly size: number;
  /** The path limits that the paper mines it with. */
  readonly limits: Pick<Settings, "mspl" | "mrpl" | "sped" | "rped" | "mtpl">;
  /** Rises whenever a size and seed come to give other objects or rules. Absent if they never have. */
  readonly revision?: number;
}

interface Definition extends DatasetDescription {
  readonly populate: (world: World, size: number) => void;
}

const sampleLimits = { mspl: 3, mrpl: 3, sped: 0, rped: 0, mtpl: 4 };
const definitions: readonly Definition[] = [
  { name: "emr", size: 15, limits: { ...sampleLimits, mrpl: 4, rped: 1 }, revision: 2, populate: emr },
  { name: "healthcare", size: 5, limits: sampleLimits, populate: healthcare },
  { name: "project-management", size: 5, limits: sampleLimits, populate: projectManagement },
  { name: "university", size: 5, limits: sampleLimits, populate: university },
  {
    name: "e-document",
    size: 125,
    limits: { ...sampleLimits, mspl: 4, mrpl: 4 },
    revision: 2,
    populate: eDocument,
  },
  { name: "workforce", size: 10, limits: { ...sampleLimits, rped: 2, mtpl: 5 }, populate: workforce },
  { name: "multi-tenant", size: 5, limits: {}, populate: multiTenant },
];

/** The largest N, as a multiple of the default. */
const MAX_SCALE = 1000;
/** Far below the default N, a model may be too small for every rule to apply. */
const MAX_DRAWS = 30;

export const datasetNames: readonly string[] = definitions.map(({ name }) => name);

/** @throws InputError if there is no such dataset. */
export function describeDataset(name: string): DatasetDescription {
  const { size, limits, revision } = definitionOf(name);
  return { name, size, limits, revision };
}

interface GenerateOptions {
  readonly size?: number;
  readonly seed?: number;
  readonly language?: Language;
  /** Whether to give what the rules grant too: a miner's input, which holds no rule. It may be far larger than the objects. */
  readonly acl?: boolean;
}

/**
 * A built-in policy with a pseudorandom object model; the same one for the same size and seed. A model in which
 * some rule grants nothing is drawn again.
 * @throws InputError for an unknown name, or a size out of range.
 */
export function generateDataset(
  name: string,
  options: GenerateOptions & { readonly acl: true },
): Dataset & { readonly acl: Acl };
export function generateDataset(name: string, options?: GenerateOptions): Dataset;
export function generateDataset(name: string, options: GenerateOptions = {}): Dataset {
  const definition = definitionOf(name);
  const { size = definition.size, seed = 1, language } = options;
  const most = MAX_SCALE * definition.size;
  if (!(size >= 1 && size <= most)) throw new InputError(`the size of ${name} must be from 1 to ${most}`);
  const {
    objects: { classes },
    rules,
  } = parsePolicy(policyTexts[name], { language });
  const random = seededRandom(seed);
  for (let draw = 1; ; draw++) {
    const world = new World(random);
    definition.populate(world, size);
    const objects = new ObjectModel(classes, world.drafts);
    const evaluator = new Evaluator(objects);
    if (draw === MAX_DRAWS || rules.every((rule) => evaluator.countGrants(evaluator.index(rule)) > 0))
      return options.acl ? { objects, rules, acl: evaluator.grants(rules) } : { objects, rules };
  }
}

function definitionOf(name: string): Definition {
  const definition = definitions.find((each) => each.name === name);
  if (definition) return definition;
  throw new InputError(
    `${unknownName("dataset", name, datasetNames)} (there are ${datasetNames.join(", ")})`,
  );
}
