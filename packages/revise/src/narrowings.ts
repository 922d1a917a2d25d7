import {
  type Catalogue,
  type ConditionAtom,
  fitsTypes,
  type IndexedRule,
  type Side,
} from "@orebac/evaluator";
import { type Grant, isIdentityCondition, isSet, type Value } from "@orebac/model";
import type { Standard } from "./standard.js";

export const SIDES = ["subject", "resource"] as const;

/** An atom that holds for most of the grants all but surely holds for one of so many, and for a third of them. */
const SAMPLE_SIZE = 24;

/** The rules that are one edit narrower than `rule`, and may keep most of the `needed` grants. */
export function narrowingsOf(
  rule: IndexedRule,
  needed: readonly Grant[],
  catalogue: Catalogue,
  standard: Standard,
): IndexedRule[] {
  const stride = Math.ceil(needed.length / SAMPLE_SIZE);
  const sample = needed.filter((_, at) => at % stride === 0);
  const isCommon = (holds: (grant: Grant) => boolean): boolean =>
    3 * sample.filter(holds).length >= sample.length;
  const withConditions = SIDES.flatMap((side) => {
    const type = rule[`${side}Type`];
    const seen = [...new Set(sample.map((grant) => grant[side]))];
    const atoms = new Set([
      ...seen.flatMap((object) => catalogue.conditionsHolding(side, type, object)),
      ...tightestConditions(side, type, new Set(needed.map((grant) => grant[side])), catalogue),
    ]);
    return [...atoms]
      .filter((atom) => !isIdentityCondition(atom) && isCommon((grant) => atom.holds(grant[side])))
      .map((atom) =>
        withCondition(rule, side, catalogue.evaluator.conjoin([...rule[`${side}Condition`], atom])),
      );
  });
  const withConstraints = catalogue
    .constraints(rule.subjectType, rule.resourceType)
    .filter((atom) => isCommon(({ subject, resource }) => atom.holds(subject, resource)))
    .map((atom) => ({ ...rule, constraint: [...rule.constraint, atom] }));
  return [
    ...SIDES.flatMap((side) => withFewerConstants(rule, side, standard)),
    ...SIDES.flatMap((side) => onSubclasses(rule, side, standard)),
    ...withConditions,
    ...withConstraints,
  ];
}

export function withCondition(rule: IndexedRule, side: Side, atoms: readonly ConditionAtom[]): IndexedRule {
  return { ...rule, [`${side}Condition`]: atoms };
}

/** On each path, the narrowest sets and thresholds that hold for all the objects. */
function tightestConditions(
  side: Side,
  type: string,
  chosen: ReadonlySet<number>,
  catalogue: Catalogue,
): ConditionAtom[] {
  const { evaluator } = catalogue;
  const { objects } = evaluator;
  return catalogue.conditionPaths(side, type).flatMap((path) => {
    const { column } = path;
    const entries = new Set([...chosen].map((object) => column.at(object)));
    const own = [...entries].map((entry) => column.decode(entry));
    if (own.includes(undefined)) return [];
    const values = column.valuesIn(objects.range(type));
    return objects.classes.language.operators.flatMap((operator) => {
      const form = operator.condition;
      const constants = form?.accepts(path) ? form.tightest?.(own as Value[], values, path) : undefined;
      return (constants ?? []).map((constant) => evaluator.condition(path, operator, constant));
    });
  });
}

/** For each list of constants, the rule without those that let wrong grants in. */
function withFewerConstants(rule: IndexedRule, side: Side, standard: Standard): IndexedRule[] {
  const atoms = rule[`${side}Condition`];
  return atoms.flatMap((atom) => {
    const { operand, definition, value } = atom;
    if (!definition.condition?.selectsMembers || !isSet(value) || value.length < 2) return [];
    const listing = (members: Value): IndexedRule => {
      const shorter = standard.evaluator.condition(operand, definition, members);
      return withCondition(
        rule,
        side,
        atoms.map((each) => (each === atom ? shorter : each)),
      );
    };
    const sound = value.filter((member) => standard.wrongGrants(listing([member])) === 0);
    return sound.length > 0 ? [listing(sound)] : [];
  });
}

function onSubclasses(rule: IndexedRule, side: Side, { evaluator }: Standard): IndexedRule[] {
  const { classes } = evaluator.objects;
  const type = rule[`${side}Type`];
  return classes.names
    .filter((name) => name !== type && classes.isA(name, type))
    .map((name) => ({ ...rule, [`${side}Type`]: name }))
    .filter((narrower) => fitsTypes({ classes, evaluator }, narrower))
    .map((narrower) => evaluator.index(narrower));
}
