import {
  type AccessLog,
  type Acl,
  assemble,
  type Diagnostic,
  type Fragment,
  InputError,
  type ObjectModel,
  Problems,
  withCommas,
} from "@orebac/model";
import type { Entries } from "../acl/entries.js";
import { Groups, type LinkHeadings } from "../acl/grants/groups.js";
import { type MadeUp, makeUpObjects, type NamedEntries } from "../acl/missing-objects.js";
import { Register } from "../acl/naming/register.js";
import { type AclOptions, aclOf, entriesOf, withNamings } from "../acl/read-acl.js";
import type { Findings } from "../findings.js";
import { requireHeapForTables, TooLargeError } from "../heap.js";
import { requestsOf } from "../log/requests.js";
import { settleLog } from "../log/settle.js";
import type { LogSource } from "../log/source.js";
import { tallyLog } from "../log/tally.js";
import { readTables, type TableOptions } from "../objects/read-tables.js";
import type { CloseCall } from "../objects/references.js";
import { settleReferences } from "../objects/settle-references.js";
import { LARGE_ROWS, type Sheet, sizeOf } from "./sheet.js";
import { aclSheetsOf, sortSheets } from "./sort-sheets.js";
import { mayNameRowsOf, rangesOverCategory } from "./spare-rows.js";
import { describeSpare, type PassedOver, spareTablesAmong } from "./spare-tables.js";

export interface Interpretation {
  readonly objects: ObjectModel;
  readonly acl?: Acl;
  /** Present for a log, in the place of `acl`. */
  readonly log?: AccessLog;
  /** What was inferred, for the user. */
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly passedOver?: readonly PassedOver[];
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
  const sorted = sortSheets(
    sheetsIn(findings),
    classNamesIn(findings),
    given !== undefined,
    options.aclColumns,
  );
  const stated = (given ? [given] : findings).flatMap(({ grants }) => grants ?? []);
  const aclSheets = (): readonly Sheet[] => (given ? aclSheetsOf(given, options.aclColumns) : sorted.acls);
  const readWithout = (spare: readonly Sheet[]): Interpretation | undefined => {
    const tables = sorted.tables.filter((sheet) => !spare.includes(sheet));
    const { world, read, notes } = interpret(findings, tables, options, {
      entries: (register) => entriesOf(aclSheets(), register, options),
      resolve: (named, within) =>
        named.length + stated.length > 0 ? { ...aclOf(named, stated, within, options), named } : undefined,
    });
    const { register } = world;
    const mayDiffer = (): boolean =>
      register.madeUp.length > 0 ||
      rangesOverCategory(options.policy ?? {}, register) ||
      // Who is in a group may stand in any table.
      (read !== undefined &&
        (read.usesGroups || read.named.some((file) => mayNameRowsOf(spare, file, register))));
    if (spare.length > 0 && mayDiffer()) return undefined;
    return {
      objects: world.objects,
      acl: read?.acl,
      notes: [...notes, ...spare.map(noteOnSpare)],
      warnings: [
        ...world.warnings,
        ...(given?.warnings ?? []),
        ...sorted.warnings,
        ...(read?.warnings ?? []),
      ],
      passedOver: spare.map((sheet) => describeSpare(sheet, register)),
    };
  };

  const mayPassOver =
    options.passOverLargeTables && stated.length === 0 && classNamesIn(findings).length === 0;
  const faults: Diagnostic[] = [];
  for (const spare of mayPassOver ? spareTablesAmong(sorted.tables, aclSheets(), options.policy) : []) {
    try {
      const lean = readWithout(spare);
      if (lean) return lean;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.splice(0, faults.length, ...(error instanceof TooLargeError ? [] : error.diagnostics));
    }
  }
  try {
    return readWithout([]) as Interpretation;
  } catch (error) {
    // A slip in the ACL may be all that called for the large tables.
    throw error instanceof TooLargeError ? new TooLargeError([...error.diagnostics, ...faults]) : error;
  }
}

function noteOnSpare({ name }: Sheet): string {
  return `passed over the table ${name}: it has more than ${withCommas(LARGE_ROWS)} rows, and nothing names it (--all-tables reads it)`;
}

/**
 * The objects of some inputs and the requests of a log, read in the light of each other. Any ACL is passed over.
 * @throws InputError with every fault found.
 */
export async function interpretLog(
  findings: readonly Findings[],
  options: TableOptions & AclOptions,
  source: LogSource,
): Promise<Interpretation> {
  const sheets = sheetsIn(findings);
  const { tables, warnings } = sortSheets(sheets, classNamesIn(findings), true);
  const first = firstWorldOf(findings, tables, options);
  const { register } = first.world;
  const requests = requestsOf(await tallyLog(source, register, options.aclColumns), register);
  const evidence: Evidence<ReturnType<typeof settleLog>> = {
    entries: () => [requests.entries],
    resolve: ([named], within) =>
      settleLog(named, requests, {
        register: within.register,
        groups: () => new Groups(within.objects, within.linkHeadings),
        skipUnknown: options.skipUnknown ?? false,
      }),
  };
  const { world, read, notes } = interpret(findings, tables, options, evidence, first);
  const isAcl = (sheet: Sheet): boolean =>
    !tables.includes(sheet) && !warnings.some(({ at }) => at?.file === sheet.file);
  const acls = [...sheets.filter(isAcl), ...findings.flatMap(({ grants }) => grants ?? [])];
  return {
    objects: world.objects,
    log: { permitted: read.acl, denied: read.denied },
    notes: [
      ...acls.map(({ file }) => `passed over the ACL in ${file}, since a log is given`),
      ...(options.expandGroups ? ["groups are not expanded: a log names those who asked"] : []),
      ...notes,
    ],
    warnings: [...world.warnings, ...warnings, ...read.warnings],
  };
}

const sheetsIn = (findings: readonly Findings[]): Sheet[] => findings.flatMap(({ sheets = [] }) => sheets);

const classNamesIn = (findings: readonly Findings[]): string[] =>
  findings.flatMap(({ classes = [] }) => classes.map(({ name }) => name));

/** What is granted, and how that was read. */
interface Reading {
  readonly acl: Acl;
  readonly notes: readonly string[];
}

/** An ACL or a log: its entries as written, and what they come to once their names are known. */
interface Evidence<R> {
  entries(register: Register): readonly Entries[];
  resolve(named: readonly NamedEntries[], world: World): R;
}

/** A policy may expect a class that only the evidence gives, so its errors wait until that has been read. */
function firstWorldOf(
  findings: readonly Findings[],
  tables: readonly Sheet[],
  options: TableOptions,
): { world: World; isUnmet: boolean } {
  const expected = options.policy && new Problems().attempt(() => worldOf(findings, tables, options));
  const world = expected ?? worldOf(findings, tables, { ...options, policy: undefined });
  return { world, isUnmet: options.policy !== undefined && !expected };
}

function interpret<R extends Reading | undefined>(
  findings: readonly Findings[],
  tables: readonly Sheet[],
  options: TableOptions,
  evidence: Evidence<R>,
  first = firstWorldOf(findings, tables, options),
): { world: World; read: R; notes: string[] } {
  let { world } = first;
  const entries = evidence.entries(world.register);
  const roles = findings.find((each) => each.roles)?.roles ?? {};
  let named = entries.map((each) => withNamings(each, world.register, roles));
  const madeUp = makeUpObjects(named, world.register);
  if (madeUp || first.isUnmet) {
    world = worldOf(findings, tables, options, madeUp);
    named = entries.map((each) => withNamings(each, world.register, madeUp?.classOf ?? roles));
  }
  const read = evidence.resolve(named, world);
  if (read && !options.references) {
    const readWith = (references: ReadonlyMap<string, string>): ObjectModel =>
      worldOf(findings, tables, { ...options, references }, madeUp).objects;
    const references = settleReferences(read.acl, world.closeCalls, readWith);
    if (references.size > 0) return interpret(findings, tables, { ...options, references }, evidence);
  }
  return { world, read, notes: [...world.notes, ...(madeUp?.notes ?? []), ...(read?.notes ?? [])] };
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
  const sizes = sheets.map(sizeOf);
  requireHeapForTables(sizes);
  const tables = sheets.length > 0 ? readTables(sheets, classes, drafts, options) : undefined;
  // The objects of other files take room as rows do, and so does each value of a category.
  const made = tables?.objects ?? drafts;
  const rows = made.length - sizes.reduce((sum, size) => sum + size.rows, 0);
  if (rows > 0)
    requireHeapForTables([...sizes, { file: made[0].at?.file ?? "the ACL", rows, cells: 0, characters: 0 }]);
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
