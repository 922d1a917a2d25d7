import { type ClassModel, type Preamble, preambleOf, type Rule } from "@orebac/model";
import { printClass } from "./class.js";
import { printRule } from "./rule.js";

/**
 * A policy: any preamble that the rules need, and the rules, with blank lines between them and a line break at the
 * end. No rules give no text.
 */
export function printRules(rules: readonly Rule[], classes: ClassModel): string {
  const preamble = preambleOf(rules, classes);
  return [...(preamble ? [printPreamble(preamble)] : []), ...paragraphsOf(rules, classes)].join("\n");
}

export function paragraphsOf(rules: readonly Rule[], classes: ClassModel): string[] {
  return rules.map((rule) => `${printRule(rule, classes)}\n`);
}

function printPreamble({ expectations = [] }: Preamble): string {
  return expectations.map((each) => printClass("expect class", each)).join("");
}
