import { writeCsv } from "@orebac/formats";
import { escapeControls } from "@orebac/model";
import type { Cell, Table } from "./table.js";

export type TableFormat = "text" | "markdown" | "csv" | "latex";

const LATEX_WORDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "*": "{*}",
  "±": "$\\pm$",
};

/** A table with more columns spans a page of two columns. Either kind shrinks if it is still too wide. */
const COLUMN_CELLS = 7;
/** For a paper that loads neither booktabs nor graphicx. They hold only within the table. */
const LATEX_FALLBACKS = [
  ...["toprule", "midrule", "bottomrule"].map((rule) => `\\providecommand{\\${rule}}{\\hline}`),
  "\\providecommand{\\resizebox}[3]{#3}",
].join("");

const plain = (text: string): string => escapeControls(text.replace(/\p{Cc}+/gu, " "));
const markdown = (text: string): string => plain(text).replace(/[\\`*_[\]<>|&~$]/g, "\\$&");
const latex = (text: string): string =>
  plain(text).replace(/[\\~^<>|[*±&%$#_{}]/g, (found) => LATEX_WORDS[found] ?? `\\${found}`);

/** The header and the rows, as text. */
function grid({ columns, rows }: Table, spell: (text: string) => string): string[][] {
  const show = (cell: Cell): string => {
    if (typeof cell !== "object") return spell(cell ?? "");
    const least = 10 ** -cell.digits;
    return cell.neverZero && cell.value < least
      ? spell(`<${least.toFixed(cell.digits)}`)
      : cell.value.toFixed(cell.digits);
  };
  return [columns, ...rows].map((row) => row.map(show));
}

const isNumeric = ({ rows }: Table, column: number): boolean =>
  rows.some((row) => typeof row[column] === "object");

const renderers: Record<TableFormat, (table: Table) => string> = {
  text(table: Table): string {
    const cells = grid(table, plain);
    const widths = table.columns.map((_, i) => cells.reduce((most, row) => Math.max(most, row[i].length), 0));
    const pad = (cell: string, i: number): string =>
      isNumeric(table, i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
    return `${table.title}\n\n${cells.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("")}`;
  },
  markdown(table: Table): string {
    const [header, ...rows] = grid(table, markdown);
    const rule = header.map((_, i) => (isNumeric(table, i) ? "--:" : "---"));
    return `## ${table.title}\n\n${[header, rule, ...rows].map((row) => `| ${row.join(" | ")} |\n`).join("")}`;
  },
  csv: ({ columns, rows }: Table): string =>
    writeCsv([
      columns,
      ...rows.map((row) => row.map((cell) => (typeof cell === "object" ? cell.value : (cell ?? "")))),
    ]),
  latex(table: Table): string {
    const isBest = (cell: Cell): boolean => typeof cell === "object" && cell.isBest === true;
    const [header, ...rows] = grid(table, latex);
    const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
    const lines = rows.map((row, i) =>
      line(row.map((text, column) => (isBest(table.rows[i][column]) ? `\\textbf{${text}}` : text))),
    );
    const alignment = table.columns.map((_, i) => (isNumeric(table, i) ? "r" : "l")).join("");
    const float = table.columns.length > COLUMN_CELLS ? "table*" : "table";
    return [
      `\\begin{${float}}`,
      LATEX_FALLBACKS,
      "\\centering\\small",
      `\\caption{${latex(table.title)}}`,
      `\\label{tab:${table.name.replace(/[^\w-]/g, "-")}}`,
      "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%",
      `\\begin{tabular}{@{}${alignment}@{}}`,
      "\\toprule",
      line(header),
      "\\midrule",
      ...lines,
      "\\bottomrule",
      "\\end{tabular}}",
      `\\end{${float}}`,
      "",
    ].join("\n");
  },
};

/** The tables, with a blank line between them. Names and messages stay text in every format. */
export function renderTables(tables: readonly Table[], format: TableFormat): string {
  return tables.map(renderers[format]).join("\n");
}
