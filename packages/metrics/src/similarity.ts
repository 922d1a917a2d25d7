import { Evaluator } from "@orebac/evaluator";
import { type Acl, atomKey, type ObjectModel, type Rule } from "@orebac/model";

/** SynSim: how much each rule has in common, as written, with the most similar reference rule; the mean. */
export function syntacticSimilarity(rules: readonly Rule[], reference: readonly Rule[]): number {
  const parts = (rule: Rule): Set<string>[] =>
    [
      [rule.subjectType],
      rule.subjectCondition.map(atomKey),
      [rule.resourceType],
      rule.resourceCondition.map(atomKey),
      rule.constraint.map(atomKey),
      rule.actions,
    ].map((part) => new Set(part));
  return meanOfBest(rules.map(parts), reference.map(parts), (ours, theirs) => {
    const shares = ours.map((part, i) => {
      const shared = [...part].filter((item) => theirs[i].has(item)).length;
      return jaccard(shared, part.size, theirs[i].size);
    });
    return shares.reduce((sum, share) => sum + share) / shares.length;
  });
}

/** RSemSim: how many grants each rule shares with the most similar reference rule; the mean. */
export function semanticSimilarity(
  objects: ObjectModel,
  rules: readonly Rule[],
  reference: readonly Rule[],
): number {
  const evaluator = new Evaluator(objects);
  const meaning = (rule: Rule): Acl => evaluator.grants([rule]);
  return meanOfBest(rules.map(meaning), reference.map(meaning), (ours, theirs) =>
    jaccard(countShared(ours, theirs), ours.size, theirs.size),
  );
}

export function countShared(a: Acl, b: Acl): number {
  if (a.size > b.size) return countShared(b, a);
  const actions = a.actions.map((action) => b.actionNumber(action));
  if (actions.every((number) => number < 0)) return 0;
  let shared = 0;
  for (let i = 0; i < a.size; i++)
    if (b.find(a.subjectOf[i], actions[a.actionOf[i]], a.resourceOf[i]) >= 0) shared++;
  return shared;
}

/** Two empty sets are alike. */
export function jaccard(shared: number, a: number, b: number): number {
  return a + b === 0 ? 1 : shared / (a + b - shared);
}

function meanOfBest<T>(ours: readonly T[], theirs: readonly T[], similarity: (a: T, b: T) => number): number {
  if (ours.length === 0) return theirs.length === 0 ? 1 : 0;
  const best = (item: T): number =>
    theirs.reduce((most, other) => Math.max(most, similarity(item, other)), 0);
  return ours.reduce((sum, item) => sum + best(item), 0) / ours.length;
}
