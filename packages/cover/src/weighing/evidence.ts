import type { Acl } from "@orebac/model";

/** What is known of who may do what. Any of it may be wrong. */
export interface Evidence {
  readonly permitted: Acl;
  /** Requests that were seen to be denied. */
  readonly denied?: Acl;
  /** Whether it is a log, from which most of what is permitted may be absent. An ACL lacks a grant only by mistake. */
  readonly isPartial?: boolean;
}
