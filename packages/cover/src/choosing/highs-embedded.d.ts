// scripts/embed-highs.mjs writes this module into `dist`.
import type { Highs } from "./set-cover/integer-program.js";

export function loadHighs(): Promise<Highs>;
