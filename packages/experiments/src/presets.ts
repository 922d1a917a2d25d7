import type { Design } from "./design.js";

const caseStudies = ["e-document", "workforce"];
const policies = ["emr", "healthcare", "project-management", "university", ...caseStudies];
const miners = [{ algorithm: "greedy" }, { algorithm: "evolutionary" }];

const published = miners.map(({ algorithm }) => ({ name: `paper ${algorithm}`, preset: "paper", algorithm }));
const ablation = [{ preset: "paper" }, { preset: "paper-classic" }, { preset: "paper", control: true }];

/** The paper's four studies, and a short form of its ablation. */
export const presets: Readonly<Record<string, Design>> = {
  sizes: { inputs: policies, configurations: [], models: 30 },
  similarity: { inputs: policies, configurations: [...miners, ...published], models: 30 },
  ablation: {
    inputs: caseStudies,
    configurations: [...ablation, { name: "default", algorithm: "evolutionary" }],
    models: 30,
  },
  operators: { inputs: ["workforce"], configurations: ablation, models: 20, drift: 0 },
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
