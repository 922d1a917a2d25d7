import type { Settings } from "@orebac/plugin";
import { allDepartures } from "./departures.js";

/** The paper's ablation: single mutation and crossover only, with crossover still drawn one time in ten. */
export const classicPreset: Settings = {
  algorithm: "evolutionary",
  weights: {
    double: 0,
    action: 0,
    simplify: 0,
    widen: 0,
    "type-single": 0,
    "type-double": 0,
    crossover: 1 / 9,
  },
};

/**
 * The published steps and operators. The fitness is inferred: `overlapping` gives the paper's results, and its printed
 * formula, `disjoint`, does not. The heuristics shared with the greedy miner have their own preset.
 */
export const evolutionaryPaperPreset: Settings = {
  algorithm: "evolutionary",
  evolutionary: allDepartures(false),
  weights: { widen: 0 },
  use: { fitnesses: "overlapping" },
};
