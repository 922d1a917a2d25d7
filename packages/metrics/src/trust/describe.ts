import { counted, withCommas } from "@orebac/model";
import type { Cache } from "./caches.js";
import { type Circumstances, causeOf } from "./cause.js";
import type { Guard, Trust, Weakness } from "./trust.js";
import { listed, rulesNamed } from "./words.js";

/** A few plain lines: the verdict, what the doubtful grants rest on, their likely cause, and any table that looks like a cache. */
export function describeTrust(
  trust: Trust,
  evidence: "ACL" | "log" = "ACL",
  circumstances: Circumstances = {},
): string[] {
  if (trust.grants === 0) return [];
  const doubts = doubtsOf(trust);
  return [
    headlineOf(trust, evidence),
    ...(doubts.length > 0 ? [`needs a second look: ${doubts.join("; ")}`] : []),
    ...causeOf(trust, evidence, circumstances),
    ...(trust.caches ?? []).map((cache) => describeCache(cache, evidence)),
  ];
}

function headlineOf({ verdict, grants, supported, guards = [] }: Trust, evidence: string): string {
  if (verdict === "good") return "the data supports the rules: none rests on ids or on few independent cases";
  // Rounded down, so that only all of the grants are 100%.
  const share = `${Math.floor((100 * supported) / grants)}% of the grants have a rule that the data supports`;
  const keptBack = guards.reduce((sum, guard) => sum + guard.grants, 0);
  const caveat = keptBack > 0 ? `, and weak guards deny about ${withCommas(keptBack)} more` : "";
  if (verdict === "fair") return share + caveat;
  const only = supported > 0 && supported < grants ? "only " : "";
  return `the data explains the ${evidence} badly: ${only}${share}${caveat}, so do not trust these rules on other data`;
}

function doubtsOf({ weak, standIns, guards = [] }: Trust): string[] {
  const grounds: Record<Weakness, string> = {
    ids: "explained only by ids",
    standIns: `explained only by stand-ins for ids (${listed(standIns)})`,
    few: "resting on few independent cases",
  };
  const rules = (Object.keys(grounds) as Weakness[])
    .filter((weakness) => weak[weakness].grants > 0)
    .map(
      (weakness) =>
        `${counted(weak[weakness].grants, "grant")} ${grounds[weakness]}, in ${rulesNamed(weak[weakness].rules)}`,
    );
  if (guards.length === 0) return rules;
  const named = guards.map((guard) => `${pathOf(guard)} in ${rulesNamed(guard.rules)}`);
  return [...rules, `${counted(guards.length, "guard")} that few cases call for, on ${listed(named)}`];
}

/** Of a constraint, the longer side. */
function pathOf({ part, atom }: Guard): string {
  const isOnSubject =
    "path" in atom ? part === "subjectCondition" : atom.subjectPath.length > atom.resourcePath.length;
  const path = "path" in atom ? atom.path : isOnSubject ? atom.subjectPath : atom.resourcePath;
  return [isOnSubject ? "subject" : "resource", ...path.filter((step) => step !== "id")].join(".");
}

function describeCache({ table, rules, followsFrom }: Cache, evidence: string): string {
  const sign =
    followsFrom.length > 0 ? `its rows follow from ${listed(followsFrom)}` : `it nearly is the ${evidence}`;
  return `the table ${table}, in ${rulesNamed(rules)}, may be a cache: ${sign}; if it is, mine without it`;
}
