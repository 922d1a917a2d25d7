import { printRelation } from "@orebac/grammar/printer";
import type { Wsc } from "@orebac/metrics";
import { type ClassModel, type Relation, Reliance } from "@orebac/model";
import type { RuleReview } from "../review.js";
import { definitionOf } from "../sentence.js";
import { type Content, type Html, html } from "./html.js";

const MAX_LINKS = 20;

/** The definition of each relation that these rules use, with links to the rules. */
export function relationsOf(rules: readonly RuleReview[], classes: ClassModel, wsc: Wsc): Content {
  const users = new Map<Relation, number[]>();
  for (const { number, rule } of rules) {
    for (const relation of new Reliance(classes, [rule]).relations)
      if (!users.get(relation)?.push(number)) users.set(relation, [number]);
  }
  const entryOf = ([relation, numbers]: [Relation, number[]]): Html => {
    const links = numbers
      .slice(0, MAX_LINKS)
      .map((number) => html` <a href="#rule-${number}" aria-label="Rule ${number}">${number}</a>`);
    return html`<div class="relation"><h3>${relation.owner}.${relation.name}</h3>
<p>${definitionOf(relation, classes)}</p><pre>${printRelation(relation, classes)}</pre>
<p class="facts">Size ${wsc.ofRelation(relation)}. Used by ${numbers.length > 1 ? "rules" : "rule"}${links}${links.length < numbers.length && " …"}</p></div>`;
  };
  return (
    users.size > 0 && html`<section id="relations"><h2>Relations</h2>${[...users].map(entryOf)}</section>`
  );
}
