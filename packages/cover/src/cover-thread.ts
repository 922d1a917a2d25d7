import { createRequire } from "node:module";
import { type Column, indexed } from "./choosing/set-cover/problem.js";

interface Highs {
  solve(problem: string, options: object): { Status: string; Columns: Record<string, { Primal?: number }> };
}

/** A bound by count, not by clock, keeps the result repeatable. */
const MAX_NODES = 200;

/** By way of `dist`, this finds the file from the source, from the package and from the command's bundle. */
export const THREAD_ENTRY: string = new URL("../dist/cover-thread.js", import.meta.url).href;

let loading: Promise<Highs> | undefined;

/** Solves a set-cover problem with HiGHS: on the caller's thread, or as the entry of a pool's. */
export default async function solveExactly(
  given: readonly Column[],
): Promise<{ chosen: number[]; isProved: boolean } | undefined> {
  loading ??= createRequire(import.meta.url)("highs")() as Promise<Highs>;
  const { columns, columnsOf } = indexed(given);
  const program = [
    "Minimize",
    columns.map(({ cost }, at) => `+ ${cost} x${at}`).join("\n"),
    "Subject To",
    ...columnsOf.map((holders, row) => `r${row}: ${holders.map((at) => `x${at}`).join("\n+ ")} >= 1`),
    "Binary",
    ...columns.map((_, at) => `x${at}`),
    "End",
  ].join("\n");
  const { Status, Columns } = (await loading).solve(program, { mip_max_nodes: MAX_NODES, mip_rel_gap: 0 });
  const isChosen = (at: number): boolean => (Columns[`x${at}`]?.Primal ?? 0) > 0.5;
  if (!columnsOf.every((holders) => holders.some(isChosen))) return undefined;
  return {
    chosen: columns.filter((_, at) => isChosen(at)).map(({ id }) => id),
    isProved: Status === "Optimal",
  };
}
