import type { Acl } from "./acl.js";

/** The distinct requests of a log, each with one decision. A request that is in neither set is unknown, not denied. */
export interface AccessLog {
  readonly permitted: Acl;
  readonly denied?: Acl;
}
