import { counted } from "@orebac/model";
import type { Question } from "../questions/questions.js";
import type { Review } from "../review.js";
import { type Content, type Html, html } from "./html.js";

const MAX_LINKS = 12;

/** `shown` has the numbers of the rules that are on the page. */
export function questionsOf({ questions: found }: Review, shown: ReadonlySet<number>): Content {
  if (!found || (found.questions.length === 0 && found.isComplete)) return false;
  return html`<section id="questions" aria-labelledby="questions-title"><h2 id="questions-title">Questions for the owner</h2>
<p class="facts">Either answer gives the same grants today, but not on other data. Those on which most could turn come first.${!found.isComplete && " The search reached its bound on work, so there may be more."}</p>
<ol>${found.questions.map((question) => itemOf(question, shown))}</ol></section>`;
}

function itemOf({ rules, text, otherRule, grants }: Question, shown: ReadonlySet<number>): Html {
  const links = rules
    .slice(0, MAX_LINKS)
    .map(
      (number, i) =>
        html`${i > 0 && ", "}${shown.has(number) ? html`<a href="#rule-${number}" aria-label="Rule ${number}">${number}</a>` : number}`,
    );
  const words = text.split("`").map((part, i) => (i % 2 === 1 ? html`<code>${part}</code>` : part));
  return html`<li><p>${rules.length === 1 ? "Rule" : "Rules"} ${links}${rules.length > MAX_LINKS && " …"}: ${words}</p>
<details><summary>Rule ${rules[0]} the other way; about ${counted(grants, "grant")} could turn on it</summary><pre>${otherRule}</pre></details></li>`;
}
