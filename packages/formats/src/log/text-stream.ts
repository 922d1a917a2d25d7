import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { type Diagnostic, InputError } from "@orebac/model";
import { fileError } from "../files/file-error.js";
import { isGzip, lineEndingOf, utf16Encoding, withNewlines } from "../files/source-file.js";
import { MAX_RECORD_LENGTH, opensAsJson } from "../records/record.js";

type Bytes = AsyncIterable<Buffer>;

/** Larger parts would be large objects to the garbage collector, which frees those slowly. */
const CHUNK_BYTES = 2 ** 16;
const [LF, CR, COMMA] = [0x0a, 0x0d, 0x2c];

/**
 * The text of a file, gzipped or not, in parts of whole lines that end in `\n`. If the last line has no ending, it is
 * a part of its own. JSON may be one long line, so a part of it may also end at a comma.
 * @throws InputError if the file cannot be read, is damaged or is no text.
 */
export async function* textParts(file: string, warnings: Diagnostic[]): AsyncGenerator<string> {
  let ending: string | undefined;
  let legacy: typeof import("iconv-lite") | undefined;
  try {
    const bytes = await unzipped(createReadStream(file, { highWaterMark: CHUNK_BYTES }), file);
    for await (const part of wholeLines(inUtf8(bytes, file), file)) {
      const isValid = isUtf8(part);
      if (!isValid && !legacy) {
        legacy = (await import("iconv-lite")).default;
        warnings.push({ message: "lines that are not valid UTF-8 are read as Windows-1252", at: { file } });
      }
      // Line by line, since one stray byte in a user agent must not change how the names around it are read.
      const decode = (line: Buffer): string =>
        isUtf8(line) || !legacy ? line.toString() : legacy.decode(line, "windows-1252");
      const text = isValid ? part.toString() : linesOf(part).map(decode).join("");
      ending ??= lineEndingOf(text, file);
      // Files that were joined have a byte-order mark each.
      yield withNewlines(text, ending).replace(/^\uFEFF/gm, "");
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "Z_BUF_ERROR")
      throw new InputError(
        "the gzip data is cut short: copy the file again, or unpack what is left with gzip -dc",
        { file },
      );
    if (code?.startsWith("Z_")) throw new InputError("the gzip data is damaged", { file });
    throw fileError("read", file, error);
  }
}

/** The first bytes, and then all of them again. A pipe cannot be opened twice. */
async function peek(bytes: Bytes): Promise<{ start: Buffer; all: Bytes }> {
  const iterator = bytes[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < CHUNK_BYTES) {
    const { done, value } = await iterator.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* all(): AsyncGenerator<Buffer> {
    try {
      yield start;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { start, all: all() };
}

async function unzipped(bytes: Bytes, file: string): Promise<Bytes> {
  const { start, all } = await peek(bytes);
  if (start.subarray(0, 3).toString("latin1") === "PK\x03")
    throw new InputError("this is a workbook or an archive: give the log as CSV or JSON, gzipped or not", {
      file,
    });
  // Errors reach the reader through the last stream, so the callback has nothing to do.
  return isGzip(start) ? pipeline(all, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : all;
}

async function* inUtf8(bytes: Bytes, file: string): AsyncGenerator<Buffer> {
  const { start, all } = await peek(bytes);
  const encoding = utf16Encoding(start);
  if (!encoding) return yield* all;
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const chunk of all) yield Buffer.from(decoder.decode(chunk, { stream: true }));
    decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new InputError(`the file starts as ${encoding.toUpperCase()} but is damaged or cut short`, {
      file,
    });
  }
}

async function* wholeLines(bytes: Bytes, file: string): AsyncGenerator<Buffer> {
  const { start, all } = await peek(bytes);
  const isJson = opensAsJson(start.toString());
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of all) {
    rest = Buffer.concat([rest, chunk]);
    // A carriage return at the very end may be half of a line ending.
    const lineEnd = rest.lastIndexOf(LF) + 1 || rest.subarray(0, -1).lastIndexOf(CR) + 1;
    const end = lineEnd || (isJson ? rest.lastIndexOf(COMMA) + 1 : 0);
    if (end > 0) yield rest.subarray(0, end);
    rest = rest.subarray(end);
    if (rest.length > MAX_RECORD_LENGTH)
      throw new InputError(`a line is longer than the limit of ${MAX_RECORD_LENGTH / 2 ** 20} MB`, { file });
  }
  if (rest.length > 0) yield rest;
}

function linesOf(part: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0; start < part.length; ) {
    const end = part.indexOf(LF, start) + 1 || part.length;
    lines.push(part.subarray(start, end));
    start = end;
  }
  return lines;
}
