import { existsSync, realpathSync } from "node:fs";
import {
  assemble,
  checkRules,
  type Dataset,
  type Diagnostic,
  InputError,
  Language,
  type ObjectModel,
  Problems,
  type Rule,
  unknownConstants,
} from "@orebac/model";
import type { Findings } from "@orebac/tables";
import { interpretSheets, withReverseFields } from "@orebac/tables";
import { builtinReaders } from "./builtins.js";
import type { Reader } from "./contracts.js";
import { csvReader } from "./csv/reader.js";
import { findInputs, type Input, inputFile, readerFor } from "./files/inputs.js";
import { type OpenedFile, openFile } from "./files/source-file.js";

export interface LoadOptions {
  /** ORAL as published by default. */
  readonly language?: Language;
  /** The built-in ones by default. */
  readonly readers?: readonly Reader[];
  /** A file whose grants replace any among the inputs. It is CSV unless its ending says otherwise. */
  readonly acl?: string;
  /** Adds, for each field that refers to objects, a field that leads back. */
  readonly reverseFields?: boolean;
  /** In tables and ACLs, passes over references to objects that do not exist, with a warning. */
  readonly skipUnknown?: boolean;
}

/**
 * Reads files and folders into one checked dataset. `files` names every input, a replaced ACL included, and `notes`
 * say what was inferred.
 * @throws InputError with every fault found.
 */
export async function loadDataset(
  paths: readonly string[],
  { language = Language.oral(), readers = builtinReaders, acl, reverseFields, skipUnknown }: LoadOptions = {},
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
    const { fragments, notes } =
      acl === undefined
        ? interpretSheets(findings, { language, skipUnknown })
        : interpretSheets(
            findings.slice(0, -1),
            { language, skipUnknown },
            { ...findings.at(-1), file: acl },
          );
    const dataset = assemble(
      reverseFields ? fragments.map((each) => ({ ...each, rules: [] })) : fragments,
      language,
    );
    const loaded = { ...dataset, warnings: [...dataset.warnings], files, notes };
    if (!reverseFields) return loaded;
    // The input's own rules may use the new fields, so they are checked after those are added.
    const { added, ...wider } = withReverseFields(dataset);
    const rules = checkRules(
      wider.objects.classes,
      fragments.flatMap((each) => each.rules ?? []),
    );
    return { ...loaded, ...wider, rules, notes: [...notes, `reverse fields: ${added.join(", ") || "none"}`] };
  });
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
      const rules = checkRules(objects.classes, drafts ?? []);
      const checkable = objects.all.length > 0 ? rules : [];
      const strangers = checkable.flatMap((rule, i) => unknownConstants(objects, rule, drafts?.[i].at));
      return { rules, warnings: [...warnings, ...strangers] };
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
    // A guessed encoding may be the cause, and warnings do not outlive an error.
    const guesses = [...opened.values()].flatMap((file) => file.warnings);
    // A file that is not text has no line to quote.
    throw new InputError([...error.diagnostics, ...guesses]).withExcerpts((path) =>
      new Problems().attempt(() => opened.get(path)?.text()),
    );
  }
}
