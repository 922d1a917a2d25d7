import {
  type AccessLog,
  Acl,
  counted,
  type Dataset,
  type Diagnostic,
  InputError,
  Language,
  type ObjectModel,
  type Rule,
} from "@orebac/model";
import type { Source } from "@orebac/plugin";
import { type DatabaseOptions, UnreadRows, withoutCredentials } from "@orebac/sql";
import type { Findings, Interpretation, PassedOver } from "@orebac/tables";
import { interpretLog, interpretSheets, withReverseFields } from "@orebac/tables";
import { interpretPinned, mayBeAcl, NeedsWholeInput, overlay, readingIn } from "@orebac/tables/internal";
import { builtinReaders } from "./builtins.js";
import { csvReader } from "./csv/reader.js";
import { joinSqlFindings } from "./databases.js";
import { demandOf } from "./demand.js";
import { findInputs, type Input, inputFile, isSameFile, readerFor } from "./files/inputs.js";
import { holdsOneSheet } from "./files/one-sheet.js";
import { versionFor } from "./json/writer.js";
import { builtinLogReadings, parseLogReadings } from "./known-logs.js";
import type { LoadOptions } from "./load-options.js";
import { type Plan, planOf } from "./plan.js";
import { adoptPolicy, checkPolicy, policyIn } from "./policies.js";
import { readThen } from "./read-inputs.js";
import { sourceOf } from "./table-source.js";

type Loaded = Dataset & {
  warnings: Diagnostic[];
  files: string[];
  notes: string[];
  policy?: Rule[];
  /** The format of the policy that was named, or else of the first among the inputs. */
  formatVersion?: number;
  log?: AccessLog;
  passedOver?: readonly PassedOver[];
  /** In the place of `notes` and `warnings`, a few lines on what was read and the doubts that could change the rules. */
  brief?: Interpretation["brief"];
  /** Gives the whole reading of any tables, ACL or log as the text of an `.oral` file. */
  describe?: () => string;
  /** Gives the tables behind the objects, as an exporter takes them. */
  source?: () => Source;
};

/**
 * Reads files, folders and databases into one checked dataset. `files` names every input, a replaced ACL included,
 * and `notes` say what was inferred.
 * @throws InputError with every fault found.
 */
export async function loadDataset(paths: readonly string[], options: LoadOptions = {}): Promise<Loaded> {
  const { passOverLargeTables, onlyForPolicy = passOverLargeTables } = options;
  let thrift: Thrift = { defersLargeTables: passOverLargeTables, onlyForPolicy, needed: [] };
  // The whole database is read again, so that all its rows are of one moment.
  for (;;) {
    try {
      return await load(paths, options, thrift);
    } catch (error) {
      if (error instanceof NeedsWholeInput) thrift = { ...thrift, onlyForPolicy: false };
      else if (error instanceof UnreadRows && thrift.defersLargeTables) thrift = withMoreRows(thrift, error);
      else throw error;
    }
  }
}

/** How little of a database is read. */
type Thrift = Pick<LoadOptions, "defersLargeTables" | "onlyForPolicy"> & {
  readonly needed: readonly string[];
};

function withMoreRows(thrift: Thrift, { needed = [] }: UnreadRows): Thrift {
  const further = needed.filter((file) => !thrift.needed.includes(file));
  return { ...thrift, needed: [...thrift.needed, ...further], defersLargeTables: further.length > 0 };
}

async function load(
  paths: readonly string[],
  options: LoadOptions,
  { defersLargeTables, onlyForPolicy, needed }: Thrift,
): Promise<Loaded> {
  const { language = Language.oral(), readers = builtinReaders, acl, log, policy, reverseFields } = options;
  const { tables, skipTables, views, aclQuery } = options;
  if (acl !== undefined && aclQuery !== undefined)
    throw new InputError("give the ACL as a file or as a query, not both");
  if (log !== undefined && (acl ?? aclQuery) !== undefined)
    throw new InputError("give an ACL or a log, not both");
  const database = { tables, skipTables, views, aclQuery, defersLargeTables, needed };
  const used = [acl, log, policy].flatMap((path) => path ?? []);
  const { inputs: found, notes: folderNotes, ...folders } = findInputs(paths, readers, used);
  const given = acl === undefined ? [] : [{ path: acl, reader: readerFor(acl, readers) ?? csvReader }];
  // An ACL that lies in the folder is no table, whatever it is called.
  const isAcl = ({ path, reader }: Input): boolean =>
    acl !== undefined && holdsOneSheet(path, reader) && isSameFile(path, acl);
  const isLog = ({ path }: Input): boolean => log !== undefined && isSameFile(path, log);
  const logs = log === undefined ? [] : [{ path: log }];
  const named = policy === undefined ? [] : [inputFile(policy, readers)];
  const files = [
    ...new Set([...found, ...given, ...logs, ...named].map(({ path }) => withoutCredentials(path))),
  ];
  const inputs = found.filter((input) => !isAcl(input) && !isLog(input));
  const planFor = (all: readonly Findings[]): Plan => {
    const stated =
      policy === undefined ? undefined : policyIn(all[all.length - 1], withoutCredentials(policy));
    return planOf(all.slice(0, inputs.length), all, stated, { ...options, language, onlyForPolicy });
  };
  const askOf = (all: readonly Findings[]): DatabaseOptions => {
    const {
      pinned,
      tableOptions: { reading, policy: leading },
    } = planFor(all);
    const needsNoTable = options.withoutAcl || (acl ?? aclQuery) !== undefined;
    const demand = pinned
      ? demandOf(pinned, needsNoTable ? () => false : mayBeAcl)
      : demandOf(overlay(reading ?? readingIn(), readingIn(leading?.preamble)));
    return { ...database, demand };
  };
  const check = async (all: readonly Findings[]): Promise<Loaded> => {
    const { stated, own, pinned, tableOptions } = planFor(all);
    const { reading = readingIn() } = tableOptions;
    const { findings, queried, ...sql } = joinSqlFindings(all.slice(0, inputs.length), database, reading);
    const aclFile = acl === undefined ? queried : { ...all[inputs.length], file: withoutCredentials(acl) };
    const policyFile = all[inputs.length + given.length];
    const leading = tableOptions.policy;
    const declared = findings.flatMap(({ classes = [] }) => classes);
    let read: Interpretation;
    if (log !== undefined && tableOptions.withoutAcl)
      read = interpretSheets(findings, tableOptions, { file: log });
    else if (log !== undefined) {
      const knownLogs = await parseLogReadings((options.logReadings ?? builtinLogReadings).toReversed());
      const { logFile } = await import("./log/log-file.js");
      read = await interpretLog(findings, { ...tableOptions, knownLogs }, logFile(log));
    } else if (pinned) read = interpretPinned(findings, pinned, tableOptions, aclFile);
    else read = interpretSheets(findings, tableOptions, aclFile);

    // Rules may use the reverse fields, so they are checked after those are added.
    const wider = reverseFields ? withReverseFields(read) : undefined;
    const { objects, acl: grants } = wider ?? read;
    const held = own.map((each) =>
      each === leading ? checkPolicy(each, objects, declared) : adoptPolicy(each, objects),
    );
    const checked = stated && checkPolicy(stated, objects);
    const logged = read.log && (wider ? movedTo(objects, read.log) : read.log);
    const warningsWith = (ofInput: { readonly warnings: readonly Diagnostic[] }): Diagnostic[] =>
      [folders, sql, ofInput, ...held, policyFile, checked].flatMap((each) => each?.warnings ?? []);
    const onUnknowns = read.objects.hasUnknowns ? [noteOnUnknowns(read.objects)] : [];
    const { brief = read, describe, tables: behind } = read;
    return {
      objects,
      acl: grants,
      log: logged,
      passedOver: read.passedOver,
      rules: held.flatMap(({ rules }) => rules),
      policy: checked?.rules,
      formatVersion: leading && versionFor(leading.preamble),
      warnings: warningsWith(read),
      files,
      notes: [
        ...folderNotes,
        ...sql.notes,
        ...read.notes,
        ...onUnknowns,
        ...(wider ? [`reverse fields: ${wider.added.join(", ") || "none"}`] : []),
      ],
      brief: { notes: [...folderNotes, ...brief.notes, ...onUnknowns], warnings: warningsWith(brief) },
      describe: describe && (() => describe([...folderNotes, ...sql.notes])),
      source: behind && (() => sourceOf(behind())),
    };
  };
  return readThen([...inputs, ...given, ...named], language, check, askOf).catch((error) => {
    // A file that was passed over may be the cause.
    const isExplained = error instanceof InputError && folders.warnings.length > 0;
    throw isExplained ? new InputError([...error.diagnostics, ...folders.warnings]) : error;
  });
}

/**
 * Reads the rules of a policy file against existing objects. Classes and objects in the file are not used. Where
 * the policy reads tables in another way than `objects` did, they gain hidden fields with its values. They gain
 * its relations and extensions too.
 * @throws InputError with every fault found.
 */
export async function loadRules(
  path: string,
  objects: ObjectModel,
  {
    language = objects.classes.language,
    readers = builtinReaders,
  }: Pick<LoadOptions, "language" | "readers"> = {},
): Promise<{ rules: Rule[]; warnings: Diagnostic[] }> {
  return readThen([inputFile(path, readers)], language, ([file]) => {
    const { rules, warnings } = adoptPolicy(policyIn(file, withoutCredentials(path)), objects);
    return { rules, warnings: [...(file.warnings ?? []), ...warnings] };
  });
}

function noteOnUnknowns({ all, classes }: ObjectModel): string {
  const cells = all.flatMap(({ className, unknown }) =>
    classes.storedFields(className).filter(({ name }) => unknown?.has(name)),
  );
  return `${counted(cells.length, "unknown value")}: a rule grants only what does not turn on one`;
}

/** The same log over objects that have gained fields, and kept their numbers. */
function movedTo(objects: ObjectModel, { permitted, denied }: AccessLog): AccessLog {
  return { permitted: new Acl(objects, permitted), denied: denied && new Acl(objects, denied) };
}
