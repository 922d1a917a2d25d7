import type { Fragment } from "@orebac/model";
import type { Sheet } from "./sheets/sheet.js";

/** What a reader finds in one file. */
export interface Findings extends Fragment {
  /** Rows of text, which Orebac reads as tables or as an ACL. */
  readonly sheets?: readonly Sheet[];
  /** The classes that an ACL's subjects and resources have, where their ids alone are ambiguous. */
  readonly roles?: { readonly subject: string; readonly resource: string };
}
