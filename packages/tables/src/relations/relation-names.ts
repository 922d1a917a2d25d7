import { type ClassModel, type Condition, membersOf, typePath } from "@orebac/model";
import { camelCase, nameKey, pluralOf, wordsOf } from "../names.js";
import type { Definition } from "./legs.js";

/** A free name that says who the members are: `admins`, `editorGroups`, `blockedUsers`. */
export function nameFor(
  definition: Definition,
  classes: ClassModel,
  subjectTypes: ReadonlySet<string>,
): string {
  const { owner, source, link, conditions, target } = definition;
  const { type } = typePath(classes, source, target);
  const members = membersWords(target[0] ?? source, type);
  const qualifiers = conditions.flatMap((condition) => qualifierOf(condition, classes));
  const role = conditions.find(
    ({ path, value }) => path[0] === "role" && path.length === 2 && !/^\d/.test(String(value)),
  );
  const others = conditions.filter((each) => each !== role).flatMap((each) => qualifierOf(each, classes));
  const byRole =
    role && subjectTypes.has(type)
      ? [[...others, ...listed(membersOf(role.value).map((each) => pluralOf(String(each))))]]
      : [];
  const plain = [...qualifiers, ...members];
  const isPlainLink = nameKey(link).endsWith(nameKey(owner)) || nameKey(link) === "member";
  const byLink = [...plain, "by", ...wordsOf(link)];
  const bySource = [...qualifiers, ...wordsOf(source), ...members];
  const choices =
    target.length > 0 ? [...byRole, plain, bySource, byLink] : isPlainLink ? [plain, byLink] : [byLink];
  const names = choices.map(camelCase);
  for (let number = 2; !names.some((name) => classes.isFree(owner, name)); number++)
    names.push(names[0] + number);
  return names.find((name) => classes.isFree(owner, name)) as string;
}

/** `followers` for the field `follower`, but `blockedUsers` for `blocked`. */
function membersWords(field: string, type: string): string[] {
  const isParticiple = /ed$/.test(field) && nameKey(field) !== nameKey(type);
  return wordsOf(pluralOf(isParticiple ? `${field} ${type}` : field));
}

function qualifierOf({ path, operator, value }: Condition, { language }: ClassModel): string[] {
  const values = membersOf(value);
  const attribute = wordsOf(path.findLast((step) => step !== "id") ?? "");
  if (typeof values[0] === "boolean") {
    const quality = attribute.filter((word) => !/^(is|has|at|on)$/.test(word));
    return values[0] ? quality : ["non", ...quality];
  }
  const words = listed(values.map(String));
  if (!language.operator(operator).condition?.selectsMembers)
    return [...attribute, ...wordsOf(operator), ...words];
  return words.length === 0 || /^\d/.test(words[0]) ? [...attribute, ...words] : words;
}

function listed(texts: readonly string[]): string[] {
  return texts.flatMap((text, i) => [...(i > 0 ? ["or"] : []), ...wordsOf(text)]);
}
