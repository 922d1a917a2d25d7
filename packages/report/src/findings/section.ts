import { createHash } from "node:crypto";
import { type Cause, counted, type Finding, type Rule, withCommas } from "@orebac/model";
import { Html, html } from "../page/html.js";
import type { LogFacts, Review } from "../review.js";
import { type Acceptance, packFindings } from "./data.js";

const KINDS: Readonly<Record<Finding["kind"], string>> = {
  excess: "held, and no rule gives it",
  lacking: "given by a rule, and not held",
  undecided: "held, and turns on an unknown value",
};
const LOGGED_KINDS: typeof KINDS = {
  excess: "permitted, and no rule gives it",
  lacking: "denied, though a rule gives it",
  undecided: "permitted, and turns on an unknown value",
};
const kinds = Object.keys(KINDS) as Finding["kind"][];

/** The heading of an audit's verdict, and the findings by kind. */
export function auditSummary(
  { rules, verdict, log }: Review,
  causes: readonly Cause[],
): { title: string; body: Html } {
  const findings = causes.flatMap((cause) => cause.findings);
  const listed = findings.filter((each) => verdict.extra.has(each) || verdict.missing.has(each));
  const unlisted = verdict.extra.size + verdict.missing.size - listed.length;
  const tallies = kinds
    .map((kind) => ({ kind, count: findings.filter((each) => each.kind === kind).length }))
    .filter(({ count }) => count > 0)
    .map(
      ({ kind, count }) =>
        html`<li><span class="key ${kind}"></span><b>${withCommas(count)} ${kind}</b>: ${(log ? LOGGED_KINDS : KINDS)[kind]}</li>`,
    );
  return {
    title: `${log ? "Learnt" : "Audit"}: ${counted(rules.length, "rule")}, ${findings.length > 0 ? `${counted(findings.length, "finding")} to review` : "no findings"}`,
    body: html`${log && aboutLog(log)}<ul class="looks">${tallies}</ul>${
      unlisted > 0 &&
      html`<p id="unlisted">Not listed: ${counted(unlisted, "other difference")} between the rules and the ${log ? "log" : "ACL"}, such as findings that were accepted earlier.</p>`
    }`,
  };
}

function aboutLog({ completeness, notes = [] }: LogFacts): Html {
  const share = Number((100 * completeness).toPrecision(2));
  return html`<p id="completeness">The log shows an estimated <b>${share}%</b> of what the rules grant. A request that is not logged is unknown, and is no finding. Each rule says how much it grants beyond the log.</p>${notes.map((note) => html`<p class="facts">${note}</p>`)}`;
}

/** The frame that the script fills with the findings and the access matrix. */
export function findingsSection(
  facts: Review,
  rules: readonly Rule[],
  causes: readonly Cause[],
  accepted: readonly Acceptance[],
): Html {
  const { log } = facts;
  const packed = packFindings(facts, rules, causes, accepted);
  return html`<div id="audit" class="columns" aria-busy="true">
<section id="picture"><header><h2>Access matrix</h2><label>Action <select id="layer" autocomplete="off"><option value="">All</option></select></label></header>
<ul id="legend"><li><span class="key granted"></span>${log && "logged, and "}given by a rule</li>${kinds.map((kind) => html`<li><span class="key ${kind}"></span>${kind}</li>`)}</ul>
<canvas id="matrix" role="img" aria-label="Subjects by resources, with the rules' grants and the listed findings"></canvas>
<p id="scale" class="facts"></p><p id="pointed"></p></section>
<section id="findings"><header><h2>Findings</h2><a href="#rules">Skip to the rules</a><button id="load" type="button">Load a saved file</button><input id="file" type="file" accept=".csv,.tsv,.txt" hidden></header>
<p id="loaded" role="status"></p>
<form id="finding-filters" role="search" autocomplete="off"><label>Search (press /)<input id="finding-search" type="search"></label>
<label>Kind<select id="kind"><option value="">All</option>${kinds.map((kind) => html`<option>${kind}</option>`)}</select></label></form>
<div id="saving"><span id="ticked" role="status"></span><button id="save" type="button" disabled>Save accepted</button><button id="save-mends" type="button" disabled>Save list to mend</button><span id="unsaved" role="status"></span></div>
<p id="how" class="facts">Tick what is right as it is, and press Mend on what is wrong. Given the file of accepted findings, <code>orebac ${log ? "learn" : "audit"} --accepted</code> does not raise them again.${accepted.length > 0 && ` That file will also hold the ${counted(accepted.length, "earlier acceptance")}.`}</p>
<p class="facts"><span id="matching" role="status">The findings need JavaScript, in a browser from 2023 or later.</span> <button id="unfilter" type="button" hidden>Show all</button></p>
<div id="causes"></div><div id="printed"></div></section></div>
<script id="audit-data" type="text/plain" data-digest="${createHash("sha256").update(packed).digest("hex")}">${new Html(packed)}</script>`;
}
