import { createRequire } from "node:module";
import { type Answer, type Highs, solveWith } from "./choosing/set-cover/integer-program.js";
import type { Column } from "./choosing/set-cover/problem.js";

/** By way of `dist`, this finds the file from the source, from the package and from the command's bundle. */
export const THREAD_ENTRY: string = new URL("../dist/cover-thread.js", import.meta.url).href;

let loading: Promise<Highs> | undefined;

/** Solves a set-cover problem with HiGHS: on the caller's thread, or as the entry of a pool's. */
export default async function solveExactly(columns: readonly Column[]): Promise<Answer> {
  loading ??= createRequire(import.meta.url)("highs")() as Promise<Highs>;
  return solveWith(await loading, columns);
}
