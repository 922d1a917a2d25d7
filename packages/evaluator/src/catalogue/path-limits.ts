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
  /** What there would be too much of. */
  readonly excess: string;

  constructor(excess: string, limits: PathLimits, culprits: readonly (keyof PathLimits)[]) {
    const advice = culprits.map(
      (name) => `${SYMBOLS[name].toUpperCase()} (--${SYMBOLS[name]}, now ${limits[name]})`,
    );
    super(`the path limits admit ${excess}: lower ${advice.join(" or ")}`);
    this.culprits = culprits;
    this.excess = excess;
  }
}

/** Says which limits were lowered to what, and why. */
export function describeLowering(wanted: PathLimits, used: PathLimits, excess: string): string {
  const changes = (Object.keys(SYMBOLS) as (keyof PathLimits)[])
    .filter((name) => used[name] < wanted[name])
    .map((name) => `${SYMBOLS[name].toUpperCase()} from ${wanted[name]} to ${used[name]}`);
  return `path limits lowered (${changes.join(", ")}), since they admit ${excess}: rules with longer paths may be missed`;
}
