import { InputError } from "@orebac/model";
import { Unzip, UnzipInflate, zipSync } from "fflate";

/** A sheet of a million grants is about half of this. */
const MAX_MEGABYTES = 256;
const MAX_CELLS = 50_000_000;
const MAX_PARTS = 10_000;
/** Deflate expands a thousandfold at most, so this bounds what is unpacked between two checks. */
const CHUNK = 16_384;

/**
 * The workbook with only its XML parts, uncompressed, once they are known to be of workable size. Sizes are
 * counted while unpacking, since those that a file declares may be false.
 */
export function vetted(bytes: Uint8Array, file: string): Uint8Array {
  const refuse = (excess: string): never => {
    throw new InputError(
      `the workbook has more than the limit of ${excess}: save the sheets that you need as CSV`,
      { file },
    );
  };
  const tooLarge = (): never => refuse(`${MAX_MEGABYTES} MB once unpacked`);
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  let unfinished = 0;
  const unzip = new Unzip((part) => {
    if (!/\.(xml|rels)$/i.test(part.name)) return;
    if ((part.originalSize ?? 0) > MAX_MEGABYTES * 1e6) tooLarge();
    const chunks: Uint8Array[] = [];
    if (parts.set(part.name, chunks).size > MAX_PARTS) refuse(`${MAX_PARTS} parts`);
    unfinished++;
    part.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      size += chunk.length;
      if (size > MAX_MEGABYTES * 1e6) tooLarge();
      chunks.push(chunk);
      if (isLast) unfinished--;
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  if (unfinished > 0) throw new Error("it is cut short");

  let cells = 0;
  const whole = [...parts].map(([name, chunks]) => {
    // Formatted but empty cells, and a declared extent, often reach far beyond the data.
    const xml = Buffer.concat(chunks)
      .toString("latin1")
      .replace(/<(?:\w+:)?(?:c|row|dimension) [^<>]*\/>/g, "");
    cells += extentOf(xml);
    if (cells > MAX_CELLS) refuse(`${MAX_CELLS} cells, counting the empty ones between`);
    return [name, Buffer.from(xml, "latin1")];
  });
  return zipSync(Object.fromEntries(whole), { level: 0 });
}

/** The reader lays a sheet out as a full grid, so one far cell would fill the memory. */
function extentOf(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([^"'\d<>]*)([^"'<>]*)/g)) {
    rows = Math.max(rows, Number(digits) || 0);
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
      1,
    );
  }
  return rows * columns;
}
