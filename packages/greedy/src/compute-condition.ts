import type { ConditionAtom, IndexedPath, Side } from "@orebac/evaluator";
import type { Operator, Value } from "@orebac/model";
import type { Search } from "./search.js";

/**
 * computeCondition: a conjunction that exactly these instances of the class satisfy. It holds all that they have
 * in common, and the bare `id` only if that is not enough.
 */
export function computeCondition(
  { catalogue, evaluator }: Search,
  side: Side,
  className: string,
  chosen: readonly number[],
): ConditionAtom[] {
  const { operators } = evaluator.objects.classes.language;
  const range = evaluator.objects.range(className);
  const atomsOn = (path: IndexedPath): ConditionAtom[] => {
    const { column } = path;
    const entries = new Set(chosen.map((object) => column.at(object)));
    const someLackValue = entries.delete(-1);
    const values = [...entries].map((entry) => column.decode(entry) as Value);
    return operators.flatMap((operator) => {
      if (!operator.condition?.accepts(path) || (someLackValue && !operator.holdsWithoutValue)) return [];
      const constants = tightestConstants(operator, path, values, column.valuesIn(range));
      const atoms = constants.map((constant) => evaluator.condition(path, operator, constant));
      // An atom may fit the known part of a value and still be unknown.
      return column.unknown ? atoms.filter((atom) => chosen.every((object) => atom.holds(object))) : atoms;
    });
  };
  const [id, ...others] = catalogue.conditionPaths(side, className);
  const condition = others.flatMap(atomsOn);
  const isExact = evaluator.select(className, condition).size === chosen.length;
  return isExact ? condition : [...condition, ...atomsOn(id).slice(0, 1)];
}

function tightestConstants(
  operator: Operator,
  path: IndexedPath,
  chosen: readonly Value[],
  values: readonly Value[],
): readonly Value[] {
  const form = operator.condition;
  if (!form || values.length === 0) return [];
  const constants = form.tightest?.(chosen, values, path) ?? form.candidates(values, path);
  // An atom that fails on a chosen object would leave the seed uncovered for ever.
  return constants.filter((constant) => chosen.every((value) => operator.holds(value, constant)));
}
