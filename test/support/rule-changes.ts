import { Catalogue, Evaluator } from "@orebac/evaluator";
import { isIdentityCondition, type ObjectModel, type Random, type Rule } from "@orebac/model";

/** What may happen to one rule, by the name of each change that is possible for it: the rules that replace it. */
export function changesTo(rule: Rule, objects: ObjectModel, random: Random): Map<string, Rule[]> {
  const evaluator = new Evaluator(objects);
  const size = (each: Rule): number => evaluator.countGrants(evaluator.index(each));
  const grants = size(rule);
  const catalogue = new Catalogue(evaluator);
  const narrower = (["subject", "resource"] as const).flatMap((side) =>
    catalogue
      .conditions(side, rule[`${side}Type`])
      .filter((atom) => !isIdentityCondition(atom) && atom.path.length <= 2)
      .map((atom): Rule => ({ ...rule, [`${side}Condition`]: [...rule[`${side}Condition`], atom] })),
  );
  const wider = (["subjectCondition", "resourceCondition", "constraint"] as const).flatMap((list) =>
    rule[list].map((_, at): Rule => ({ ...rule, [list]: rule[list].filter((_, other) => other !== at) })),
  );
  const fewerActions = rule.actions.map((action) => ({
    ...rule,
    actions: rule.actions.filter((other) => other !== action),
  }));
  const options = {
    narrowed: narrower.filter((each) => size(each) < grants && 3 * size(each) > grants),
    widened: wider.filter((each) => size(each) > grants),
    "an action less": fewerActions.filter(({ actions }) => actions.length > 0),
  };
  const possible = Object.entries(options).filter(([, rules]) => rules.length > 0);
  return new Map([
    ...possible.map(([name, rules]): [string, Rule[]] => [name, [random.pick(rules)]]),
    ["removed", []],
  ]);
}
