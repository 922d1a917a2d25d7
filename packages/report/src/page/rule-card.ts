import { printCondition, printConstant, printConstraint, printRule } from "@orebac/grammar/printer";
import type { Grant, Guards, Language, ObjectModel } from "@orebac/model";
import { counted, withCommas } from "@orebac/model";
import type { Doubts } from "../alternatives.js";
import type { Flag, RuleReview } from "../review.js";
import { sentenceOf } from "../sentence.js";
import { partsOf } from "./diagram.js";
import { type Content, type Html, html } from "./html.js";

export const FLAGS: Readonly<Record<Flag, string>> = {
  extra: "Grants too much",
  ids: "Names ids",
  standIns: "Stands in for ids",
  few: "Rests on few cases",
  weakGuard: "Has a weak guard",
  cache: "May lean on a cache",
  redundant: "Adds no grant",
};

export function grantList(grants: readonly Grant[], objects: ObjectModel): Html {
  const name = (object: number): string => printConstant(objects.nameOf(object));
  return html`<ul>${grants.map(({ subject, action, resource }) => html`<li><code>${name(subject)}</code> may <b>${printConstant(action)}</b> <code>${name(resource)}</code></li>`)}</ul>`;
}

export function ruleCard(
  { number, rule, wsc, covered, sole, extra, denied, examples, flags, doubts }: RuleReview,
  objects: ObjectModel,
  guards?: readonly Guards[],
): Html {
  const { classes } = objects;
  const spare = guards ? printGuards(guards, number, classes.language) : (doubts?.spare ?? []);
  const tags = [
    ...flags,
    // An audit does not flag such a rule, though its card gives the count.
    (denied ?? extra) > 0 && "extra",
    flags.length > 0 && "flagged",
    !!doubts?.alternatives.length && "alternatives",
    spare.length > 0 && "guards",
  ].filter(Boolean);
  const facets = JSON.stringify({
    tags,
    actions: rule.actions.map(printConstant),
    types: [rule.subjectType, rule.resourceType],
  });
  return html`<article id="rule-${number}" class="rule" tabindex="-1" aria-labelledby="title-${number}" data-parts="${partsOf(rule, classes).join(" ")}" data-facets="${facets}">
<header><h3 id="title-${number}">Rule ${number}</h3>${flags.map((flag) => html`<span class="flag ${flag}">${FLAGS[flag]}</span>`)}<button type="button" aria-pressed="false" aria-label="Show paths of rule ${number}">Show paths</button></header>
<p class="sentence">${sentenceOf(rule, classes.language, classes)}</p>
<pre>${printRule(rule, classes)}</pre>
${spare.length > 0 && html`<p class="facts"><b>Guards</b>, each of which this data does not need: ${spare.map((text, i) => html`${i > 0 && ", "}<mark><code>${text}</code></mark>`)}</p>`}
<p class="facts">Covers <b>${counted(covered, denied === undefined ? "grant" : "permitted request")}</b>, <b>${withCommas(sole)}</b> of which no other rule gives${beyond(extra, denied)}. Size ${wsc} (smaller is simpler).</p>
${examples.length > 0 && html`<details><summary>Examples</summary>${grantList(examples, objects)}</details>`}${doubts && doubtList(doubts)}</article>`;
}

/** What a rule grants beyond an ACL or, with `denied`, beyond a log's permits. */
function beyond(extra: number, denied: number | undefined): Content {
  if (denied === undefined)
    return extra > 0 && html`. It also gives <b>${counted(extra, "grant")}</b> that the ACL lacks`;
  return html`${denied > 0 && html`. It also covers <b>${counted(denied, "denied request")}</b>`}. It gives <b>${counted(extra - denied, "grant")}</b> beyond the log`;
}

function printGuards(guards: readonly Guards[], number: number, language: Language): string[] {
  const own = guards.find(({ rule }) => rule === number);
  if (!own) return [];
  return [
    ...own.subjectCondition.map((atom) => printCondition("subject", atom, language)),
    ...own.resourceCondition.map((atom) => printCondition("resource", atom, language)),
    ...own.constraint.map((atom) => printConstraint(atom, language)),
  ];
}

function doubtList({ alternatives, unneeded }: Doubts): Html {
  const swaps = alternatives.map(
    ({ instead, use, extraSize }) =>
      html`<li><code>${use}</code> instead of <code>${instead}</code>${extraSize !== 0 && ` (${Math.abs(extraSize)} ${extraSize > 0 ? "larger" : "smaller"})`}</li>`,
  );
  return html`${
    swaps.length > 0 &&
    html`<details open><summary>Alternatives that the data cannot tell apart</summary><ul>${swaps}</ul></details>`
  }${unneeded.length > 0 && html`<details><summary>True for every grant, but not needed (${unneeded.length})</summary><ul>${unneeded.map((text) => html`<li><code>${text}</code></li>`)}</ul></details>`}`;
}
