export { isWithin } from "./catalogue/path-limits.js";
export { spread } from "./spread.js";
