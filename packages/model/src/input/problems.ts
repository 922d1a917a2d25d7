import { type Diagnostic, InputError, type Location, type MissingExtension, quote } from "./diagnostic.js";

const MAX_PROBLEMS = 200;

/**
 * Gathers the errors of an input so that they are reported together. Throws once there are too many to read.
 * @internal
 */
export class Problems {
  readonly #found: Diagnostic[] = [];

  get count(): number {
    return this.#found.length;
  }

  add(message: string, at?: Location, missing?: MissingExtension): undefined {
    this.#found.push({ message, at, missing });
    if (this.#found.length >= MAX_PROBLEMS) {
      throw new InputError([...this.#found, { message: `stopped after ${MAX_PROBLEMS} errors` }]);
    }
  }

  /** Runs `step`, and keeps its input errors for later. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#found.push(...error.diagnostics);
      return undefined;
    }
  }

  throwIfAny(): void {
    if (this.#found.length > 0) throw new InputError(withoutRepeats(this.#found));
  }
}

/** A fault in a block's guard is found anew in each of its rules, at the one column. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ message, at }: Diagnostic, i: number): string | number =>
    at?.column === undefined ? i : JSON.stringify([at.file, at.line, at.column, message]);
  return [...new Map(diagnostics.map((each, i) => [keyOf(each, i), each])).values()];
}

/** `unknown <what> "<name>"`, with the nearest known name if one is close. @internal */
export function unknownName(what: string, name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return `unknown ${what} ${quote(name)}${nearest === undefined ? "" : `; did you mean ${quote(nearest)}?`}`;
}

const MAX_NAME_LENGTH = 80;
const MAX_NAMES_COMPARED = 5000;

/** The known name that `name` is most likely a misspelling of, if any is close. @internal */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > MAX_NAME_LENGTH) return undefined;
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  let compared = 0;
  for (const candidate of known) {
    if (++compared > MAX_NAMES_COMPARED) break;
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], earlier[j - 2] + 1);
    }
    [earlier, previous] = [previous, row];
  }
  return previous[b.length];
}
