import { InputError, quote } from "../input/diagnostic.js";
import { type Author, blamingGetters, type Contract, checkMembers, faultOf } from "./contract.js";

/** Not enumerable, so a copy with a function swapped is guarded anew. */
const GUARDED = Symbol("guarded");

/** What V8 says of a write to something frozen. */
const FROZEN = /read.only|not extensible|Cannot (delete|remove|redefine) property/;

/**
 * The contribution, with whatever its functions throw or wrongly return turned into an error that names the plugin.
 * @throws PluginError if its members break the contract.
 */
export function guarded<T extends object>(contribution: T, contract: Contract, author: Author): T {
  if (Object.hasOwn(Object(contribution), GUARDED)) return contribution;
  return blamingGetters(author, () => guardedCopy(contribution, contract, author));
}

function guardedCopy<T extends object>(contribution: T, contract: Contract, author: Author): T {
  checkMembers(contribution, contract, author);
  const copy: Record<string, unknown> = {};
  for (let owner = contribution; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (key in copy) continue;
      const member: unknown = Reflect.get(contribution, key);
      const form = contract.forms?.[key];
      if (typeof member === "function") copy[key] = guardedFunction(contribution, key, contract, author);
      else copy[key] = form && member ? guarded(member, form, author) : member;
    }
  }
  return Object.defineProperty(copy, GUARDED, { value: true }) as T;
}

function guardedFunction(
  owner: object,
  key: string,
  { calls, checks, awaited }: Contract,
  author: Author,
): (...args: unknown[]) => unknown {
  const member: (...args: unknown[]) => unknown = Reflect.get(owner, key);
  const invoke = member.bind(owner);
  const [call, check, isAwaited] = [calls?.[key], checks?.[key], awaited?.includes(key)];
  const blame = (error: unknown): never => {
    // A reader that rejects a file, or a miner that rejects the limits, blames the input.
    if (error instanceof InputError) throw error;
    const isWrite = error instanceof TypeError && FROZEN.test(error.message);
    const problem = isWrite ? "tried to change what it may only read (change a copy instead)" : "threw";
    throw faultOf(author, problem, member, error ?? String(error));
  };
  const refuse = (result: unknown, fault: string): never => {
    const promises = [result, ...(isObject(result) ? Object.values(result) : [])].filter(isPromise);
    // Nobody will wait for them, and a rejection would end the process before this error is shown.
    for (const promise of promises) promise.then(undefined, () => undefined);
    const problem = isPromise(result)
      ? `returned a Promise from ${quote(key)}, which is not awaited and so cannot be async`
      : `returned ${fault}: ${quote(key)} gave ${promises.length > 0 ? "a Promise within its result" : describe(result)}`;
    throw faultOf(author, problem, member);
  };
  const accept = (result: unknown, args: readonly unknown[]): unknown => {
    const fault = check?.(result, args, owner);
    return fault === undefined ? result : refuse(result, fault);
  };
  return (...args) => {
    try {
      const result = call ? call(invoke, args, author) : invoke(...args);
      if (Array.isArray(result) || !isPromise(result)) return accept(result, args);
      // A function with no check is the contribution's own business.
      if (check && !isAwaited) return refuse(result, "a Promise");
      return Promise.resolve(result)
        .then((value) => accept(value, args))
        .catch(blame);
    } catch (error) {
      return blame(error);
    }
  };
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof (value as PromiseLike<unknown>).then === "function";

const SHOWN_ITEMS = 4;

function describe(value: unknown, isNested = false): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "a function";
  if (!isObject(value)) return String(value);
  if (!Array.isArray(value)) return "an object";
  if (isNested && value.length > 0) return "[…]";
  const items = value.slice(0, SHOWN_ITEMS).map((item) => describe(item, true));
  return `[${items.join(", ")}${value.length > SHOWN_ITEMS ? ", …" : ""}]`;
}
