import type { Dataset, Grant } from "@orebac/model";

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
}

export interface Exporter {
  readonly name: string;
  /** @throws InputError that names whatever has no translation. */
  export(policy: Pick<Dataset, "objects" | "rules">): Export | Promise<Export>;
}
