export type { Lowered } from "./lowered.js";
