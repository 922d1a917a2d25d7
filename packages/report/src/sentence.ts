import { printConstant } from "@orebac/grammar/printer";
import {
  type Condition,
  type Constraint,
  type Language,
  membersOf,
  type Path,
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

/** A rule in plain English. */
export function sentenceOf(rule: Rule, language: Language): string {
  const [subjectNoun, resourceNoun] = [words(rule.subjectType), words(rule.resourceType)];
  const owners = {
    subject: `the ${subjectNoun}`,
    resource: `the ${subjectNoun === resourceNoun ? "target " : ""}${resourceNoun}`,
  };
  const thing = (side: "subject" | "resource", path: Path): string =>
    path
      .filter((step) => step !== "id")
      .reduce(
        (owner, step) =>
          `${owner}${owner.endsWith("s") ? "'" : "'s"} ${words(step).replace(/[*+]$/, (mark) => REPEATS[mark])}`,
        owners[side],
      );
  const meaning = (name: string): { base: string; isNegated: boolean; phrase: string } => {
    const operator = language.operator(name);
    const isNegated = operator.postfixForm?.mark === "(!=)";
    const base = (isNegated && operator.postfixForm?.operator) || name;
    return { base, isNegated, phrase: PHRASES.get(base)?.[Number(isNegated)] ?? spellingOf(operator) };
  };
  const condition = (side: "subject" | "resource", { path, operator, value }: Condition): string => {
    const { base, isNegated, phrase } = meaning(operator);
    const members = membersOf(value);
    const [, adjective] = /^is (.+)/.exec(words(path[path.length - 1])) ?? [];
    if (adjective && operator === "in" && members.length === 1 && typeof members[0] === "boolean") {
      return `${thing(side, path.slice(0, -1))} is ${members[0] ? "" : "not "}${adjective}`;
    }
    const constants = members.map(printConstant);
    return base === "in"
      ? `${thing(side, path)} is ${isNegated ? "not " : ""}${listed(constants, "or")}`
      : `${thing(side, path)} ${phrase} ${listed(constants, "and")}`;
  };
  const constraint = ({ subjectPath, operator, resourcePath }: Constraint): string =>
    `${thing("subject", subjectPath)} ${meaning(operator).phrase} ${thing("resource", resourcePath)}`;
  const clauses = [
    ...rule.subjectCondition.map((atom) => condition("subject", atom)),
    ...rule.resourceCondition.map((atom) => condition("resource", atom)),
    ...rule.constraint.map(constraint),
  ];
  const head = `Any ${subjectNoun} may ${listed(rule.actions.map(printConstant), "and")} any ${resourceNoun}`;
  return clauses.length === 0 ? `${head}.` : `${head} if ${clauses.join(", and ")}.`;
}
