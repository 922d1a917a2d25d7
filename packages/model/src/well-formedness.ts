import type { ClassModel } from "./class-model.js";
import type { AtomSource, ConditionDraft, ConstraintDraft, RuleDraft } from "./drafts.js";
import { InputError, type Location, quote, type Spellings } from "./input/diagnostic.js";
import { Problems, unknownName } from "./input/problems.js";
import { reversedSpelling } from "./language/converse.js";
import { idDatatype } from "./language/datatype.js";
import type { Operand, Operator } from "./language/operator.js";
import { withPlugin } from "./language/translations.js";
import { isSet, membersOf, type Scalar } from "./language/value.js";
import { areComparable, typePath } from "./path.js";
import { type Condition, type Constraint, normalizeRule, type Rule } from "./rule.js";

/**
 * Resolves spellings and constants, and applies the nine well-formedness rules.
 * @throws InputError with every fault in the rules.
 */
export function checkRules(classes: ClassModel, drafts: readonly RuleDraft[]): Rule[] {
  const problems = new Problems();
  const rules = drafts.map((draft) => checkRule(classes, draft, problems));
  problems.throwIfAny();
  return rules;
}

function checkRule(classes: ClassModel, draft: RuleDraft, problems: Problems): Rule {
  const { subjectType, resourceType, actions, at } = draft;
  const isKnown = (name: string, where: Location | undefined): boolean =>
    classes.has(name) || (problems.add(unknownName("class", name, classes.names), where ?? at) ?? false);
  const [hasSubject, hasResource] = [
    isKnown(subjectType, draft.subjectTypeAt),
    isKnown(resourceType, draft.resourceTypeAt),
  ];
  if (actions.length === 0) problems.add("a rule needs at least one action", at);
  if (actions.includes("")) problems.add("an action cannot be empty", at);
  const each = <D extends AtomSource, A>(atoms: readonly D[], check: (atom: D) => A): A[] =>
    atoms.flatMap((atom) => problems.attempt(() => [check({ ...atom, at: atom.at ?? at })]) ?? []);
  return normalizeRule({
    subjectType,
    subjectCondition: each(hasSubject ? draft.subjectCondition : [], (atom) =>
      checkCondition(classes, subjectType, atom),
    ),
    resourceType,
    resourceCondition: each(hasResource ? draft.resourceCondition : [], (atom) =>
      checkCondition(classes, resourceType, atom),
    ),
    constraint: each(hasSubject && hasResource ? draft.constraint : [], (atom) =>
      checkConstraint(classes, subjectType, resourceType, atom),
    ),
    actions,
  });
}

export function checkCondition(classes: ClassModel, className: string, draft: ConditionDraft): Condition {
  const { at, value } = draft;
  let typed = typePath(classes, className, draft.path, at);
  if (typed.isReference && draft.impliesId) typed = typePath(classes, className, [...draft.path, "id"], at);
  if (typed.isReference) {
    const cause = `a condition compares values, not ${typed.type} objects: end the path with "id"`;
    throw new InputError(`${cause} (well-formedness rule 3)`, at);
  }
  const members = membersOf(value);
  const operator = chooseOperator(classes, draft, "condition", describe(typed), ({ condition: form }) => {
    if (!form?.accepts(typed)) return false;
    // The authors' format writes a single constant in braces too.
    if (form.constant === "single") return members.length === 1;
    return isSet(value) !== (form.singletonSpelling === draft.operator);
  });
  if (members.length === 0) throw new InputError("a set of constants cannot be empty", at);
  const datatype = classes.language.datatype(typed.type);
  const constants = members.map((member): Scalar => {
    const parsed = datatype?.parse(String(member));
    if (parsed !== undefined) return parsed;
    const expected = datatype?.expected ?? `a value of type ${typed.type}`;
    throw new InputError(`expected ${expected}, not ${quote(String(member))}`, at);
  });
  const isSingle = operator.condition?.constant === "single";
  return { path: typed.path, operator: operator.name, value: isSingle ? constants[0] : constants };
}

function checkConstraint(
  classes: ClassModel,
  subjectType: string,
  resourceType: string,
  draft: ConstraintDraft,
): Constraint {
  const { subjectPath, resourcePath, at } = draft;
  const left = typePath(classes, subjectType, subjectPath, at);
  const right = typePath(classes, resourceType, resourcePath, at);
  if (subjectPath.at(-1) === "id" || resourcePath.at(-1) === "id") {
    throw new InputError(
      'a constraint compares objects, not their ids: drop ".id" (well-formedness rule 2b)',
      at,
    );
  }
  if (!areComparable(classes, left, right)) {
    const cause = `a constraint cannot compare ${left.type} with ${right.type}`;
    throw new InputError(`${cause} (well-formedness rule 2a: both paths have the same type)`, at);
  }
  const choose = (operator: string, first: Operand, second: Operand): Operator =>
    chooseOperator(
      classes,
      { ...draft, operator },
      "constraint",
      `${describe(first)} and ${describe(second)}`,
      ({ constraint: form }) => form?.accepts(first, second) === true,
    );
  const reversed = reversedSpelling(draft.operator);
  if (reversed === undefined)
    return { subjectPath, operator: choose(draft.operator, left, right).name, resourcePath };
  const written = choose(reversed, right, left);
  const converse = classes.language.converse(written);
  if (!converse.constraint?.accepts(left, right)) {
    const cause = `${withPlugin(classes.language, written)} declares the converse ${quote(converse.name)}`;
    throw new InputError(`${cause}, which does not accept ${describe(left)} and ${describe(right)}`, at);
  }
  return { subjectPath, operator: converse.name, resourcePath };
}

function chooseOperator(
  { language }: ClassModel,
  { operator: spelling, mark, at }: ConditionDraft | ConstraintDraft,
  form: "condition" | "constraint",
  operands: string,
  fits: (operator: Operator) => boolean,
): Operator {
  const spelt = language.operatorsSpelt(spelling, mark);
  const chosen = spelt.find(fits);
  if (chosen) return chosen;
  const isIn = (other: Spellings): boolean => other.operatorsSpelt(spelling, mark).some(fits);
  if (mark !== undefined && !language.operators.some(({ postfixForm }) => postfixForm?.mark === mark)) {
    throw new InputError([
      { message: `unknown mark ${quote(mark)}`, at, missing: { kind: "mark", spelling: mark, isIn } },
    ]);
  }
  const requirement = spelt.map((operator) => operator[form]?.requirement).find(Boolean);
  const known = language.operators.flatMap((operator) => operator.spellings ?? operator.name);
  // The first words of an unquoted constant read as more of the operator.
  const runsOn = form === "condition" && known.some((each) => spelling.startsWith(`${each} `));
  const advice = runsOn ? "; a constant with spaces or punctuation goes in double quotes" : "";
  const message =
    spelt.length === 0
      ? unknownName("operator", spelling, known) + advice
      : `${requirement ?? `${quote(spelling)} does not apply in this ${form}`}; here it has ${operands}`;
  throw new InputError([{ message, at, missing: { kind: "operator", spelling, isIn } }]);
}

function describe({ type, multiplicity }: Operand): string {
  const name = type === idDatatype.name ? "id" : type;
  return multiplicity === "many" ? `a set of ${name}` : `one ${name}`;
}
