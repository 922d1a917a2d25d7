import type { Scalar, Value } from "./value.js";

export type Multiplicity = "one" | "optional" | "many";

/** The static description of a path, as an operator sees it. */
export interface Operand {
  /** A class or datatype name. */
  readonly type: string;
  readonly isReference: boolean;
  readonly multiplicity: Multiplicity;
}

/** How an operator relates a path to a constant of the path's type. */
export interface ConditionForm {
  accepts(path: Operand): boolean;
  /** Shown when a rule uses the operator on a path that it does not accept. */
  readonly requirement?: string;
  readonly constant: "single" | "set";
  /** A spelling for a set of one, written without braces: `p = x` for `p in {x}`. */
  readonly singletonSpelling?: string;
  /** Says that the atom holds just when the path has one of the constant's members, so an index can answer it. */
  readonly selectsMembers?: boolean;
  /** The constants worth trying on a path, given the distinct values that it takes in the data. */
  candidates(values: readonly Value[], path: Operand): readonly Value[];
  /**
   * The narrowest constants that hold for all of `chosen`, out of the path's distinct `values`.
   * Left out, these are the candidates that hold for all of them.
   */
  tightest?(chosen: readonly Value[], values: readonly Value[], path: Operand): readonly Value[];
  /** The narrowest constant that holds wherever `a` or `b` does, if there is one. */
  merge?(a: Value, b: Value): Value | undefined;
  /** The constant that holds just where both `a` and `b` do, so that two conjuncts can be written as one. */
  conjoin?(a: Value, b: Value): Value;
}

/** How an operator relates a subject path to a resource path of a comparable type. */
export interface ConstraintForm {
  accepts(left: Operand, right: Operand): boolean;
  /** Shown when a rule uses the operator on paths that it does not accept. */
  readonly requirement?: string;
  /** Whether miners try the atom; all accepted ones by default. */
  worthTrying?(left: Operand, right: Operand): boolean;
  /**
   * The fast path: the atom holds `"exactly"` when, or `"only"` when, the two sides share a member.
   * Either lets the evaluator join through an index instead of testing every pair.
   */
  readonly whenOverlapping?: "exactly" | "only";
  /** Says that both sides are the same scalar, so a constant known for one holds for the other. */
  readonly isEquality?: boolean;
}

/** How an operator is said in other systems. Each exporter's package adds its member to this interface. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
export interface Translations {}

/** A relational operator, usable in conditions, in constraints or in both. */
export interface Operator {
  /** Unique among operators; rules and JSON files refer to it. */
  readonly name: string;
  /** The first is printed, and all are read, as is the name. Operators may share one if their operands differ. */
  readonly spellings?: readonly string[];
  /** For formats that write a derived operator as its base plus a mark after the atom. */
  readonly postfixForm?: { readonly operator: string; readonly mark: string };
  /** The operator that holds just where this one does not. What makes that true despite an unknown value makes this false. */
  readonly complementOf?: Operator;
  /**
   * The name of the operator that holds for (right, left) just where this one holds for (left, right); its own if it
   * is symmetric. It counts if the two are of one plugin and name each other. Otherwise the language derives one.
   */
  readonly converse?: string;
  /** Set by the language on a converse that it derived: the operator whose sides this one swaps. */
  readonly converseOf?: Operator;
  /** Never called with no value or an empty set. Sets arrive sorted. */
  holds(left: Value, right: Value): boolean;
  /** The atom's truth when a side has no value or is an empty set; false by default. */
  readonly holdsWithoutValue?: boolean;
  /** What the operator adds to an atom's WSC, beyond its paths and constants; 0 by default. */
  readonly cost?: number;
  readonly condition?: ConditionForm;
  readonly constraint?: ConstraintForm;
  readonly translations?: Translations;
}

/** Derives an operator from each of the others, as negation does. */
export interface OperatorModifier {
  readonly name: string;
  derive(base: Operator): Operator | undefined;
}

/** The truth of an atom, given the values of its two sides. @internal */
export function applyOperator(
  operator: Operator,
  left: Value | undefined,
  right: Value | undefined,
): boolean {
  if (left === undefined || right === undefined) return operator.holdsWithoutValue === true;
  return operator.holds(left, right);
}

/**
 * The truth that an atom has as soon as its sides share a member, whatever else they hold. It is the only truth
 * that the known part of a set can settle, and most operators have none.
 * @internal
 */
export function truthOnOverlap(operator: Operator, form: "condition" | "constraint"): boolean | undefined {
  const holdsOnOverlap = ({ condition, constraint, holdsWithoutValue }: Operator): boolean =>
    !holdsWithoutValue &&
    (form === "condition" ? condition?.selectsMembers === true : constraint?.whenOverlapping === "exactly");
  if (holdsOnOverlap(operator)) return true;
  return operator.complementOf && holdsOnOverlap(operator.complementOf) ? false : undefined;
}

/** The spelling that printers use. @internal */
export function spellingOf(operator: Operator): string {
  return operator.spellings?.[0] ?? operator.name;
}

/** The one value that a path must have if the condition holds, where the condition fixes it. @internal */
export function pinnedValue(operator: Operator, constant: Value): Scalar | undefined {
  const pins = operator.condition?.singletonSpelling !== undefined && operator.condition.selectsMembers;
  return pins && typeof constant === "object" && constant.length === 1 ? constant[0] : undefined;
}
