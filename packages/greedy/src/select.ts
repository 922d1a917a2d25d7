import { GrantSet, type IndexedRule } from "@orebac/evaluator";
import type { Search } from "./search.js";

/** Whether one ascending list of grants is within another. @internal */
export function isWithin(part: Int32Array, whole: Int32Array): boolean {
  if (part.length > whole.length) return false;
  let at = 0;
  for (let i = 0; i < part.length; i++) {
    while (at < whole.length && whole[at] < part[i]) at++;
    if (whole[at] !== part[i]) return false;
  }
  return true;
}

/** Drops each rule whose grants another rule has; of two with the same grants, the better stays. */
export function removeRedundantRules(search: Search, rules: readonly IndexedRule[]): IndexedRule[] {
  const { judge } = search;
  const kept: IndexedRule[] = [];
  for (const rule of search.ranked(rules).sort((a, b) => judge.covered(b).length - judge.covered(a).length)) {
    if (!kept.some((other) => isWithin(judge.covered(rule), judge.covered(other)))) kept.push(rule);
  }
  return kept;
}

/** Takes the rule that is best on the grants still uncovered, until none are. */
export function selectRules(search: Search, rules: readonly IndexedRule[]): IndexedRule[] {
  const uncovered = new GrantSet(search.acl.size);
  const selected: IndexedRule[] = [];
  let useful = rules;
  for (;;) {
    useful = useful.filter((rule) => uncovered.count(search.judge.covered(rule)) > 0);
    if (useful.length === 0) return selected;
    const [best] = search.ranked(useful, uncovered);
    selected.push(best);
    uncovered.removeAll(search.judge.covered(best));
  }
}
