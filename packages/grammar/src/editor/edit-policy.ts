import type { ClassModel, Rule } from "@orebac/model";
import { parseOral } from "../parser/parse.js";
import { printRule } from "../printer/rule.js";
import { type PlaceInBlock, placeIn } from "./entries.js";
import { type Layout, layoutOf } from "./layout.js";
import { missingFrom, preambleSplices } from "./preamble-splices.js";
import { ruleSplices } from "./rule-splices.js";
import { lineEndingOf, spliced } from "./splices.js";

export interface PolicyEdit {
  /** The rules that stay. */
  readonly kept: readonly Rule[];
  /** For each other rule, by its position from 0, those that take its place, if any. */
  readonly replaced: ReadonlyMap<number, readonly Rule[]>;
  /** New rules that follow the rule at a position, or what takes its place. They join its blocks if they have the guards. */
  readonly inserted?: ReadonlyMap<number, readonly Rule[]>;
  /** New rules for the end of the file. */
  readonly added: readonly Rule[];
  /** Whether a file with no `expect` lines must gain them. It does anyway if it gains a relation. */
  readonly needsExpectations?: boolean;
}

/**
 * The text of an `.oral` file with some rules replaced and others added, and the preamble that those need.
 * All else stays as it is, and no comment is lost. A rule stays in a block only while it has its guard.
 * @throws InputError with every syntax error.
 */
export function editPolicy(
  text: string,
  { kept, replaced, inserted = new Map(), added, needsExpectations = false }: PolicyEdit,
  classes: ClassModel,
): string {
  const { preamble = {} } = parseOral(text);
  const layout = layoutOf(text);
  const written = [...replaced.values(), ...inserted.values(), added].flat();
  const missing = missingFrom(preamble, written, [...kept, ...written], needsExpectations, classes);
  const splices = [
    ...preambleSplices(text, layout, preamble.expectations ?? [], missing, classes),
    ...ruleSplices(text, layout, { replaced, inserted }, classes),
  ];
  const ending = lineEndingOf(text);
  const edited = spliced(text, splices, ending);
  if (added.length === 0) return edited;
  const printed = added.map((rule) => printRule(rule, classes));
  return edited + `${gapAfter(edited, ending)}${printed.join("\n\n")}\n`.replaceAll("\n", ending);
}

/**
 * Gives a function that says where a new rule would join a block of this text, if it has the guard of any.
 * That throws InputError with every syntax error.
 */
export function placesInBlocks(text: string, classes: ClassModel): (rule: Rule) => PlaceInBlock | undefined {
  let layout: Layout | undefined;
  return (rule) => {
    layout ??= layoutOf(text);
    return placeIn(layout, rule, classes);
  };
}

/** The line breaks that leave one blank line after the text. */
function gapAfter(text: string, ending: string): string {
  if (text.trim() === "" || text.endsWith(ending + ending)) return "";
  return text.endsWith(ending) ? "\n" : "\n\n";
}
