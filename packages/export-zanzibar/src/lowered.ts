/**
 * A policy in the terms that SpiceDB and OpenFGA share. Both can express all of it.
 *
 * Names and ids are raw text, which a printer makes legal. Types differ in name, as do caveats, and as do the
 * relations and permissions of one type taken together. A comment may have several lines.
 */
import type { Grant } from "@orebac/model";
import type { Origin } from "./origin.js";

export interface Lowered {
  /** With `caveats`, the model. It follows from the classes and rules alone. */
  readonly types: readonly LoweredType[];
  readonly caveats: readonly Caveat[];
  /** What the application must do beyond copying its fields, a line each. */
  readonly notes: readonly string[];
  /** Computed afresh and lazily at each call. No two have the same resource, relation and subject. */
  relationships(): Iterable<Relationship>;
  /** `undefined` if the model has no such permission or subject type, so that the request is denied unasked. */
  checkOf(request: Grant): Check | undefined;
  /** How far a check may have to walk through these relationships. */
  reach(): Reach;
}

/** A class at the top of its inheritance tree, whose type its descendants share, or a type that the lowering adds. */
export interface LoweredType {
  readonly name: string;
  readonly comment?: string;
  readonly relations: readonly LoweredRelation[];
  readonly permissions: readonly Permission[];
}

export interface LoweredRelation {
  readonly name: string;
  readonly comment?: string;
  /** At least one. */
  readonly subjects: readonly SubjectType[];
  /** One for each of `subjects`. */
  readonly origins: readonly Origin[];
  /** Present if it is no copy of one field: what the application must then keep true. */
  readonly upkeep?: string;
}

export interface SubjectType {
  readonly type: string;
  /** `type:*` */
  readonly isWildcard?: boolean;
  /** `type#relation` */
  readonly relation?: string;
  readonly caveat?: string;
}

export interface Permission {
  readonly name: string;
  readonly comment?: string;
  /** Present if requests name this permission; it then has the first claim to its name. */
  readonly action?: string;
  readonly expression: Expression;
}

export type Expression =
  /** A relation or permission of the same type. */
  | { readonly kind: "reference"; readonly name: string }
  /** `relation` has one subject type, with no wildcard, relation or caveat, and `target` is a member of that type. */
  | { readonly kind: "arrow"; readonly relation: string; readonly target: string }
  /** Of two or more. */
  | { readonly kind: "union" | "intersection"; readonly operands: readonly Expression[] }
  | { readonly kind: "exclusion"; readonly base: Expression; readonly excluded: Expression };

export interface Caveat {
  readonly name: string;
  readonly comment?: string;
  /** Their names are legal in CEL already, and must be kept: `expression` and each context use them. */
  readonly parameters: readonly Parameter[];
  /** In CEL. */
  readonly expression: string;
}

export interface Parameter {
  readonly name: string;
  /** A date is its ISO text, which sorts as time does. */
  readonly type: "int" | "bool" | "string";
  readonly isList: boolean;
}

/** Values for the parameters of caveats. */
export type Context = Readonly<Record<string, ContextValue | readonly ContextValue[]>>;
export type ContextValue = string | number | boolean;

export interface ObjectReference {
  readonly type: string;
  readonly id: string;
}

export interface Relationship {
  readonly resource: ObjectReference;
  readonly relation: string;
  /** With no id, the wildcard. */
  readonly subject: { readonly type: string; readonly id?: string; readonly relation?: string };
  readonly caveat?: { readonly name: string; readonly context: Context };
}

export interface Check {
  readonly resource: ObjectReference;
  readonly permission: string;
  readonly subject: ObjectReference;
  /** The subject's values that caveats compare. Absent if the model has no such caveat. */
  readonly context?: Context;
}

export interface Reach {
  /** An upper bound on the relations and permissions that a check nests, the one asked included. Cycles aside. */
  readonly depth: number;
  /** The relations that permissions follow recursively. */
  readonly recursions: readonly Recursion[];
}

export interface Recursion {
  readonly type: string;
  readonly relation: string;
  /** The numbers, from 1, of the rules that need it. */
  readonly rules: readonly number[];
  /** The links in the longest chain. */
  readonly longest: number;
  /** The ids around one cycle, if there is any. */
  readonly cycle?: readonly string[];
}
