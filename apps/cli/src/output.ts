import { existsSync, statSync } from "node:fs";
import { type Content, writeFileAtomically, writeStandardOutput } from "@orebac/formats";
import { type Diagnostic, escapeControls, formatDiagnostic } from "@orebac/model";
import { uninterrupted } from "./signals.js";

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
export async function emit(
  text: Content,
  file: string | undefined,
  inputs: readonly string[],
): Promise<void> {
  if (file === undefined) writeStandardOutput(text);
  // A pipe may wait for its reader for ever, and leaves no temporary file behind.
  else if (existsSync(file) && !statSync(file).isFile()) writeFileAtomically(file, text, { inputs });
  else await uninterrupted(() => writeFileAtomically(file, text, { inputs }));
}
