import { type ClassModel, type Preamble, preambleOf, type Rule } from "@orebac/model";
import { inBlocks, type Part } from "@orebac/model/internal";
import { printPart } from "./blocks.js";
import { printConstant } from "./constant.js";
import { printExpectation, printIgnoredTable } from "./expectation.js";
import { printRelation } from "./rule.js";

/**
 * A policy: any preamble that the rules need, and the rules, with blank lines between them and a line break at the
 * end. No rules give no text. If the classes come from tables, neighbours that share a guard stand in a block.
 */
export function printRules(rules: readonly Rule[], classes: ClassModel): string {
  const preamble = preambleOf(rules, classes) ?? {};
  const expected = (preamble.expectations ?? []).map((each) => `${printExpectation(each)}\n`);
  const ignored = (preamble.ignoredTables ?? []).map(({ name }) => `${printIgnoredTable(name)}\n`);
  return printPolicy(preamble, [[...expected, ...ignored].join("")], inBlocks(rules, classes), classes);
}

/** The paragraphs of a file. Those about its data stand after the extensions, and before the relations and rules. */
export function printPolicy(
  { extensions = [], relations = [] }: Preamble,
  data: readonly string[],
  parts: readonly Part[],
  classes: ClassModel,
): string {
  const paragraphs = [
    extensions.length > 0 ? `use ${extensions.map(({ name }) => printConstant(name)).join(", ")};\n` : "",
    ...data,
    relations.map((relation) => `${printRelation(relation, classes)}\n`).join(""),
    ...parts.map((part) => `${printPart(part, classes)}\n`),
  ];
  return paragraphs.filter((paragraph) => paragraph !== "").join("\n");
}
