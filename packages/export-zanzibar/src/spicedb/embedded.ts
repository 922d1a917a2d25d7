import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@orebac/model";
import type { v1 } from "spicedb-embedded";

const PACKAGE = "spicedb-embedded";
/** Exact, because the synchronous calls are in a module that the package does not export. */
const VERSION = "0.7.1";

type Call = (handle: number, request: Uint8Array) => Uint8Array;

export interface Embedded {
  /** The messages of SpiceDB's API. */
  readonly api: typeof v1;
  readonly calls: {
    spicedb_start(): { handle: number };
    spicedb_dispose(handle: number): void;
    readonly spicedb_schema_write_schema: Call;
    readonly spicedb_permissions_write_relationships: Call;
    readonly spicedb_permissions_check_bulk_permissions: Call;
  };
}

/**
 * SpiceDB as a library, from beside this package or else from the current folder's packages.
 * @throws InputError that says how to install it.
 */
export async function loadEmbedded(
  places: readonly string[] = [import.meta.url, join(process.cwd(), "package.json")],
): Promise<Embedded> {
  for (const place of places) {
    const entry = entryFrom(place);
    if (entry && createRequire(entry)("../package.json").version === VERSION)
      return { api: (await import(entry)).v1, calls: await import(new URL("ffi.js", entry).href) };
  }
  throw new InputError(
    `checking needs SpiceDB's engine, the optional package ${PACKAGE} ${VERSION} (105 MB): run "npm install ${PACKAGE}@${VERSION}" in this folder, or with -g if Orebac is installed globally`,
  );
}

function entryFrom(place: string): string | undefined {
  try {
    return pathToFileURL(createRequire(place).resolve(PACKAGE)).href;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
