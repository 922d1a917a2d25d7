import { basename } from "node:path";
import { type Diagnostic, InputError, quote } from "@orebac/model";
import {
  type DatabaseOptions,
  declareSheets,
  isSqliteFile,
  isUrl,
  readDatabase,
  type SchemaFile,
} from "@orebac/sql";
import { type Findings, isAclName, type Reading, type Sheet } from "@orebac/tables";
import { sheetsCalled } from "@orebac/tables/internal";
import type { Reader } from "./contracts.js";
import { DUMP_ADVICE, holdsSqlRows } from "./files/unread-forms.js";

interface SqlFindings extends Findings {
  /** Present for a database: what was passed over, and the rows of the ACL query. */
  readonly database?: {
    readonly notes: readonly string[];
    readonly acl?: Sheet;
    readonly ignored?: readonly string[];
  };
  readonly schemaFile?: SchemaFile;
}

export interface JoinedFindings {
  readonly findings: readonly Findings[];
  /** The rows of the ACL query. */
  readonly queried?: Findings & { readonly file: string };
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

export const databaseReader: Reader = {
  name: "database",
  extensions: [".sqlite", ".sqlite3", ".db"],
  // Many a .db, such as Thumbs.db, is something else.
  claims: (location) => isUrl(location) || /\.sqlite3?$/i.test(location) || isSqliteFile(location),
  read: ({ path }) => findingsOf(path, {}),
  readFrom: findingsOf,
};

export const schemaReader: Reader = {
  name: "sql-schema",
  extensions: [".sql"],
  claims: (path) => /^((.*[._-])?schema|structure)\.sql$/i.test(basename(path)),
  read: (file): SqlFindings => ({ schemaFile: { path: file.path, text: file.text() } }),
};

async function findingsOf(location: string, options: DatabaseOptions): Promise<SqlFindings> {
  const { sheets, warnings, ...database } = await readDatabase(location, options);
  return { sheets, warnings, database };
}

/**
 * Applies each schema file to the sheets of the other inputs, and gathers what the databases say.
 * @throws InputError if the options do not fit the inputs, or a schema is not understood.
 */
export function joinSqlFindings(
  found: readonly SqlFindings[],
  options: DatabaseOptions,
  { ignoredTables }: Reading,
): JoinedFindings {
  const databases = found.flatMap(({ database }) => database ?? []);
  if (options.aclQuery !== undefined && databases.length !== 1)
    throw new InputError(`an ACL query needs one database among the inputs, not ${databases.length}`);
  const notes = databases.flatMap((each) => each.notes);
  const warnings: Diagnostic[] = [];
  if (databases.length === 0 && (options.tables?.length || options.skipTables?.length))
    warnings.push({ message: "the choice of tables is not used, since no input is a database" });

  let sheets = found.flatMap((each) => each.sheets ?? []);
  for (const schemaFile of found.flatMap((each) => each.schemaFile ?? [])) {
    const hasOthers =
      found.some(({ objects }) => objects?.length) || sheets.some(({ name }) => !isAclName(name));
    const isAllData = !hasOthers && holdsSqlRows(schemaFile.text);
    if (isAllData || found.every((each) => each.schemaFile))
      throw new InputError(DUMP_ADVICE, { file: schemaFile.path });
    // A database needs no help from the script that made it.
    if (sheets.every(({ schema }) => schema)) break;
    const declared = declareSheets(sheets, schemaFile);
    sheets = declared.sheets;
    notes.push(...declared.notes);
    warnings.push(...declared.warnings);
  }
  const unread = databases.flatMap(({ ignored = [] }) => ignored);
  for (const { name, at } of ignoredTables)
    if (!unread.includes(name) && sheetsCalled(sheets, name).length === 0)
      warnings.push({ message: `the input has no table ${quote(name)} to ignore`, at });
  const acl = databases[0]?.acl;
  return {
    findings: found.map((each) =>
      each.sheets ? { ...each, sheets: sheets.splice(0, each.sheets.length) } : each,
    ),
    queried: acl && { sheets: [acl], file: acl.file },
    notes,
    warnings,
  };
}
