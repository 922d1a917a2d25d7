import type { ConditionAtom, Evaluator } from "@orebac/evaluator";
import { grantsAmong } from "@orebac/evaluator/internal";
import { type Acl, type Cause, counted, type Finding, type ObjectModel } from "@orebac/model";
import { shownValue } from "../attributes.js";
import { groupBy } from "../group-by.js";
import { type PolicyRule, selects } from "../policy.js";
import { conditionsOn, countIn, type Side, type Sides, typeOn } from "../side.js";
import { doubted, twoPlaces } from "../weighing/weighed.js";

/** An escapee holds at least this share of what the guard should keep from it. */
const MOST = 0.75;

/** Parts the findings into escapes, the largest first, and the rest. */
export function withoutEscapes(
  all: readonly Finding[],
  sides: Sides,
  policy: readonly PolicyRule[],
  evaluator: Evaluator,
): { escapes: Cause[]; rest: readonly Finding[] } {
  const found = [sides.subject, sides.resource].flatMap((side) =>
    escapesOn(side, sides.subject.given, all, policy, evaluator),
  );
  if (found.length === 0) return { escapes: [], rest: all };
  const keyOf = ({ subject, resource, action }: Finding): string => `${subject} ${resource} ${action}`;
  const rest = new Map(all.map((finding) => [keyOf(finding), finding]));
  const escapes = found
    .map((cause) => ({ ...cause, findings: cause.findings.filter((each) => rest.delete(keyOf(each))) }))
    .filter(({ findings }) => findings.length > 0)
    .sort((a, b) => b.findings.length - a.findings.length);
  return { escapes, rest: [...rest.values()] };
}

/**
 * A cause for each object that fails a guard, and holds what the rules would give it but for that. A guard is a
 * condition on one of the object's own fields that most of its class meet.
 */
function escapesOn(
  side: Side,
  given: Acl,
  findings: readonly Finding[],
  policy: readonly PolicyRule[],
  evaluator: Evaluator,
): Cause[] {
  const { name, held } = side;
  const excess = groupBy(
    findings.filter(({ kind }) => kind === "excess"),
    (finding) => finding[name],
  );
  const guards = new Map(
    policy.flatMap((rule) =>
      conditionsOn(name, rule)
        .filter(({ path }) => path.length === 1)
        .map((guard) => [guard, typeOn(name, rule)] as const),
    ),
  );
  const causes: Cause[] = [];
  for (const [guard, className] of guards) {
    const passing = evaluator.select(className, [guard]);
    const { start, end } = passing.range;
    const failing = Array.from({ length: end - start }, (_, i) => start + i).filter(
      (object) => !selects(passing, object),
    );
    if (2 * failing.length >= end - start || !failing.some((object) => excess.has(object))) continue;

    const unguarded = policy
      .filter((rule) => conditionsOn(name, rule).includes(guard))
      .map((rule) => ({
        ...rule,
        [`${name}Condition`]: conditionsOn(name, rule).filter((atom) => atom !== guard),
      }));
    const barred = grantsAmong(evaluator, unguarded, name, failing).without(given);
    const barredTo = groupBy([...barred], (grant) => grant[name]);
    const escapees = [...barredTo].flatMap(([object, due]) => {
      const kept = (excess.get(object) ?? []).filter((finding) => barred.has(finding));
      return kept.length >= MOST * due.length ? { object, kept } : [];
    });
    const stopped = barredTo.size - escapees.length;
    const doubt =
      stopped > escapees.length
        ? undefined
        : `the guard stops only ${stopped} of the ${barredTo.size} that it should, so the data cannot tell whether it is meant`;
    const confidence = beliefInGuard(stopped, escapees.length);
    for (const { object, kept } of escapees) {
      excess.delete(object);
      const state = `${held.objects.nameOf(object)} ${stateOf(held.objects, object, guard)}`;
      const grants = counted(kept.length, "grant");
      const more = countIn(held, object) > kept.length ? " that this should end" : "";
      const fact =
        name === "subject"
          ? `${state}, and still holds ${grants}${more}`
          : `${state}, and still has ${grants} on it${more}`;
      const told = kept.map((finding) => doubted({ ...finding, confidence, reason: fact }, doubt));
      causes.push({
        kind: name,
        description: doubt ? `${fact}; but ${doubt}` : fact,
        findings: told.map((finding) => ({ ...finding, confidence: twoPlaces(finding.confidence) })),
      });
    }
  }
  return causes;
}

/**
 * Each object is one witness, however many grants it has. Those that are stopped show that there is a guard, by the
 * rule of succession. Those that escape tell against it only as far as they may be the custom and not the exception.
 */
function beliefInGuard(stopped: number, escaped: number): number {
  // From an even prior, the chance that it stops most is that of at most `stopped` heads in so many fair tosses.
  const tosses = stopped + escaped + 1;
  let logChance = -tosses * Math.LN2;
  let stopsMost = 0;
  for (let heads = 0; heads <= stopped; heads++) {
    stopsMost += Math.exp(logChance);
    logChance += Math.log((tosses - heads) / (heads + 1));
  }
  return (stopsMost * stopped) / (stopped + 1);
}

/** `is inactive`, `is archived`, or `has status = locked`. */
function stateOf(objects: ObjectModel, object: number, { path: [field] }: ConditionAtom): string {
  const value = objects.all[object].fields.get(field);
  const adjective = /^is(?:_|(?=[A-Z]))([A-Za-z]+)$/.exec(field)?.[1].toLowerCase();
  if (adjective === undefined || typeof value !== "boolean") return `has ${field} = ${shownValue(value)}`;
  if (value) return `is ${adjective}`;
  return adjective === "active" ? "is inactive" : `is not ${adjective}`;
}
