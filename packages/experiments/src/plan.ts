import { createHash } from "node:crypto";
import { join } from "node:path";
import { describeDataset } from "@orebac/datasets";
import { type Engine, mergeSettings, type Settings } from "@orebac/engine";
import { withoutCredentials } from "@orebac/formats";
import { ClassModel, InputError } from "@orebac/model";
import { prepareConfigurations, requireDistinct } from "./configurations.js";
import type { Design, ModelFiles } from "./design.js";
import { type Pair, pairsIn } from "./pairs.js";
import type { Place, Source, Task, Work } from "./run.js";
import { inScratchFolder } from "./scratch.js";

export interface PlannedRun extends Work {
  readonly place: Place;
  readonly control: boolean;
}

/** The object models of one input at one size. */
interface Series {
  readonly input: string;
  readonly size?: number;
  readonly limits?: Settings;
  /** Of a built-in dataset that has changed since it was first released. */
  readonly revision?: number;
  /** How many of `sources` are mined; any others are there for drift. */
  readonly models: number;
  readonly sources: readonly Source[];
  /** For each of `sources`, the one object model that it is scored on, if that is not left to `drift`. */
  readonly twins?: readonly Source[];
}

type Packed = Extract<Source, { document: string }>;
type Given = Exclude<Design["inputs"][number], string>;
type Input = Exclude<Given, { pairs: string }> | (Pair & Pick<Given, "limits">);

const DEFAULT_MODELS = 10;
const DEFAULT_DRIFT = 3;
const READING = "reading.oral";
const MAX_RUNS = 1_000_000;

/** A task has only the name of its preset, so one whose meaning has changed since a release needs a new key. */
const PRESET_REVISIONS = new Map<string | undefined, string>([
  ["paper", "preset 2"],
  ["paper-classic", "preset 2"],
]);

/** Every run of an experiment, and the files that were read for it. */
export async function plan(
  design: Design,
): Promise<{ runs: PlannedRun[]; files: string[]; warnings: string[] }> {
  const runs: PlannedRun[] = [];
  const files = new Set<string>();
  const warnings: string[] = [];
  const inputs = design.inputs.flatMap((input): Input[] => {
    if (typeof input === "string") return [{ dataset: input }];
    if (!("pairs" in input)) return [input];
    return pairsIn(input.pairs, input.only).map((pair) => ({ ...pair, limits: input.limits }));
  });
  requireDistinct(
    "inputs",
    inputs.map((input) => ("dataset" in input ? (input.name ?? input.dataset) : input.name)),
  );
  for (const configuration of await prepareConfigurations(design)) {
    const { name, settings, control, plugins, program } = configuration;
    warnings.push(...configuration.engine.warnings.map(({ message }) => `${name}: ${message}`));
    for (const input of inputs) {
      for (const { sources, twins, limits, models, revision, ...series } of await seriesOf(
        input,
        design,
        configuration.engine,
        files,
      )) {
        const others = settings ? Math.min(design.drift ?? DEFAULT_DRIFT, sources.length - 1) : 0;
        for (let model = 0; model < models; model++) {
          const siblings = twins
            ? [twins[model]]
            : Array.from({ length: others }, (_, i) => sources[(model + 1 + i) % sources.length]);
          for (const seed of settings ? new Set(design.seeds ?? [1]) : [undefined]) {
            const place = { ...series, model: model + 1, configuration: name, seed };
            const task = {
              source: sources[model],
              siblings,
              settings:
                settings &&
                mergeSettings<Settings>((configuration.inputLimits && limits) || {}, { ...settings, seed }),
              plugins: plugins.map((plugin) => plugin.name),
              pluginOptions: configuration.pluginOptions,
              ...configuration.trial,
            } as Task;
            const revisions = [revision, PRESET_REVISIONS.get(settings?.preset)].filter(Boolean);
            const key = createHash("sha256")
              .update(
                JSON.stringify([
                  place,
                  twins ? task : withoutOrigins(task),
                  program ? [configuration.pluginDigest, program.identity] : configuration.pluginDigest,
                  ...revisions,
                ]),
              )
              .digest("hex")
              .slice(0, 24);
            if (runs.push({ key, place, task, control, plugins, program }) > MAX_RUNS)
              throw new InputError(`the experiment has more than the limit of ${MAX_RUNS} runs`);
          }
        }
      }
    }
  }
  return { runs, files: [...files], warnings };
}

async function seriesOf(input: Input, design: Design, engine: Engine, read: Set<string>): Promise<Series[]> {
  if ("databases" in input)
    return [{ input: input.name, limits: input.limits, models: 2, ...(await packPair(input, engine, read)) }];
  if ("files" in input) {
    const sources: Source[] = [];
    for (const files of input.files)
      sources.push(await pack(typeof files === "string" ? { paths: [files] } : files, engine, read));
    return [{ input: input.name, limits: input.limits, models: sources.length, sources }];
  }
  const { dataset } = input;
  const defaults = describeDataset(dataset);
  const models = input.models ?? design.models ?? DEFAULT_MODELS;
  return [...new Set(input.sizes ?? [defaults.size])].map((size) => ({
    input: input.name ?? dataset,
    size,
    limits: input.limits ?? defaults.limits,
    revision: defaults.revision,
    models,
    // With models to spare, a run's siblings stay the same when the experiment grows.
    sources: Array.from({ length: models + (design.drift ?? DEFAULT_DRIFT) }, (_, i) => ({
      dataset,
      size,
      seed: i + 1,
    })),
  }));
}

/**
 * Each database as it is read alone, and its twin read in the same way, as `verify` reads a database for a policy.
 * Left to itself, the twin's rows might suggest other classes and fields.
 */
async function packPair(
  { databases }: Pair,
  engine: Engine,
  read: Set<string>,
): Promise<Pick<Series, "sources" | "twins">> {
  const sources: Source[] = [];
  const twins: Source[] = [];
  for (const [own, other] of [databases, databases.toReversed()]) {
    const data = await engine.load([own.path], { acl: own.acl });
    for (const file of data.files) read.add(file);
    const twin = await inScratchFolder({ [READING]: data.describe?.() ?? "" }, (folder) =>
      engine.load([other.path, join(folder, READING)], { acl: other.acl }),
    );
    sources.push({ ...sourceOf(data, engine), origins: originsOf(data.objects.classes) });
    twins.push({ ...sourceOf(twin, engine), origins: originsOf(twin.objects.classes) });
  }
  return { sources, twins };
}

/** Saved runs on tables have keys without these, and stay valid. */
function withoutOrigins(task: Task): unknown {
  const bare = (source: Source): unknown => ({ ...source, origins: undefined });
  return { ...task, source: bare(task.source), siblings: task.siblings.map(bare) };
}

/** Without the places in files, so that a run's key stays when its folder moves. */
function originsOf(classes: ClassModel): Packed["origins"] {
  const origins = classes.names.map((name) => {
    const { isInferred, reading } = classes.declaration(name);
    return [name, { isInferred, reading }];
  });
  return JSON.parse(
    JSON.stringify(Object.fromEntries(origins), (key, value) =>
      key === "at" && value?.file !== undefined ? undefined : value,
    ),
  );
}

/** Files go into the task whole, since a worker shares no disk. */
async function pack(
  { paths, acl, reference }: ModelFiles,
  engine: Engine,
  read: Set<string>,
): Promise<Source> {
  const data = await engine.load(paths, { acl, policy: reference });
  if (!data.acl && data.rules.length === 0)
    throw new InputError("the input has no ACL and no rules", { file: withoutCredentials(paths[0]) });
  for (const file of data.files) read.add(file);
  const { classes } = data.objects;
  // Routes are searched only among classes that are known to come from tables.
  return { ...sourceOf(data, engine), ...(classes.isInferred && { origins: originsOf(classes) }) };
}

function sourceOf(data: Awaited<ReturnType<Engine["load"]>>, engine: Engine): Packed {
  const added = data.objects.classes.language.extensions.filter(
    (name) => !engine.language.extensions.includes(name),
  );
  const json = engine.writer("json");
  return {
    document: json.writeDataset(data),
    reference: data.policy && json.writeRules(data.policy, withoutReading(data.objects.classes)),
    extensions: added.length > 0 ? added : undefined,
  };
}

/** A worker has the objects and not the tables, so where those came from is no part of a run. */
function withoutReading(classes: ClassModel): ClassModel {
  const declarations = classes.names.map((name) => ({ ...classes.declaration(name), reading: undefined }));
  return new ClassModel(declarations, classes.language);
}
