import { isAscii, isUtf8 } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { constants, gunzipSync } from "node:zlib";
import { type Diagnostic, InputError } from "@orebac/model";
import type { SourceFile } from "../contracts.js";
import { onFile } from "./file-error.js";

/** Just under the longest string that Node can hold. */
export const MAX_MEGABYTES: number = 500;
const START_BYTES = 65_536;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;

export interface OpenedFile extends SourceFile {
  /** What decoding had to guess. It stays empty for a file whose text nobody asks for. */
  readonly warnings: readonly Diagnostic[];
}

/** The one place where bytes become text. */
export async function openFile(path: string): Promise<OpenedFile> {
  const stats = onFile("read", path, () => statSync(path));
  if (stats.size > MAX_MEGABYTES * 1e6) {
    throw new InputError(`the file is larger than the limit of ${MAX_MEGABYTES} MB`, { file: path });
  }
  const read = (): Buffer =>
    unzipped(
      onFile("read", path, () => readFileSync(path)),
      path,
    );
  let held: Buffer | undefined = read();
  const encoding = utf16Encoding(held);
  // Node's own decoder takes Windows-1252 for Latin-1 in some releases.
  const legacy = encoding || isUtf8(held) ? undefined : (await import("iconv-lite")).default;
  const warnings: Diagnostic[] = [];
  const decode = (bytes: Buffer): string => {
    if (!legacy) return decodeUnicode(bytes, encoding ?? "utf-8", path);
    const at = { file: path, line: firstInvalidLine(bytes) };
    if (bytes.subarray(0, 3).toString() === "\uFEFF") {
      throw new InputError("the file is marked as UTF-8, but this line is not valid UTF-8", at);
    }
    warnings.push({ message: "the file is not valid UTF-8, so it is read as Windows-1252", at });
    return legacy.decode(bytes, "windows-1252");
  };
  let text: string | undefined;
  let isLent = false;
  return {
    path,
    warnings,
    get bytes(): Buffer {
      isLent = true;
      held ??= read();
      return held;
    },
    text(): string {
      if (text !== undefined) return text;
      const bytes = held ?? read();
      // A large file is not kept twice, as bytes and as text, unless it is a pipe and cannot be read again.
      if (stats.isFile()) held = undefined;
      text = encoding || legacy ? normalize(decode(bytes), path) : textOfUtf8(bytes, !held && !isLent, path);
      return text;
    },
  };
}

/** Enough of a regular file's text to tell its form. It is empty if the file cannot be read. */
export function startOf(path: string): string {
  try {
    // Opening a pipe would wait for its writer.
    if (!statSync(path).isFile()) return "";
    const handle = openSync(path, "r");
    const buffer = Buffer.alloc(START_BYTES);
    try {
      const raw = buffer.subarray(0, readSync(handle, buffer));
      const bytes = isGzip(raw) ? gunzipSync(raw, { finishFlush: constants.Z_SYNC_FLUSH }) : raw;
      return new TextDecoder(utf16Encoding(bytes) ?? "utf-8").decode(bytes.subarray(0, START_BYTES));
    } finally {
      closeSync(handle);
    }
  } catch {
    return "";
  }
}

export function isGzip([first, second]: Uint8Array): boolean {
  return first === 0x1f && second === 0x8b;
}

function unzipped(bytes: Buffer, file: string): Buffer {
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_MEGABYTES * 1e6 });
  } catch (error) {
    const isLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    throw new InputError(
      isLarge
        ? `once unpacked, the file is larger than the limit of ${MAX_MEGABYTES} MB`
        : "the gzip data is damaged or cut short",
      { file },
    );
  }
}

/** CRLF is replaced in the bytes, which are overwritten if `isSpare`: in a string, that takes several times the memory. */
function textOfUtf8(bytes: Buffer, isSpare: boolean, file: string): string {
  const newline = bytes.indexOf(LINE_FEED);
  if (newline < 1 || bytes.indexOf(RETURN) !== newline - 1)
    return normalize(decodeUnicode(bytes, "utf-8", file), file);
  const kept = isSpare ? bytes : Buffer.alloc(bytes.length);
  let size = 0;
  for (let at = 0; at < bytes.length; at++)
    if (bytes[at] !== RETURN || bytes[at + 1] !== LINE_FEED) kept[size++] = bytes[at];
  const text = decodeUnicode(kept.subarray(0, size), "utf-8", file);
  requireText(text, file);
  return text;
}

/** Goes by the byte-order mark or, without one, by the zero half of a first character from ASCII. */
export function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

function decodeUnicode(bytes: Buffer, encoding: string, file: string): string {
  const body = bytes.subarray(bytes.toString("utf8", 0, 3) === "\uFEFF" ? 3 : 0);
  if (encoding === "utf-8" && isAscii(body)) return body.toString("latin1");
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
    const end = bytes.indexOf(LINE_FEED, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

function normalize(text: string, file: string): string {
  return withNewlines(text, lineEndingOf(text, file));
}

/** The line ending of a file that starts with this text. @throws InputError if it is no text. */
export function lineEndingOf(text: string, file: string): string {
  requireText(text, file);
  return /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
}

function requireText(text: string, file: string): void {
  if (text.slice(0, 16).includes("\0")) {
    throw new InputError("this is not a text file in UTF-8, UTF-16 or Windows-1252", { file });
  }
}

export function withNewlines(text: string, ending: string): string {
  // Only the file's own line ending is changed: where that is "\n", a "\r" in a quoted cell is data.
  return ending === "\n" ? text : text.replace(ending === "\r" ? /\r\n?/g : /\r\n/g, "\n");
}
