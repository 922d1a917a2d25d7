export { printConstant } from "./constant.js";
export { printClasses, printDataset, printObjects } from "./dataset.js";
export { printCondition, printConstraint, printRule, printRules } from "./rule.js";
