import type { TableSize } from "@orebac/tables";

const SAMPLE_LINES = 40;

/** Counts lines as rows, each as wide as the widest of the first. */
export function sizeOfCsv(text: string): Omit<TableSize, "file"> {
  let rows = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) rows++;
  const lines = text
    .slice(0, 65_536)
    .replace(/"[^"]*"/g, "")
    .split("\n", SAMPLE_LINES);
  const widths = lines.flatMap((line) => [..."\t,;|"].map((delimiter) => line.split(delimiter).length));
  return { rows, cells: rows * Math.max(...widths), characters: text.length };
}
