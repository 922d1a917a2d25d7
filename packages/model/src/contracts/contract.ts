import { InputError, type Location, quote } from "../input/diagnostic.js";
import { nearestName } from "../input/problems.js";
import { PluginError } from "./plugin-error.js";

/** What is wrong with a function's result, given its arguments and its owner, if anything. */
export type ResultCheck = (result: unknown, args: readonly unknown[], owner: object) => string | undefined;

type Kind = "function" | "string" | "number" | "boolean" | "list" | "object";

/** What is asked of a contribution at run time, where no compiler has looked. Each table is by the member's key. */
export interface Contract {
  /** The members that it must have; `a|b` is either. They are functions, unless `members` says otherwise. */
  readonly methods: readonly string[];
  /** The kind of each other member, or the texts that it may be. */
  readonly members?: Readonly<Record<string, Kind | readonly string[]>>;
  /** Members with a contract of their own. */
  readonly forms?: Readonly<Record<string, Contract>>;
  /** The functions that may return a Promise. */
  readonly awaited?: readonly string[];
  /** Calls a function, where its arguments need protecting or its result needs copying. */
  readonly calls?: Readonly<Record<string, Call>>;
  /** Applied to what the functions return, so that a fault is reported where it is made. */
  readonly checks?: Readonly<Record<string, ResultCheck>>;
}

export type Call = (
  invoke: (...args: unknown[]) => unknown,
  args: readonly unknown[],
  author: Author,
) => unknown;

/** Whom to blame. */
export interface Author {
  readonly plugin: string;
  /** The contribution, as `point:name`. */
  readonly label: string;
  /** The place of a fault, from what was thrown or else from the function or key at fault. */
  readonly locate?: (culprit: unknown, thrown?: unknown) => Location | undefined;
}

export function faultOf(author: Author, problem: string, culprit?: unknown, thrown?: unknown): PluginError {
  const { plugin, label, locate } = author;
  return new PluginError(plugin, `${label} ${problem}`, thrown, locate?.(culprit, thrown));
}

/** Runs code that reads a plugin's members. Any of them may be a getter, and so may throw. */
export function blamingGetters<T>(author: Author, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw faultOf(author, "threw as it was read", undefined, error ?? String(error));
  }
}

/** The members of every contribution. */
const COMMON: Contract["members"] = { name: "string", replaces: "boolean", create: "function" };

const kindOf = (value: unknown): string => (Array.isArray(value) ? "list" : typeof value);

/** Each reading of tables builds several languages, and checks their operators against the same few contracts. */
const knownKinds = new WeakMap<Contract, NonNullable<Contract["members"]>>();

function kindsOf(contract: Contract): NonNullable<Contract["members"]> {
  const { methods, forms = {}, members } = contract;
  const kinds = knownKinds.get(contract) ?? {
    ...COMMON,
    ...Object.fromEntries(methods.flatMap((method) => method.split("|")).map((key) => [key, "function"])),
    ...Object.fromEntries(Object.keys(forms).map((key) => [key, "object"])),
    ...members,
  };
  knownKinds.set(contract, kinds);
  return kinds;
}

/** @throws PluginError if a member is missing, misspelt or of the wrong kind. */
export function checkMembers(value: unknown, contract: Contract, author: Author): void {
  const given: Record<string, unknown> = Object(value);
  const { methods, forms = {} } = contract;
  const kinds = kindsOf(contract);
  const has = (key: string): boolean => given[key] !== undefined && given[key] !== null;
  const fits = (member: unknown, key: string): boolean =>
    typeof kinds[key] === "string" ? kindOf(member) === kinds[key] : kinds[key].includes(member as string);

  for (const key of Object.keys(given).filter((each) => !Object.hasOwn(kinds, each))) {
    // Any other key is the contribution's own state: `weights: []` and `height: 3` are no slips for `weight`.
    const couldBe = (known: string): boolean =>
      !has(known) &&
      known[0] === key[0]?.toLowerCase() &&
      (fits(given[key], known) || (kinds[known] === "list" && typeof given[key] === "string"));
    const meant = nearestName(key, Object.keys(kinds).filter(couldBe));
    if (meant) throw faultOf(author, `has the unknown key ${quote(key)}; did you mean ${quote(meant)}?`, key);
  }
  for (const either of methods.map((method) => method.split("|"))) {
    if (either.some((key) => fits(given[key], key))) continue;
    throw faultOf(author, `needs a ${kinds[either[0]]} ${either.map(quote).join(" or ")}`);
  }
  for (const [key, kind] of Object.entries(kinds)) {
    // `condition: isWanted && {...}` leaves a member out.
    if (!given[key] || fits(given[key], key)) continue;
    const wanted = typeof kind === "string" ? `of type ${kind}` : kind.map(quote).join(" or ");
    throw faultOf(author, `has a ${quote(key)} that is not ${wanted}`, key);
  }
  for (const [key, form] of Object.entries(forms))
    if (given[key]) checkMembers(given[key], form, { ...author, label: `the ${key} of ${author.label}` });
}
