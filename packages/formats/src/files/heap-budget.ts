import { isAscii } from "node:buffer";
import { requireHeap } from "@orebac/tables";
import { holdsRecords } from "../json/reader.js";
import { utf16Encoding } from "./source-file.js";

/** The bytes of heap that a reader takes for each word of its file, until that is mined. Tables are counted by their rows. */
const BYTES_PER_WORD: ReadonlyMap<string, number> = new Map([
  ["oral", 900],
  ["json", 130],
  ["abac_txt", 150],
  ["abac", 250],
  ["sql-schema", 100],
]);

/** Refuses the file with which the inputs would no longer fit in the heap, before it is decoded. */
export class HeapBudget {
  #taken = 0;

  /** @throws InputError */
  take(bytes: Uint8Array, file: string, format: string): void {
    const perWord = format === "json" && !mayBeDataset(bytes) ? undefined : BYTES_PER_WORD.get(format);
    // A text is copied once to change its line endings, and one letter beyond ASCII may double its size.
    const total =
      this.#taken + bytes.length * (isAscii(bytes) ? 2 : 4) + (perWord ? perWord * countWords(bytes) : 0);
    const remedy = perWord ? "give the objects and the ACL as CSV files" : "leave it out";
    const megabytes = Math.ceil(bytes.length / 1e6);
    requireHeap(total, `with this file of ${megabytes} MB the inputs are`, remedy, { file });
    this.#taken = total;
  }
}

/** Other JSON holds records, which are counted as a table's rows. */
function mayBeDataset({ buffer, byteOffset, length }: Uint8Array): boolean {
  const view = Buffer.from(buffer, byteOffset, length);
  const start = new TextDecoder(utf16Encoding(view)).decode(view.subarray(0, 4096));
  return !holdsRecords(start) || view.includes("formatVersion");
}

/** Runs of anything but spaces and the marks that part values. An opening bracket counts too. */
function countWords(bytes: Uint8Array): number {
  const kinds = new Uint8Array(256);
  for (const mark of Buffer.from(' \t\r\n",;:=)]}')) kinds[mark] = 1;
  for (const mark of Buffer.from("([{")) kinds[mark] = 2;
  let count = 0;
  for (let i = 0, last = 1; i < bytes.length; last = kinds[bytes[i++]])
    if (kinds[bytes[i]] === 2 || (kinds[bytes[i]] === 0 && last !== 0)) count++;
  return count;
}
