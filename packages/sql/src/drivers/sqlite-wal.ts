// sql.js sees one file, and would miss the commits that are still in the write-ahead log beside it.
// The log's layout is at https://www.sqlite.org/fileformat2.html#the_write_ahead_log

export const WAL_HEADER_SIZE = 32;
const FRAME_HEADER_SIZE = 24;
/** Its last bit gives the byte order of the checksums. */
const MAGIC = 0x377f0682;
const VERSION = 3_007_000;

type Checksum = readonly [number, number];

/** The database with every transaction that its log has committed. */
export function withLog(database: Buffer, log: Buffer): Buffer {
  if (log.length < WAL_HEADER_SIZE) return database;
  const { frames, pageCount } = committedFrames(log);
  if (frames.length === 0) return database;
  const pageSize = log.readUInt32BE(8);
  const merged = Buffer.alloc(pageCount * pageSize);
  database.copy(merged);
  for (const frame of frames) {
    const page = frame.readUInt32BE(0);
    if (page <= pageCount) frame.copy(merged, (page - 1) * pageSize, FRAME_HEADER_SIZE);
  }
  return merged;
}

function committedFrames(log: Buffer): { frames: Buffer[]; pageCount: number } {
  const magic = log.readUInt32BE(0);
  const isLittleEndian = magic === MAGIC;
  let sum = checksum([0, 0], log.subarray(0, 24), isLittleEndian);
  if ((magic & ~1) !== MAGIC || log.readUInt32BE(4) !== VERSION || !isStoredAt(log, 24, sum))
    throw new Error("its -wal file is damaged, so the latest rows cannot be read");

  const frameSize = FRAME_HEADER_SIZE + log.readUInt32BE(8);
  const salt = log.subarray(16, 24);
  const frames: Buffer[] = [];
  let committed = 0;
  let pageCount = 0;
  for (let start = WAL_HEADER_SIZE; start + frameSize <= log.length; start += frameSize) {
    const frame = log.subarray(start, start + frameSize);
    sum = checksum(sum, frame.subarray(0, 8), isLittleEndian);
    sum = checksum(sum, frame.subarray(FRAME_HEADER_SIZE), isLittleEndian);
    // A log is written over from its start, so what follows the newest frame may be older ones.
    if (!salt.equals(frame.subarray(8, 16)) || !isStoredAt(frame, 16, sum)) break;
    frames.push(frame);
    const pagesAfterCommit = frame.readUInt32BE(4);
    if (pagesAfterCommit > 0) [committed, pageCount] = [frames.length, pagesAfterCommit];
  }
  return { frames: frames.slice(0, committed), pageCount };
}

function checksum([first, second]: Checksum, bytes: Buffer, isLittleEndian: boolean): Checksum {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let i = 0; i < bytes.length; i += 8) {
    first = (first + words.getUint32(i, isLittleEndian) + second) >>> 0;
    second = (second + words.getUint32(i + 4, isLittleEndian) + first) >>> 0;
  }
  return [first, second];
}

function isStoredAt(bytes: Buffer, offset: number, [first, second]: Checksum): boolean {
  return bytes.readUInt32BE(offset) === first && bytes.readUInt32BE(offset + 4) === second;
}
