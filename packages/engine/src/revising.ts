/** Revises kept rules under an engine's settings. */
import { Wsc } from "@orebac/metrics";
import { checkRules, type Rule } from "@orebac/model";
import type { Settings } from "@orebac/plugin";
import { type Evidence, keptWhole, type RelationNamer, type Revision, revise } from "@orebac/revise";
import { namesFor } from "@orebac/routes/internal";
import { pathLimitsOf } from "./settings.js";
import { KEPT_UNREVISED } from "./stopped-revision.js";

type Arrange = (revision: Revision) => Revision;

export function reviseKept(
  keep: readonly Rule[],
  mined: readonly Rule[],
  evidence: Evidence,
  settings: Settings,
  arrange: Arrange | undefined,
): Revision {
  const { classes } = evidence.permitted.objects;
  const nameRelation: RelationNamer = (relation, type, subjectType) =>
    namesFor(relation, { type, areSubjects: classes.isA(subjectType, type) }, classes.language);
  const options = { limits: pathLimitsOf(settings), wsc: new Wsc(classes, settings.wsc), nameRelation };
  const revision = revise(checkRules(classes, keep), mined, evidence, options);
  return arrange?.(revision) ?? revision;
}

/** What a finished search leaves unexplained is noise. A stopped one cannot tell noise from a rule's fault. */
export function reviseByNoisy(
  keep: readonly Rule[],
  { rules, remarks }: { readonly rules: readonly Rule[]; readonly remarks: readonly string[] },
  evidence: Evidence,
  settings: Settings,
  arrange: Arrange | undefined,
  signal: AbortSignal | undefined,
): { revision: Revision; remarks: readonly string[] } {
  if (!signal?.aborted)
    return { revision: reviseKept(keep, rules, { ...evidence, isNoisy: true }, settings, arrange), remarks };
  const revision = keptWhole(checkRules(evidence.permitted.objects.classes, keep));
  return { revision, remarks: [KEPT_UNREVISED] };
}
