import type { Location } from "@orebac/model";

/** @internal */
export type AbacSide = "user" | "resource";

/** @internal */
export interface AbacEntity {
  readonly side: AbacSide;
  readonly id: string;
  readonly attributes: ReadonlyMap<string, string | readonly string[]>;
  readonly at: Location;
}

/** The attribute is one of the values or, if `isSuperset`, has all of one of the sets. @internal */
export interface AbacCondition {
  readonly attribute: string;
  readonly isSuperset: boolean;
  readonly sets: readonly (readonly string[])[];
}

/** @internal */
export interface AbacRule {
  readonly conditions: Readonly<Record<AbacSide, readonly AbacCondition[]>>;
  readonly actions: readonly string[];
  readonly constraints: readonly (Readonly<Record<AbacSide, string>> & { readonly operator: string })[];
  readonly at: Location;
}
