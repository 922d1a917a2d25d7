import type { IndexedRule, Side } from "@orebac/evaluator";
import { fitsTypes } from "@orebac/evaluator";
import { atomsKey, groupRules } from "./merge.js";
import type { Search } from "./search.js";

/**
 * mergeRulesInheritance: replaces rules that differ only in their subject type, or only in their resource type,
 * with one on the most general common ancestor for which it is valid.
 */
export function mergeRulesByInheritance(search: Search, rules: readonly IndexedRule[]): IndexedRule[] {
  return mergeSide(search, mergeSide(search, rules, "subject"), "resource");
}

function mergeSide(search: Search, rules: readonly IndexedRule[], side: Side): IndexedRule[] {
  const { classes, judge } = search;
  const type = `${side}Type` as const;
  const keyOf = (rule: IndexedRule): string =>
    JSON.stringify([
      side === "subject" ? rule.resourceType : rule.subjectType,
      [rule.subjectCondition, rule.resourceCondition, rule.constraint].map(atomsKey),
      rule.actions,
    ]);
  return groupRules(rules, keyOf).flatMap((group) => {
    let rest = group;
    // `names` lists ancestors first.
    for (const ancestor of group.length > 1 ? classes.names : []) {
      const below = rest.filter((rule) => classes.isA(rule[type], ancestor));
      if (below.length < 2) continue;
      const merged = { ...below[0], [type]: ancestor };
      if (!fitsTypes(search, merged) || !judge.isValid(merged)) continue;
      rest = [...rest.filter((rule) => !below.includes(rule)), merged];
    }
    return rest;
  });
}
