import type { Finding } from "@orebac/model";

/** How far a finding is believed at most, if a rule that the policy lacks would explain it as well. */
export const IN_DOUBT = 0.5;

/** The finding, marked down if there is a reason to doubt the rules. */
export function doubted(finding: Finding, doubt: string | undefined): Finding {
  if (doubt === undefined) return finding;
  return { ...finding, confidence: IN_DOUBT * finding.confidence, reason: `${finding.reason}; but ${doubt}` };
}

/** Gives one string for all equal texts. Reasons repeat, and each that is pieced together anew keeps all its pieces. */
export function textPool(): (text: string) => string {
  const pool = new Map<string, string>();
  return (text) => {
    if (!pool.has(text)) pool.set(text, text);
    return pool.get(text) as string;
  };
}

/** At this share of mistakes, an ACL is as likely to be dirty as clean. */
const HARDLY_ANY = 0.001;

/**
 * Scales findings by how dirty the ACL is, to between a half and the whole. Where there are hardly any others, a
 * finding is as likely to be an exception that someone meant.
 */
export function withPrior(findings: readonly Finding[], grants: number): Finding[] {
  const others = Math.max(0, findings.reduce((sum, { confidence }) => sum + confidence, 0) - 1);
  const isDirty = others === 0 ? 0 : others / (others + HARDLY_ANY * grants);
  const prior = (1 + isDirty) / 2;
  return findings.map((finding) => ({ ...finding, confidence: twoPlaces(prior * finding.confidence) }));
}

/** Rounded down, since no finding is certain. */
export function twoPlaces(confidence: number): number {
  return Math.floor(100 * confidence) / 100;
}
