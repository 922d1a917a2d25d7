import type { Detection, Drift, HeldOutScores } from "@orebac/metrics";
import type { ClassDeclaration, Finding } from "@orebac/model";
import { z } from "zod";
import type { Checkpoint } from "./convergence.js";
import { settingsSchema, trialSchema } from "./design.js";
import type { Program } from "./program/program.js";

/** An object model with its ACL: what generates it, or its data as Orebac's JSON. Never a path. */
const source = z.union([
  z.strictObject({ dataset: z.string(), size: z.number(), seed: z.number() }),
  z.strictObject({
    document: z.string(),
    reference: z.string().optional(),
    /** The bundled extensions that loading the files turned on, such as all four for inferred tables. */
    extensions: z.array(z.string()).optional(),
    /** By class, what the document cannot say. Miners seek routes only where classes were inferred from tables. */
    origins: z.record(z.string(), z.custom<Pick<ClassDeclaration, "isInferred" | "reading">>()).optional(),
  }),
]);

export const taskSchema = z.strictObject({
  source,
  /** The other object models that drift is measured on. */
  siblings: z.array(source),
  /** With none, the input is only measured. */
  settings: settingsSchema.optional(),
  /** The names of plugins, which whoever runs the task must have loaded already. */
  plugins: z.array(z.string()),
  /** By the plugin's name, for those that have any. */
  pluginOptions: z.record(z.string(), z.record(z.string(), z.unknown())).optional(),
  ...trialSchema.shape,
});

/** All that one run needs. It is plain data, so it can go to another machine. */
export type Task = z.infer<typeof taskSchema>;
export type Source = z.infer<typeof source>;

/** Where a run stands in the experiment. */
export interface Place {
  readonly input: string;
  /** N, for a built-in dataset. */
  readonly size?: number;
  /** Object models count from 1. */
  readonly model: number;
  readonly configuration?: string;
  readonly seed?: number;
}

export interface Sizes {
  readonly rules: number;
  readonly conditionsPerRule: number;
  readonly constraintsPerRule: number;
  readonly classes: number;
  readonly objects: number;
  readonly fieldsPerObject: number;
  readonly grants: number;
}

/** Similarities need reference rules, and drift needs other object models. */
export interface Scores {
  readonly rules: number;
  readonly wsc: number;
  readonly referenceWsc?: number;
  readonly syntactic?: number;
  readonly semantic?: number;
  readonly wrongGrants?: number;
  readonly wrongDenials?: number;
  /** On the run's own objects, for a program, whose rules need not be exact. */
  readonly own?: Drift;
  /**
   * With the true grants, on the clean objects; a log's grants count with the rules'. Runs that mine clean data
   * have none, since they are exact.
   */
  readonly agreement?: number;
  /** For each kind of which any was planted or found. */
  readonly findings?: Partial<Record<Finding["kind"], Detection>>;
  readonly log?: Omit<HeldOutScores, "agreement"> & {
    /** The share of the true grants that the log shows. */
    readonly completeness: number;
    /** What `learn` took that share to be. */
    readonly estimatedCompleteness?: number;
  };
}

export interface Outcome {
  /** Why the run failed, if it did. */
  readonly error?: string;
  readonly sizes?: Sizes;
  readonly scores?: Scores;
  /** The wall time of mining and its final check. */
  readonly seconds?: number;
  /** The CPU time of the same: the run's thread's, or a program's. Absent where it cannot be told. */
  readonly cpuSeconds?: number;
  /** What the miner reports, such as how often each genetic operator helped. */
  readonly statistics?: Readonly<Record<string, unknown>>;
  /** The course of an average search, if the miner has generations. */
  readonly convergence?: readonly Checkpoint[];
  /** The mined rules, as `.oral`. */
  readonly policy?: string;
}

/** A line of `runs.jsonl`. */
export interface Run extends Place, Outcome {
  readonly formatVersion: 1;
  /** A digest of the place, the task, the plugins' files and the revision of a built-in dataset. */
  readonly key: string;
}

/** A task, with the plugins that it needs. */
export interface Work {
  readonly key: string;
  readonly task: Task;
  /** `module` is the file or package on this machine, and `digest` is that of its code. */
  readonly plugins: readonly { readonly name: string; readonly module: string; readonly digest: string }[];
  readonly program?: Program;
}

/** Somewhere to run tasks. */
export interface Runner {
  /** How many tasks are worth handing over at once. */
  readonly capacity: number;
  /** A task that fails gives an outcome with an error; a rejection means that the runner itself has failed. */
  run(work: Work, signal?: AbortSignal): Promise<Outcome>;
  close(): Promise<void>;
}
