import type { Acl } from "@orebac/model";

/** What is known of who may do what. Any of it may be wrong. */
export interface Evidence {
  readonly permitted: Acl;
  /** Requests that were seen to be denied. */
  readonly denied?: Acl;
  /**
   * What it means that a request is absent. An `acl` lacks a grant only by mistake. A `log` shows some share of the
   * grants, so absence is weak evidence. Among mere `decisions` it is none.
   */
  readonly kind: "acl" | "log" | "decisions";
  /** How much worse a wrong grant is than a wrong denial; 1 by default. */
  readonly wrongGrantCost?: number;
}
