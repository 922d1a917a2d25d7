import { counted, type Diagnostic, InputError, Problems, quote } from "@orebac/model";
import {
  ALLOW,
  DENY,
  type Effect,
  type Entries,
  placeOf,
  SIDES,
  type Side,
  termsFor,
  VOID,
} from "../entries.js";
import { fitsPattern, isPattern } from "../naming/patterns.js";
import type { Register } from "../naming/register.js";
import type { Naming } from "../naming/resolve-names.js";
import { isGroupWord, isUserWord, meansEveryone } from "../words/cells.js";
import type { Groups } from "./groups.js";
import { type Ambiguity, describeAmbiguity, reportStrangers, type Stranger } from "./unknown-names.js";

/** The objects that each value of the subject column, and of the resource column, stands for. */
export interface Targets extends Readonly<Record<Side, readonly (readonly number[])[]>> {
  readonly remarks: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

export interface Context {
  readonly register: Register;
  groups(): Groups;
  readonly skipUnknown: boolean;
}

/** @throws InputError for names that mean no object or several, in the rows that have an effect. */
export function targetsOf(
  entries: Entries,
  effects: Uint8Array,
  namings: Readonly<Record<Side, Naming>>,
  context: Context,
): Targets {
  const { register } = context;
  const problems = new Problems();
  const strangers: Stranger[] = [];
  const remarks: string[] = [];
  const isLacking: Record<Side, boolean[]> = { subject: [], resource: [] };
  const [subject, resource] = SIDES.map((side) => {
    const { lists, meant } = namings[side];
    const firstRows = firstRowsOf(entries, side, effects, [ALLOW, DENY]);
    let deniedRows: Int32Array | undefined;
    const deniedRowOf = (code: number): number => {
      deniedRows ??= firstRowsOf(entries, side, effects, entries.isLog ? [] : [DENY]);
      return deniedRows[code];
    };
    const wildcard = side === "subject" ? everyoneIn(namings.subject, context) : patternsIn(namings, context);
    const seen = new Set<string>();
    const ambiguous: Ambiguity[] = [];
    const standsFor = (name: string, code: number): readonly number[] => {
      const objects = meant.get(name) ?? [];
      const many = entries.isLog || entries.used?.isVerbatim ? undefined : wildcard(name, objects);
      if (!many && objects.length === 1) return objects;
      const at = placeOf(entries, firstRows[code]);
      const isNew = seen.size < seen.add(name).size;
      if (many?.length && isNew)
        remarks.push(
          `${quote(name)} stands for ${counted(many.length, side === "subject" ? "user" : "resource")}`,
        );
      if (many?.length) return many;
      if (many)
        problems.add(
          `${quote(name)} stands for many ${side}s, but the input does not show which: list them in a table`,
          at,
        );
      else if (objects.length > 1 && isNew) ambiguous.push({ name, objects, at });
      else if (objects.length === 0 && side === "subject" && deniedRowOf(code) >= 0 && context.skipUnknown)
        problems.add(
          `the denial to the unknown ${quote(name)} cannot be passed over, since that may be a group: add it and its members, or remove the row`,
          placeOf(entries, deniedRowOf(code)),
        );
      else if (objects.length === 0 && isNew) strangers.push({ name, side, row: firstRows[code] });
      isLacking[side][code] = objects.length === 0;
      return [];
    };
    const targets = lists.map((list, code) => {
      if (firstRows[code] < 0) return [];
      return list.length === 1 ? standsFor(list[0], code) : list.flatMap((name) => standsFor(name, code));
    });
    if (ambiguous.length > 0)
      problems.add(describeAmbiguity(entries, side, ambiguous, register), ambiguous[0].at);
    return targets;
  });
  problems.throwIfAny();
  if (strangers.length === 0) return { subject, resource, remarks, warnings: [] };

  const [subjects, resources] = SIDES.map((side) => entries[side].cells.codes);
  const live = [...effects.keys()].filter((row) => effects[row] !== VOID);
  const lost = live.filter(
    (row) => isLacking.subject[subjects[row]] || isLacking.resource[resources[row]],
  ).length;
  const keepsAny = live.some(
    (row) => effects[row] !== DENY && subject[subjects[row]].length * resource[resources[row]].length > 0,
  );
  if (!context.skipUnknown || !keepsAny) {
    const emptied = context.skipUnknown
      ? [{ message: "passing over these would leave no grant at all", at: { file: entries.file } }]
      : [];
    throw new InputError([...reportStrangers(entries, strangers, lost, register), ...emptied]);
  }
  const [{ name, row }] = strangers;
  const { whole, entry } = termsFor(entries);
  const message = `${lost} of ${counted(live.length, entry)} name ${quote(name)} or another unknown object (${strangers.length} in all), and are left out of the ${whole}`;
  return { subject, resource, remarks, warnings: [{ message, at: placeOf(entries, row) }] };
}

/** For each value of a column, the first row that has it and such an effect, or -1. */
function firstRowsOf(
  entries: Entries,
  side: Side,
  effects: Uint8Array,
  wanted: readonly Effect[],
): Int32Array {
  const { values, codes } = entries[side].cells;
  const rows = new Int32Array(values.length).fill(-1);
  const mask = wanted.reduce((bits: number, effect) => bits | (1 << effect), 0);
  for (let row = codes.length - 1; row >= 0; row--) if (mask & (1 << effects[row])) rows[codes[row]] = row;
  return rows;
}

/** The objects that a name stands for, if it is a wildcard. `meant` are those that have this very name. */
type Wildcard = (name: string, meant: readonly number[]) => readonly number[] | undefined;

function classesIn({ meant }: Naming, register: Register): Set<string> {
  const named = [...meant.values()].filter((objects) => objects.length === 1);
  return new Set(named.flatMap(([object]) => (register.isListed(object) ? register.classOf(object) : [])));
}

function instancesOf(classes: Iterable<string>, { objects }: Register): number[] {
  const ranges = [...classes].map((name) => objects.range(name));
  return [
    ...new Set(ranges.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, i) => start + i))),
  ];
}

/** All users are the objects of the classes that the other subjects have or, failing those, of a class such as `User`. */
function everyoneIn(naming: Naming, { register, groups }: Context): Wildcard {
  const users = (): number[] => {
    const named = [...classesIn(naming, register)].filter((name) => !isGroupWord(name));
    const classes = named.length > 0 ? named : register.classesCalled("user");
    return instancesOf(classes, register).filter((object) => !groups().isGroup(object));
  };
  return (name, meant) => {
    if (!meansEveryone(name)) return undefined;
    // A directory lists its built-in groups, but not their members.
    const isBuiltIn = meant.every(
      (object) => !register.isListed(object) || (groups().isGroup(object) && !groups().hasMembers(object)),
    );
    if (!isBuiltIn) return undefined;
    return isOfAnotherDomain(name, naming) ? [] : users();
  };
}

/** Whether the name is a domain's `Domain Users`, and the column has users of another domain. */
function isOfAnotherDomain(name: string, { meant }: Naming): boolean {
  const domainOf = (each: string): string | undefined => /^(.+)\\/.exec(each)?.[1].toLowerCase();
  if (!/\\domain[ _-]?users$/i.test(name)) return false;
  const isLocal = (domain: string): boolean => /^(builtin|nt )/.test(domain);
  const domains = [...meant.keys()].flatMap((each) => domainOf(each) ?? []);
  return domains.some((domain) => domain !== domainOf(name) && !isLocal(domain));
}

/** `*` and `/reports/*` stand for the resources that fit, among the classes that the ACL's other resources have. */
function patternsIn(namings: Readonly<Record<Side, Naming>>, { register }: Context): Wildcard {
  const resources = (): number[] => {
    const named = classesIn(namings.resource, register);
    const subjects = classesIn(namings.subject, register);
    const others = register.sources
      .map(({ className }) => className)
      .filter((name) => !subjects.has(name) && !isUserWord(name) && !isGroupWord(name));
    return instancesOf(named.size > 0 || others.length > 1 ? named : others, register);
  };
  return (name, meant) => {
    const isMadeUp = meant.length === 1 && register.madeUp.includes(register.classOf(meant[0]));
    if (!isPattern(name) || (meant.length > 0 && !isMadeUp)) return undefined;
    const fits = (text: string): boolean => fitsPattern(text, name.replace(/(^|\/)\.\*/g, "$1*").split("*"));
    const fitting = resources().filter((object) => {
      const { className, id } = register.objects.all[object];
      return fits(id) || fits(`${className}:${id}`);
    });
    return fitting.length > 0 ? fitting : undefined;
  };
}
