import { gzipSync } from "node:zlib";
import { writeCsv } from "@orebac/formats";
import type { Cause, Finding, Grant, Rule } from "@orebac/model";
import type { Review } from "../review.js";
import { matrixOf } from "./matrix.js";

/** A request that was accepted before this audit. It may match no finding of this one. */
export type Acceptance = Grant & Partial<Pick<Finding, "kind" | "confidence" | "reason">>;

/**
 * All that the page's script needs, as compressed JSON in base 64, in which no text can be taken for markup. Findings
 * are in columns, cause after cause, the most suspect of each first, and each text is stored once.
 */
export function packFindings(
  { acl, log, verdict }: Review,
  rules: readonly Rule[],
  given: readonly Cause[],
  accepted: readonly Acceptance[],
): string {
  const causes = given.map((cause) => ({
    ...cause,
    findings: cause.findings.toSorted((a, b) => b.confidence - a.confidence),
  }));
  const findings = causes.flatMap((cause) => cause.findings);
  const { rows, columns, actions, layers } = matrixOf(
    acl,
    rules,
    findings,
    log && acl.without(verdict.missing),
  );
  const texts = new Map<string, number>();
  const numberOf = (text: string): number => {
    if (!texts.has(text)) texts.set(text, texts.size);
    return texts.get(text) as number;
  };
  const data = {
    causes: causes.map(({ kind, description, findings }) => ({ kind, description, size: findings.length })),
    worded: {
      subject: findings.map(({ subject }) => numberOf(acl.objects.nameOf(subject))),
      resource: findings.map(({ resource }) => numberOf(acl.objects.nameOf(resource))),
      action: findings.map(({ action }) => numberOf(action)),
      kind: findings.map(({ kind }) => numberOf(kind)),
      reason: findings.map(({ reason }) => numberOf(reason)),
    },
    confidence: findings.map(({ confidence }) => Number(confidence.toFixed(3))),
    rule: findings.map(({ rule }) => rule ?? 0),
    row: findings.map(({ subject }) => rows.binOf[subject]),
    column: findings.map(({ resource }) => columns.binOf[resource]),
    texts: [...texts.keys()],
    // Spelt here, so that the page needs no second copy of the guard against formulas.
    csvCells: [...texts.keys()]
      .map((text) => [text, writeCsv([[text]]).slice(0, -1)])
      .filter(([text, cell]) => text !== cell),
    acceptedEarlier: writeCsv(
      accepted.map(({ subject, resource, action, kind = "", confidence, reason = "" }) => [
        acl.objects.nameOf(subject),
        acl.objects.nameOf(resource),
        action,
        kind,
        confidence === undefined ? "" : Number(confidence.toFixed(3)),
        reason,
      ]),
    ),
    matrix: { rows: rows.bins, columns: columns.bins, actions, layers },
  };
  return gzipSync(JSON.stringify(data)).toString("base64");
}
