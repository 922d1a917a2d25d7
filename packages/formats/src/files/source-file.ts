import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { type Diagnostic, InputError } from "@orebac/model";
import type { SourceFile } from "../contracts.js";
import { onFile } from "./file-error.js";

/** Just under the longest string that Node can hold. */
const MAX_MEGABYTES = 500;

export interface OpenedFile extends SourceFile {
  /** What decoding had to guess. It stays empty for a file whose text nobody asks for. */
  readonly warnings: readonly Diagnostic[];
}

/** The one place where bytes become text. */
export async function openFile(path: string): Promise<OpenedFile> {
  if (onFile("read", path, () => statSync(path)).size > MAX_MEGABYTES * 1e6) {
    throw new InputError(`the file is larger than the limit of ${MAX_MEGABYTES} MB`, { file: path });
  }
  const bytes = onFile("read", path, () => readFileSync(path));
  const encoding = utf16Encoding(bytes);
  // Node's own decoder takes Windows-1252 for Latin-1 in some releases.
  const legacy = encoding || isUtf8(bytes) ? undefined : (await import("iconv-lite")).default;
  const warnings: Diagnostic[] = [];
  const decode = (): string => {
    if (!legacy) return decodeUnicode(bytes, encoding ?? "utf-8", path);
    const at = { file: path, line: firstInvalidLine(bytes) };
    if (bytes.subarray(0, 3).toString() === "\uFEFF") {
      throw new InputError("the file is marked as UTF-8, but this line is not valid UTF-8", at);
    }
    warnings.push({ message: "the file is not valid UTF-8, so it is read as Windows-1252", at });
    return legacy.decode(bytes, "windows-1252");
  };
  let text: string | undefined;
  return { path, bytes, warnings, text: (): string => (text ??= normalize(decode(), path)) };
}

/** Goes by the byte-order mark or, without one, by the zero half of a first character from ASCII. */
export function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

function decodeUnicode(bytes: Uint8Array, encoding: string, file: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`the file starts as ${encoding.toUpperCase()} but is damaged or cut short`, {
      file,
    });
  }
}

function firstInvalidLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

function normalize(text: string, file: string): string {
  return withNewlines(text, lineEndingOf(text, file));
}

/** The line ending of a file that starts with this text. @throws InputError if it is no text. */
export function lineEndingOf(text: string, file: string): string {
  if (text.slice(0, 16).includes("\0")) {
    throw new InputError("this is not a text file in UTF-8, UTF-16 or Windows-1252", { file });
  }
  return /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
}

export function withNewlines(text: string, ending: string): string {
  // Only the file's own line ending is changed: where that is "\n", a "\r" in a quoted cell is data.
  return ending === "\n" ? text : text.replace(ending === "\r" ? /\r\n?/g : /\r\n/g, "\n");
}
