import "reflect-metadata";
import { readFileSync } from "node:fs";
import * as cover from "@orebac/cover";
import * as evaluator from "@orebac/evaluator";
import * as evolutionary from "@orebac/evolutionary";
import * as geneticOperators from "@orebac/genetic-operators";
import * as grammar from "@orebac/grammar";
import * as grammarGenerator from "@orebac/grammar-generator";
import * as greedy from "@orebac/greedy";
import * as metrics from "@orebac/metrics";
import * as model from "@orebac/model";
import * as contracts from "@orebac/plugin";
import { createJiti } from "jiti";
import * as tsyringe from "tsyringe";
import * as authoring from "./plugin.js";

/**
 * A plugin gets the running program's copy of these, whatever is installed beside it: the command is a bundle,
 * and another copy's classes would be strangers to `instanceof`.
 */
const virtualModules: Record<string, unknown> = {
  "@orebac/engine/plugin": authoring,
  "@orebac/cover": cover,
  "@orebac/evaluator": evaluator,
  "@orebac/evolutionary": evolutionary,
  "@orebac/genetic-operators": geneticOperators,
  "@orebac/grammar": grammar,
  "@orebac/grammar-generator": grammarGenerator,
  "@orebac/greedy": greedy,
  "@orebac/metrics": metrics,
  "@orebac/model": model,
  "@orebac/plugin": contracts,
  tsyringe,
  "reflect-metadata": {},
};

/** Imports a module that Node cannot as it is. Each line stays where it was, so stack traces are true. */
export async function importTranspiled(filename: string): Promise<unknown> {
  // jiti's cache on disk may be in the temporary folder, where another user could put code.
  const jiti = createJiti(filename, { virtualModules, fsCache: false, interopDefault: false });
  const known = jiti.cache[filename];
  if (known?.loaded) return known.exports;
  return jiti.evalModule(readFileSync(filename, "utf8"), { filename, async: true, forceTranspile: true });
}
