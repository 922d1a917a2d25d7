import type { Condition, Path } from "@orebac/model";

/** Where a stored relation's relationships come from, in the terms of the classes. */
export type Origin =
  /** From each instance to each member of the path, or back. The empty path leads to the instance itself. */
  | {
      readonly kind: "path";
      readonly className: string;
      readonly path: Path;
      readonly isReversed?: boolean;
      /** Other paths from the instance, whose members are left out. */
      readonly except?: readonly Path[];
    }
  /** One for each instance that has a property. The `other` end is an id, or else the wildcard. */
  | {
      readonly kind: "holders";
      readonly className: string;
      readonly holding: Holding;
      readonly end: "resource" | "subject";
      readonly other?: string;
    }
  /** Objects that stand for whole sets at these paths. */
  | { readonly kind: "sets"; readonly paths: readonly { readonly origin: string; readonly path: Path }[] }
  /** Listed by id in the rules. */
  | { readonly kind: "exceptions" };

/** What singles out some instances of a class. With none of these, all do. */
export interface Holding {
  readonly condition?: Condition;
  /** A path that has a value, which is stored for a caveat. */
  readonly stored?: Path;
  /** A path that meets an unknown value. */
  readonly unknown?: Path;
}
