import { type Column, indexed } from "./problem.js";

/** What is used of the `highs` package. */
export interface Highs {
  readonly constants: { readonly modelStatus: { readonly optimal: number } };
  withModel<T>(source: { format: "lp"; data: string }, use: (model: Model) => T): T;
}

interface Model {
  readonly options: { set(values: Record<string, number | boolean>): void };
  run(): void;
  getModelStatus(): number;
  getSolution(): { readonly colValue: ArrayLike<number> };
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
  // Unlike `highs.solve`, a model gives its best answer at the node limit too.
  const { values, status } = highs.withModel({ format: "lp", data: program }, (model) => {
    model.options.set({ output_flag: false, mip_max_nodes: MAX_NODES, mip_rel_gap: 0 });
    model.run();
    return { values: model.getSolution().colValue, status: model.getModelStatus() };
  });
  // HiGHS numbers the variables as it meets them, and the objective names them all in order.
  const isChosen = (at: number): boolean => values[at] > 0.5;
  if (!columnsOf.every((holders) => holders.some(isChosen))) return undefined;
  return {
    chosen: columns.filter((_, at) => isChosen(at)).map(({ id }) => id),
    isProved: status === highs.constants.modelStatus.optimal,
  };
}
