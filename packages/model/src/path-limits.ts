/** Bounds on the paths that a miner tries. */
export interface PathLimits {
  /** MSPL: the longest path in a subject condition, counting a closing `id`. */
  readonly maxSubjectPathLength: number;
  /** MRPL: the longest path in a resource condition, counting a closing `id`. */
  readonly maxResourcePathLength: number;
  /** SPED: how much longer than the shortest one a constraint's subject path may be. */
  readonly subjectExtraDistance: number;
  /** RPED: how much longer than the shortest one a constraint's resource path may be. */
  readonly resourceExtraDistance: number;
  /** MTPL: the most steps in a constraint's two paths together. */
  readonly maxTotalPathLength: number;
}
