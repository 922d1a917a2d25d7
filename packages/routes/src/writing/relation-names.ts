import { type Condition, type Language, membersOf, type Relation } from "@orebac/model";
import { camelCase, nameKey, pluralOf, stemOf, wordsOf } from "./words.js";

/** A longer name is no easier to read than the definition. */
const MOST_WORDS = 5;
/** They only join the words of a heading, as in `is_active` and `project_has_users`. */
const JOINING = /^(is|has|at|on)$/;
/** Values that say nothing without their field: `allUsers` would not be all users. */
const RELATIVE = /^(\d.*|all|any|none|default|other)$/;
/** Someone who does or is something: a watcher, a collaborator, a member. */
const PERSON = /^(.+(?:er|or))(?:ship)?$/;

type Words = readonly string[];
type Definition = Omit<Relation, "name">;

export interface Members {
  readonly type: string;
  /** Whether the ACL's subjects are among them. */
  readonly areSubjects: boolean;
}

/** What a name can say of one condition. */
interface Qualifier {
  /** Empty if the constants make no name. */
  readonly words: Words;
  readonly field: Words;
  /** What subjects are called who meet it, if it gives their role. */
  readonly holders?: Words;
  readonly isFlag?: boolean;
}

/** Names that say who a relation's members are, the best first: `admins`, `editorGroups`, `blockedUsers`. */
export function namesFor(definition: Definition, members: Members, language: Language): string[] {
  const { owner, source, link, conditions, target } = definition;
  const noun = target.length > 0 ? nounOf(target[0], members.type) : fresh(wordsOf(pluralOf(source)), owner);
  // Flags are adjectives, and go first.
  const qualifiers = conditions
    .map((condition) => qualifierOf(condition, owner, language))
    .sort((a, b) => Number(b.isFlag ?? false) - Number(a.isFlag ?? false));
  const isJustType = nameKey(noun.at(-1) ?? "") === headOf(members.type);
  // Beside a qualifier, `granteeGroups` may be `groups`. In `blockedUsers`, the first word is the point.
  const head = isJustType && qualifiers.length > 0 && !isParticiple(noun[0]) ? noun.slice(-1) : noun;
  const plain = qualified(qualifiers, head);
  const byLink = [...plain, "by", ...stemOf(link)];
  const isLinkPlain = nameKey(link).replace(/id$/, "").endsWith(headOf(owner)) || nameKey(link) === "member";
  // Nothing else tells `User.users` or `User.tickets` from their many namesakes.
  const needsLink = target.length === 0 || (members.type === owner && isJustType && plain.length === 1);
  const choices = [
    ...(members.areSubjects && target.length > 0 && isJustType
      ? subjectNames(definition, qualifiers, noun)
      : []),
    ...(needsLink && !isLinkPlain ? [byLink] : []),
    plain,
    qualified(qualifiers, noun),
    ...(target.length > 0
      ? [qualified(qualifiers, [...fresh(wordsOf(source), owner).slice(-1), ...head])]
      : []),
    byLink,
  ];
  return [...new Set(choices.map(camelCase))];
}

/** Every relation of a rule leads to subjects in the end, so their role or their table says more than their class. */
function subjectNames({ owner, source }: Definition, qualifiers: readonly Qualifier[], noun: Words): Words[] {
  const role = qualifiers.find(({ holders }) => holders);
  const byRole = [
    ...qualifiers.flatMap((each) => (each === role ? [] : each.words)),
    ...(role?.holders ?? []),
  ];
  if (role) return qualifiers.every(({ words }) => words.length > 0) && isShort(byRole) ? [byRole] : [];
  const table = headOf(source);
  const isNews = ![headOf(owner), nameKey(noun.join(" "))].some((known) => table.includes(known));
  if (qualifiers.length > 0 || noun.length > 1 || !isNews) return [];
  const person = PERSON.exec(table)?.[1];
  return [person ? wordsOf(pluralOf(person)) : [table, ...noun]];
}

/** No qualifier is cut, as half of one would mislead. The longest give way, and the name then ends in the field of one. */
function qualified(qualifiers: readonly Qualifier[], noun: Words): Words {
  const unsaid = qualifiers.filter(({ words }) => words.length === 0);
  const said = qualifiers.filter(({ words }) => words.length > 0);
  const name = (): Words => [
    ...said.flatMap(({ words }) => words),
    ...noun,
    ...(unsaid.length > 0 ? ["by", ...unsaid[0].field] : []),
  ];
  while (said.length > 0 && !isShort(name())) {
    const longest = said.reduce((a, b) => (b.words.length > a.words.length ? b : a));
    unsaid.push(...said.splice(said.indexOf(longest), 1));
  }
  return name();
}

function qualifierOf(
  { path, operator: name, value }: Condition,
  owner: string,
  language: Language,
): Qualifier {
  const operator = language.operator(name);
  const isNegated = operator.complementOf !== undefined;
  const values = membersOf(value);
  // A lookup's `name` is the name of what refers to it.
  const steps = path.filter((step, i) => i === 0 || !/^(id|name)$/.test(step));
  const heading = stemOf(steps[steps.length - 1]).filter((word) => !JOINING.test(word));
  const field = heading.slice(-1);
  if (typeof values[0] === "boolean")
    return { words: values[0] !== isNegated ? heading : ["non", ...heading], field, isFlag: true };

  const items = values.map((each) => fresh(wordsOf(String(each)), owner));
  if (items.some(({ length }) => length === 0) || (isNegated && items.length > 1))
    return { words: [], field };
  if (!(operator.complementOf ?? operator).condition?.selectsMembers)
    return { words: [...field, ...wordsOf(name), ...listed(items)], field };
  const needsField = RELATIVE.test(items[0].join(" "));
  const words = [...(isNegated ? ["non"] : []), ...(needsField ? field : []), ...listed(items)];
  const isRole = steps.length === 1 && field[0] === "role" && !isNegated && !needsField;
  return {
    words,
    field,
    holders: isRole ? listed(items.map((item) => wordsOf(pluralOf(item.join(" "))))) : undefined,
  };
}

/** `followers` for the field `follower`, but `blockedUsers` for `blocked`, and `users` for a bare `uid`. */
function nounOf(field: string, type: string): Words {
  const [first, ...rest] = wordsOf(field);
  const kind = wordsOf(pluralOf(type)).slice(-1);
  if (rest.length === 0 && /id\d*$/.test(first)) return kind;
  if (rest.length === 0 && isParticiple(first) && nameKey(first) !== nameKey(type)) return [first, ...kind];
  return wordsOf(pluralOf(field)).filter((word) => !JOINING.test(word));
}

/** `Project.projectMembers` says no more than `Project.members`. */
function fresh(words: Words, owner: string): Words {
  const known = new Set(wordsOf(owner).map(nameKey));
  const rest = words.filter((word) => !known.has(nameKey(word)));
  return rest.length > 0 ? rest : words;
}

/** The word of a class's name that says what it is: the last. */
function headOf(className: string): string {
  return nameKey(wordsOf(className).at(-1) ?? "");
}

function isParticiple(word: string | undefined): boolean {
  return word?.endsWith("ed") === true;
}

function isShort(words: Words): boolean {
  return words.length <= MOST_WORDS;
}

function listed(items: readonly Words[]): Words {
  return items.flatMap((words, i) => [...(i > 0 ? ["or"] : []), ...words]);
}
