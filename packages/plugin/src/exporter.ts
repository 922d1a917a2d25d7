import type { Dataset, Grant } from "@orebac/model";
import type { Source } from "./source.js";

/** Another system's engine, with an export loaded. It throws if the engine fails: an error is no denial. */
export interface Decider {
  (request: Grant): boolean;
  /** The answers to many requests, in their order, for an engine that is faster in bulk. */
  decideAll?(requests: readonly Grant[]): readonly boolean[];
  /** Frees the engine. Whoever opened it calls this. */
  close?(): void;
  /** What answers, if that is not the target's own engine. */
  readonly standIn?: string;
}

/** A policy in the form that another system deploys. */
export interface Export {
  /** Text by file name. */
  readonly files: ReadonlyMap<string, string>;
  /** What whoever deploys it must know, a line each. */
  readonly notes?: readonly string[];
  /** Loads the files into the other system's own engine, and gives its answer to a request. */
  open?(): Promise<Decider>;
  /** Every subject, resource and action that the other system grants, by name. A check then samples nothing. */
  grants?(): Promise<string[][]>;
  /** What answers `grants`, if that is not the target's own engine. */
  readonly standIn?: string;
}

export interface ExportOptions {
  /** The actions that allow each SQL command under row-level security. */
  readonly rls?: ReadonlyMap<string, readonly string[]>;
  /** The folder of an earlier export. */
  readonly since?: string;
}

export interface ExportInput extends Pick<Dataset, "objects" | "rules"> {
  /** Present if the objects come from tables. */
  readonly source?: Source;
  /** The format of the policy's file, by default 1. An exporter keeps the names that it gave to earlier formats. */
  readonly formatVersion?: number;
  readonly options?: ExportOptions;
}

export interface Exporter {
  readonly name: string;
  /** The options that it understands. The command refuses any other. */
  readonly takes?: readonly (keyof ExportOptions)[];
  /** @throws InputError that names whatever has no translation. */
  export(policy: ExportInput): Export | Promise<Export>;
}
