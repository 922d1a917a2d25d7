export { printConstant } from "./constant.js";
export { printClasses, printDataset, printObjects } from "./dataset.js";
export { printRules } from "./policy.js";
export { printCondition, printConstraint, printRule } from "./rule.js";
