import { isUtf8 } from "node:buffer";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { InputError, quote } from "@orebac/model";
import { requireHeap } from "@orebac/tables";
import { decompress as unzstd } from "fzstd";
import { type AsyncBuffer, type FileMetaData, parquetMetadataAsync, parquetReadObjects } from "hyparquet";
import { requireSoundPages } from "./parquet-pages.js";
import { type Fields, MAX_COLUMNS, type RecordVisitor, withLongNumbersQuoted } from "./record.js";

/** The bytes of heap that a value takes while its group of rows is decoded. */
const VALUE_BYTES = 60;

const compressors = {
  GZIP: (bytes: Uint8Array, size: number): Uint8Array => gunzipSync(bytes, { maxOutputLength: size || 1 }),
  BROTLI: (bytes: Uint8Array, size: number): Uint8Array =>
    brotliDecompressSync(bytes, { maxOutputLength: size || 1 }),
  ZSTD: (bytes: Uint8Array, size: number): Uint8Array => unzstd(bytes, new Uint8Array(size)),
};

const parsers = {
  dateFromDays: (days: number): string => new Date(days * 86_400_000).toISOString().slice(0, -14),
  stringFromBytes: (bytes?: Uint8Array): string | undefined => bytes && textOf(bytes),
  jsonFromBytes: (bytes?: Uint8Array): unknown =>
    bytes && JSON.parse(withLongNumbersQuoted(`[${textOf(bytes)}]`))[0],
};

/**
 * Visits the rows of a Parquet file, one group at a time, with their numbers as lines. `isKept` says that all will
 * stay in the heap.
 * @throws InputError if the file is damaged or too large, or has a number that would be rounded.
 */
export async function readParquet(
  source: AsyncBuffer,
  file: string,
  visit: RecordVisitor,
  isKept: boolean,
): Promise<void> {
  const decoded = <T>(reading: Promise<T>): Promise<T> =>
    reading.catch((error: Error) => {
      throw new InputError(
        `the Parquet file is damaged, cut short or of a kind that is not read (${error.message}): save it as CSV`,
        { file },
      );
    });
  const metadata = await decoded(parquetMetadataAsync(source));
  requireRoom(metadata, file, isKept);
  const hasDecimals = metadata.schema.some(
    (field) => field.converted_type === "DECIMAL" || field.logical_type?.type === "DECIMAL",
  );
  let line = 0;
  const plain = (value: unknown, key: string): unknown => {
    if (typeof value === "bigint") return String(value);
    // The library gives a decimal as a double.
    if (typeof value === "number" && hasDecimals && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      throw new InputError(`${quote(key)} has too many digits to be kept exactly: export it as text`, {
        file,
        line,
      });
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return value.toJSON();
    if (value instanceof Uint8Array) return textOf(value);
    if (Array.isArray(value)) return value.map((member) => plain(member, key));
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, plain(each, name)]));
  };
  for (const group of metadata.row_groups) {
    const range = { rowStart: line, rowEnd: line + Number(group.num_rows) };
    await decoded(requireSoundPages(source, group));
    const rows = await decoded(
      parquetReadObjects({ file: source, metadata, compressors, parsers, ...range }),
    );
    for (const row of rows) {
      line++;
      visit(plain(row, "") as Fields, line);
    }
  }
}

function requireRoom({ row_groups: groups }: FileMetaData, file: string, isKept: boolean): void {
  if (groups.some(({ columns }) => columns.length > MAX_COLUMNS))
    throw new InputError(`the file has more than the limit of ${MAX_COLUMNS} columns`, { file });
  const sizes = groups.map(({ columns, total_byte_size: bytes }) =>
    columns.reduce(
      (sum, { meta_data }) => sum + VALUE_BYTES * Number(meta_data?.num_values ?? 0),
      Number(bytes),
    ),
  );
  const needed = sizes.reduce((a, b) => (isKept ? a + b : Math.max(a, b)), 0);
  requireHeap(needed, "the rows of this Parquet file are", "export fewer rows or columns", { file });
}

/** Bytes that are no text, such as a binary id, are spelt in hexadecimal so that they stay distinct. */
function textOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(isUtf8(bytes) ? "utf8" : "hex");
}
