export { type Explanation, explain, type RuleTrace, type Step } from "./explain.js";
export { type ReportOptions, writeReport } from "./page/page.js";
export { sentenceOf } from "./sentence.js";
