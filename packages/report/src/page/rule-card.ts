import { printCondition, printConstant, printConstraint, printRule } from "@orebac/grammar/printer";
import type { Acl, Grant, Guards, Language } from "@orebac/model";
import { counted, withCommas } from "@orebac/model";
import type { Doubts } from "../alternatives.js";
import type { Flag, RuleReview } from "../review.js";
import { inOneSentence, type Wording, wordingOf } from "../sentence.js";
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

/** `User:1` needs no quotes, but they show where any odder name begins and ends. */
const asShown = (name: string): string => (/^\w+:\w+$/.test(name) ? name : printConstant(name));

export function grantList(grants: readonly Grant[], { objects, aliases }: Acl): Html {
  const name = (object: number): Html => {
    const id = html`<code>${asShown(objects.nameOf(object))}</code>`;
    return aliases?.has(object) ? html`${aliases.get(object)} (${id})` : id;
  };
  return html`<ul>${grants.map(({ subject, action, resource }) => html`<li>${name(subject)} may <b>${printConstant(action)}</b> ${name(resource)}</li>`)}</ul>`;
}

export function ruleCard(
  { number, rule, wsc, covered, sole, extra, denied, examples, flags, doubts }: RuleReview,
  acl: Acl,
  guards?: readonly Guards[],
): Html {
  const { classes } = acl.objects;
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
${inWords(wordingOf(rule, classes.language, classes))}
<pre>${printRule(rule, classes)}</pre>
${spare.length > 0 && html`<p class="facts"><b>Guards</b>, each of which this data does not need: ${spare.map((text, i) => html`${i > 0 && ", "}<mark><code>${text}</code></mark>`)}</p>`}
<p class="facts">Covers <b>${counted(covered, denied === undefined ? "grant" : "permitted request")}</b>, <b>${withCommas(sole)}</b> of which no other rule gives${beyond(extra, denied)}. Size ${wsc} (smaller is simpler).</p>
${examples.length > 0 && html`<details><summary>Examples</summary>${grantList(examples, acl)}</details>`}${doubts && doubtList(doubts)}</article>`;
}

/** With more clauses than this, a sentence is set as a list. */
const MAX_RUN_ON = 2;

function inWords(wording: Wording): Html {
  const { head, clauses, definitions } = wording;
  const sentence =
    clauses.length > MAX_RUN_ON
      ? html`<p>${head} if all of these hold:</p><ul>${clauses.map((clause) => html`<li>${clause}</li>`)}</ul>`
      : html`<p>${inOneSentence(wording)}</p>`;
  return html`<div class="sentence">${sentence}${definitions.map((text) => html`<p class="facts">${text}</p>`)}</div>`;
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
