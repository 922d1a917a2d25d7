import type { ConditionAtom, IndexedRule } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import type { Mining } from "../gathering/explainer.js";
import { excluding, naming } from "./naming.js";

/** The size of a list of grants, beyond its ids. */
const LIST = 3;

/** What a rule gives one subject, and how much of that the ACL lacks. */
interface Row {
  readonly subject: number;
  readonly granted: number[];
  readonly lacking: number[];
}

/**
 * Makes rules valid by keeping them, by id, from the requests that the ACL lacks. One that would then be longer than a
 * list of its grants is dropped.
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

/** The rule for the subjects that it is right for, and for each other subject without what that one lacks. */
function mend(
  mining: Mining,
  acl: Acl,
  rule: IndexedRule,
  rows: readonly Row[],
  covered: Uint8Array,
): IndexedRule[] {
  const { evaluator, prices } = mining;
  const { subjectType, resourceType } = rule;
  const subjectsOf = (some: readonly Row[]): number[] => some.map(({ subject }) => subject);
  const resourcesOf = (grants: readonly number[]): number[] => [
    ...new Set(grants.map((grant) => acl.resourceOf[grant])),
  ];
  const keptIfShorter = (mended: IndexedRule, some: readonly Row[]): IndexedRule[] => {
    const gained = some.flatMap(({ granted }) => granted).filter((grant) => !covered[grant]);
    const listed = new Set(gained.map((grant) => acl.subjectOf[grant])).size + resourcesOf(gained).length;
    if (prices.ofRule(mended) - prices.charges(mended) > listed + LIST) return [];
    for (const grant of gained) covered[grant] = 1;
    return gained.length > 0 ? [mended] : [];
  };
  const [whole, partial] = [true, false].map((side) =>
    rows.filter(({ lacking }) => (lacking.length === 0) === side),
  );

  const onlyWhole = naming(evaluator, subjectType, subjectsOf(whole));
  const notPartial = excluding(evaluator, subjectType, subjectsOf(partial));
  const isShorter = notPartial !== undefined && partial.length <= whole.length;
  const guard: ConditionAtom[] = isShorter ? [notPartial] : onlyWhole;
  const main = keptIfShorter({ ...rule, subjectCondition: [...rule.subjectCondition, ...guard] }, whole);
  const others = partial.flatMap((row) => {
    const notLacking = excluding(evaluator, resourceType, row.lacking);
    if (!notLacking) return [];
    const subjectCondition = naming(evaluator, subjectType, [row.subject]);
    return keptIfShorter(
      { ...rule, subjectCondition, resourceCondition: [...rule.resourceCondition, notLacking] },
      [row],
    );
  });
  return [...main, ...others];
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
