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
const isRepeated = (step: string): boolean => /[*+]$/.test(step);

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
  const row = (path: Path): string => {
    if (path.length === 0) return "that";
    return path.some(isRepeated)
      ? `for which ${possession(`the ${words(source)}`, path)}`
      : `whose ${possession(words(path[0]), path.slice(1))}`;
  };
  const isShared = classes.field(source, link)?.multiplicity === "many";
  const itsOwner = `that ${words(owner)}`;
  const filters = [
    !isShared && words(link) === words(owner)
      ? `that belongs to ${itsOwner}`
      : `${row([link])} ${isShared ? "include" : "is"} ${itsOwner}`,
    ...conditions.map((atom) => clauseOf(atom, row, classes.language)),
  ];
  const rows = `each ${words(source)} ${listed(filters, "and")}`;
  const members = target.reduce((whole, step) => stepFrom(whole, step), rows);
  return `The ${words(owner)}'s “${words(name)}” means ${members}.`;
}

/** One step from something that is too long to take an apostrophe. */
function stepFrom(whole: string, step: string): string {
  if (!isRepeated(step)) return `the ${words(step)} of ${whole}`;
  const chain = `“${words(step.slice(0, -1))}” chain`;
  return step.endsWith("*")
    ? `${whole} (or anything in its ${chain})`
    : `anything in the ${chain} of ${whole}`;
}

function possession(owner: string, path: Path): string {
  const steps = path.filter((step) => step !== "id");
  return steps.reduce(
    (whole, step, i) =>
      steps.slice(0, i + 1).some(isRepeated)
        ? stepFrom(whole, step)
        : `${whole}${whole.endsWith("s") ? "'" : "'s"} ${words(step)}`,
    owner,
  );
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
    // A column such as revoked_at holds the time of an event.
    if (verb === "has" && /ed (at|on)$/.test(quality))
      return `${thing(path.slice(0, -1))} has ${members[0] ? "its" : "no"} “${quality}” date`;
    const denial = verb === "is" ? "not " : "no ";
    return `${thing(path.slice(0, -1))} ${verb} ${members[0] ? "" : denial}${quality}`;
  }
  const constants = members.map(printConstant);
  return base === "in"
    ? `${thing(path)} is ${isNegated ? "not " : ""}${listed(constants, "or")}`
    : `${thing(path)} ${phrase} ${listed(constants, "and")}`;
}
