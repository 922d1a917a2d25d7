import type { ClassModel } from "@orebac/model";
import { INDENT, indented } from "../printer/blocks.js";
import { printRule } from "../printer/rule.js";
import { type Entry, entriesOf, type RuleEdits } from "./entries.js";
import {
  type BlockLayout,
  type Layout,
  restOfLine,
  type Span,
  type Splice,
  startWithComments,
} from "./layout.js";
import { commentsIn, endWithComment, indentOf, removal } from "./splices.js";

const RULE_GONE = "# (the rule that stood here was dropped)";
const GUARD_GONE = "# (the guard that stood here was dropped, or moved down)";

/**
 * Puts the new rules in their places. No rule moves, since findings go by their numbers: a block is closed before a
 * rule that lacks its guard, and opened again after it.
 */
export function ruleSplices(text: string, layout: Layout, edits: RuleEdits, classes: ClassModel): Splice[] {
  const entries = entriesOf(layout, edits, classes);
  const dropped = layout.rules.filter((_, at) => edits.replaced.get(at)?.length === 0);
  const removals = new Map<Span, Splice>(dropped.map((span) => [span, removal(text, span, RULE_GONE)]));
  const written = entries.flatMap((entry, i) => {
    const { place, around, blocks, rule } = entry;
    if (!rule) return [];
    const lacked = around.slice(blocks.length);
    const sharedWith = (other?: Entry): BlockLayout[] =>
      lacked.filter((block) => other?.blocks.includes(block));
    const closing = sharedWith(entries[i - 1])
      .reverse()
      .map((block) => `\n${marginOf(text, block)}}`);
    const opening = sharedWith(entries[i + 1]).map(
      (block) => `\n${marginOf(text, block)}${headOf(text, block)}`,
    );
    const margin = marginFor(text, entry);
    const printed = indented(printRule(rule, classes), margin);
    const end = Math.max(endWithComment(text, place), removals.get(place)?.end ?? 0);
    const wasLineRemoved = end > place.end + restOfLine(text, place.end).length;
    const reopening = opening.length > 0 ? `\n${opening.join("")}` : "";
    if (!entry.replaces) {
      const whole = `${closing.join("")}\n\n${printed}${reopening}${wasLineRemoved ? "\n\n" : ""}`;
      return [{ start: end, end, text: whole, closesGap: true }];
    }
    const blank = entries[i + 1]?.place === place ? 0 : blankLineAt(text, end);
    return [
      ...(closing.length > 0 ? [closingBefore(text, place, closing.join(""))] : []),
      replacement(text, entry, margin, printed),
      ...(reopening ? [{ start: end, end: end + blank, text: reopening }] : []),
    ];
  });
  return [...removals.values(), ...written, ...blockSplices(text, layout, entries, new Set(dropped))];
}

/** Takes away each end of a block where the rule next to it has left, or no rule is left. */
function blockSplices(
  text: string,
  layout: Layout,
  entries: readonly Entry[],
  dropped: ReadonlySet<Span>,
): Splice[] {
  const inner = (list: readonly Entry[]): Map<BlockLayout, Entry> =>
    new Map(list.flatMap((entry) => entry.around.map((block) => [block, entry] as const)));
  const [firsts, lasts] = [inner([...entries].reverse()), inner(entries)];
  const shortened = new Set(layout.rules.flatMap((rule) => (dropped.has(rule) ? rule.blocks : [])));
  return layout.blocks.flatMap((block) => {
    const { head, close } = block;
    const isAlone = indentOf(text, close) !== undefined && restOfLine(text, close.end).trim() === "";
    const splices = firsts.get(block)?.blocks.includes(block) ? [] : [removal(text, head, GUARD_GONE)];
    if (!lasts.get(block)?.blocks.includes(block)) splices.push({ ...close, text: "", closesGap: isAlone });
    else if (isAlone && shortened.has(block))
      splices.push({ ...close, text: `\n${indentOf(text, close)}}`, closesGap: true });
    return splices;
  });
}

/** Comments from within the old rule go above the new. */
function replacement(text: string, { place, around }: Entry, margin: string, printed: string): Splice {
  const lines = [...commentsIn(text, place).map((comment) => margin + comment), printed].join("\n");
  const indent = around.length > 0 ? indentOf(text, place) : undefined;
  if (indent === undefined) return { ...place, text: lines.slice(margin.length) };
  return { start: place.start - indent.length, end: place.end, text: lines };
}

/** The comments above a rule leave the block with it. */
function closingBefore(text: string, rule: Span, braces: string): Splice {
  const start = startWithComments(text, rule);
  return { start, end: start, text: `${braces}\n\n`, closesGap: true };
}

/** A rule that stays in its block keeps its indentation. */
function marginFor(text: string, { place, around, blocks }: Entry): string {
  const inner = blocks.at(-1);
  if (!inner) return "";
  const own = blocks.length === around.length ? indentOf(text, place) : undefined;
  return own ?? marginOf(text, inner) + INDENT;
}

function marginOf(text: string, { head, outer }: BlockLayout): string {
  return indentOf(text, head) ?? INDENT.repeat(outer.length);
}

function headOf(text: string, { head }: BlockLayout): string {
  return text.slice(head.start, head.end).replace(/\r\n?/g, "\n");
}

/** The length of the line break at this offset, if an empty line follows it. */
function blankLineAt(text: string, offset: number): number {
  return /^(?:\r\n|\r(?!\n)|\n)(?=[\r\n])/.exec(text.slice(offset, offset + 3))?.[0].length ?? 0;
}
