import type { AcceptedFinding, Audit, Learning } from "@orebac/audit";
import type { Guards, Rule } from "@orebac/model";
import type { MinedRules } from "@orebac/plugin";
import type { Revision } from "@orebac/revise";

export interface KeepOptions {
  /** A policy to start from. Its rules that still hold stay, in their order. */
  readonly keep?: readonly Rule[];
  /** Reorders the revised rules before findings refer to them. A kept file's `arrange` puts new ones in its blocks. */
  readonly arrange?: (revision: Revision) => Revision;
}

export interface Revised {
  readonly rules: readonly Rule[];
  /** What became of the rules to `keep`, if there were any. */
  readonly revision?: Revision;
}

/** Rules that have been checked to grant exactly the ACL. */
export interface MiningResult extends MinedRules, Revised {
  readonly algorithm: string;
  /** With the setting `cautious`, the atoms that were added to the rules. */
  readonly guards?: readonly Guards[];
  readonly seed: number;
  readonly wsc: number;
}

/** Rules and findings that have been checked to give exactly the ACL. */
export interface AuditResult<A extends AcceptedFinding = AcceptedFinding> extends Audit<A>, Revised {
  /** With the setting `cautious`, the atoms that were added to the rules. */
  readonly guards?: readonly Guards[];
  readonly seed: number;
  readonly wsc: number;
  readonly remarks: readonly string[];
}

/** Rules and findings that have been checked to give exactly the log's decisions. */
export interface LearningResult<A extends AcceptedFinding = AcceptedFinding> extends Learning<A>, Revised {
  /** With the setting `cautious`, the atoms that were added to the rules. */
  readonly guards?: readonly Guards[];
  readonly seed: number;
  readonly wsc: number;
}

export interface Comparison {
  readonly policy: { readonly rules: number; readonly wsc: number };
  readonly reference: { readonly rules: number; readonly wsc: number };
  readonly syntacticSimilarity: number;
  readonly semanticSimilarity: number;
}
