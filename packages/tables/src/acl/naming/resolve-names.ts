import { nameKey, stemOf } from "../../names.js";
import { shownNumber } from "../../sheets/number-cell.js";
import type { Names, Side } from "../entries.js";
import { isGroupWord, isUserWord } from "../words/cells.js";
import { nameLists } from "./lists.js";
import { classesUnder, isNumber, mayMean, numberedUnder } from "./numbers.js";
import { type Key, type Register, splitPrefix } from "./register.js";

/** What one column of names means. */
export interface Naming {
  /** The names in each of the column's values. */
  readonly lists: readonly (readonly string[])[];
  /** The objects that each name may mean: none if it is unknown, and several if it is ambiguous. */
  readonly meant: ReadonlyMap<string, readonly number[]>;
  /** How the names were found, if not simply as ids. */
  readonly how: readonly string[];
}

/** Columns that name a row wherever they occur. Any other serves only if it names most of an ACL's column. */
const USUAL_KEY = /^(id|name|username|login|email|mail|emailaddress|code|key|slug)$/;

/** What is known of a column from outside it. */
interface Hints {
  /** The classes that an ambiguous name most likely has, and those that it hardly has. */
  readonly likely: readonly string[];
  readonly unlikely: readonly string[];
  /** The heading of the other side. */
  readonly opposite?: string;
}

export function resolveNames(
  { cells, heading = "", parts }: Names,
  side: Side,
  register: Register,
  { likely, unlikely, opposite = "" }: Hints,
): Naming {
  const isAllowed = numberedUnder(heading, opposite, side, register);
  const allowed = new Set(register.objects.classes.names.filter(isAllowed));
  const fits = (name: string, object: number): boolean =>
    allowed.has(register.classOf(object)) || !isNumber(name);
  const plain = plainIds(cells.values, heading, register, fits);
  if (plain) return plain;
  const isKnown = (name: string): boolean =>
    register.ids.find(name).length > 0 ||
    [name, splitPrefix(name)?.[1] ?? name].some(
      (text) =>
        !/[;,]/.test(name.slice(0, -text.length)) && register.keys.some((key) => key.find(text).length > 0),
    );
  const lists = parts
    ? cells.values.map((name) => [name])
    : nameLists(cells.values, isKnown, side === "subject");
  const names = [...new Set(lists.flat())];
  const lookUp = new LookUp(register, keysFor(names, heading, register));
  const meant = new Map<string, readonly number[]>(
    names.map((name) => [name, lookUp.find(name).filter((object) => fits(name, object))]),
  );
  const unknown = names.filter((name) => meant.get(name)?.length === 0);
  const prefix = parts ? undefined : commonPrefix(unknown, lookUp, register, unknown.length < names.length);
  for (const name of prefix === undefined ? [] : unknown) {
    const [own, rest = name] = splitPrefix(name) ?? [];
    if (own?.toLowerCase() === prefix?.toLowerCase()) meant.set(name, lookUp.find(rest));
  }
  narrow(meant, preferences(meant, heading, side, register, likely, unlikely), register);
  const how = [
    ...[...lookUp.used].map((label) => `by ${label}`),
    ...(prefix === undefined ? [] : [`without the prefix ${prefix}`]),
  ];
  return { lists, meant, how };
}

/** The usual case, in one look-up for each name: every cell is the id of one listed object, and no other key competes. */
function plainIds(
  names: readonly string[],
  heading: string,
  register: Register,
  fits: (name: string, object: number) => boolean,
): Naming | undefined {
  if (isHeadingShared(heading, register)) return undefined;
  const meant = new Map<string, readonly number[]>();
  for (const name of names) {
    const objects = register.ids.find(name);
    if (objects.length !== 1 || !register.isListed(objects[0]) || !fits(name, objects[0])) return undefined;
    meant.set(name, objects);
  }
  return { lists: names.map((name) => [name]), meant, how: [] };
}

const repeatsHeading = (heading: string, other: string): boolean =>
  heading !== "" && nameKey(other) === nameKey(heading);

/** Whether a table has this heading over a column other than its ids. */
function isHeadingShared(heading: string, { sources }: Register): boolean {
  return sources.some(({ columns }) =>
    columns.slice(1).some((column) => repeatsHeading(heading, column.heading)),
  );
}

/** The keys to try in turn. One whose heading the ACL repeats comes first, then the one that fits the most names. */
function keysFor(names: readonly string[], heading: string, register: Register): Key[] {
  const isListedId = (name: string): boolean =>
    register.ids.find(name).some((object) => register.isListed(object));
  if (!isHeadingShared(heading, register) && names.every(isListedId)) return [register.ids];
  const fitOf = (key: Key): number =>
    names.filter((name) =>
      [name, shownNumber(name), splitPrefix(name)?.[1] ?? name].some((text) =>
        key.find(text).some((object) => register.isListed(object)),
      ),
    ).length;
  const ranked = [register.ids, ...register.keys]
    .map((key) => ({ key, fit: fitOf(key) }))
    .sort((a, b) => b.fit - a.fit);
  const headed = ranked.find(({ key, fit }) => repeatsHeading(heading, key.heading) && fit === ranked[0].fit);
  const best = headed ?? ranked[0];
  const isIdColumn = (key: Key): boolean =>
    register.sources.some(({ name, columns }) => key.label === `${name}.${columns[0].heading}`);
  const usual = register.keys.filter(
    (key) => isIdColumn(key) || USUAL_KEY.test(stemOf(key.heading).join("")),
  );
  // Groups may be named by the same column of their own table.
  const twins = register.keys.filter((key) => key.heading === best.key.heading);
  return [
    ...new Set([...(2 * best.fit >= names.length ? [best.key, ...twins] : []), register.ids, ...usual]),
  ];
}

class LookUp {
  /** The labels of the keys that found something. */
  readonly used = new Set<string>();
  readonly #register: Register;
  readonly #keys: readonly Key[];

  constructor(register: Register, keys: readonly Key[]) {
    this.#register = register;
    this.#keys = keys;
  }

  find(name: string): readonly number[] {
    const found = this.#first(name, (object) => this.#register.isListed(object));
    if (found.length > 0) return found;
    const colon = name.indexOf(":");
    const classes = colon > 0 ? this.#register.classesCalled(name.slice(0, colon)) : [];
    const typed =
      classes.length > 0
        ? this.#first(name.slice(colon + 1), (object) => isAmong(object, classes, this.#register))
        : [];
    return typed.length > 0 ? typed : this.#register.ids.find(name);
  }

  /** Whether a prefix is a class, so that it must not be dropped. */
  isType(prefix: string): boolean {
    const word = prefix.slice(0, -1);
    return prefix.endsWith(":") && (isGroupWord(word) || this.#register.classesCalled(word).length > 0);
  }

  /** What the first key that has the name finds, together with the keys of that heading in other tables. */
  #first(name: string, fits: (object: number) => boolean): number[] {
    for (const key of this.#keys) {
      const find = (each: Key): number[] => {
        const exact = each.find(name).filter(fits);
        return exact.length > 0 ? exact : each.find(shownNumber(name)).filter(fits);
      };
      const found = find(key);
      if (found.length === 0) continue;
      if (key.label === undefined) return found;
      this.used.add(key.label);
      return this.#keys.filter((each) => each.label && each.heading === key.heading).flatMap(find);
    }
    return [];
  }
}

/**
 * The one prefix behind which most unknown names are known. A second may be another domain's namesake. If `areSomeKnown`
 * without it, a prefix such as `Event:` sets its names apart, as the class of a table that is missing would.
 */
function commonPrefix(
  unknown: readonly string[],
  lookUp: LookUp,
  register: Register,
  areSomeKnown: boolean,
): string | undefined {
  const mayBeClass = (prefix: string): boolean =>
    lookUp.isType(prefix) || (areSomeKnown && /^[^:/]+[:/]$/.test(prefix) && !isUserWord(prefix));
  const isChance = (prefix: string, rest: string): boolean =>
    isNumber(rest) &&
    /^\p{L}+:$/u.test(prefix) &&
    !isUserWord(prefix) &&
    !lookUp.find(rest).some((object) => mayMean(prefix, register.classOf(object)));
  const counts = new Map<string, { prefix: string; count: number }>();
  for (const name of unknown) {
    const [prefix = "", rest = ""] = splitPrefix(name) ?? [];
    if (prefix === "" || mayBeClass(prefix) || isChance(prefix, rest) || lookUp.find(rest).length === 0)
      continue;
    counts.set(prefix.toLowerCase(), { prefix, count: (counts.get(prefix.toLowerCase())?.count ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count)[0]?.prefix;
}

function isAmong(object: number, classes: readonly string[], register: Register): boolean {
  return classes.some((name) => register.objects.classes.isA(register.classOf(object), name));
}

/** Lists of classes, tried in turn, that decide among the objects that a name may mean. */
function preferences(
  meant: ReadonlyMap<string, readonly number[]>,
  heading: string,
  side: Side,
  register: Register,
  likely: readonly string[],
  unlikely: readonly string[],
): (readonly string[])[] {
  const known = [...meant.values()].filter((objects) => objects.length > 0);
  const ambiguous = known.filter((objects) => objects.length > 1);
  if (ambiguous.length === 0) return [];
  const candidates = [...new Set(ambiguous.flat().map((object) => register.classOf(object)))];
  // A column of bare ids that tables share can only have been meant for one table.
  const whole = candidates.filter((name) =>
    known.every((objects) => objects.some((each) => register.classOf(each) === name)),
  );
  const mayBeGroups = side === "subject" && candidates.some(isGroupWord);
  const plausible = whole.filter((name) =>
    side === "subject" ? isUserWord(name) : !unlikely.includes(name),
  );
  const isSettled = register.sources.length > 0 && !mayBeGroups && plausible.length === 1;
  return [classesUnder(heading, register), likely, isSettled ? plausible : []];
}

function narrow(
  meant: Map<string, readonly number[]>,
  tiers: readonly (readonly string[])[],
  register: Register,
): void {
  for (const classes of tiers) {
    for (const [name, objects] of meant) {
      const preferred =
        objects.length > 1 ? objects.filter((object) => isAmong(object, classes, register)) : [];
      if (preferred.length > 0) meant.set(name, preferred);
    }
  }
}
