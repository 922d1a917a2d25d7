import { type Fragment, type Location, Problems, quote } from "@orebac/model";
import type { Reader, SourceFile } from "../contracts.js";
import { forEachRow } from "./rows.js";

/** The three columns in their default order, each with the headings that name it. */
const HEADINGS = [
  ["subject", "user", "principal"],
  ["resource", "object"],
  ["action", "permission", "operation"],
];

export const aclCsvReader: Reader = {
  name: "csv",
  extensions: [".csv", ".tsv"],
  read(source: SourceFile): Fragment {
    const file = source.path;
    const problems = new Problems();
    const [subjects, resources, actions]: string[][] = [[], [], []];
    const lines: number[] = [];
    // Names repeat, and one copy of each spares the collector millions of small strings.
    const copies = new Map<string, string>();
    const shared = (name: string): string => {
      const copy = copies.get(name);
      if (copy === undefined) copies.set(name, name);
      return copy ?? name;
    };
    let columns: readonly number[] | undefined;
    const take = (cells: string[], line: number): void => {
      if (!columns) {
        const named = readHeader(cells, { file, line });
        columns = named ?? [0, 1, 2];
        if (named) return;
      }
      const subject = cells[columns[0]];
      const resource = cells[columns[1]];
      const action = cells[columns[2]];
      if (subject && resource && action && (cells.length === 3 || countFilled(cells) === 3)) {
        subjects.push(shared(subject));
        resources.push(shared(resource));
        actions.push(shared(action));
        lines.push(line);
      } else problems.add(describeFault(cells, columns), { file, line });
    };
    problems.attempt(() => forEachRow(source.text(), file, take));
    problems.throwIfAny();
    return { grants: { file, subjects, resources, actions, lines } };
  },
};

/** The positions of subject, resource and action, if the row is a header. */
function readHeader(cells: readonly string[], at: Location): number[] | undefined {
  const roles = cells.map((cell) => HEADINGS.findIndex((names) => names.includes(cell.trim().toLowerCase())));
  // One match proves nothing: an object may well be called "user".
  if (roles.filter((role) => role >= 0).length < 2) return undefined;
  const problems = new Problems();
  cells.forEach((cell, i) => {
    if (roles[i] < 0 && cell !== "") {
      const advice = "every row is a grant, with a subject, a resource and an action only";
      problems.add(`unknown column ${quote(cell)}: ${advice}`, at);
    } else if (roles[i] >= 0 && roles.indexOf(roles[i]) < i) {
      problems.add(`column ${quote(cell)} is a second ${HEADINGS[roles[i]][0]} column`, at);
    }
  });
  HEADINGS.forEach(([name], role) => {
    if (!roles.includes(role)) problems.add(`the header has no ${name} column`, at);
  });
  problems.throwIfAny();
  return HEADINGS.map((_, role) => roles.indexOf(role));
}

function countFilled(cells: readonly string[]): number {
  return cells.filter((cell) => cell !== "").length;
}

function describeFault(cells: readonly string[], columns: readonly number[]): string {
  const filled = countFilled(cells);
  if (filled === 1) return "expected 3 cells (subject, resource, action), not 1: remove any title or note";
  if (cells.length < 3 || filled > 3) return `expected 3 cells (subject, resource, action), not ${filled}`;
  return `the ${HEADINGS[columns.findIndex((column) => !cells[column])][0]} is empty`;
}
