/**
 * What the engine shares with `Language` to hold plugins to their contracts. Not for other programs.
 * @internal
 * @module
 */

export {
  type Author,
  blamingGetters,
  type Call,
  type Contract,
  checkMembers,
  faultOf,
  type ResultCheck,
} from "./contract.js";
export { guarded, isPromise } from "./guard.js";
export { languageContracts, truthCheck } from "./language-contracts.js";
export { PluginError } from "./plugin-error.js";
