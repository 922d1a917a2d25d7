import { booleanDatatype } from "./datatype.js";
import type { Operand, Operator } from "./operator.js";
import { membersOf, type Scalar, setOf, type Value } from "./value.js";

const isMany = (path: Operand): boolean => path.multiplicity === "many";
const allMembers = (values: readonly Value[]): Scalar[] => setOf(values.flatMap(membersOf));
const includesAll = (whole: Value, part: Value): boolean => {
  const members = membersOf(whole);
  return membersOf(part).every((member) => members.includes(member));
};

/** Two Booleans agree for half of all pairs, so a miner would find coincidences; the paper leaves them out too. */
const isNotBoolean = (left: Operand): boolean => left.type !== booleanDatatype.name;

const equal: Operator = {
  name: "equal",
  spellings: ["="],
  converse: "equal",
  holds: (left, right) => left === right,
  constraint: {
    accepts: (left, right) => !isMany(left) && !isMany(right),
    requirement: '"=" needs a single value on both sides (well-formedness rule 6)',
    worthTrying: isNotBoolean,
    whenOverlapping: "exactly",
    isEquality: true,
  },
};

const memberOf: Operator = {
  name: "in",
  spellings: ["in", "∈"],
  converse: "contains",
  holds: (left, right) => includesAll(right, left),
  condition: {
    accepts: (path) => !isMany(path),
    requirement: '"in" needs a single-valued path and a set of constants (well-formedness rule 4)',
    constant: "set",
    singletonSpelling: "=",
    selectsMembers: true,
    candidates: (values) => values.map(membersOf),
    tightest: (chosen) => [allMembers(chosen)],
    merge: (a, b) => allMembers([a, b]),
  },
  constraint: {
    accepts: (left, right) => !isMany(left) && isMany(right),
    requirement: '"in" needs a single value on the left and a set on the right (well-formedness rule 7)',
    worthTrying: isNotBoolean,
    whenOverlapping: "exactly",
  },
};

const contains: Operator = {
  name: "contains",
  spellings: ["contains", "∋"],
  converse: "in",
  holds: includesAll,
  condition: {
    accepts: isMany,
    requirement: '"contains" needs a set-valued path and one constant (well-formedness rule 5)',
    constant: "single",
    selectsMembers: true,
    candidates: allMembers,
    tightest: (chosen) =>
      membersOf(chosen[0]).filter((member) => chosen.every((set) => includesAll(set, member))),
  },
  constraint: {
    accepts: (left, right) => isMany(left) && !isMany(right),
    requirement:
      '"contains" needs a set on the left and a single value on the right (well-formedness rule 8)',
    worthTrying: isNotBoolean,
    whenOverlapping: "exactly",
  },
};

const supseteq: Operator = {
  name: "supseteq",
  spellings: ["supseteq", "⊇"],
  holds: includesAll,
  constraint: {
    accepts: (left, right) => isMany(left) && isMany(right),
    requirement: '"supseteq" needs a set on both sides (well-formedness rule 9)',
    worthTrying: isNotBoolean,
    whenOverlapping: "only",
  },
};

export const oralOperators: readonly Operator[] = [equal, memberOf, contains, supseteq];

// Every language shares them, and hands them to its modifiers.
for (const operator of oralOperators)
  for (const part of [operator, operator.spellings, operator.condition, operator.constraint])
    Object.freeze(part);
