import { type ClassDeclaration, type Diagnostic, type ObjectDraft, Problems } from "@orebac/model";
import { headOf, type Sheet } from "../../sheets/sheet.js";
import { isKeyColumn } from "../directory.js";
import { type Column, type Grid, idColumnOf, readGrid } from "../table.js";
import { asSets, ListFinder } from "./lists.js";
import { withoutMargins } from "./margins.js";
import { withShownNumbers, wouldMerge } from "./numbers.js";

export interface TidyGrids {
  readonly grids: readonly Grid[];
  /** The files of those that differ from their sheets. */
  readonly changed: ReadonlySet<string>;
  readonly warnings: readonly Diagnostic[];
}

/**
 * The tables as they would be if they had been saved with care. `others` are the objects that other files give.
 * @throws InputError as `readGrid` does.
 */
export function tidyGrids(
  sheets: readonly Sheet[],
  declarations: readonly ClassDeclaration[],
  others: readonly ObjectDraft[],
): TidyGrids {
  const problems = new Problems();
  const warnings: Diagnostic[] = [];
  const changed = new Set<string>();
  const exact: Grid[] = [];
  const loose: Grid[] = [];
  for (const given of sheets) {
    problems.attempt(() => {
      // Format 1 reads an error cell as no value.
      if (given.errorCells?.length) changed.add(given.file);
      if (given.schema) {
        changed.add(given.file);
        return exact.push(withDeclaredTypes(readGrid(given)));
      }
      if (isAsWritten(given, declarations)) return exact.push(readGrid(given));
      const { sheet, isChanged } = withoutMargins(given, warnings);
      if (isChanged) changed.add(sheet.file);
      return loose.push(readGrid(sheet));
    });
  }
  problems.throwIfAny();

  const tidy = columnTidier(loose, exact, others);
  const tidied = loose.map((grid) => {
    const columns = grid.columns.map(tidy);
    if (columns.some((column, i) => column !== grid.columns[i])) changed.add(grid.at.file);
    return { ...grid, columns };
  });
  return { grids: [...exact, ...tidied], changed, warnings };
}

function withDeclaredTypes(grid: Grid): Grid {
  const columns = grid.columns.map((column): Column => {
    const { kind, isList } = grid.schema?.columns?.get(column.heading) ?? {};
    if (isList) return { ...asSets(column, undefined, () => false), kind, unsplit: undefined };
    const isNumber = kind === "integer" || kind === "decimal";
    // A column of no stated type, such as one of JSON, may still hold lists.
    const isSingle = kind !== undefined || !column.cells.some((cell) => cell.startsWith("["));
    return { ...(isNumber ? withShownNumbers(column, new Set()) : column), kind, isSingle };
  });
  return { ...grid, columns };
}

/** Whether the sheet is laid out as `tablesOf` writes a declared class. Its every cell is then meant as it stands. */
function isAsWritten(sheet: Sheet, declarations: readonly ClassDeclaration[]): boolean {
  if (!declarations.some(({ name }) => name === sheet.name)) return false;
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
