import { printRule } from "@orebac/grammar/printer";
import { semanticSimilarity, syntacticSimilarity, type Wsc } from "@orebac/metrics";
import type { ObjectModel, Rule } from "@orebac/model";
import { counted } from "@orebac/model";
import { type Html, html } from "./html.js";

const MAX_RULES = 300;
const MAX_BYTES = 800_000;
/** Rules that share less than this are not shown as a pair. */
const LEAST_SIMILARITY = 0.6;

/** Each rule beside the most similar reference rule, and then the reference rules that are left. */
export function comparisonOf(
  objects: ObjectModel,
  allRules: readonly Rule[],
  allReference: readonly Rule[],
  wsc: Wsc,
): Html {
  const [rules, reference] = [allRules.slice(0, MAX_RULES), allReference.slice(0, MAX_RULES)];
  const pairs = rules.map((rule): (Rule | undefined)[] => {
    const scores = reference.map((other) => syntacticSimilarity([rule], [other]));
    const best = Math.max(...scores);
    return [rule, best >= LEAST_SIMILARITY ? reference[scores.indexOf(best)] : undefined];
  });
  pairs.push(
    ...reference
      .filter((rule) => !pairs.some(([, match]) => match === rule))
      .map((rule) => [undefined, rule]),
  );

  const linesOf = (rule: Rule | undefined): string[] =>
    rule ? printRule(rule, objects.classes).split("\n") : [];
  const bare = (line: string): string => line.replace(/^\s*(when|and) |;$/g, "");
  const cell = (own: readonly string[], other: readonly string[]): Html =>
    own.length === 0
      ? html`<td class="facts">No similar rule.</td>`
      : html`<td><pre>${own.map((line) => (other.some((each) => bare(each) === bare(line)) ? html`${line}\n` : html`<mark>${line}</mark>\n`))}</pre></td>`;
  let bytes = 0;
  const rows = pairs
    .map((pair) => pair.map(linesOf))
    .map(([ours, theirs]) => html`<tr>${cell(ours, theirs)}${cell(theirs, ours)}</tr>`)
    .filter(({ source }) => {
      bytes += Buffer.byteLength(source);
      return bytes < MAX_BYTES;
    });
  const isWhole =
    rows.length === pairs.length &&
    rules.length === allRules.length &&
    reference.length === allReference.length;
  const heading = (title: string, some: readonly Rule[]): Html =>
    html`<th scope="col">${title}: ${counted(some.length, "rule")}, size ${wsc.ofPolicy(some)}</th>`;
  return html`<section id="comparison"><h2>Beside the reference</h2>
<p>${isWhole ? "Similarity" : "Only the first rules are compared. Their similarity"}: syntactic ${syntacticSimilarity(rules, reference).toFixed(3)}, semantic ${semanticSimilarity(objects, rules, reference).toFixed(3)}. Lines that differ are marked.</p>
<table><thead><tr>${heading("This policy", allRules)}${heading("Reference", allReference)}</tr></thead><tbody>${rows}</tbody></table></section>`;
}
