import { type Diagnostic, type Fragment, InputError, Problems } from "@orebac/model";
import { countRoles } from "../acl/layout.js";
import { linkAcl, type Naming, objectsNamedIn } from "../acl/link-acl.js";
import { readAcl } from "../acl/read-acl.js";
import type { Findings } from "../findings.js";
import { nameKey, wordsOf } from "../names.js";
import { readTables, type TableOptions } from "../objects/read-tables.js";
import { headerOf, isIdHeading } from "../objects/table.js";
import { countFilled, headOf, type Sheet } from "./sheet.js";

export function isAclName(name: string): boolean {
  const words = wordsOf(name);
  return words[0] === "acl" || words.at(-1) === "acl";
}

/**
 * Decides which sheets are ACLs and which are tables, and reads them in the light of the other inputs.
 * `given` is a file that replaces every ACL among `findings`.
 */
export function interpretSheets(
  findings: readonly Findings[],
  options: TableOptions,
  given?: Findings & { readonly file: string },
): { fragments: Fragment[]; notes: string[] } {
  const { language, skipUnknown } = options;
  const declarations = findings.flatMap(({ classes = [] }) => classes);
  const classNames = declarations.map(({ name }) => name);
  const sorted = sortSheets(
    findings.flatMap(({ sheets = [] }) => sheets),
    classNames,
    given !== undefined,
  );
  let fragments: Fragment[] = findings.map((each) => (given ? { ...each, grants: undefined } : each));
  const roles = findings.find((each) => each.roles)?.roles;
  let naming: Naming = {
    classes: classNames,
    likely: roles ? [[roles.subject], [roles.resource]] : [[], []],
  };
  const notes: string[] = [];

  if (sorted.tables.length > 0) {
    const others = findings.flatMap(({ objects = [] }) => objects);
    const tables = readTables(sorted.tables, declarations, others, options);
    fragments = [...fragments.map((each) => ({ ...each, classes: [], objects: [] })), tables];
    naming = { classes: tables.tabled, likely: [tables.tabled, tables.tabled], aliasOf: tables.aliasOf };
    notes.push(...tables.notes);
  }
  const problems = new Problems();
  const acls = (given ? aclSheetsOf(given) : sorted.acls).flatMap(
    (sheet) => problems.attempt(() => readAcl(sheet)) ?? [],
  );
  problems.throwIfAny();
  if (declarations.length === 0 && sorted.tables.length === 0 && acls.length > 0) {
    const bare = objectsNamedIn(
      acls.map(({ grants }) => grants),
      language,
    );
    const names = bare.classes?.map(({ name }) => name) ?? [];
    fragments.push(bare);
    naming = {
      classes: [],
      likely: [names.filter((name) => name === "User"), names.filter((name) => name === "Resource")],
    };
    notes.push("the input has no objects, so they are taken from the ACL, and only ids can explain it");
  }
  if (given) fragments.push({ grants: given.grants, warnings: given.warnings });
  fragments.push(
    { warnings: sorted.warnings },
    ...acls.map((acl) => ({
      grants: { ...linkAcl(acl, naming), skipsUnknown: skipUnknown },
      warnings: acl.warnings,
    })),
  );
  return { fragments, notes };
}

function aclSheetsOf({ grants, sheets = [], file }: Findings & { readonly file: string }): readonly Sheet[] {
  const filled = sheets.length > 1 ? sheets.filter((sheet) => headOf(sheet).length > 0) : sheets;
  const acls = filled.length > 1 ? sortSheets(filled, [], false).acls : filled;
  if (!grants && acls.length === 0)
    throw new InputError("expected an ACL, but the file has no list of grants", { file });
  return acls;
}

/** A sheet is an ACL by its name; failing any such, by its header; and failing that, by being the only one that is no table. */
function sortSheets(
  sheets: readonly Sheet[],
  classNames: readonly string[],
  hasAcl: boolean,
): { acls: Sheet[]; tables: Sheet[]; warnings: Diagnostic[] } {
  const named = sheets.filter(({ name }) => isAclName(name));
  const rest = sheets
    .filter((sheet) => !named.includes(sheet))
    .map((sheet) => {
      const head = headOf(sheet);
      const isDeclared = classNames.some((name) => nameKey(name) === nameKey(sheet.name));
      const hasId = headerOf(head, sheet.name)?.cells.some((cell) => isIdHeading(cell, sheet.name));
      const looksLikeAcl = !isDeclared && head.slice(0, 10).some((row) => countRoles(row) === 3);
      return {
        sheet,
        isEmpty:
          head.length === 0 || (!isDeclared && /^(readme|instructions)$/.test(wordsOf(sheet.name).join(""))),
        looksLikeAcl,
        looksLikeTable: isDeclared || hasId,
        width: Math.max(0, ...head.map(({ cells }) => countFilled(cells))),
      };
    });
  const needsAcl = !hasAcl && named.length === 0;
  let found = rest.filter(({ looksLikeAcl }) => looksLikeAcl);
  if (
    needsAcl &&
    found.length === 0 &&
    !rest.some(({ looksLikeTable }) => looksLikeTable) &&
    (rest.length === 1 || rest.every(({ width }) => width === 3))
  )
    found = rest;
  return {
    acls: needsAcl ? found.map(({ sheet }) => sheet) : named,
    tables: rest.filter((each) => !found.includes(each) && !each.isEmpty).map(({ sheet }) => sheet),
    warnings: [
      ...(needsAcl || hasAcl ? [] : found).map(({ sheet }) => ({
        message: 'this looks like a second ACL, and is left out: put "acl" in its name to join it',
        at: { file: sheet.file },
      })),
      ...rest
        .filter((each) => each.isEmpty && !found.includes(each))
        .map(({ sheet }) => ({ message: "this holds no table, and is left out", at: { file: sheet.file } })),
    ],
  };
}
