import { counted, withCommas } from "@orebac/model";
import type { Audit } from "./findings.js";
import type { Learning } from "./learn.js";

const HIGH_CONFIDENCE = 0.9;
const MAX_CAUSES = 5;
/** More noise than this is seldom a matter of mistakes. */
const PLAUSIBLE_NOISE = 0.25;

/** A few plain lines: the estimated noise, the findings by kind, and the largest causes. */
export function describeAudit(audit: Audit): string[] {
  const { findings, causes, noise } = audit;
  if (findings.length === 0) return [tallyOf(audit)];
  const named = causes.filter(({ kind }) => kind !== "scattered");
  const rest = causes.filter(({ kind }) => kind === "scattered");
  const more = named.length - MAX_CAUSES;
  return [
    `estimated noise: ${percent(noise.excess)} of the ACL is excess, and ${percent(noise.lacking)} of the rules' grants are lacking`,
    tallyOf(audit),
    ...named.slice(0, MAX_CAUSES).map(({ description }) => `  ${description}`),
    ...(more > 0 ? [`  ${counted(more, "more cause")}`] : []),
    ...rest.map(({ description }) => `  ${description}`),
    ...(Math.max(noise.excess, noise.lacking) > PLAUSIBLE_NOISE
      ? ["so many findings are unlikely to be mistakes: a rule, a table or a column may be missing"]
      : []),
  ];
}

/** A few plain lines: how complete the log seems, how far each rule goes beyond it, and the findings. */
export function describeLearning(learning: Learning): string[] {
  const { completeness, reach, causes } = learning;
  const more = causes.length - MAX_CAUSES;
  return [
    `estimated completeness: the log shows ${percent(completeness)} of what the rules grant`,
    ...reach.map(
      ({ grants, permitted, denied, unseen }, i) =>
        `  rule ${i + 1} gives ${counted(grants, "grant")}: ${withCommas(permitted)} seen permitted, ` +
        `${denied > 0 ? `${withCommas(denied)} seen denied, ` : ""}${withCommas(unseen)} beyond the log`,
    ),
    tallyOf(learning),
    ...causes.slice(0, MAX_CAUSES).map(({ description }) => `  ${description}`),
    ...(more > 0 ? [`  ${counted(more, "more group")}`] : []),
  ];
}

function tallyOf({ findings, accepted }: Pick<Audit, "findings" | "accepted">): string {
  const setAside = accepted.length > 0 ? `; ${withCommas(accepted.length)} accepted` : "";
  if (findings.length === 0) return `no findings${setAside}`;
  const kinds = (["excess", "lacking", "undecided"] as const).flatMap((kind) => {
    const { length } = findings.filter((finding) => finding.kind === kind);
    return length > 0 ? `${withCommas(length)} ${kind}` : [];
  });
  const high = findings.filter(({ confidence }) => confidence >= HIGH_CONFIDENCE).length;
  return `${counted(findings.length, "finding")} (${kinds.join(", ")}), ${withCommas(high)} with high confidence${setAside}`;
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
}
