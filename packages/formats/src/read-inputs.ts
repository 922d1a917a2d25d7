import { type Diagnostic, InputError, type Language, Problems } from "@orebac/model";
import type { DatabaseOptions } from "@orebac/sql";
import type { Findings } from "@orebac/tables";
import { HeapBudget } from "./files/heap-budget.js";
import type { Input } from "./files/inputs.js";
import { type OpenedFile, openFile } from "./files/source-file.js";

/**
 * Reads every input, then checks what they hold. Errors of both stages come with excerpts. Databases come last, and
 * `askOf` says what to read of them, given the files; in its argument, a database has nothing yet.
 */
export async function readThen<T>(
  inputs: readonly Input[],
  language: Language,
  check: (fragments: readonly Findings[]) => T | Promise<T>,
  askOf: (fragments: readonly Findings[]) => DatabaseOptions = () => ({}),
): Promise<T> {
  const opened = new Map<string, OpenedFile>();
  const budget = new HeapBudget();
  const fragments: Findings[] = inputs.map(() => ({}));
  const faults: Diagnostic[] = [];
  const readEach = async (read: (input: Input) => Promise<Findings> | undefined): Promise<void> => {
    for (const [i, input] of inputs.entries()) {
      try {
        fragments[i] = (await read(input)) ?? fragments[i];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push(...error.diagnostics);
      }
    }
    if (faults.length > 0) throw new InputError(faults);
  };
  const readFile = async ({ path, reader }: Input): Promise<Findings> => {
    const file = await openFile(path);
    budget.take(file.bytes, path, reader.name);
    opened.set(path, file);
    const fragment = await reader.read(file, { language });
    return { ...fragment, warnings: [...file.warnings, ...(fragment.warnings ?? [])] };
  };
  try {
    await readEach((input) => (input.reader.readFrom ? undefined : readFile(input)));
    const asked = askOf(fragments);
    await readEach(({ path, reader }) => reader.readFrom?.(path, asked));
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
