import type { Design } from "./design.js";

const caseStudies = ["e-document", "workforce"];
const policies = ["emr", "healthcare", "project-management", "university", ...caseStudies];
const miners = [{ algorithm: "greedy" }, { algorithm: "evolutionary" }];

/** The paper's four studies. */
export const presets: Readonly<Record<string, Design>> = {
  sizes: { inputs: policies, configurations: [], models: 30 },
  similarity: { inputs: policies, configurations: miners, models: 30 },
  ablation: {
    inputs: caseStudies,
    configurations: [
      { name: "all operators", algorithm: "evolutionary" },
      { name: "classic", preset: "classic" },
    ],
    models: 30,
  },
  timing: {
    inputs: [
      { dataset: "e-document", sizes: [125, 220, 400, 700, 1250] },
      { dataset: "workforce", sizes: [10, 18, 32, 56, 100] },
    ],
    configurations: miners,
    models: 10,
    drift: 0,
  },
};
