import type { OralObject, Path } from "@orebac/model";
import type { Context } from "../lowered.js";
import type { Holding } from "../origin.js";
import type { RelationDraft } from "./draft.js";

/** Something that is true of some instances of a class, and is stored for each of them. */
export interface Property extends Pick<RelationDraft, "key" | "label" | "comment" | "upkeep"> {
  readonly className: string;
  readonly holding: Holding;
  readonly caveat?: string;
  /** With a caveat, the context to store in place of `true`. */
  of(object: OralObject): boolean | Context;
}

export const labelOf = (path: Path): string =>
  path
    .filter((step) => step !== "id")
    .map((step) => step.replace(/\*$/, "_or_above").replace(/\+$/, "_chain"))
    .join("_");
