export { type DatasetDescription, datasetNames, describeDataset, generateDataset } from "./datasets.js";
export { type DrawnLog, drawLog, type LoggedRequest, type LogSettings } from "./logs/log.js";
export { logRows } from "./logs/log-rows.js";
export type { PlantedCause } from "./noise/escapees.js";
export type { Mover } from "./noise/movers.js";
export { addNoise, type Noise, type NoisyDataset, type PlantedErrors } from "./noise/noise.js";
export { plantedRows } from "./noise/planted-rows.js";
export type { ChangedValue } from "./noise/values.js";
