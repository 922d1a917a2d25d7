import { InputError, type PathLimits } from "@orebac/model";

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
