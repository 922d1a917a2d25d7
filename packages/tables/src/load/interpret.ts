import {
  type AccessLog,
  type Acl,
  counted,
  type Diagnostic,
  InputError,
  type ObjectModel,
  Problems,
  withCommas,
} from "@orebac/model";
import type { Entries } from "../acl/entries.js";
import { Groups } from "../acl/grants/groups.js";
import type { NamedEntries } from "../acl/missing-objects.js";
import { type AclOptions, aclOf, entriesOf, withNamings } from "../acl/read-acl.js";
import type { Findings } from "../findings.js";
import { TooLargeError } from "../heap.js";
import { settleLog } from "../log/apply/settle.js";
import { type LogOptions, readLog } from "../log/read-log.js";
import type { LogSource } from "../log/source.js";
import { requireFiles } from "../reading/grants-overlay.js";
import { overlay } from "../reading/overlay.js";
import { type Reading, readingIn } from "../reading/reading.js";
import { LARGE_ROWS, type Sheet } from "../sheets/sheet.js";
import { type Account, briefAccount, fullAccount } from "./account.js";
import { describeInput } from "./describe.js";
import { readPinned, type TableOptions } from "./read-tables.js";
import { aclSheetsOf, isAclName, sortSheets } from "./sort-sheets.js";
import { mayNameRowsOf, rangesOverCategory } from "./spare-rows.js";
import { describeSpare, type PassedOver, spareTablesAmong } from "./spare-tables.js";
import { tablesBehind } from "./stored-tables.js";
import { firstWorldOf, materialOf, readEvidence, type World, worldFrom } from "./world.js";

export interface Interpretation {
  readonly objects: ObjectModel;
  readonly acl?: Acl;
  /** Present for a log, in the place of `acl`. */
  readonly log?: AccessLog;
  /** What was inferred, for the user. */
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly passedOver?: readonly PassedOver[];
  /** In the place of `notes` and `warnings`, a few lines on what was read and the doubts that could change the rules. */
  readonly brief?: Account;
  /** The whole reading of the tables and of the ACL or the log, as an `.oral` file, under these notes as comments. */
  readonly describe?: (notes?: readonly string[]) => string;
  /** The tables that the objects come from, if any do. */
  readonly tables?: () => ReturnType<typeof tablesBehind>;
}

type Options = TableOptions &
  AclOptions & {
    /** Passes over every ACL. */
    readonly withoutAcl?: boolean;
  };
type GivenAcl = Findings & { readonly file: string };

/** The ACL may be about more than the tables and columns that a policy names. */
export class NeedsWholeInput extends Error {}

const MOST_SPARE_NAMED = 3;

const sheetsIn = (findings: readonly Findings[]): Sheet[] => findings.flatMap(({ sheets = [] }) => sheets);

const classNamesIn = (findings: readonly Findings[]): string[] =>
  findings.flatMap(({ classes = [] }) => classes.map(({ name }) => name));

const statedBy = ({ reading, policy }: TableOptions): Reading =>
  overlay(reading ?? readingIn(), readingIn(policy?.preamble));

/** The tables of some inputs, and their ACLs as sheets and as the grants that other formats state. */
function sortInputs(
  findings: readonly Findings[],
  options: Options,
  given?: GivenAcl,
): ReturnType<typeof sortSheets> & { grants: NonNullable<Findings["grants"]>[] } {
  const sorted = sortSheets(
    sheetsIn(findings),
    classNamesIn(findings),
    given !== undefined,
    options,
    statedBy(options),
  );
  if (options.withoutAcl) return { ...sorted, acls: [], grants: [] };
  const acls = (given ? aclSheetsOf(given, options) : sorted.acls).map((sheet) => sheet.asAcl?.() ?? sheet);
  requireFiles("acl", acls, options);
  return {
    ...sorted,
    acls,
    grants: (given ? [given] : findings).flatMap(({ grants }) => grants ?? []),
    warnings: [...(given?.warnings ?? []), ...sorted.warnings],
  };
}

/** `rest` is what there is to say beside the tables, all of which matters. */
function interpretation(
  findings: readonly Findings[],
  world: World,
  acl: Acl | undefined,
  rest: Account,
  entries: readonly Entries[] = [],
): Interpretation {
  const { objects, tables, material } = world;
  const ofFiles = findings.flatMap(({ warnings = [] }) => warnings);
  // The rows themselves are not kept alive for a description.
  const readings = entries.map(({ file, used }) => ({ file, used }));
  const joined = (own: Account = { notes: [], warnings: [] }): Account => ({
    notes: [...own.notes, ...rest.notes],
    warnings: [...ofFiles, ...own.warnings, ...rest.warnings],
  });
  return {
    objects,
    ...joined(tables && fullAccount(tables, material)),
    brief: joined(tables && briefAccount(tables, acl)),
    tables: tables && (() => tablesBehind(tables)),
    describe:
      tables || entries.length > 0
        ? (notes = []) => describeInput(tables, readings, [...notes, ...rest.notes])
        : undefined,
  };
}

/**
 * The objects and the ACL of some inputs. It decides which sheets are ACLs and which are tables, and reads them in the
 * light of each other. `given` is a file that replaces every ACL among `findings`.
 * @throws InputError with every fault found.
 */
export function interpretSheets(
  findings: readonly Findings[],
  options: Options,
  given?: GivenAcl,
): Interpretation {
  const sorted = sortInputs(findings, options, given);
  const { acls, grants } = sorted;
  const readWithout = (spare: readonly Sheet[]): Interpretation | undefined => {
    const tables = sorted.tables.filter((sheet) => !spare.includes(sheet));
    const partial = tables.filter(({ askFor }) => askFor);
    if (partial.length > 0) throw partial[0].askFor?.(partial);
    const { world, read, notes } = readEvidence(findings, firstWorldOf(findings, tables, options), options, {
      entries: (register) => entriesOf(acls, register, options),
      resolve: (named, within) =>
        named.length + grants.length > 0 ? { ...aclOf(named, grants, within, options), named } : undefined,
    });
    const { register } = world;
    const mayDiffer = (): boolean =>
      register.madeUp.length > 0 ||
      rangesOverCategory(options.policy ?? {}, register) ||
      // Who is in a group may stand in any table.
      (read !== undefined &&
        (read.usesGroups || read.named.some((file) => mayNameRowsOf(spare, file, register))));
    if (spare.length > 0 && mayDiffer()) return undefined;
    const rest = {
      notes: [...sorted.notes, ...notes, ...notesOnSpare(spare)],
      warnings: [...sorted.warnings, ...(read?.warnings ?? [])],
    };
    const passedOver = spare.map((sheet) => describeSpare(sheet, register));
    const entries = read?.named.map((file) => file.entries);
    return { ...interpretation(findings, world, read?.acl, rest, entries), acl: read?.acl, passedOver };
  };

  const mayPassOver =
    options.passOverLargeTables && grants.length === 0 && classNamesIn(findings).length === 0;
  const faults: Diagnostic[] = [];
  for (const spare of mayPassOver
    ? spareTablesAmong(sorted.tables, acls, options.policy, statedBy(options))
    : []) {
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

function notesOnSpare(spare: readonly Sheet[]): string[] {
  const isLarge = (sheet: Sheet): boolean => (sheet.size?.().rows ?? 0) > LARGE_ROWS;
  if (spare.length <= MOST_SPARE_NAMED && spare.every(isLarge))
    return spare.map(
      ({ name }) =>
        `passed over the table ${name}: it has more than ${withCommas(LARGE_ROWS)} rows, and nothing names it (--all-tables reads it)`,
    );
  const names = spare.slice(0, MOST_SPARE_NAMED).map(({ name }) => name);
  return [
    `passed over ${counted(spare.length, "bulky table")} that nothing names, such as ${names.join(", ")} (--all-tables reads them)`,
  ];
}

/**
 * The objects that a policy's own reading gives, with the ACL if that plainly names no others.
 * @throws NeedsWholeInput if it may, and InputError if the tables do not fit the reading.
 */
export function interpretPinned(
  findings: readonly Findings[],
  reading: Reading,
  options: Options,
  given?: GivenAcl,
): Interpretation {
  const sheets = sheetsIn(findings);
  // Only the search for an ACL that nothing names has to look into the other tables.
  const isAclFound = options.withoutAcl || given !== undefined || sheets.some(({ name }) => isAclName(name));
  const candidates = findings.map((each) => ({
    ...each,
    sheets: isAclFound ? each.sheets?.filter(({ name }) => isAclName(name)) : each.sheets,
  }));
  const { acls, grants, warnings } = sortInputs(candidates, options, given);
  const material = materialOf([], sheets);
  const world = worldFrom(readPinned(material, reading, options), material);
  if (acls.length + grants.length === 0)
    return interpretation(findings, world, undefined, { notes: [], warnings: [] });
  const { register } = world;
  const mayMeanOthers = (file: NamedEntries): boolean =>
    mayNameRowsOf([], file, register) ||
    Object.values(file.namings).some(({ how }) => how.length > 0) ||
    // Another table may have the names of actions that go by numbers.
    file.entries.action.values.some((action) => /^\d/.test(action));
  const read = new Problems().attempt(() => {
    const named = entriesOf(acls, register, options).map((each) => withNamings(each, register, {}));
    return named.some(mayMeanOthers) ? undefined : aclOf(named, grants, world, options);
  });
  if (!read || read.usesGroups) throw new NeedsWholeInput();
  const rest = { notes: read.notes, warnings: [...warnings, ...read.warnings] };
  return { ...interpretation(findings, world, read.acl, rest), acl: read.acl };
}

/**
 * The objects of some inputs and the requests of a log, read in the light of each other. Any ACL is passed over.
 * @throws InputError with every fault found.
 */
export async function interpretLog(
  findings: readonly Findings[],
  options: TableOptions & AclOptions & LogOptions,
  source: LogSource,
): Promise<Interpretation> {
  const sheets = sheetsIn(findings);
  const { tables, warnings } = sortSheets(sheets, classNamesIn(findings), true, options, statedBy(options));
  requireFiles("log", [source], options);
  const first = firstWorldOf(findings, tables, options);
  const requests = await readLog(source, first.register, options);
  const { world, read, notes } = readEvidence(findings, first, options, {
    entries: () => [requests.entries],
    resolve: ([named], within) =>
      settleLog(named, requests, {
        register: within.register,
        groups: () => new Groups(within.objects, within.linkHeadings),
        skipUnknown: options.skipUnknown ?? false,
      }),
  });
  const isAcl = (sheet: Sheet): boolean =>
    !tables.includes(sheet) && !warnings.some(({ at }) => at?.file === sheet.file);
  const acls = [...sheets.filter(isAcl), ...findings.flatMap(({ grants }) => grants ?? [])];
  const rest = {
    notes: [
      ...acls.map(({ file }) => `passed over the ACL in ${file}, since a log is given`),
      ...(options.expandGroups ? ["groups are not expanded: a log names those who asked"] : []),
      ...notes,
    ],
    warnings: [...warnings, ...read.warnings],
  };
  return {
    ...interpretation(findings, world, read.acl, rest, [requests.entries]),
    log: { permitted: read.acl, denied: read.denied },
  };
}
