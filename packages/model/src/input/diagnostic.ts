// biome-ignore-all lint/complexity/noThisInStatic: `this` tells a subclass, which keeps the usual test.

import type { Datatype } from "../language/datatype.js";
import type { Operator } from "../language/operator.js";
import type { PathModifier } from "../language/path-modifier.js";

/** A place in an input. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** A piece of language that the input uses and no loaded plugin provides. */
export interface MissingExtension {
  readonly kind: "datatype" | "operator" | "mark" | "pathModifier";
  readonly spelling: string;
  /** Whether this language would accept what was written. */
  isIn(language: Spellings): boolean;
}

/** What a `Language` can say of how its pieces are written. */
export interface Spellings {
  readonly pathModifiers: readonly PathModifier[];
  datatype(name: string): Datatype | undefined;
  operatorsSpelt(spelling: string, mark?: string): Operator[];
}

export interface Diagnostic {
  readonly message: string;
  readonly at?: Location;
  /** The text of the line at fault. */
  readonly excerpt?: string;
  readonly missing?: MissingExtension;
  /** If an ACL or a log is in doubt, the text of its reading, for the user to complete. */
  readonly draft?: string;
}

const BRAND = Symbol.for("orebac.InputError");

/** Something wrong with what the user gave, as opposed to a defect in the program. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(problem: string | readonly Diagnostic[], at?: Location) {
    const diagnostics = typeof problem === "string" ? [{ message: problem, at }] : problem;
    super(diagnostics.map(formatDiagnostic).join("\n"));
    this.diagnostics = diagnostics;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A plugin may bring its own copy of this package, and its errors count too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === InputError) return BRAND in Object(value);
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }

  /** The same error, with each diagnostic quoting its line from the text that `textOf` gives for its file. */
  withExcerpts(textOf: (file: string) => string | undefined): InputError {
    const linesByFile = new Map<string, string[] | undefined>();
    return new InputError(
      this.diagnostics.map((diagnostic) => {
        const { at } = diagnostic;
        if (!at?.line || diagnostic.excerpt !== undefined) return diagnostic;
        if (!linesByFile.has(at.file)) linesByFile.set(at.file, textOf(at.file)?.split(/\r\n|\r|\n/));
        return { ...diagnostic, excerpt: linesByFile.get(at.file)?.[at.line - 1] };
      }),
    );
  }
}

const EXCERPT_WIDTH = 120;

const ON_DRAFT = "Check this reading, fill in any ?, and give it as one more input, such as reading.oral:";

/** `file:line:column: message`, then the excerpt with a caret under the column, and any draft. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { draft } = diagnostic;
  return formatFault(diagnostic) + (draft === undefined ? "" : `\n${ON_DRAFT}\n\n${draft}\n`);
}

function formatFault({ message, at, excerpt }: Diagnostic): string {
  const place = at ? `${[at.file, at.line, at.column].filter(Boolean).join(":")}: ` : "";
  if (!excerpt?.trim()) return place + message;
  const offset = (at?.column ?? 1) - 1;
  const from = Math.max(0, offset - EXCERPT_WIDTH / 2);
  // Control characters could drive the terminal, and tabs would shift the caret.
  const shown = excerpt.slice(from, from + EXCERPT_WIDTH).replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");
  const caret = at?.column ? `\n    ${" ".repeat(offset - from)}^` : "";
  return `${place}${message}\n    ${shown}${caret}`;
}

/** A user's text, fit to stand in a message. @internal */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
