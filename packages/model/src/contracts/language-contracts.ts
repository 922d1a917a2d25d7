import type { ConditionForm } from "../language/operator.js";
import type { Call, Contract, ResultCheck } from "./contract.js";
import { guarded, isPromise } from "./guard.js";

export const truthCheck: ResultCheck = (result) =>
  typeof result === "boolean" ? undefined : "neither true nor false";

const isScalar = (value: unknown): boolean =>
  typeof value === "string" ||
  typeof value === "boolean" ||
  (typeof value === "number" && !Number.isNaN(value));

const isConstant = (value: unknown, form: object): boolean =>
  (form as ConditionForm).constant === "set"
    ? Array.isArray(value) && value.length > 0 && value.every(isScalar)
    : isScalar(value);

const shapeOf = (form: object): string =>
  (form as ConditionForm).constant === "set" ? "non-empty set" : "single value";

const constants: ResultCheck = (result, _, form) =>
  Array.isArray(result) && result.every((value) => isConstant(value, form))
    ? undefined
    : `no list of constants, each a ${shapeOf(form)}`;

const optionalConstant: ResultCheck = (result, _, form) =>
  result === undefined || isConstant(result, form) ? undefined : `a constant that is no ${shapeOf(form)}`;

/** A set is the evaluator's own, and other atoms read it too. */
const readOnly = (value: unknown): unknown => (typeof value === "object" ? Object.freeze(value) : value);

const onValues: Call = (invoke, args) => invoke(readOnly(args[0]), readOnly(args[1]));
const toConstant: Call = (invoke, args, author) => onValues(invoke, args, author) ?? undefined;

/** The lists are copies, which the function may sort. */
const onListsOfValues: Call = (invoke, args) =>
  invoke(...args.map((arg) => (Array.isArray(arg) ? arg.map(readOnly) : arg)));

const datatypes: Contract = {
  methods: ["parse"],
  members: { expected: "string", singleValued: "boolean", claims: "function", translations: "object" },
  calls: {
    // `null`, and the NaN of `Number(text)`, also say that the text spells no value.
    parse: (invoke, [text]) => {
      const value = invoke(text);
      return value === null || Number.isNaN(value) ? undefined : value;
    },
  },
  checks: {
    parse: (result) =>
      result === undefined || isScalar(result) ? undefined : "no string, number, Boolean or undefined",
    claims: truthCheck,
  },
};

const condition: Contract = {
  methods: ["accepts", "candidates"],
  members: {
    requirement: "string",
    constant: ["single", "set"],
    singletonSpelling: "string",
    selectsMembers: "boolean",
    tightest: "function",
    merge: "function",
    conjoin: "function",
  },
  calls: { candidates: onListsOfValues, tightest: onListsOfValues, merge: toConstant, conjoin: toConstant },
  checks: {
    accepts: truthCheck,
    candidates: constants,
    tightest: constants,
    merge: optionalConstant,
    conjoin: optionalConstant,
  },
};

const constraint: Contract = {
  methods: ["accepts"],
  members: {
    requirement: "string",
    worthTrying: "function",
    whenOverlapping: ["exactly", "only"],
    isEquality: "boolean",
  },
  checks: { accepts: truthCheck, worthTrying: truthCheck },
};

const operators: Contract = {
  methods: ["holds"],
  members: {
    spellings: "list",
    postfixForm: "object",
    complementOf: "object",
    converse: "string",
    holdsWithoutValue: "boolean",
    cost: "number",
  },
  forms: { condition, constraint, translations: { methods: [] } },
  calls: { holds: onValues },
  checks: { holds: truthCheck },
};

const isNamed = (value: unknown): value is { name: string } => typeof Object(value).name === "string";

const operatorModifiers: Contract = {
  methods: ["derive"],
  calls: {
    derive: (invoke, [base], author) => {
      const derived = invoke(base) ?? undefined;
      if (derived === base || !isNamed(derived)) return derived;
      return guarded(derived, operators, { ...author, label: `${author.label}'s operator ${derived.name}` });
    },
  },
  checks: { derive: (result) => (result === undefined || isNamed(result) ? undefined : "no named operator") },
};

/** Stands in a result for what the walk never met. */
const STRAY = Symbol("stray");

const pathModifiers: Contract = {
  methods: ["follow", "suffix"],
  members: { suffix: "string", cost: "number", isMonotone: "boolean", reachesAllFrom: "number" },
  calls: {
    // A generator runs here, so that what it throws is blamed.
    follow: (invoke, [start, next]) => {
      const met = new Set([start]);
      const reached = invoke(start, (object: unknown): unknown[] => {
        const further = (next as (object: unknown) => unknown[])(object).slice();
        for (const each of further) met.add(each);
        return further;
      });
      if (typeof reached !== "object" || !reached || !(Symbol.iterator in reached)) return reached;
      return [...(reached as Iterable<unknown>)].map((each) =>
        met.has(each) || isPromise(each) ? each : STRAY,
      );
    },
  },
  checks: {
    follow: (result) =>
      Array.isArray(result) && !result.some((each) => each === STRAY || isPromise(each))
        ? undefined
        : "no list of the start and objects that `next` gave",
  },
};

/** What is asked of each part of a language. */
export const languageContracts = { datatypes, operators, operatorModifiers, pathModifiers };
