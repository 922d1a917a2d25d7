import {
  assemble,
  checkRules,
  type Dataset,
  type Diagnostic,
  type Fragment,
  InputError,
  Language,
  type ObjectModel,
  Problems,
  type Rule,
  unknownConstants,
} from "@orebac/model";
import { builtinReaders } from "./builtins.js";
import type { Reader } from "./contracts.js";
import { aclCsvReader } from "./csv/acl-reader.js";
import { findInputs, type Input, inputFile, readerFor } from "./files/inputs.js";
import { type OpenedFile, openFile } from "./files/source-file.js";

export interface LoadOptions {
  /** ORAL as published by default. */
  readonly language?: Language;
  /** The built-in ones by default. */
  readonly readers?: readonly Reader[];
  /** A file whose grants replace any among the inputs. It is CSV unless its ending says otherwise. */
  readonly acl?: string;
}

/**
 * Reads files and folders into one checked dataset. `files` names every input, a replaced ACL included.
 * @throws InputError with every fault found.
 */
export async function loadDataset(
  paths: readonly string[],
  { language = Language.oral(), readers = builtinReaders, acl }: LoadOptions = {},
): Promise<Dataset & { warnings: Diagnostic[]; files: string[] }> {
  const found = findInputs(paths, readers);
  const inputs =
    acl === undefined
      ? found
      : [
          ...found.filter(({ reader }) => reader.name !== aclCsvReader.name),
          { path: acl, reader: readerFor(acl, readers) ?? aclCsvReader },
        ];
  const dataset = await readThen(inputs, language, (fragments) =>
    assemble(acl === undefined ? fragments : withGrantsOfLast(fragments, acl), language),
  );
  const files = new Set([...found, ...inputs].map(({ path }) => path));
  return { ...dataset, warnings: [...dataset.warnings], files: [...files] };
}

/**
 * Reads the rules of a policy file against existing objects. Classes and objects in the file are not used.
 * @throws InputError with every fault found.
 */
export async function loadRules(
  path: string,
  objects: ObjectModel,
  { language = objects.classes.language, readers = builtinReaders }: Omit<LoadOptions, "acl"> = {},
): Promise<{ rules: Rule[]; warnings: Diagnostic[] }> {
  return readThen([inputFile(path, readers)], language, ([{ rules: drafts, grants, warnings = [] }]) => {
    if (grants && !drafts) throw new InputError("expected rules, but the file is an ACL", { file: path });
    const rules = checkRules(objects.classes, drafts ?? []);
    const checkable = objects.all.length > 0 ? rules : [];
    const strangers = checkable.flatMap((rule, i) => unknownConstants(objects, rule, drafts?.[i].at));
    return { rules, warnings: [...warnings, ...strangers] };
  });
}

function withGrantsOfLast(fragments: readonly Fragment[], file: string): Fragment[] {
  const { grants, warnings } = fragments[fragments.length - 1];
  if (!grants) throw new InputError("expected an ACL, but the file has no list of grants", { file });
  const others = fragments.slice(0, -1).map((fragment) => ({ ...fragment, grants: undefined }));
  return [...others, { grants, warnings }];
}

/** Reads every input, then checks what they hold. Errors of both stages come with excerpts. */
async function readThen<T>(
  inputs: readonly Input[],
  language: Language,
  check: (fragments: readonly Fragment[]) => T,
): Promise<T> {
  const opened = new Map<string, OpenedFile>();
  const fragments: Fragment[] = [];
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
