import type { ClassModel } from "@orebac/model";
import type { Part } from "@orebac/model/internal";
import { printAtoms, printRule } from "./rule.js";

export const INDENT = "  ";

/** A rule or a block, with no line break at its end. */
export function printPart(part: Part, classes: ClassModel): string {
  if (!("guard" in part)) return printRule(part, classes);
  const head = `when ${printAtoms(part.guard, classes).join("\n and ")} {`;
  const body = part.parts.map((each) => indented(printPart(each, classes), INDENT));
  return `${head}\n${body.join("\n\n")}\n}`;
}

/** Only "\n" starts a line here: a pattern's "^" would also match inside a constant, after U+2028. */
export function indented(text: string, indent: string): string {
  return text
    .split("\n")
    .map((line) => line && indent + line)
    .join("\n");
}
