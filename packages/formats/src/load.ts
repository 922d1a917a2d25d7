import { bundledExtensions, extensionsToAdd } from "@orebac/grammar/extensions";
import {
  type AccessLog,
  Acl,
  counted,
  type Dataset,
  type Diagnostic,
  InputError,
  joinPreambles,
  Language,
  type ObjectModel,
  Problems,
  type Rule,
} from "@orebac/model";
import { type DatabaseOptions, UnreadRows, withoutCredentials } from "@orebac/sql";
import type { AclOptions, Findings, PassedOver } from "@orebac/tables";
import { inferRelations, interpretLog, interpretSheets, withReverseFields } from "@orebac/tables";
import { builtinReaders } from "./builtins.js";
import type { Reader } from "./contracts.js";
import { csvReader } from "./csv/reader.js";
import { joinSqlFindings } from "./databases.js";
import { HeapBudget } from "./files/heap-budget.js";
import { findInputs, type Input, inputFile, isSameFile, readerFor } from "./files/inputs.js";
import { type OpenedFile, openFile } from "./files/source-file.js";
import { adoptPolicy, checkPolicy, policiesAmong, policyIn } from "./policies.js";

export interface LoadOptions extends AclOptions, DatabaseOptions {
  /** ORAL as published by default. */
  readonly language?: Language;
  /**
   * Whether the bundled extensions are added to `language`. By default they are if a class is inferred from tables.
   * Those that an input names are added in any case.
   */
  readonly extensions?: boolean;
  /** The built-in ones by default. */
  readonly readers?: readonly Reader[];
  /** A file whose grants replace any among the inputs. It is CSV unless its ending says otherwise. */
  readonly acl?: string;
  /** An access log, which comes back as `log`. Any ACL among the inputs is then passed over. */
  readonly log?: string;
  /** A policy file. Tables are read as it needs them, and its rules come back as `policy`. */
  readonly policy?: string;
  /** Whether rules will be mined beside those of `policy`. Relations are then inferred, after its own. */
  readonly extendsPolicy?: boolean;
  /** Adds, for each field that refers to objects, a field that leads back. */
  readonly reverseFields?: boolean;
  /**
   * Does without each large table that neither the ACL, `policy` nor another table names. Those come back as
   * `passedOver`, and rules that are loaded later cannot use them.
   */
  readonly passOverLargeTables?: boolean;
}

type Loaded = Dataset & {
  warnings: Diagnostic[];
  files: string[];
  notes: string[];
  policy?: Rule[];
  log?: AccessLog;
  passedOver?: readonly PassedOver[];
};

/**
 * Reads files, folders and databases into one checked dataset. `files` names every input, a replaced ACL included,
 * and `notes` say what was inferred.
 * @throws InputError with every fault found.
 */
export async function loadDataset(paths: readonly string[], options: LoadOptions = {}): Promise<Loaded> {
  try {
    return await load(paths, options, options.passOverLargeTables);
  } catch (error) {
    // The whole database is read again, so that all its rows are of one moment.
    if (error instanceof UnreadRows) return load(paths, options, false);
    throw error;
  }
}

async function load(
  paths: readonly string[],
  {
    language = Language.oral(),
    extensions,
    readers = builtinReaders,
    acl,
    log,
    policy,
    extendsPolicy,
    reverseFields,
    tables,
    skipTables,
    views,
    aclQuery,
    ...reading
  }: LoadOptions,
  defersLargeTables: boolean | undefined,
): Promise<Loaded> {
  if (acl !== undefined && aclQuery !== undefined)
    throw new InputError("give the ACL as a file or as a query, not both");
  if (log !== undefined && (acl ?? aclQuery) !== undefined)
    throw new InputError("give an ACL or a log, not both");
  const database = { tables, skipTables, views, aclQuery, defersLargeTables };
  const { inputs: found, notes: folderNotes } = findInputs(paths, readers);
  const given = acl === undefined ? [] : [{ path: acl, reader: readerFor(acl, readers) ?? csvReader }];
  // An ACL that lies in the folder is no table, whatever it is called.
  const isAcl = ({ path, reader }: Input): boolean =>
    acl !== undefined && reader.name === csvReader.name && isSameFile(path, acl);
  const isLog = ({ path }: Input): boolean => log !== undefined && isSameFile(path, log);
  const logs = log === undefined ? [] : [{ path: log }];
  const named = policy === undefined ? [] : [inputFile(policy, readers)];
  const files = [
    ...new Set([...found, ...given, ...logs, ...named].map(({ path }) => withoutCredentials(path))),
  ];
  const inputs = found
    .filter((input) => !isAcl(input) && !isLog(input))
    .map((input) => ({ ...input, database }));
  return readThen([...inputs, ...given, ...named], language, async (all) => {
    const { findings, queried, ...sql } = joinSqlFindings(all.slice(0, inputs.length), database);
    const aclFile = acl === undefined ? queried : { ...all[inputs.length], file: withoutCredentials(acl) };
    const policyFile = all[inputs.length + given.length];
    const stated = policy === undefined ? undefined : policyIn(policyFile, withoutCredentials(policy));
    const own = policiesAmong(findings);
    const leading = stated ?? own[0];
    const declared = findings.flatMap(({ classes = [] }) => classes);
    // Declared classes may need any file's datatypes. Tables get the extensions of each policy as they are read for it.
    const preamble = declared.length > 0 ? joinPreambles(all.map((each) => each.preamble)) : undefined;
    const asked = extensions ? language.with(bundledExtensions) : language;
    const options = {
      ...reading,
      language: asked.with(extensionsToAdd(preamble, asked)),
      extensions: extensions === false ? [] : bundledExtensions,
      reverseFields,
      policy: leading,
      extendsPolicy,
      // Any policy but the leading one is fitted to the tables after they have been read.
      passOverLargeTables: reading.passOverLargeTables && own.every((each) => each === leading),
    };
    const read =
      log === undefined
        ? interpretSheets(findings, options, aclFile)
        : await interpretLog(findings, options, (await import("./log/log-file.js")).logFile(log));

    // Rules may use the reverse fields, so they are checked after those are added.
    const wider = reverseFields ? withReverseFields(read) : undefined;
    const { objects, acl: grants } = wider ?? read;
    const held = own.map((each) =>
      each === leading ? checkPolicy(each, objects, declared) : adoptPolicy(each, objects),
    );
    const checked = stated && checkPolicy(stated, objects);
    const logged = read.log && (wider ? movedTo(objects, read.log) : read.log);
    const evidence = logged?.permitted ?? grants;
    const relations = evidence && (!stated || extendsPolicy) ? inferRelations(evidence) : [];
    return {
      objects,
      acl: grants,
      log: logged,
      passedOver: read.passedOver,
      rules: held.flatMap(({ rules }) => rules),
      policy: checked?.rules,
      warnings: [sql, read, ...held, policyFile, checked].flatMap((each) => each?.warnings ?? []),
      files,
      notes: [
        ...folderNotes,
        ...sql.notes,
        ...read.notes,
        ...(read.objects.hasUnknowns ? [noteOnUnknowns(read.objects)] : []),
        ...(wider ? [`reverse fields: ${wider.added.join(", ") || "none"}`] : []),
        ...(relations.length > 0
          ? [`inferred ${counted(relations.length, "relation")}; a policy defines those that it uses`]
          : []),
      ],
    };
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

/** Reads every input, then checks what they hold. Errors of both stages come with excerpts. */
async function readThen<T>(
  inputs: readonly (Input & { readonly database?: DatabaseOptions })[],
  language: Language,
  check: (fragments: readonly Findings[]) => T | Promise<T>,
): Promise<T> {
  const opened = new Map<string, OpenedFile>();
  const budget = new HeapBudget();
  const fragments: Findings[] = [];
  const faults: Diagnostic[] = [];
  for (const { path, reader, database = {} } of inputs) {
    try {
      if (reader.readFrom) {
        fragments.push(await reader.readFrom(path, database));
        continue;
      }
      const file = await openFile(path);
      budget.take(file.bytes, path, reader.name);
      opened.set(path, file);
      const fragment = await reader.read(file, { language });
      fragments.push({ ...fragment, warnings: [...file.warnings, ...(fragment.warnings ?? [])] });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(...error.diagnostics);
    }
  }
  try {
    if (faults.length > 0) throw new InputError(faults);
    return await check(fragments);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A guessed encoding or a hidden sheet may be the cause, and warnings do not outlive an error.
    const guesses = new Set(
      [...opened.values(), ...fragments.filter(({ sheets }) => sheets)].flatMap(
        ({ warnings = [] }) => warnings,
      ),
    );
    // A file that is not text has no line to quote.
    throw new InputError([...error.diagnostics, ...guesses]).withExcerpts((path) =>
      new Problems().attempt(() => opened.get(path)?.text()),
    );
  }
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
