import { InputError, type Location, quote } from "@orebac/model";
import type { SourceFile } from "../contracts.js";
import type { JsonDocument } from "./schema.js";
import { FORMAT_VERSIONS } from "./version.js";
import { type JsonPath, walkJson } from "./walk.js";

const MAX_FAULTS = 50;

interface Fault {
  readonly message: string;
  readonly path: JsonPath;
}

/** @throws InputError for a version that this release cannot read, or with each departure from the schema. */
export async function checkShape(data: unknown, file: SourceFile): Promise<JsonDocument> {
  const version = (data as { formatVersion?: unknown } | null)?.formatVersion;
  if (!FORMAT_VERSIONS.some((known) => known === version)) {
    const newest = Math.max(...FORMAT_VERSIONS);
    const message =
      typeof version === "number" && version > newest
        ? `the file has format version ${version}, and this release reads up to ${newest}: upgrade Orebac`
        : `expected a list of records in braces, or an object with "formatVersion": ${FORMAT_VERSIONS.join(" or ")}`;
    throw locate([{ message, path: ["formatVersion"] }], file);
  }
  const { documentSchema } = await import("./schema.js");
  const { error } = documentSchema.safeParse(data);
  // The data as parsed, since zod's copy would lack a field named `__proto__`.
  if (!error) return data as JsonDocument;
  const faults = error.issues.flatMap((issue): Fault[] =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => ({ message: `unknown key ${quote(key)}`, path: [...issue.path, key] }))
      : [{ message: `${describe(issue.path)}: ${reword(issue.message)}`, path: issue.path }],
  );
  throw locate(faults.slice(0, MAX_FAULTS), file);
}

function describe(path: JsonPath): string {
  return path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${quote(String(key)).slice(1, -1)}`))
    .join("")
    .slice(1);
}

function reword(message: string): string {
  return message.replace(/^Invalid \w+: /, "").replace("received undefined", "but it is missing");
}

/** Places each fault at its value or, if that is missing, at what should hold it. */
function locate(faults: readonly Fault[], file: SourceFile): InputError {
  const places: Location[] = [];
  walkJson(file.text(), file.path, (reached, line, column) => {
    faults.forEach(({ path }, i) => {
      if (reached.every((key, depth) => key === path[depth])) places[i] = { file: file.path, line, column };
    });
  });
  return new InputError(faults.map(({ message }, i) => ({ message, at: places[i] })));
}
