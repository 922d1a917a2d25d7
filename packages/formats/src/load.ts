import { existsSync, realpathSync } from "node:fs";
import {
  checkRules,
  type Dataset,
  type Diagnostic,
  InputError,
  Language,
  type ObjectModel,
  Problems,
  type Rule,
  type RuleDraft,
  unknownConstants,
} from "@orebac/model";
import type { AclOptions, Findings } from "@orebac/tables";
import { interpretSheets, withReverseFields } from "@orebac/tables";
import { builtinReaders } from "./builtins.js";
import type { Reader } from "./contracts.js";
import { csvReader } from "./csv/reader.js";
import { findInputs, type Input, inputFile, readerFor } from "./files/inputs.js";
import { type OpenedFile, openFile } from "./files/source-file.js";

export interface LoadOptions extends AclOptions {
  /** ORAL as published by default. */
  readonly language?: Language;
  /** The built-in ones by default. */
  readonly readers?: readonly Reader[];
  /** A file whose grants replace any among the inputs. It is CSV unless its ending says otherwise. */
  readonly acl?: string;
  /** Adds, for each field that refers to objects, a field that leads back. */
  readonly reverseFields?: boolean;
}

/**
 * Reads files and folders into one checked dataset. `files` names every input, a replaced ACL included, and `notes`
 * say what was inferred.
 * @throws InputError with every fault found.
 */
export async function loadDataset(
  paths: readonly string[],
  { language = Language.oral(), readers = builtinReaders, acl, reverseFields, ...reading }: LoadOptions = {},
): Promise<Dataset & { warnings: Diagnostic[]; files: string[]; notes: string[] }> {
  const found = findInputs(paths, readers);
  const given = acl === undefined ? [] : [{ path: acl, reader: readerFor(acl, readers) ?? csvReader }];
  // An ACL that lies in the folder is no table, whatever it is called.
  const isAcl = ({ path, reader }: Input): boolean =>
    acl !== undefined &&
    reader.name === csvReader.name &&
    existsSync(acl) &&
    realpathSync(path) === realpathSync(acl);
  const files = [...new Set([...found, ...given].map(({ path }) => path))];
  return readThen([...found.filter((input) => !isAcl(input)), ...given], language, (findings) => {
    const inputs = acl === undefined ? findings : findings.slice(0, -1);
    const replacement = acl === undefined ? undefined : { ...findings.at(-1), file: acl };
    const read = interpretSheets(inputs, { language, ...reading }, replacement);
    // The input's own rules may use the reverse fields, so they are checked after those are added.
    const {
      objects,
      acl: grants,
      added,
    } = reverseFields ? withReverseFields(read) : { ...read, added: undefined };
    const { rules, warnings } = checkAgainst(
      objects,
      inputs.flatMap((each) => each.rules ?? []),
    );
    const notes = [...read.notes, ...(added ? [`reverse fields: ${added.join(", ") || "none"}`] : [])];
    return { objects, rules, acl: grants, warnings: [...read.warnings, ...warnings], files, notes };
  });
}

function checkAgainst(
  objects: ObjectModel,
  drafts: readonly RuleDraft[],
): { rules: Rule[]; warnings: Diagnostic[] } {
  const rules = checkRules(objects.classes, drafts);
  const checkable = objects.all.length > 0 ? rules : [];
  return { rules, warnings: checkable.flatMap((rule, i) => unknownConstants(objects, rule, drafts[i].at)) };
}

/**
 * Reads the rules of a policy file against existing objects. Classes and objects in the file are not used.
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
  return readThen(
    [inputFile(path, readers)],
    language,
    ([{ rules: drafts, grants, sheets, warnings = [] }]) => {
      if ((grants || sheets) && !drafts)
        throw new InputError("expected rules, but the file is an ACL or a table", { file: path });
      const checked = checkAgainst(objects, drafts ?? []);
      return { rules: checked.rules, warnings: [...warnings, ...checked.warnings] };
    },
  );
}

/** Reads every input, then checks what they hold. Errors of both stages come with excerpts. */
async function readThen<T>(
  inputs: readonly Input[],
  language: Language,
  check: (fragments: readonly Findings[]) => T,
): Promise<T> {
  const opened = new Map<string, OpenedFile>();
  const fragments: Findings[] = [];
  const faults: Diagnostic[] = [];
  for (const { path, reader } of inputs) {
    try {
      const file = await openFile(path);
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
    return check(fragments);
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
