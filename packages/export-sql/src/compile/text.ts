import { printRule } from "@orebac/grammar/printer";
import type { ClassModel, Rule } from "@orebac/model";

/** Any text as a comment: no character in it can end one. */
export function comment(text: string): string {
  const lines = text.trimEnd().split(/\r\n|[\n\r\v\f\0\u0085\u2028\u2029]/);
  return lines.map((line) => `-- ${line}`.trimEnd()).join("\n");
}

/** A rule's SELECTs, with the rule above the first. */
export function commented(classes: ClassModel, rule: Rule, selects: readonly string[]): string[] {
  return selects.map((select, i) => (i === 0 ? `${comment(printRule(rule, classes))}\n${select}` : select));
}
