import type { Expectation, IgnoredTable } from "./expectation.js";
import type { Location } from "./input/diagnostic.js";
import type { Relation } from "./relation.js";
import type { Condition, Constraint, Rule } from "./rule.js";

export interface AtomSource {
  /** A mark after the atom, such as `(!=)`, in formats that have them. */
  readonly mark?: string;
  readonly at?: Location;
}

/** A condition as written: `operator` is any spelling, and constants may still be text. */
export interface ConditionDraft extends Condition, AtomSource {
  /** Lets a path to objects stand for their ids. */
  readonly impliesId?: boolean;
}

/** A constraint as written: `operator` is any spelling. */
export interface ConstraintDraft extends Constraint, AtomSource {}

/** A rule as written. Every `Rule` is one. */
export interface RuleDraft extends Rule {
  readonly subjectCondition: readonly ConditionDraft[];
  readonly resourceCondition: readonly ConditionDraft[];
  readonly constraint: readonly ConstraintDraft[];
  readonly at?: Location;
  readonly subjectTypeAt?: Location;
  readonly resourceTypeAt?: Location;
}

/** A relation as written. Every `Relation` is one. */
export interface RelationDraft extends Relation {
  readonly conditions: readonly ConditionDraft[];
  /** What stands between the link and `this`, in formats that write it. */
  readonly linkOperator?: string;
  readonly at?: Location;
  readonly ownerAt?: Location;
  readonly sourceAt?: Location;
  readonly linkAt?: Location;
  readonly targetAt?: Location;
}

/** What a policy says before its rules, so that they mean the same wherever it is read. Each kind is a list. */
export interface Preamble {
  /** The extensions of the language that it uses, each by `extensionName`. */
  readonly extensions?: readonly { readonly name: string; readonly at?: Location }[];
  /** How tables are read: in a policy, the part that its rules rely on. A single value may always be missing. */
  readonly expectations?: readonly Expectation[];
  readonly ignoredTables?: readonly IgnoredTable[];
  /** Each may use those before it. */
  readonly relations?: readonly RelationDraft[];
}

/** A policy as written. Those of format 1 have no preamble. */
export interface PolicyDraft {
  readonly preamble?: Preamble;
  readonly rules?: readonly RuleDraft[];
}
