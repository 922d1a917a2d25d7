import { type ObjectDraft, Problems } from "@orebac/model";
import { headOf, type Sheet } from "../../sheets/sheet.js";
import { isKeyColumn } from "../directory.js";
import type { Setting } from "../habits.js";
import { statementOnTable } from "../stated.js";
import { type Column, type Grid, gridOf, idColumnOf } from "../table.js";
import { asSets, ListFinder } from "./lists.js";
import { withShownNumbers, wouldMerge } from "./numbers.js";

/** The tables as they would be if they had been saved with care. @throws InputError if a sheet is no sound table. */
export function tidyGrids(sheets: readonly Sheet[], setting: Setting): Grid[] {
  const problems = new Problems();
  const grids = sheets.flatMap(
    (sheet) => problems.attempt(() => gridOf(sheet, setting.shelf, isAsWritten(sheet, setting))) ?? [],
  );
  problems.throwIfAny();
  const loose = grids.filter(({ schema, isVerbatim }) => !schema && !isVerbatim);
  const exact = grids.filter((grid) => !loose.includes(grid)).map(withDeclaredTypes);
  if (loose.length === 0) return exact;
  const tidy = columnTidier(loose, exact, setting.others);
  return [...exact, ...loose.map((grid) => ({ ...grid, columns: grid.columns.map(tidy) }))];
}

function withDeclaredTypes(grid: Grid): Grid {
  if (!grid.schema) return grid;
  const columns = grid.columns.map((column): Column => {
    if (grid.schema?.columns?.get(column.heading)?.isList)
      return { ...asSets(column, undefined, () => false), unsplit: undefined };
    // A column of no stated type, such as one of JSON, may still hold lists.
    const isSingle = column.kind !== undefined || !column.cells.some((cell) => cell.startsWith("["));
    return { ...(column.showsNumbers ? withShownNumbers(column, new Set()) : column), isSingle };
  });
  return { ...grid, columns };
}

/** Whether the sheet is laid out as `tablesOf` writes a declared class. Its every cell is then meant as it stands. */
function isAsWritten(sheet: Sheet, setting: Setting): boolean {
  const { declarations } = setting;
  const stated = statementOnTable(sheet, setting)?.source;
  if (stated?.isVerbatim || stated?.key) return stated.isVerbatim === true;
  if (sheet.schema || !declarations.some(({ name }) => name === sheet.name)) return false;
  const [first, ...headings] = headOf(sheet)[0]?.cells ?? [];
  const fields = new Set(declarations.flatMap((each) => each.fields.map(({ name }) => name)));
  return first === "id" && headings.every((heading) => fields.has(heading));
}

function columnTidier(
  loose: readonly Grid[],
  exact: readonly Grid[],
  others: readonly ObjectDraft[],
): (column: Column) => Column {
  const idsOf = (grids: readonly Grid[]): Column[] => grids.flatMap((grid) => idColumnOf(grid) ?? []);
  const columns = [...loose, ...exact].flatMap((grid) => grid.columns);
  const [looseIds, exactIds] = [idsOf(loose), idsOf(exact)];
  const keys = new Set([...looseIds, ...exactIds, ...columns.filter(isKeyColumn)]);
  // Most tables have no cell that raises the question, so the texts are gathered when one does.
  const textsOf = (sources: Iterable<Column>): Pick<ReadonlySet<string>, "has"> => {
    let texts: Set<string> | undefined;
    return {
      has(text: string): boolean {
        texts ??= new Set([...[...sources].flatMap(({ cells }) => cells), ...others.map(({ id }) => id)]);
        return texts.has(text);
      },
    };
  };
  const names = textsOf(keys);
  // An id that stays as it is must do so wherever it is named.
  const kept = textsOf([...exactIds, ...looseIds.filter(wouldMerge)]);
  const lists = new ListFinder(columns, (cell) => names.has(cell));
  return (column) => {
    const tidied = withShownNumbers(keys.has(column) ? column : lists.split(column), kept);
    return tidied.unsplit ? { ...tidied, unsplit: withShownNumbers(tidied.unsplit, kept) } : tidied;
  };
}
