import type { Expectation } from "@orebac/model";
import { isName } from "@orebac/model";
import { classNameOf, nameKey } from "../names.js";
import { columnsNamedBy, type Reading } from "../reading/reading.js";
import { headOf, type Sheet } from "../sheets/sheet.js";
import { sheetsCalled } from "../sheets/shelf.js";
import type { Setting } from "./habits.js";

/** The class that a table gives, unless that name is taken. */
export function ownClassName({ name }: Pick<Sheet, "name">): string {
  return isName(name) && /^\p{Lu}/u.test(name) ? name : classNameOf(name);
}

/** The statement that names the sheet as its table or, if it names none, is about the class that the sheet would give. */
export function statementOnTable(sheet: Sheet, { stated, shelf }: Setting): Expectation | undefined {
  if (stated.classes.length === 0) return undefined;
  const isFrom = ({ source }: Expectation): boolean =>
    source?.table !== undefined &&
    sheetsCalled([sheet], source.table).length > 0 &&
    sheetsCalled(shelf.sheets, source.table).includes(sheet);
  const own = ownClassName(sheet);
  const isCalledSo = ({ name, source }: Expectation): boolean =>
    name === own && source?.table === undefined && !source?.where && !categoriesIn(stated).has(name);
  return stated.classes.find(isFrom) ?? stated.classes.find(isCalledSo);
}

export function categoriesIn({ classes }: Reading): Set<string> {
  return new Set(
    classes.flatMap(({ fields }) => fields.flatMap(({ type, source }) => (source?.isCategory ? type : []))),
  );
}

/** The names of the fields that the sheet's class is declared or stated to have, inherited ones too. */
export function fieldsStatedFor(sheet: Sheet, setting: Setting): string[] {
  const all = [...setting.declarations, ...setting.stated.classes];
  const statement = statementOnTable(sheet, setting);
  const key = all.length > 0 ? nameKey(sheet.name) : "";
  const lineage = new Set(statement?.source ? [statement] : all.filter(({ name }) => nameKey(name) === key));
  for (const { name, parent } of lineage)
    for (const each of all) if (each.name === parent || each.name === name) lineage.add(each);
  return [...lineage].flatMap(({ fields }: Expectation) =>
    fields.flatMap(({ name, source }) => (source ? [] : name)),
  );
}

/** `expect class User where type = User {}` makes all the table's rows an `AnyUser`, and those that pass a `User`. */
export function withParentsOfKinds(stated: Reading, sheets: readonly Sheet[]): Reading {
  const classes = stated.classes.flatMap((statement): Expectation[] => {
    const { name, parent, source: { where, ...source } = {}, at } = statement;
    const sheet = sheets.find((each) => ownClassName(each) === name);
    if (!where || parent !== undefined || source.table !== undefined || !sheet) return [statement];
    const table = sheet.qualifiedName ?? sheet.name;
    return [
      { ...statement, name: `Any${name}`, source: { ...source, table } },
      { name, parent: `Any${name}`, source: { where }, fields: [], at },
    ];
  });
  return { ...stated, classes };
}

/** The sheets that a reading leaves nothing to propose of: it ignores them, or takes all their columns for other classes. */
export function settledSheets(setting: Setting): Set<Sheet> {
  const { stated, shelf } = setting;
  const ignored = stated.ignoredTables.flatMap(({ name }) => sheetsCalled(shelf.sheets, name));
  const links = stated.classes.flatMap(({ fields }) =>
    fields.flatMap(({ source }) => source?.link?.table ?? []),
  );
  const isSpent = (sheet: Sheet): boolean =>
    !statementOnTable(sheet, setting) && namesAllColumns(stated, sheet, setting);
  return new Set([...ignored, ...links.flatMap((name) => sheetsCalled(shelf.sheets, name)).filter(isSpent)]);
}

/** Whether a reading uses or ignores each column of the sheet. */
export function namesAllColumns(reading: Reading, sheet: Sheet, setting: Setting): boolean {
  const { shelf } = setting;
  if (reading.classes.length === 0 || headOf(sheet).length === 0) return false;
  const statement = statementOnTable(sheet, { ...setting, stated: reading });
  const used = [...columnsNamedBy(reading)].flatMap(([table, columns]) =>
    sheetsCalled([sheet], table).length > 0 ? [...columns] : [],
  );
  const named = new Set([...used, ...(statement?.ignored ?? [])].map((heading) => heading.toLowerCase()));
  if (named.size === 0) return false;
  const { columns } = shelf.gridOf(sheet, statement?.source?.isVerbatim);
  return columns.every(({ heading }) => named.has(heading.toLowerCase()));
}
