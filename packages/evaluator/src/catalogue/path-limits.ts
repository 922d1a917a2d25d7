import { InputError } from "@orebac/model";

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

export const defaultPathLimits: PathLimits = {
  maxSubjectPathLength: 3,
  maxResourcePathLength: 4,
  subjectExtraDistance: 0,
  resourceExtraDistance: 2,
  maxTotalPathLength: 5,
};

const SYMBOLS: Record<keyof PathLimits, string> = {
  maxSubjectPathLength: "mspl",
  maxResourcePathLength: "mrpl",
  subjectExtraDistance: "sped",
  resourceExtraDistance: "rped",
  maxTotalPathLength: "mtpl",
};

/** The limits admit more atoms than a miner could work through. */
export class TooManyAtomsError extends InputError {
  /** Lowering any of these helps. */
  readonly culprits: readonly (keyof PathLimits)[];

  constructor(excess: string, limits: PathLimits, culprits: readonly (keyof PathLimits)[]) {
    const advice = culprits.map(
      (name) => `${SYMBOLS[name].toUpperCase()} (--${SYMBOLS[name]}, now ${limits[name]})`,
    );
    super(`the path limits admit ${excess}: lower ${advice.join(" or ")}`);
    this.culprits = culprits;
  }
}
