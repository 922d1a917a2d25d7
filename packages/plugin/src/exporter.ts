import type { Dataset, Grant } from "@orebac/model";

/** A policy in the form that another system deploys. */
export interface Export {
  /** Text by file name. */
  readonly files: ReadonlyMap<string, string>;
  /** What whoever deploys it must know, a line each. */
  readonly notes?: readonly string[];
  /** Loads the files into the other system's own engine, and gives its answer to a request. */
  open?(): Promise<(request: Grant) => boolean>;
}

export interface Exporter {
  readonly name: string;
  /** @throws InputError that names whatever has no translation. */
  export(policy: Pick<Dataset, "objects" | "rules">): Export | Promise<Export>;
}
