export { type DatasetDescription, datasetNames, describeDataset, generateDataset } from "./datasets.js";
