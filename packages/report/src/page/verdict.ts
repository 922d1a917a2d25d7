import { type Circumstances, describeTrust } from "@orebac/metrics";
import type { Acl } from "@orebac/model";
import { counted, withCommas } from "@orebac/model";
import type { Flag, Review } from "../review.js";
import { type Content, type Html, html } from "./html.js";
import { FLAGS, grantList } from "./rule-card.js";

const MAX_LINKS = 20;
const MAX_DIFFERENCES = 10;

/** `shown` has the numbers of the rules that are on the page. An `audit` takes the place of the check for exactness. */
export function verdictOf(
  { acl, log, verdict, wsc, rules, trust }: Review,
  shown: ReadonlySet<number>,
  {
    remarks = [],
    circumstances,
  }: { readonly remarks?: readonly string[]; readonly circumstances?: Circumstances },
  audit?: { readonly title: string; readonly body: Html },
): Html {
  const { exact, extra, missing } = verdict;
  const difference = (grants: Acl, what: string): Content =>
    grants.size > 0 &&
    html`<details open><summary>${counted(grants.size, "grant")} ${what}</summary>${grantList(
      Array.from({ length: Math.min(grants.size, MAX_DIFFERENCES) }, (_, i) => grants.grant(i)),
      acl,
    )}</details>`;
  const looks = (Object.keys(FLAGS) as Flag[]).flatMap((flag) => {
    const flagged = rules.filter(({ flags }) => flags.includes(flag));
    const links = flagged
      .filter(({ number }) => shown.has(number))
      .slice(0, MAX_LINKS)
      .map(({ number }) => html` <a href="#rule-${number}" aria-label="Rule ${number}">${number}</a>`);
    return flagged.length === 0
      ? []
      : html`<li><span class="flag ${flag}">${FLAGS[flag]}</span> ${counted(flagged.length, "rule")}:${links}${links.length < flagged.length && " …"}</li>`;
  });
  const trustLines = describeTrust(trust, log ? "log" : "ACL", circumstances);
  const { tone, title, body } = audit
    ? { tone: "audit", ...audit }
    : {
        tone: exact ? "exact" : "inexact",
        title: exact
          ? "Exact: the rules grant what the ACL does, and nothing else"
          : `Not exact: ${counted(extra.size, "extra grant")}, ${withCommas(missing.size)} missing`,
        body: [difference(extra, "that the ACL lacks"), difference(missing, "of the ACL that no rule gives")],
      };
  return html`<section id="verdict" class="${tone}" aria-labelledby="verdict-title">
<h2 id="verdict-title">${title}</h2>
<p class="totals"><b>${counted(acl.size, log ? "permitted request" : "grant")}</b> in, <b>${counted(rules.length, "rule")}</b> out, of size (WSC) ${wsc}. Size counts what the rules name, such as fields, values and actions: the smaller, the simpler.</p>
${body}
<div id="trust" class="${trust.verdict}">${trustLines.map((line) => html`<p>${line[0].toUpperCase()}${line.slice(1)}.</p>`)}</div>
${looks.length > 0 && html`<h3>Rules to look at</h3><ul class="looks">${looks}</ul>`}
${remarks.map((remark) => html`<p class="facts">Miner: ${remark}.</p>`)}</section>`;
}
