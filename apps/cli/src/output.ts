import { writeFileAtomically, writeStandardOutput } from "@orebac/formats";
import { type Diagnostic, escapeControls, formatDiagnostic } from "@orebac/model";

/** Says something on standard error. */
export function tell(text: string): void {
  // Names come from the input, and control characters could drive the terminal.
  process.stderr.write(`${escapeControls(text)}\n`);
}

export function warn(warnings: readonly Diagnostic[]): void {
  for (const warning of warnings)
    tell(formatDiagnostic({ ...warning, message: `warning: ${warning.message}` }));
}

/** Writes a result to the `-o` file, or else to standard output. */
export function emit(text: string | Uint8Array, file: string | undefined, inputs: readonly string[]): void {
  if (file === undefined) writeStandardOutput(text);
  else writeFileAtomically(file, text, { inputs });
}
