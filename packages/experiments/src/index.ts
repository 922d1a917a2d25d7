export { type Design, readDesign } from "./design.js";
export { type ExperimentOptions, runExperiment } from "./experiment.js";
export { presets } from "./presets.js";
export { startWorker, type WorkerOptions } from "./queue/worker.js";
export { renderTables, type TableFormat } from "./render.js";
export type { Run } from "./run.js";
export type { Table } from "./table.js";
