import { type ClassModel, membersOf, type Relation } from "@orebac/model";
import type { Test } from "../conditions/attribute.js";
import { camelCase, nameKey, pluralOf, wordsOf } from "./words.js";

/** A longer name is no easier to read than the definition. */
const MOST_WORDS = 5;

/** Names that say who a relation's members are, the best first: `admins`, `editorGroups`, `blockedUsers`. */
export function namesFor(
  { owner, source, link, target }: Omit<Relation, "name">,
  type: string,
  tests: readonly Test[],
  classes: ClassModel,
): string[] {
  const ownWords = new Set(wordsOf(owner).map(nameKey));
  /** `Project.projectMembers` says no more than `Project.members`. */
  const fresh = (words: readonly string[]): string[] => {
    const rest = words.filter((word) => !ownWords.has(nameKey(word)));
    return rest.length > 0 ? rest : [...words];
  };
  const members = target.length > 0 ? membersWords(target[0], type) : fresh(wordsOf(pluralOf(source)));
  const qualifiers = tests.map((test) => fresh(qualifierOf(test)));
  const role = tests.findIndex(isRole);
  const isPeople =
    !classes.fields(type).some((field) => field.type === owner && field.multiplicity === "many") &&
    nameKey(target[0] ?? "") === "user";
  const byRole =
    role >= 0 && (isPeople || nameKey(type) === "user")
      ? [
          [
            ...qualifiers.toSpliced(role, 1).flat(),
            ...listed(membersOf(tests[role].constant).map((each) => fresh(wordsOf(pluralOf(String(each)))))),
          ],
        ]
      : [];
  const plain = [...qualifiers.flat(), ...members];
  const byLink = [...plain, "by", ...wordsOf(link)];
  const bySource = [...qualifiers.flat(), ...fresh(wordsOf(source)), ...members];
  const isPlainLink =
    nameKey(link).endsWith(nameKey(wordsOf(owner).at(-1) ?? "")) || nameKey(link) === "member";
  const choices =
    target.length > 0 ? [...byRole, plain, bySource, byLink] : isPlainLink ? [plain, byLink] : [byLink];
  const short = choices.filter((words) => words.length <= MOST_WORDS);
  const clipped = [...(qualifiers[0] ?? []).slice(0, MOST_WORDS - 2), ...members.slice(-2)];
  return (short.length > 0 ? short : [clipped]).map(camelCase);
}

function isRole({ attribute: { field, hops }, constant, isNegated }: Test): boolean {
  return field.name === "role" && hops.length === 0 && !isNegated && !/^\d/.test(String(constant));
}

/** `followers` for the field `follower`, but `blockedUsers` for `blocked`, and for a bare `uid`. */
function membersWords(field: string, type: string): string[] {
  if (/id$/i.test(field) && wordsOf(field).length === 1) return wordsOf(pluralOf(type));
  const isParticiple = /ed$/.test(field) && nameKey(field) !== nameKey(type);
  return wordsOf(pluralOf(isParticiple ? `${field} ${type}` : field));
}

function qualifierOf({ attribute, operator, constant, isNegated }: Test): string[] {
  const values = membersOf(constant);
  const field = wordsOf(attribute.field.name);
  if (typeof values[0] === "boolean") {
    const quality = field.filter((word) => !/^(is|has|at|on)$/.test(word));
    return values[0] !== isNegated ? quality : ["non", ...quality];
  }
  const words = listed(values.map((value) => wordsOf(String(value))));
  const isMembership = (operator.complementOf ?? operator).condition?.selectsMembers;
  if (!isMembership) return [...field.slice(-1), ...wordsOf(operator.name), ...words];
  const named = words.length === 0 || /^\d/.test(words[0]) ? [...field.slice(-1), ...words] : words;
  return isNegated ? ["non", ...named] : named;
}

function listed(items: readonly (readonly string[])[]): string[] {
  return items.flatMap((words, i) => [...(i > 0 ? ["or"] : []), ...words]);
}
