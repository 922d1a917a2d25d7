import type { PointName } from "@orebac/plugin";

export interface PointDescription {
  readonly purpose: string;
  /** The functions that a contribution must have. */
  readonly methods: readonly string[];
  /** A run uses one contribution, chosen by name, instead of all. */
  readonly isChoice?: boolean;
}

/** What the engine knows of each extension point at run time. */
export const points: Readonly<Record<PointName, PointDescription>> = {
  datatypes: { purpose: "types of fields", methods: ["parse"] },
  operators: { purpose: "relational operators", methods: ["holds"] },
  operatorModifiers: { purpose: "operators derived from the others", methods: ["derive"] },
  pathModifiers: { purpose: "repeated steps in paths", methods: ["follow"] },
  miners: { purpose: "mining algorithms", methods: ["mine"], isChoice: true },
  simplifications: { purpose: "steps that simplify a rule", methods: ["simplify"] },
  ruleQualities: { purpose: "how the heuristics rank rules", methods: ["score"], isChoice: true },
  readers: { purpose: "input formats", methods: ["read"] },
  writers: { purpose: "output formats", methods: ["writeRules", "writeDataset"] },
};

export const pointNames = Object.keys(points) as readonly PointName[];
