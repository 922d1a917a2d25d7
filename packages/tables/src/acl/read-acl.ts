import { type Diagnostic, type GrantTable, Problems, quote } from "@orebac/model";
import { lookalikesIn } from "../lookalikes.js";
import { wordsOf } from "../names.js";
import { splitActions } from "../sheets/list-cell.js";
import { countFilled, headOf, type Sheet } from "../sheets/sheet.js";
import { ALLOWS, DENIES, type Layout, layoutOf } from "./layout.js";

export interface SheetAcl {
  readonly grants: GrantTable;
  /** The headings of the subject and resource columns, which may name their classes. */
  readonly headings: readonly [string | undefined, string | undefined];
  readonly warnings: readonly Diagnostic[];
}

const YES = /^(true|yes|y|1)$/i;
const NO = /^(false|no|n|0)$/i;
/** A further column could limit the grants, and leaving it out would then grant too much. These only describe them. */
const DESCRIPTIVE =
  /^(id|row|index)$|\b(comments?|notes?|remarks?|reason|description|name|e?mail|title|source|ticket|by)$|^(granted|created|updated|modified|added|exported)( (at|on|date))?$/;
const NO_ACTION = /^(none|no[ _-]?access|deny|denied)$/i;

/** @throws InputError with every faulty row. */
export function readAcl(sheet: Sheet): SheetAcl {
  const { file } = sheet;
  const head = headOf(sheet);
  const layout = layoutOf(head, file);
  const { headings } = layout;
  const used = [layout.subject, layout.resource, layout.action, layout.effect].filter(
    (column) => column >= 0,
  );
  const others = [...headings.keys()].filter((column) => headings[column] !== "" && !used.includes(column));
  const problems = new Problems();
  const limiting = new Set<number>();
  const refuse = (column: number, line: number): void => {
    if (!limiting.has(column))
      problems.add(
        `column ${quote(headings[column])} may limit the grants: keep only the rows that hold and remove it, or call it "allowed" if it says yes or no`,
        { file, line },
      );
    limiting.add(column);
  };
  for (const column of others)
    if (!DESCRIPTIVE.test(wordsOf(headings[column]).join(" "))) refuse(column, layout.after);

  const [subjects, resources, cellsOfActions]: string[][] = [[], [], []];
  const lines: number[] = [];
  const denials = new Set<number>();
  // Names repeat, and one copy of each spares the collector millions of small strings.
  const copies = new Map<string, string>();
  const shared = (name: string): string => {
    const copy = copies.get(name);
    if (copy === undefined) copies.set(name, name);
    return copy ?? name;
  };
  problems.attempt(() =>
    sheet.forEachRow((cells, line) => {
      let filled = countFilled(cells);
      if (filled === 0 || line <= layout.after) return;
      for (const column of others) {
        if (cells[column]) filled--;
        if (DENIES.test(cells[column])) refuse(column, line);
      }
      const subject = cells[layout.subject];
      const resource = cells[layout.resource];
      const action = cells[layout.action];
      if (!subject || !resource || !action || filled !== used.length)
        return problems.add(describeFault(cells, filled, layout), { file, line });
      if (
        subject === headings[layout.subject] &&
        resource === headings[layout.resource] &&
        action === headings[layout.action]
      )
        return;
      const allows = layout.effect < 0 || effectOf(cells[layout.effect] ?? "", layout);
      if (allows === undefined)
        return problems.add(`expected allow or deny, not ${quote(cells[layout.effect] ?? "")}`, {
          file,
          line,
        });
      if (!allows) denials.add(line);
      subjects.push(shared(subject));
      resources.push(shared(resource));
      cellsOfActions.push(shared(action));
      lines.push(line);
    }),
  );
  problems.throwIfAny();

  const grants = withSingleActions({ file, subjects, resources, actions: cellsOfActions, lines }, denials);
  const actions = new Set(grants.actions);
  const titles = headings.length > 0 ? [] : head.filter(({ line }) => line <= layout.after);
  const warnings = [
    ...titles.map(({ line }) => ({ message: "this line is skipped as a title", at: { file, line } })),
    ...others.map((column) => ({
      message: `column ${quote(headings[column])} is left out`,
      at: { file, line: layout.after },
    })),
    ...conflictsIn(grants),
    ...[...actions]
      .filter((action) => NO_ACTION.test(action))
      .map((action) => ({
        message: `${quote(action)} is read as an action that is granted; if it means no access, remove its rows`,
        at: { file, line: grants.lines?.[grants.actions.indexOf(action)] },
      })),
    ...lookalikesIn(actions, "the actions", { file }),
    ...(lines.length === 0 ? [{ message: "the ACL has no rows", at: { file } }] : []),
  ];
  return { grants, headings: [headings[layout.subject], headings[layout.resource]], warnings };
}

function effectOf(cell: string, { isInverted }: Layout): boolean | undefined {
  if (ALLOWS.test(cell) || DENIES.test(cell)) return ALLOWS.test(cell);
  return YES.test(cell) || NO.test(cell) ? YES.test(cell) !== isInverted : undefined;
}

function withSingleActions(
  table: Required<Pick<GrantTable, "file" | "subjects" | "resources" | "actions" | "lines">>,
  deniedLines: ReadonlySet<number>,
): GrantTable {
  const cells = new Set(table.actions);
  const alone = new Set([...cells].flatMap((cell) => splitActions(cell, () => false)));
  const split = new Map(
    [...cells].map((cell) => {
      const actions = splitActions(cell, (word) => alone.has(word));
      // A cell of separators alone is then reported as an empty action.
      return [cell, actions.length > 0 ? actions : [""]];
    }),
  );
  let { subjects, resources, actions, lines } = table;
  if ([...split].some(([cell, list]) => list.length !== 1 || list[0] !== cell)) {
    const lists = actions.map((cell) => split.get(cell) as string[]);
    const repeated = <T>(column: readonly T[]): T[] =>
      lists.flatMap((list, row) => list.map(() => column[row]));
    [subjects, resources, lines, actions] = [
      repeated(subjects),
      repeated(resources),
      repeated(lines),
      lists.flat(),
    ];
  }
  return {
    file: table.file,
    subjects,
    resources,
    actions,
    lines,
    isDenial: deniedLines.size > 0 ? lines.map((line) => deniedLines.has(line)) : undefined,
  };
}

function conflictsIn({ file, subjects, resources, actions, lines, isDenial }: GrantTable): Diagnostic[] {
  if (!isDenial) return [];
  const keyOf = (row: number): string => `${subjects[row]}\n${resources[row]}\n${actions[row]}`;
  const rows = [...isDenial.keys()];
  const denied = new Set(rows.filter((row) => isDenial[row]).map(keyOf));
  const overruled = rows.filter((row) => !isDenial[row] && denied.has(keyOf(row)));
  const message = `the ACL both allows and denies this (${overruled.length} in all), and the denial wins`;
  return overruled.slice(0, 1).map((row) => ({ message, at: { file, line: lines?.[row] } }));
}

function describeFault(cells: readonly string[], filled: number, layout: Layout): string {
  const roles = (["subject", "resource", "action", "effect"] as const).filter((role) => layout[role] >= 0);
  const expected = `expected ${roles.length} cells (${roles.join(", ")}), not ${filled}`;
  if (filled === 1) return `${expected}: remove any note or total`;
  const empty = roles.find((role) => cells[layout[role]] === "");
  return empty && filled <= roles.length ? `the ${empty} is empty` : expected;
}
