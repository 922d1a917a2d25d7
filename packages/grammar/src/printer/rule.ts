import {
  type ClassModel,
  type Condition,
  type Constraint,
  checkRules,
  isSet,
  type Language,
  type Operator,
  type Path,
  Problems,
  type Relation,
  type Rule,
  spellingOf,
} from "@orebac/model";
import { reversedSpelling } from "@orebac/model/internal";
import { printConstant, printQuoted, printSpelling, printValue } from "./constant.js";

type Side = "subject" | "resource";
type AtomList = "subjectCondition" | "resourceCondition" | "constraint";

const BARE = { subjectCondition: [], resourceCondition: [], constraint: [], actions: ["any"] };

/** One atom a line, up to and including the closing semicolon. */
export function printRule(rule: Rule, classes: ClassModel): string {
  const atoms = printAtoms(rule, classes);
  const actions = rule.actions.map(printConstant).join(", ");
  const head = `permit ${rule.subjectType} to ${actions} on ${rule.resourceType}`;
  return atoms.length === 0 ? `${head};` : `${head}\n  when ${atoms.join("\n   and ")};`;
}

export function printAtoms(rule: Rule, classes: ClassModel): string[] {
  const { language } = classes;
  const conditions = (side: Side): string[] =>
    rule[`${side}Condition`].map((atom) => {
      const ways = waysToWriteCondition(atom, language);
      return conditionText(side, firstFaithful(ways, atom, `${side}Condition`, rule, classes));
    });
  const constraints = rule.constraint.map((atom) =>
    constraintText(firstFaithful(waysToWrite(atom, language), atom, "constraint", rule, classes)),
  );
  return [...conditions("subject"), ...conditions("resource"), ...constraints];
}

/** A relation's definition, on one line, up to and including the closing semicolon. */
export function printRelation(relation: Relation, classes: ClassModel): string {
  const { owner, name, source, link, conditions, target } = relation;
  const onRows: Rule = { ...BARE, subjectType: source, resourceType: source };
  const filters = conditions.map((atom) => {
    const ways = waysToWriteCondition(atom, classes.language);
    const { path, operator, value } = firstFaithful(ways, atom, "subjectCondition", onRows, classes);
    const constant = value === "this" ? printQuoted(value) : printValue(value);
    return `${withoutId(path).join(".")} ${printSpelling(operator)} ${constant}`;
  });
  const holds = classes.field(source, link)?.multiplicity === "many" ? "contains" : "=";
  const rows = `${source}[${[`${link} ${holds} this`, ...filters].join(" and ")}]`;
  return `relation ${owner}.${name} = ${[rows, ...target].join(".")};`;
}

/** A condition in its operator's usual spelling, without a closing `.id`. */
export function printCondition(side: "subject" | "resource", atom: Condition, language: Language): string {
  return conditionText(side, waysToWriteCondition(atom, language)[0]);
}

/** A constraint in its operator's usual spelling. */
export function printConstraint(atom: Constraint, language: Language): string {
  return constraintText(waysToWrite(atom, language)[0]);
}

/** The atom under each spelling of its operator, the preferred one first. */
function waysToWrite<A extends Condition | Constraint>(atom: A, language: Language): A[] {
  const operator = language.operator(atom.operator);
  const spellings = new Set([spellingOf(operator), ...(operator.spellings ?? []), operator.name]);
  return [...spellings].map((spelling) => ({ ...atom, operator: spelling }));
}

function waysToWriteCondition(atom: Condition, language: Language): Condition[] {
  const singleton = language.operator(atom.operator).condition?.singletonSpelling;
  const { path, value } = atom;
  if (singleton === undefined || !isSet(value)) return waysToWrite(atom, language);
  const withBraces = waysToWrite(atom, language).filter(({ operator }) => operator !== singleton);
  return value.length === 1 ? [{ path, operator: singleton, value: value[0] }, ...withBraces] : withBraces;
}

/** Operators may share a spelling, and then only the rule's types tell which of them a reader would pick. */
function firstFaithful<A extends Condition | Constraint>(
  ways: readonly A[],
  atom: A,
  list: AtomList,
  rule: Rule,
  classes: ClassModel,
): A {
  const isRival = (other: Operator): boolean =>
    other.name !== atom.operator && other[list === "constraint" ? list : "condition"] !== undefined;
  const readsBack = (way: A): boolean => {
    const spelling = reversedSpelling(way.operator) ?? way.operator;
    if (!classes.language.operatorsSpelt(spelling).some(isRival)) return true;
    const alone = { ...rule, ...BARE, [list]: [way] };
    return (
      new Problems().attempt(() => checkRules(classes, [alone]))?.[0][list][0].operator === atom.operator
    );
  };
  const faithful = ways.find(readsBack);
  if (!faithful)
    throw new RangeError(`no spelling of operator "${atom.operator}" reads back as that operator`);
  return faithful;
}

function conditionText(side: Side, { path, operator, value }: Condition): string {
  return `${pathText(side, withoutId(path))} ${printSpelling(operator)} ${printValue(value)}`;
}

function withoutId(path: Path): Path {
  return path.length > 1 && path.at(-1) === "id" ? path.slice(0, -1) : path;
}

function constraintText({ subjectPath, operator, resourcePath }: Constraint): string {
  const [subject, resource] = [pathText("subject", subjectPath), pathText("resource", resourcePath)];
  const reversed = reversedSpelling(operator);
  return reversed === undefined
    ? `${subject} ${printSpelling(operator)} ${resource}`
    : `${resource} ${printSpelling(reversed)} ${subject}`;
}

function pathText(side: Side, path: Path): string {
  return [side, ...path].join(".");
}
