import type { ConditionAtom, IndexedRule } from "@orebac/evaluator";
import { excluding, naming } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import type { Mining } from "../gathering/explainer.js";
import { FEW_LACKING } from "../parameters.js";

/** What a rule gives one subject, and how much of that the ACL lacks. */
interface Row {
  readonly subject: number;
  readonly granted: number[];
  readonly lacking: number[];
}

/**
 * Makes rules valid by keeping them, by id, from the requests that the ACL lacks. One that is far from right is kept
 * only where it is shorter than a list of its grants.
 */
export function withExceptions(
  mining: Mining,
  acl: Acl,
  intended: readonly IndexedRule[],
): { rules: IndexedRule[]; uncovered: number[] } {
  const covered = new Uint8Array(acl.size);
  const rules = intended.flatMap((rule) => {
    const trials = rule.actions.map((action) => ({
      action,
      rows: rowsOf(mining, acl, rule, acl.actionNumber(action)),
    }));
    const isValid = ({ rows }: { rows: readonly Row[] }): boolean =>
      rows.every(({ lacking }) => lacking.length === 0);
    const valid = trials.filter(isValid);
    for (const { rows } of valid)
      for (const { granted } of rows) for (const grant of granted) covered[grant] = 1;
    const mended = trials
      .filter((trial) => !isValid(trial))
      .flatMap(({ action, rows }) => mend(mining, acl, { ...rule, actions: [action] }, rows, covered));
    return valid.length > 0 ? [{ ...rule, actions: valid.map(({ action }) => action) }, ...mended] : mended;
  });
  return { rules, uncovered: [...covered.keys()].filter((grant) => !covered[grant]) };
}

/** The rule for the subjects that it is right for, and then for as much as it can of the others' grants. */
function mend(
  mining: Mining,
  acl: Acl,
  rule: IndexedRule,
  rows: readonly Row[],
  covered: Uint8Array,
): IndexedRule[] {
  const { evaluator, prices } = mining;
  const { subjectType, resourceType } = rule;
  const objectsOf = (objectOf: Int32Array, grants: readonly number[]): number[] => [
    ...new Set(grants.map((grant) => objectOf[grant])),
  ];
  const granted = rows.flatMap((row) => row.granted);
  const lacking = rows.flatMap((row) => row.lacking);
  const isNearlyRight = lacking.length <= FEW_LACKING * granted.length;
  const narrowed = (
    bySubject: readonly ConditionAtom[],
    byResource: readonly ConditionAtom[],
    grants: readonly number[],
  ): IndexedRule[] => {
    const subjectCondition = [...rule.subjectCondition, ...bySubject];
    const mended = {
      ...rule,
      subjectCondition,
      resourceCondition: [...rule.resourceCondition, ...byResource],
    };
    const gained = grants.filter((grant) => !covered[grant]);
    const listed = objectsOf(acl.subjectOf, gained).length + objectsOf(acl.resourceOf, gained).length;
    const isWorthIt = isNearlyRight || prices.ofRule(mended) - prices.charges(mended) < listed;
    if (gained.length === 0 || !isWorthIt) return [];
    for (const grant of gained) covered[grant] = 1;
    return [mended];
  };
  /** The rule without the objects that lack something, by whichever list is shorter. */
  const without = (
    className: string,
    flawed: readonly number[],
    objectOf: Int32Array,
  ): [ConditionAtom[], number[]] => {
    const isFlawed = new Set(flawed);
    const grants = granted.filter((grant) => !covered[grant] && !isFlawed.has(objectOf[grant]));
    const sound = objectsOf(objectOf, grants);
    const negation =
      isFlawed.size <= sound.length ? excluding(evaluator, className, [...isFlawed]) : undefined;
    return [negation ? [negation] : naming(evaluator, className, sound), grants];
  };

  const flawedSubjects = rows.filter((row) => row.lacking.length > 0).map(({ subject }) => subject);
  const [soundSubjects, theirs] = without(subjectType, flawedSubjects, acl.subjectOf);
  const forSubjects = narrowed(soundSubjects, [], theirs);
  const [soundResources, others] = without(resourceType, lacking, acl.resourceOf);
  return [...forSubjects, ...narrowed([], soundResources, others)];
}

function rowsOf({ evaluator }: Mining, acl: Acl, rule: IndexedRule, action: number): Row[] {
  const matches = evaluator.matches(rule);
  return matches.subjects.toArray().flatMap((subject) => {
    const row: Row = { subject, granted: [], lacking: [] };
    if (!matches.select(subject)) return [];
    matches.visitWhile((resource) => {
      const grant = acl.find(subject, action, resource);
      return (grant < 0 ? row.lacking.push(resource) : row.granted.push(grant)) > 0;
    });
    return row.granted.length + row.lacking.length > 0 ? [row] : [];
  });
}
