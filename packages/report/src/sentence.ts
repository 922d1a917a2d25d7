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
  typePath,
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
    .replace(/(\p{L})(\d+)(?=\p{Lu})/gu, "$1 $2 ")
    .replace(/[_-]+/g, " ")
    .trim()
    .toLowerCase() || name;

/** A name that would not read as a noun is set off, as “assigned to” is. */
function noun(name: string): string {
  const text = words(name);
  return / .+ | (to|by|at|on|of|in|for|from)$/.test(text) ? `“${text}”` : text;
}

function listed(items: readonly string[], conjunction: string): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** A rule in plain English, in parts that a page can set as a list. */
export interface Wording {
  readonly head: string;
  readonly clauses: readonly string[];
  readonly definitions: readonly string[];
}

/** A rule in plain English. Given the classes, it goes on to say what the rule's relations mean. */
export function sentenceOf(rule: Rule, language: Language, classes?: ClassModel): string {
  const wording = wordingOf(rule, language, classes);
  return [inOneSentence(wording), ...wording.definitions].join(" ");
}

export function inOneSentence({ head, clauses }: Wording): string {
  return clauses.length === 0 ? `${head}.` : `${head} if ${clauses.join(", and ")}.`;
}

export function wordingOf(rule: Rule, language: Language, classes?: ClassModel): Wording {
  const [subjectNoun, resourceNoun] = [words(rule.subjectType), words(rule.resourceType)];
  const subject = (path: Path): string => possession(`the ${subjectNoun}`, path);
  const resource = (path: Path): string =>
    possession(`the ${subjectNoun === resourceNoun ? "target " : ""}${resourceNoun}`, path);
  const constraint = ({ subjectPath, operator, resourcePath }: Constraint): string => {
    const { converseOf } = language.operator(operator);
    return converseOf
      ? `${resource(resourcePath)} ${meaning(converseOf.name, language).phrase} ${subject(subjectPath)}`
      : `${subject(subjectPath)} ${meaning(operator, language).phrase} ${resource(resourcePath)}`;
  };
  const condition = (atom: Condition, type: string, thing: (path: Path) => string): string =>
    (classes && clauseOnMembers(atom, type, thing, classes)) ?? clauseOf(atom, thing, language);
  const clauses = [
    ...rule.subjectCondition.map((atom) => condition(atom, rule.subjectType, subject)),
    ...rule.resourceCondition.map((atom) => condition(atom, rule.resourceType, resource)),
    ...rule.constraint.map(constraint),
  ];
  const areVerbs = rule.actions.every((action) => /^\p{L}[\p{Ll}\d]*$/u.test(action));
  const deeds = areVerbs
    ? listed(rule.actions.map(printConstant), "and")
    : `do ${listed(
        rule.actions.map((action) => `“${action}”`),
        "and",
      )} on`;
  const definitions = classes
    ? new Reliance(classes, [rule]).relations
        .filter((each) => !explainsItself(each))
        .map((each) => definitionOf(each, classes))
    : [];
  return { head: `Any ${subjectNoun} may ${deeds} any ${resourceNoun}`, clauses, definitions };
}

/** As a project's “enabled modules” does, if it is all the enabled modules of that project. */
function explainsItself({ owner, name, source, link, conditions, target }: Relation): boolean {
  const isAllRows = conditions.length === 0 && target.length === 0;
  return isAllRows && words(link) === words(owner) && words(name) === `${words(source)}s`;
}

/** A test of one field of each member of a set: "one of the project's modules has the name wiki". */
function clauseOnMembers(
  { path, operator, value }: Condition,
  type: string,
  thing: (path: Path) => string,
  classes: ClassModel,
): string | undefined {
  const { base, isNegated } = meaning(operator, classes.language);
  const steps = path.filter((step) => step !== "id");
  if (base !== "contains" || steps.length < 2 || steps.some(isRepeated)) return undefined;
  if (typePath(classes, type, steps).steps.at(-1)?.field.multiplicity === "many") return undefined;
  const [constant] = membersOf(value);
  const one = `${isNegated ? "none" : "one"} of ${thing(steps.slice(0, -1))}`;
  const last = steps[steps.length - 1];
  return typeof constant === "boolean"
    ? `${one} ${flagged(last, constant)}`
    : `${one} has the ${noun(last)} ${printConstant(constant)}`;
}

/** What is said of something whose flag has this value. */
function flagged(flag: string, isSet: boolean): string {
  const [, verb, quality] = /^(is|has) (.+)/.exec(words(flag)) ?? [];
  if (!quality) return `is ${isSet ? "" : "not "}marked “${words(flag)}”`;
  // A column such as revoked_at holds the time of an event.
  if (verb === "has" && /ed (at|on)$/.test(quality)) return `has ${isSet ? "its" : "no"} “${quality}” date`;
  const denial = verb === "is" ? "not " : "no ";
  return `${verb} ${isSet ? "" : denial}${quality}`;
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
  if (!isRepeated(step)) return `the ${noun(step)} of ${whole}`;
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
        : `${whole}${whole.endsWith("s") ? "'" : "'s"} ${noun(step)}`,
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
  const [only] = members;
  if (operator === "in" && members.length === 1 && typeof only === "boolean")
    return `${thing(path.slice(0, -1))} ${flagged(path[path.length - 1], only)}`;
  const constants = members.map(printConstant);
  return base === "in"
    ? `${thing(path)} is ${isNegated ? "not " : ""}${listed(constants, "or")}`
    : `${thing(path)} ${phrase} ${listed(constants, "and")}`;
}
