import { once } from "node:events";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import crc32 from "crc-32";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import type { Limits } from "./limits.js";

/** The parts of a zip file, by paths in any case. */
export interface Archive {
  has(path: string): boolean;
  /** In bytes, once unpacked. Reading fails as soon as a part outgrows this. */
  sizeOf(path: string): number;
  read(path: string): AsyncIterable<Buffer>;
}

const END_RECORD = { signature: "PK\x05\x06", length: 22, commentLengthAt: 20 };

export async function openArchive(bytes: Uint8Array, limits: Limits): Promise<Archive> {
  // Names stay undecoded, since yauzl refuses the absolute ones that some programs write.
  const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(withoutTrailer(bytes), {
    decodeStrings: false,
  });
  limits.checkParts(zip.entryCount);
  const entries = new Map<string, Entry>();
  zip.on("entry", (entry: Entry) => entries.set(keyOf(entry.fileName.toString()), entry));
  await once(zip, "end");

  const entryOf = (path: string): Entry => {
    const entry = entries.get(keyOf(path));
    if (!entry) throw new Error(`${path} is missing`);
    return entry;
  };
  return {
    has: (path) => entries.has(keyOf(path)),
    sizeOf: (path) => entryOf(path).uncompressedSize,
    read: (path) => unpack(zip, entryOf(path)),
  };
}

async function* unpack(zip: ZipFile, entry: Entry): AsyncIterable<Buffer> {
  const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  let checksum = 0;
  for await (const chunk of stream) {
    checksum = crc32.buf(chunk, checksum);
    yield chunk;
  }
  // A changed byte may well unpack to another user's name.
  if (checksum >>> 0 !== entry.crc32) throw new Error("its checksum is wrong");
}

function keyOf(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

/** Web applications often send a line break or a page after the file. */
function withoutTrailer(bytes: Uint8Array): Buffer {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = buffer.lastIndexOf(END_RECORD.signature);
  const end = start + END_RECORD.length;
  if (start < 0 || end > buffer.length) throw new Error("it is cut short");
  return buffer.subarray(0, end + buffer.readUInt16LE(start + END_RECORD.commentLengthAt));
}
