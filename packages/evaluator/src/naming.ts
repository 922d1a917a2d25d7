import { InputError } from "@orebac/model";
import type { ConditionAtom } from "./condition-atom.js";
import type { Evaluator } from "./evaluator.js";

/** The condition that exactly these instances satisfy. @internal */
export function naming(evaluator: Evaluator, className: string, members: readonly number[]): ConditionAtom[] {
  const { objects } = evaluator;
  const { start, end } = objects.range(className);
  if (members.length === end - start) return [];
  const id = evaluator.path(className, ["id"]);
  const operator = objects.classes.language.operators.find(
    ({ condition: form }) => form?.constant === "set" && form.selectsMembers && form.accepts(id),
  );
  if (!operator)
    throw new InputError(
      "some grants can be told apart only by id, and no operator that lists ids is enabled",
    );
  return [
    evaluator.condition(
      id,
      operator,
      members.map((member) => objects.all[member].id),
    ),
  ];
}

/** The condition that all instances but these satisfy, if the language can negate a list. @internal */
export function excluding(
  evaluator: Evaluator,
  className: string,
  members: readonly number[],
): ConditionAtom | undefined {
  const [listing] = naming(evaluator, className, members);
  const { operators } = evaluator.objects.classes.language;
  const negation = listing && operators.find(({ postfixForm }) => postfixForm?.operator === listing.operator);
  return negation && evaluator.condition(listing.operand, negation, listing.value);
}
