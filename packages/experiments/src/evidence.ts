import { addNoise, type DrawnLog, drawLog, type Noise } from "@orebac/datasets";
import { detection, disagreements, scoreHeldOut } from "@orebac/metrics";
import { Acl, type Finding, type Rule } from "@orebac/model";
import type { Trial } from "./design.js";
import type { Scores } from "./run.js";

type Errors = Record<Finding["kind"], Acl>;

/** What a run is shown in place of the clean data. */
export interface Evidence {
  readonly acl: Acl;
  /** What a faultless audit would find, if that is known. */
  readonly errors?: Errors;
  /** The log, if `acl` is only its permitted requests. */
  readonly log?: DrawnLog;
}

export const findingKinds: readonly Finding["kind"][] = ["excess", "lacking", "undecided"];

/** `rules` are the true ones, if there are any. */
export function evidenceFor(
  { noise, log, command = "mine" }: Trial,
  truth: Acl,
  rules: readonly Rule[],
  seed?: number,
): Evidence {
  if (log) {
    const drawn = drawLog(
      { objects: truth.objects, rules, acl: truth },
      { ...log, share: log.share ?? 0 },
      { seed },
    );
    return { acl: drawn.permitted, log: drawn };
  }
  return command === "mine" && !noise ? { acl: truth } : noisyEvidence(truth, rules, noise ?? {}, seed);
}

export function noisyEvidence(truth: Acl, rules: readonly Rule[], noise: Noise, seed?: number): Evidence {
  const { acl, planted } = addNoise({ objects: truth.objects, rules, acl: truth }, noise, { seed });
  if (!acl.objects.hasUnknowns && planted.values.length === 0) {
    const undecided = new Acl(acl.objects, []);
    return { acl, errors: { excess: acl.without(truth), lacking: planted.removed, undecided } };
  }
  // Only the true rules can tell which grants a wrong or unknown value touches.
  return { acl, errors: rules.length > 0 ? disagreements(rules, acl) : undefined };
}

/** Takes the findings from the rules, so that those of any miner can be scored. */
export function scoreFindings(rules: readonly Rule[], { acl, errors }: Evidence): Scores["findings"] {
  if (!errors) return undefined;
  const found = disagreements(rules, acl);
  const kinds = findingKinds.filter((kind) => found[kind].size + errors[kind].size > 0);
  return Object.fromEntries(kinds.map((kind) => [kind, detection(found[kind], errors[kind])]));
}

export function scoreLog(
  rules: readonly Rule[],
  log: DrawnLog,
  estimatedCompleteness: number | undefined,
): Pick<Scores, "agreement" | "log"> {
  const { agreement, ...heldOut } = scoreHeldOut(rules, log);
  const completeness = log.permitted.size / log.truth.size;
  return { agreement, log: { ...heldOut, completeness, estimatedCompleteness } };
}
