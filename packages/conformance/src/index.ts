export { type CheckOptions, checkPlugin } from "./check-plugin.js";
export { type RandomPolicyOptions, randomPolicy } from "./random-policy.js";
export { ContractViolation } from "./violation.js";
