import { Evaluator, type IndexedPath } from "@orebac/evaluator";
import { printCondition, printConstraint } from "@orebac/grammar/printer";
import {
  InputError,
  type ObjectModel,
  type Operator,
  quote,
  type Rule,
  truthOnOverlap,
  unknownCellsOn,
} from "@orebac/model";

/**
 * An entity holds only what is known. That is safe for an atom that is false without a value and that no further
 * member can make false.
 * @throws InputError for any other atom that runs into an unknown value, since Cedar might grant on it.
 */
export function refuseGrantsOnUnknowns(objects: ObjectModel, rules: readonly Rule[]): void {
  if (!objects.hasUnknowns) return;
  const evaluator = new Evaluator(objects);
  const { language } = objects.classes;
  for (const [index, rule] of rules.entries()) {
    const check = (
      text: string,
      operator: Operator,
      form: "condition" | "constraint",
      className: string,
      { column, path }: IndexedPath,
    ): void => {
      if (truthOnOverlap(operator, form)) return;
      const { start, end } = objects.range(className);
      const misread = column.unknown
        ?.toArray()
        .find(
          (object) =>
            start <= object && object < end && (operator.holdsWithoutValue || column.at(object) >= 0),
        );
      if (misread === undefined) return;
      const [{ object, field }] = unknownCellsOn(objects, objects.all[misread], path);
      throw new InputError(
        `rule ${index + 1} cannot be exported: Cedar has no unknown values, and might grant by ${text} although the ${field} of ${object.className} ${quote(object.id)} is unknown; fill in such values, or change the rule`,
      );
    };
    const indexed = evaluator.index(rule);
    for (const side of ["subject", "resource"] as const) {
      for (const atom of indexed[`${side}Condition`])
        check(
          printCondition(side, atom, language),
          atom.definition,
          "condition",
          rule[`${side}Type`],
          atom.operand,
        );
    }
    for (const atom of indexed.constraint) {
      const text = printConstraint(atom, language);
      check(text, atom.definition, "constraint", rule.subjectType, atom.left);
      check(text, atom.definition, "constraint", rule.resourceType, atom.right);
    }
  }
}
