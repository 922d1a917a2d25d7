import { InputError } from "@orebac/model";
import type { Lowered } from "../lowered.js";
import type { ParsedModel } from "./parsed.js";

const MAX_TYPES = 100;
const MAX_CONDITIONS = 25;
const MAX_PARAMETERS = 25;
const MAX_EXPRESSION_BYTES = 512;
const MAX_MODEL_BYTES = 256 * 1024;

/** @throws InputError for a model that OpenFGA's validator passes and its server does not. */
export function refuseLargeModel(
  { types, caveats }: Pick<Lowered, "types" | "caveats">,
  parsed: ParsedModel,
): void {
  refuseOver(MAX_TYPES, types.length, "the rules need", "types");
  refuseOver(MAX_CONDITIONS, caveats.length, "the rules' comparisons need", "conditions");
  for (const { name, comment, parameters } of caveats) {
    const who = `the condition ${name}${comment ? ` (${comment.split("\n")[0]})` : ""} needs`;
    refuseOver(MAX_PARAMETERS, parameters.length, who, "parameters");
    refuseOver(
      MAX_EXPRESSION_BYTES,
      Buffer.byteLength(parsed.conditions?.[name].expression ?? ""),
      who,
      "bytes",
    );
  }
  refuseOver(MAX_MODEL_BYTES, encodedSize(parsed), "the model needs about", "bytes");
}

function refuseOver(limit: number, count: number, who: string, unit: string): void {
  if (count > limit) throw new InputError(`${who} ${count} ${unit}, and OpenFGA allows ${limit}`);
}

const MAPS = new Set(["relations", "conditions", "parameters"]);
/** A field's tag and length. Most take two bytes, so the estimate errs high. */
const FIELD_BYTES = 3;

/** About the size in Protocol Buffers, which is what the server limits. Only a map's keys are stored. */
function encodedSize(value: unknown, isMap = false): number {
  if (typeof value !== "object" || value === null) return FIELD_BYTES + Buffer.byteLength(String(value));
  return Object.entries(value).reduce(
    (sum, [key, inner]) =>
      sum + encodedSize(inner, !isMap && MAPS.has(key)) + (isMap ? FIELD_BYTES + encodedSize(key) : 0),
    FIELD_BYTES,
  );
}
