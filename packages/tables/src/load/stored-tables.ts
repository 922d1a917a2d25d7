import { columnsNamedBy } from "../reading/reading.js";
import type { Grid } from "../sheets/grid.js";
import type { Sheet } from "../sheets/sheet.js";
import { sheetsCalled } from "../sheets/shelf.js";
import type { Tables } from "./read-tables.js";

/** The tables that a reading names, by those names, each as it was parsed. What only an ACL lists is no table. */
export function tablesBehind({ reading, shelf }: Tables): Map<string, { sheet: Sheet; grid: Grid }> {
  const found = [...columnsNamedBy(reading).keys()].flatMap((name) => {
    const [sheet] = sheetsCalled(shelf.sheets, name);
    if (!sheet || sheet.isFromAcl) return [];
    const reader = reading.classes.find(
      ({ source, fields }) =>
        source?.table === name || fields.some((each) => each.source?.link?.table === name),
    );
    return [[name, { sheet, grid: shelf.gridOf(sheet, reader?.source?.isVerbatim) }] as const];
  });
  return new Map(found);
}
