import { type Column, indexed } from "./problem.js";

export interface Highs {
  solve(problem: string, options: object): { Status: string; Columns: Record<string, { Primal?: number }> };
}

/** The ids of a cover's columns, if one was found. */
export type Answer = { chosen: number[]; isProved: boolean } | undefined;

/** A bound by count, not by clock, keeps the result repeatable. */
const MAX_NODES = 200;

/** Solves a set-cover problem as an integer program. */
export function solveWith(highs: Highs, given: readonly Column[]): Answer {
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
  const { Status, Columns } = highs.solve(program, { mip_max_nodes: MAX_NODES, mip_rel_gap: 0 });
  const isChosen = (at: number): boolean => (Columns[`x${at}`]?.Primal ?? 0) > 0.5;
  if (!columnsOf.every((holders) => holders.some(isChosen))) return undefined;
  return {
    chosen: columns.filter((_, at) => isChosen(at)).map(({ id }) => id),
    isProved: Status === "Optimal",
  };
}
