import { closeSync, existsSync, openSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { WAL_HEADER_SIZE, withLog } from "./sqlite-wal.js";

const MAGIC = "SQLite format 3\0";
/** A journal starts so until its transaction has been committed or rolled back. */
const JOURNAL_MAGIC = "d9d505f920a163d7";
/** The two bytes of the header that say whether the database keeps a log. */
const LOG_MODE_OFFSET = 18;
const ATTEMPTS = 5;

/** Goes by the file's first bytes. What cannot be read is no database. @internal */
export function isSqliteFile(path: string): boolean {
  try {
    return startOf(path, MAGIC.length).toString("latin1") === MAGIC;
  } catch {
    return false;
  }
}

/** The database as of its last commit. No lock is taken, so a copy during which the files changed is made again. */
export function snapshotOf(path: string): Uint8Array {
  const file = realpathSync(path);
  if (startOf(file, MAGIC.length).toString("latin1") !== MAGIC)
    throw new Error("this is no SQLite database, or it is encrypted");
  const log = `${file}-wal`;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const before = versionOf(file, log);
    const pages = readFileSync(file);
    const bytes = existsSync(log) ? withLog(pages, readFileSync(log)) : pages;
    const isHalfWritten =
      startOf(`${file}-journal`, JOURNAL_MAGIC.length / 2).toString("hex") === JOURNAL_MAGIC;
    if (!isHalfWritten && versionOf(file, log) === before)
      return bytes.fill(1, LOG_MODE_OFFSET, LOG_MODE_OFFSET + 2);
  }
  throw new Error(
    'a write is under way or was cut short: try again, or read a copy made with ".backup" in sqlite3',
  );
}

/** Commits that are only appended to the log leave this as it is, and do no harm. */
function versionOf(file: string, log: string): string {
  const { mtimeNs, size } = statSync(file, { bigint: true });
  return [mtimeNs, size, startOf(log, WAL_HEADER_SIZE).toString("hex")].join();
}

/** Empty unless there is a plain file: to read from a pipe would use up its bytes. */
function startOf(path: string, length: number): Buffer {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return Buffer.alloc(0);
  const descriptor = openSync(path, "r");
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
