import type { Grant } from "./acl.js";

/** A request on which some rules and the evidence disagree. */
export interface Finding extends Grant {
  /**
   * `excess` is held, and no rule gives it. `lacking` is given by a rule, and not held. `undecided` is held, and whether
   * a rule gives it turns on an unknown value.
   */
  readonly kind: "excess" | "lacking" | "undecided";
  /** From 0 to 1: how likely it is that the evidence is wrong, and not the rules. */
  readonly confidence: number;
  readonly reason: string;
  /** The number, from 1, of a rule that gives it or may. */
  readonly rule?: number;
}

/** Findings that one fact would explain. */
export interface Cause {
  /** `scattered` gathers those that have nothing in common. */
  readonly kind: "subject" | "resource" | "attribute" | "unknown" | "scattered";
  readonly description: string;
  /** The most suspect first. */
  readonly findings: readonly Finding[];
}
