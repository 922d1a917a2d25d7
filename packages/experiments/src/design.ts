import { dirname, resolve } from "node:path";
import { pluginNamedIn, readSettingsFile } from "@orebac/engine";
import { configSchema } from "@orebac/engine/schema";
import { isUrl } from "@orebac/formats/internal";
import { z } from "zod";
import { tableNames } from "./table.js";

const count = z.int().min(1);
const name = z.string().min(1);

export const settingsSchema = configSchema.omit({ formatVersion: true, plugins: true });
const limits = configSchema.pick({ mspl: true, mrpl: true, sped: true, rped: true, mtpl: true });

const SHARE = "expected a share from 0 to 1, such as 0.02";
const share = z.number(SHARE).min(0, SHARE).max(1, SHARE).optional();
const COUNT = "expected a whole number, such as 3";
const mistakes = z.int(COUNT).min(0, COUNT).optional();
const noise = z.strictObject({
  removed: share,
  added: share,
  addAnywhere: z.boolean().optional(),
  movers: share,
  wrongValues: share,
  unknownValues: share,
  leavers: mistakes,
  escapedResources: mistakes,
  groups: mistakes,
});

/** The share may come from the design, a configuration or `vary`, so it is required only once they are merged. */
const log = z.strictObject({
  share: z.number(SHARE).gt(0, "expected a share above 0, such as 0.6").max(1, SHARE).optional(),
  skew: z.number().min(1).max(100).optional(),
  denied: share,
});

/** What a run does besides its settings: how the evidence is spoilt or thinned, and what makes rules of it. */
export const trialSchema = z.strictObject({
  noise: noise.optional(),
  log: log.optional(),
  command: z.enum(["mine", "audit", "learn"]).optional(),
});

/** All that `vary` can change. */
export const variableSchema = settingsSchema.omit({ seed: true }).extend(trialSchema.shape);

const builtIn = z.strictObject({
  dataset: name,
  name: name.optional(),
  sizes: z.array(count).min(1).optional(),
  models: count.max(10_000).optional(),
  limits: limits.optional(),
});

const model = z.strictObject({
  paths: z.array(name).min(1),
  acl: name.optional(),
  reference: name.optional(),
});
const own = z.strictObject({
  name,
  files: z.array(z.union([name, model])).min(1),
  limits: limits.optional(),
});

const pairs = z.strictObject({
  pairs: name,
  only: z.array(name).min(1).optional(),
  limits: limits.optional(),
});

const WORDS = 'expected a list of words, such as ["python3", "./miner.py"]';
const program = z.strictObject({
  command: z.array(z.string(WORDS), WORDS).refine(([first]) => Boolean(first), WORDS),
  files: z.array(name).optional(),
  /** What the paths in `command` and `files` are relative to. */
  folder: name.optional(),
  timeout: z.number().positive().max(1_000_000).optional(),
});

const configuration = variableSchema.extend({
  program: program.optional(),
  name: name.optional(),
  plugins: configSchema.shape.plugins,
  inputLimits: z.boolean().optional(),
  control: z.boolean().optional(),
});

const paperTable = z.strictObject({
  label: z
    .string()
    .regex(/^[a-z0-9][a-z0-9-]*$/, "expected small letters, digits and hyphens, since it names a file"),
  from: z.enum(tableNames).optional(),
  caption: name.optional(),
  columns: z.array(name).min(1).optional(),
  names: z.record(name, z.string()).optional(),
});

const designSchema = z.strictObject({
  formatVersion: z.literal(1, "this release reads formatVersion 1").optional(),
  inputs: z
    .array(
      z.union(
        [name, builtIn, own, pairs],
        'expected a dataset\'s name, { "dataset": … }, { "name": …, "files": […] } or { "pairs": … }',
      ),
    )
    .min(1),
  configurations: z.array(configuration),
  noise: noise.optional(),
  log: log.optional(),
  vary: z.record(name, z.array(z.union([z.string(), z.number(), z.boolean()])).min(1)).optional(),
  models: count.max(10_000).optional(),
  seeds: z.array(z.int().min(0)).min(1).optional(),
  drift: z.int().min(0).max(100).optional(),
  tables: z
    .array(paperTable)
    .refine((all) => new Set(all.map(({ label }) => label)).size === all.length, "two tables have one label")
    .optional(),
});

/** What an experiment crosses: inputs, configurations of a miner, varied settings and seeds. */
export type Design = z.infer<typeof designSchema>;
export type Configuration = z.infer<typeof configuration>;
export type PaperTable = z.infer<typeof paperTable>;
export type Trial = z.infer<typeof trialSchema>;
export type ModelFiles = z.infer<typeof model>;

/** Reads an experiment's file. The files that it names are relative to it. */
export async function readDesign(file: string): Promise<Design> {
  const design = await readSettingsFile(file, designSchema);
  const near = (path: string): string => (isUrl(path) ? path : resolve(dirname(file), path));
  const nearModel = (files: string | ModelFiles): string | ModelFiles =>
    typeof files === "string"
      ? near(files)
      : {
          paths: files.paths.map(near),
          acl: files.acl && near(files.acl),
          reference: files.reference && near(files.reference),
        };
  return {
    ...design,
    inputs: design.inputs.map((input) => {
      if (typeof input === "string" || "dataset" in input) return input;
      return "pairs" in input
        ? { ...input, pairs: near(input.pairs) }
        : { ...input, files: input.files.map(nearModel) };
    }),
    configurations: design.configurations.map((each) => ({
      ...each,
      ...(each.program && { program: { ...each.program, folder: near(each.program.folder ?? ".") } }),
      plugins: each.plugins?.map((plugin) => pluginNamedIn(file, plugin)),
    })),
  };
}
