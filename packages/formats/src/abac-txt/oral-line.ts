import { InputError, type Preamble } from "@orebac/model";

/** The statements that this format has no notation of its own for. */
export const ORAL_LINE = /^\s*(?:expect\s+class|ignore\s+table)\b/;

/** @throws InputError if the line has a syntax error, or a statement of another kind. */
export async function readOralLine(text: string, file: string, line: number): Promise<Preamble> {
  // The parser's runtime is slow to load, and most files never need it.
  const { parseOral } = await import("@orebac/grammar");
  // The empty lines give every place its line in the file.
  const { classes, objects, rules, preamble = {} } = parseOral("\n".repeat(line - 1) + text, file);
  const other = [classes, objects, rules, preamble.extensions, preamble.relations].find((all) => all?.length);
  if (other) throw new InputError("expected the end of the line, not another statement", other[0].at);
  return preamble;
}
