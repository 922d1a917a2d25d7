import { endsInId, nameKey, stemOf } from "../../names.js";
import type { Side } from "../entries.js";
import { isGroupWord, isUserWord } from "../words/cells.js";
import { CERTAIN, namesRole, USUAL } from "../words/headings.js";
import type { Register } from "./register.js";

/** Each table numbers its rows from 1, so to find such a name in a table does not show that the table is meant. */
export function isNumber(name: string): boolean {
  return /^\d{1,6}(\.0)?$/.test(name);
}

/** Whether a type or heading may be another word for a class: a short or long form, or a word for any resource. */
export function mayMean(word: string, className: string): boolean {
  const [own, other] = [word, className].map((name) => stemOf(name).map(nameKey));
  const isAkin = own.some((one) => other.some((each) => one.startsWith(each) || each.startsWith(one)));
  const isPeople = isUserWord(className) || isGroupWord(className);
  return isAkin || (!isPeople && namesRole(own.at(-1) ?? "", "resource", USUAL));
}

/** The classes that a column's heading stands for. */
export function classesUnder(heading: string, register: Register): string[] {
  return isVague(heading) ? [] : register.classesCalled(heading);
}

/** An ACL says "object" or "principal" of anything, whatever the classes are called. */
function isVague(heading: string): boolean {
  return /^(|subject|object|resource|principal|identity|member)$/.test(nameKey(heading));
}

/** Tells the classes in which the numbers under a heading may be sought. `opposite` heads the other side. */
export function numberedUnder(
  heading: string,
  opposite: string,
  side: Side,
  register: Register,
): (className: string) => boolean {
  const { classes } = register.objects;
  if (isVague(heading) || !endsInId(heading) || register.sources.length === 0) return () => true;
  const called = classesUnder(heading, register);
  const claimed = classesUnder(opposite, register);
  const hasHeading = (className: string): boolean =>
    register.sources.some(
      (source) =>
        source.className === className &&
        source.columns.some((column) => nameKey(column.heading) === nameKey(heading)),
    );
  return (className) => {
    if (register.madeUp.includes(className) || hasHeading(className)) return true;
    if (called.length > 0) return called.some((name) => classes.isA(className, name));
    if (mayMean(heading, className)) return true;
    if (side === "resource") return namesRole(heading, "resource", CERTAIN);
    // People go by many words, such as `doctor_id`, so only what contradicts the heading is ruled out.
    return isGroupWord(heading)
      ? isGroupWord(className)
      : isUserWord(className) || !claimed.includes(className);
  };
}
