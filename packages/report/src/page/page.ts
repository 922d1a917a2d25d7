import { createHash } from "node:crypto";
import { printConstant } from "@orebac/grammar/printer";
import { type Circumstances, Wsc } from "@orebac/metrics";
import { type Acl, type Cause, counted, type Guards, type Rule, setOf } from "@orebac/model";
import type { Acceptance } from "../findings/data.js";
import { findingsScript } from "../findings/script.js";
import { auditSummary, findingsSection } from "../findings/section.js";
import { findingsStyle } from "../findings/style.js";
import { type LogFacts, type RuleReview, review } from "../review.js";
import { comparisonOf } from "./comparison.js";
import { diagramsOf, partsOf } from "./diagram.js";
import { type Html, html } from "./html.js";
import { questionsOf } from "./questions.js";
import { relationsOf } from "./relations.js";
import { FLAGS, ruleCard } from "./rule-card.js";
import { script } from "./script.js";
import { style } from "./style.js";
import { verdictOf } from "./verdict.js";

export interface ReportOptions {
  /** What was mined, for the heading. */
  readonly title?: string;
  /** Another policy, to show beside this one. */
  readonly reference?: readonly Rule[];
  readonly wsc?: Wsc;
  /** The atoms that were added out of caution. Without this, the page works out which a rule does not need. */
  readonly guards?: readonly Guards[];
  /** What the miner said of its result. */
  readonly remarks?: readonly string[];
  /** What else may explain weak rules: tables that were not read, or a search that was cut short. */
  readonly circumstances?: Circumstances;
  /** What an audit found. The page then leads with the findings, and does not call the rules wrong for them. */
  readonly causes?: readonly Cause[];
  /** What was accepted before. The file that the page saves holds these too. */
  readonly accepted?: readonly Acceptance[];
  /** Says that the ACL holds the permitted requests of a log, so that what it lacks is unknown. */
  readonly log?: LogFacts;
}

/** What the rules may take of a page, which must stay under 5 MB. */
const MAX_RULE_BYTES = 3_000_000;

/** The review of some rules against an ACL, as one HTML page that needs no server or network. */
export function writeReport(acl: Acl, rules: readonly Rule[], options: ReportOptions = {}): string {
  const { objects } = acl;
  const { title, reference, log, causes = log && [], wsc = new Wsc(objects.classes) } = options;
  const facts = review(acl, rules, wsc, { isAudit: causes !== undefined, log });
  const cards = cardsThatFit(facts.rules, (each) => ruleCard(each, acl, options.guards));
  const shown = facts.rules.filter(({ number }) => cards.has(number));
  const choice = (id: string, label: string, entries: readonly (readonly string[])[]): Html =>
    html`<label>${label}<select id="${id}"><option value="">All</option>${entries.map(([value, text = value]) => html`<option value="${value}">${text}</option>`)}</select></label>`;
  const purpose = log ? "Rules from a log" : causes ? "Access audit" : "Policy review";
  const heading = title ? `${purpose}: ${title}` : purpose;
  const scripts = causes ? [script, findingsScript] : [script];
  const digests = scripts.map(
    ({ source }) => html` 'sha256-${createHash("sha256").update(source).digest("base64")}'`,
  );
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; script-src${digests}">
<title>${heading}</title><style>${style}${causes && findingsStyle}</style></head>
<body><main><h1>${heading}</h1>
${verdictOf(facts, new Set(cards.keys()), options, causes && auditSummary(facts, causes))}
${causes && findingsSection(facts, rules, causes, options.accepted ?? [])}
${questionsOf(facts, new Set(cards.keys()))}
<div class="columns"><section id="rules"><h2>Rules</h2>
<form id="filters" role="search" autocomplete="off"><label>Search${!causes && " (press /)"}<input id="search" type="search"></label>
${choice("tags", "Show", [["flagged", "Needs a second look"], ...Object.entries(FLAGS), ["alternatives", "Has alternatives"], ["guards", "Has guards"]])}
${choice(
  "actions",
  "Action",
  setOf(shown.flatMap(({ rule }) => rule.actions.map(printConstant))).map((action) => [action]),
)}
${choice(
  "types",
  "Class",
  setOf(shown.flatMap(({ rule }) => [rule.subjectType, rule.resourceType])).map((name) => [name]),
)}</form>
<p id="count" class="facts" role="status"></p>
${shown.length < rules.length && html`<p><b>To keep the page small, it leaves out ${counted(rules.length - shown.length, "rule")}</b>: those that cover the fewest grants, and lists of ids first. The verdict counts them all.</p>`}
${shown.map(({ number }) => cards.get(number))}
${facts.lowering && html`<p class="facts">In the search for alternatives: ${facts.lowering}.</p>`}
${relationsOf(shown, objects.classes, wsc)}</section>
<section id="model"><header><h2>Class model</h2><a id="marked" href="#rules" hidden></a><button id="whole" type="button" hidden>Show all</button></header>
${diagramsOf(
  objects.classes,
  shown.map(({ rule }) => partsOf(rule, objects.classes)),
)}
<p class="facts">? is optional, * is a set, a dashed arrow leads to a parent class, and a dashed box is the rows behind a relation.</p></section></div>
${reference && comparisonOf(objects, rules, reference, wsc)}
</main>${scripts.map((each) => html`<script>${each}</script>`)}</body></html>
`.source;
}

/** By rule number. Rules that grant too much come first, and lists of ids last. */
function cardsThatFit(rules: readonly RuleReview[], cardOf: (rule: RuleReview) => Html): Map<number, Html> {
  const rank = ({ flags }: RuleReview): number =>
    flags.includes("extra") ? 0 : flags.includes("ids") ? 2 : 1;
  const cards = new Map<number, Html>();
  let bytes = 0;
  for (const rule of rules.toSorted((a, b) => rank(a) - rank(b) || b.covered - a.covered)) {
    const card = cardOf(rule);
    bytes += Buffer.byteLength(card.source);
    if (bytes > MAX_RULE_BYTES) break;
    cards.set(rule.number, card);
  }
  return cards;
}
