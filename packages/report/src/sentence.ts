import { printConstant } from "@orebac/grammar/printer";
import {
  type ClassModel,
  type Condition,
  type Constraint,
  type Language,
  membersOf,
  type Path,
  type Relation,
  Reliance,
  type Rule,
  spellingOf,
} from "@orebac/model";

/** How each operator reads, and how its negation does. Any other reads as it is spelt. */
const PHRASES: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["equal", ["is", "is not"]],
  ["in", ["is among", "is not among"]],
  ["contains", ["include", "do not include"]],
  ["supseteq", ["include all of", "do not include all of"]],
  ["subseteq", ["are all among", "are not all among"]],
  ["seteq", ["are exactly", "are not exactly"]],
  ["intersects", ["overlap with", "do not overlap with"]],
  ["less", ["is less than", "is not less than"]],
  ["at-most", ["is at most", "is not at most"]],
  ["greater", ["is more than", "is not more than"]],
  ["at-least", ["is at least", "is not at least"]],
]);
const REPEATS: Readonly<Record<string, string>> = {
  "*": " (followed any number of times)",
  "+": " (followed once or more)",
};

const words = (name: string): string =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[_-]+/g, " ")
    .trim()
    .toLowerCase() || name;

function listed(items: readonly string[], conjunction: string): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** A rule in plain English. Given the classes, it goes on to say what the rule's relations mean. */
export function sentenceOf(rule: Rule, language: Language, classes?: ClassModel): string {
  const [subjectNoun, resourceNoun] = [words(rule.subjectType), words(rule.resourceType)];
  const subject = (path: Path): string => possession(`the ${subjectNoun}`, path);
  const resource = (path: Path): string =>
    possession(`the ${subjectNoun === resourceNoun ? "target " : ""}${resourceNoun}`, path);
  const constraint = ({ subjectPath, operator, resourcePath }: Constraint): string =>
    `${subject(subjectPath)} ${meaning(operator, language).phrase} ${resource(resourcePath)}`;
  const clauses = [
    ...rule.subjectCondition.map((atom) => clauseOf(atom, subject, language)),
    ...rule.resourceCondition.map((atom) => clauseOf(atom, resource, language)),
    ...rule.constraint.map(constraint),
  ];
  const head = `Any ${subjectNoun} may ${listed(rule.actions.map(printConstant), "and")} any ${resourceNoun}`;
  const definitions = classes
    ? new Reliance(classes, [rule]).relations.map((each) => definitionOf(each, classes))
    : [];
  return [clauses.length === 0 ? `${head}.` : `${head} if ${clauses.join(", and ")}.`, ...definitions].join(
    " ",
  );
}

/** A relation in plain English. */
export function definitionOf(
  { owner, name, source, link, conditions, target }: Relation,
  classes: ClassModel,
): string {
  const steps = (path: Path): string => possession(stepWords(path[0]), path.slice(1));
  const row = (path: Path): string => (path.length === 0 ? "that" : `whose ${steps(path)}`);
  const isShared = classes.field(source, link)?.multiplicity === "many";
  const filters = [
    `${row([link])} ${isShared ? "include it" : "it is"}`,
    ...conditions.map((atom) => clauseOf(atom, row, classes.language)),
  ];
  const members = `${target.length > 0 ? `the ${steps(target)} of ` : ""}each ${words(source)}`;
  return `The ${words(owner)}'s “${words(name)}” means ${members} ${listed(filters, "and")}.`;
}

function stepWords(step: string): string {
  return words(step).replace(/[*+]$/, (mark) => REPEATS[mark]);
}

function possession(owner: string, path: Path): string {
  return path
    .filter((step) => step !== "id")
    .reduce((whole, step) => `${whole}${whole.endsWith("s") ? "'" : "'s"} ${stepWords(step)}`, owner);
}

function meaning(name: string, language: Language): { base: string; isNegated: boolean; phrase: string } {
  const operator = language.operator(name);
  const isNegated = operator.postfixForm?.mark === "(!=)";
  const base = (isNegated && operator.postfixForm?.operator) || name;
  return { base, isNegated, phrase: PHRASES.get(base)?.[Number(isNegated)] ?? spellingOf(operator) };
}

/** `thing` puts a path into words. */
function clauseOf(
  { path, operator, value }: Condition,
  thing: (path: Path) => string,
  language: Language,
): string {
  const { base, isNegated, phrase } = meaning(operator, language);
  const members = membersOf(value);
  const [, verb, quality] = /^(is|has) (.+)/.exec(words(path[path.length - 1])) ?? [];
  if (quality && operator === "in" && members.length === 1 && typeof members[0] === "boolean") {
    const denial = verb === "is" ? "not " : "no ";
    return `${thing(path.slice(0, -1))} ${verb} ${members[0] ? "" : denial}${quality}`;
  }
  const constants = members.map(printConstant);
  return base === "in"
    ? `${thing(path)} is ${isNegated ? "not " : ""}${listed(constants, "or")}`
    : `${thing(path)} ${phrase} ${listed(constants, "and")}`;
}
