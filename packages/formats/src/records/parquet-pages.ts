import type { AsyncBuffer, RowGroup } from "hyparquet";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";

type Struct = Readonly<Record<string, unknown>>;

/** The fields of a page's header that hold its kind's own header, and how many numbers each of those starts with. */
const KINDS: Readonly<Record<string, number>> = { field_5: 4, field_7: 2, field_8: 6 };

/** The decoder never ends on a page whose header lacks a length. @throws Error if one does. */
export async function requireSoundPages(source: AsyncBuffer, { columns }: RowGroup): Promise<void> {
  for (const { meta_data: column } of columns) {
    if (!column) continue;
    const start = Number(column.dictionary_page_offset || column.data_page_offset);
    const bytes = await source.slice(start, start + Number(column.total_compressed_size));
    const reader = { view: new DataView(bytes), offset: 0 };
    while (reader.offset < bytes.byteLength - 1) {
      const header: Struct = deserializeTCompactProtocol(reader);
      const hasKind = ([field, count]: [string, number]): boolean =>
        header[field] === undefined || startsWithCounts(header[field] as Struct, count);
      if (!startsWithCounts(header, 3) || !Object.entries(KINDS).every(hasKind))
        throw new Error("a page has no sound header");
      reader.offset += header.field_3 as number;
    }
  }
}

function startsWithCounts(struct: Struct, count: number): boolean {
  const values = Array.from({ length: count }, (_, i) => struct[`field_${i + 1}`]);
  return values.every((value) => typeof value === "number" && value >= 0);
}
