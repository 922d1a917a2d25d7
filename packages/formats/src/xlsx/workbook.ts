import { parse } from "node:path";
import { type Diagnostic, InputError, quote } from "@orebac/model";
import type { Findings, Sheet } from "@orebac/tables";
import { formatAddress } from "./address.js";
import { type Archive, openArchive } from "./archive.js";
import { type Contents, readContents } from "./contents.js";
import { readDateStyles } from "./dates.js";
import { isDefaultTab } from "./default-tab.js";
import { Grid } from "./grid.js";
import { Limits } from "./limits.js";
import { fillMergedRanges, type MergeDoubts } from "./merged-cells.js";
import { readSharedTexts } from "./texts.js";
import { type CellContext, type ErrorCell, WorksheetVisitor } from "./worksheet.js";
import { visitXml } from "./xml.js";

/** @throws InputError past a limit or with no sheet to read, and a plain Error that names any damage. */
export async function readWorkbook(bytes: Uint8Array, file: string): Promise<Findings> {
  const limits = new Limits(file);
  const archive = await openArchive(bytes, limits);
  const contents = await readContents(archive, limits, file);
  const warnings: Diagnostic[] = contents.hiddenTabs.map((tab) => ({
    message: `the hidden sheet ${quote(tab)} is left out: unhide it to have it read`,
    at: { file },
  }));
  if (contents.worksheets.length === 0)
    throw new InputError([
      { message: "the workbook has no visible sheet of cells", at: { file } },
      ...warnings,
    ]);
  limits.checkUnpacked(unpackedSize(archive, contents));

  const context = await readCellContext(archive, contents, limits);
  const sheets: Sheet[] = [];
  const filled: Sheet[] = [];
  for (const { tab, path } of contents.worksheets) {
    const grid = new Grid(limits);
    const visitor = new WorksheetVisitor(grid, context);
    await visitXml(archive, path, visitor);
    const doubts = fillMergedRanges(grid, visitor.mergedRanges);
    const { errorCells } = visitor;
    const sheet: Sheet = {
      name: tab,
      file: `${file}[${tab}]`,
      errorCells,
      size: () => grid.size(),
      forEachRow: (visit, most) => grid.forEachRow(visit, most),
    };
    sheets.push(sheet);
    if (grid.height > 0) filled.push(sheet);
    warnings.push(...errorWarnings(errorCells, sheet.file), ...mergeWarnings(doubts, sheet.file));
  }
  return { sheets: namedAfterFile(sheets, filled, file), warnings };
}

function unpackedSize(archive: Archive, { worksheets, textsPath, stylesPath }: Contents): number {
  const paths = [textsPath, stylesPath, ...worksheets.map(({ path }) => path)];
  return paths.reduce((size, path) => size + (path ? archive.sizeOf(path) : 0), 0);
}

async function readCellContext(archive: Archive, contents: Contents, limits: Limits): Promise<CellContext> {
  const { textsPath, stylesPath, countsFrom1904, awaitsCalculation } = contents;
  return {
    sharedTexts: textsPath ? await readSharedTexts(archive, textsPath, limits) : [],
    dateStyles: stylesPath ? await readDateStyles(archive, stylesPath) : new Set(),
    countsFrom1904,
    awaitsCalculation,
  };
}

/** A workbook that holds one table in Sheet1 stands for that table, as a CSV file does. Its spare tabs are dropped. */
function namedAfterFile(sheets: readonly Sheet[], filled: readonly Sheet[], file: string): readonly Sheet[] {
  const [only] = filled;
  if (filled.length !== 1 || !isDefaultTab(only.name)) return sheets;
  const chosen = sheets.filter(({ name }) => !isDefaultTab(name));
  return [{ ...only, name: parse(file).name, tab: only.name }, ...chosen];
}

function errorWarnings(cells: readonly ErrorCell[], file: string): Diagnostic[] {
  const warn = (
    alike: readonly ErrorCell[],
    describe: (text: string) => string,
    remedy: string,
  ): Diagnostic[] =>
    alike.slice(0, 1).map(({ line, column, text }) => ({
      message: `cell ${formatAddress({ row: line - 1, column })} holds ${describe(text)} (${alike.length} in all), so its value is not known: ${remedy}`,
      at: { file, line },
    }));
  const errors = cells.filter(({ text }) => !text.startsWith("="));
  const formulas = cells.filter(({ text }) => text.startsWith("="));
  return [
    ...warn(errors, (text) => `the error ${quote(text)}`, "mend or clear it"),
    ...warn(formulas, () => "a formula with no result", "open the workbook in a spreadsheet and save it"),
  ];
}

function mergeWarnings({ covering, notes }: MergeDoubts, file: string): Diagnostic[] {
  const warn = (ranges: readonly string[], doubt: string): Diagnostic[] =>
    ranges.slice(0, 1).map((range) => ({
      message: `the merged cells ${range} (${ranges.length} in all) ${doubt}`,
      at: { file },
    }));
  return [
    ...warn(covering, "cover other values, and only the one that is shown is read"),
    ...warn(
      notes,
      "look like a note or total, so only the first has the value: unmerge them if they are data",
    ),
  ];
}
