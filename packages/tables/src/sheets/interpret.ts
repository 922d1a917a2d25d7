import {
  type Acl,
  assemble,
  type Diagnostic,
  type Fragment,
  type ObjectModel,
  Problems,
} from "@orebac/model";
import type { LinkHeadings } from "../acl/grants/groups.js";
import { type MadeUp, makeUpObjects } from "../acl/missing-objects.js";
import { Register } from "../acl/naming/register.js";
import { type AclOptions, aclOf, entriesOf, withNamings } from "../acl/read-acl.js";
import type { Findings } from "../findings.js";
import { readTables, type TableOptions } from "../objects/read-tables.js";
import type { CloseCall } from "../objects/references.js";
import { settleReferences } from "../objects/settle-references.js";
import type { Sheet } from "./sheet.js";
import { aclSheetsOf, sortSheets } from "./sort-sheets.js";

export interface Interpretation {
  readonly objects: ObjectModel;
  readonly acl?: Acl;
  /** What was inferred, for the user. */
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

interface World extends Interpretation {
  readonly register: Register;
  readonly linkHeadings: LinkHeadings;
  readonly closeCalls: readonly CloseCall[];
}

/**
 * The objects and the ACL of some inputs. It decides which sheets are ACLs and which are tables, and reads them in the
 * light of each other. `given` is a file that replaces every ACL among `findings`.
 * @throws InputError with every fault found.
 */
export function interpretSheets(
  findings: readonly Findings[],
  options: TableOptions & AclOptions,
  given?: Findings & { readonly file: string },
): Interpretation {
  const classNames = findings.flatMap(({ classes = [] }) => classes.map(({ name }) => name));
  const sheets = findings.flatMap((each) => each.sheets ?? []);
  const sorted = sortSheets(sheets, classNames, given !== undefined, options.aclColumns);
  const stated = (given ? [given] : findings).flatMap(({ grants }) => grants ?? []);

  // A policy may expect a class that only the ACL gives, so its errors wait until that has been read.
  const expected = options.policy && new Problems().attempt(() => worldOf(findings, sorted.tables, options));
  const isUnmet = options.policy !== undefined && !expected;
  let world = expected ?? worldOf(findings, sorted.tables, { ...options, policy: undefined });
  const entries = entriesOf(
    given ? aclSheetsOf(given, options.aclColumns) : sorted.acls,
    world.register,
    options,
  );
  const roles = findings.find((each) => each.roles)?.roles ?? {};
  let named = entries.map((each) => withNamings(each, world.register, roles));
  const madeUp = makeUpObjects(named, world.register);
  if (madeUp || isUnmet) {
    world = worldOf(findings, sorted.tables, options, madeUp);
    named = entries.map((each) => withNamings(each, world.register, madeUp?.classOf ?? roles));
  }
  const read = named.length + stated.length > 0 ? aclOf(named, stated, world, options) : undefined;
  if (read && !options.references) {
    const readWith = (references: ReadonlyMap<string, string>): ObjectModel =>
      worldOf(findings, sorted.tables, { ...options, references }, madeUp).objects;
    const references = settleReferences(read.acl, world.closeCalls, readWith);
    if (references.size > 0) return interpretSheets(findings, { ...options, references }, given);
  }
  return {
    objects: world.objects,
    acl: read?.acl,
    notes: [...world.notes, ...(madeUp?.notes ?? []), ...(read?.notes ?? [])],
    warnings: [...world.warnings, ...(given?.warnings ?? []), ...sorted.warnings, ...(read?.warnings ?? [])],
  };
}

function worldOf(
  findings: readonly Findings[],
  tableSheets: readonly Sheet[],
  options: TableOptions,
  madeUp?: MadeUp,
): World {
  const stated: Fragment[] = [...findings, ...(madeUp ? [madeUp.fragment] : [])];
  const classes = stated.flatMap((each) => each.classes ?? []);
  const drafts = stated.flatMap((each) => each.objects ?? []);
  const sheets = [...tableSheets, ...(madeUp?.sheets ?? [])];
  const tables = sheets.length > 0 ? readTables(sheets, classes, drafts, options) : undefined;
  const { objects, warnings } = assemble(
    [...findings.map((each) => ({ warnings: each.warnings })), tables ?? { classes, objects: drafts }],
    options.language,
  );
  return {
    objects,
    warnings,
    notes: tables?.notes ?? [],
    register: new Register(objects, tables?.sources ?? [], madeUp?.classes ?? []),
    closeCalls: tables?.closeCalls ?? [],
    linkHeadings: tables?.linkHeadings ?? (() => undefined),
  };
}
