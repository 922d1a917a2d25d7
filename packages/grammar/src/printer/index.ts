export { printConstant } from "./constant.js";
export { printClasses, printDataset, printObjects } from "./dataset.js";
export { printRules } from "./policy.js";
export { printCondition, printConstraint, printRelation, printRule } from "./rule.js";
