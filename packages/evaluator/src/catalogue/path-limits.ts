import { type Constraint, InputError, type Path, type PathLimits, type Rule } from "@orebac/model";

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

/** Whether a rule that no catalogue listed keeps to the limits that the user gave. */
export function isWithin(rule: Rule, given: Partial<PathLimits>): boolean {
  return (
    rule.subjectCondition.every(({ path }) => admitsPath(given, "subject", path)) &&
    rule.resourceCondition.every(({ path }) => admitsPath(given, "resource", path)) &&
    rule.constraint.every((constraint) => admitsConstraint(given, constraint))
  );
}

export function admitsPath(given: Partial<PathLimits>, side: "subject" | "resource", path: Path): boolean {
  const limit = side === "subject" ? given.maxSubjectPathLength : given.maxResourcePathLength;
  return limit === undefined || path.length <= limit;
}

/** An extra distance is measured as paths are listed, so under such a limit only listed constraints will do. */
export function admitsConstraint(
  given: Partial<PathLimits>,
  { subjectPath, resourcePath }: Constraint,
): boolean {
  if ((given.subjectExtraDistance ?? given.resourceExtraDistance) !== undefined) return false;
  return subjectPath.length + resourcePath.length <= (given.maxTotalPathLength ?? Number.POSITIVE_INFINITY);
}
