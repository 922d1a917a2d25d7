import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readDatabase } from "../src/index.js";
import { declarations, rowsByName, rowsIn, scratchFolder, sqliteFile } from "./scratch.js";

const namesIn = async (path: string, options = {}) =>
  Object.keys(rowsByName(await readDatabase(path, options)));

it("reads values exactly, and keeps only the types that they fit", async () => {
  const read = await readDatabase(
    await sqliteFile(`
      CREATE TABLE "my ""users""" (ID INTEGER PRIMARY KEY, ok BOOLEAN, level BOOLEAN, "a\`b" TEXT, tags TEXT, seen DATETIME, photo BLOB);
      CREATE TABLE links (b BLOB, a INT REFERENCES "MY ""USERS""", gone INT REFERENCES nowhere, PRIMARY KEY (a, b));
      INSERT INTO "my ""users""" VALUES (9007199254740993, 1, 2, 'a;b', '["x", 9007199254740993]', 1700000000, x'00'),
        (9007199254740995, 'f', 0, NULL, '[]', NULL, NULL);
      INSERT INTO links VALUES (x'0aff', 5, 1)`),
  );
  expect(rowsByName(read)).toEqual({
    links: [
      ["b", "a", "gone"],
      ["0aff", "5", "1"],
    ],
    'my "users"': [
      ["ID", "ok", "level", "a`b", "tags", "seen"],
      ["9007199254740993", "true", "2", "a;b", '["x","9007199254740993"]', "1700000000"],
      ["9007199254740995", "false", "0", "", "[]", ""],
    ],
  });
  expect(declarations(read)).toEqual({
    links: ["key a,b", 'a -> my "users"(ID)', "gone -> nowhere()", "a: integer", "gone: integer"],
    'my "users"': ["key ID", "ID: integer", "ok: boolean", "a`b: text", "tags: text[]"],
  });
});

it("passes over secrets, blobs, indexes, views and bookkeeping, and says so", async () => {
  const read = await readDatabase(
    await sqliteFile(`
      CREATE TABLE users (id INTEGER PRIMARY KEY AUTOINCREMENT, password_hash TEXT, avatar BLOB);
      CREATE TABLE sessions (token TEXT PRIMARY KEY, user_id INT);
      CREATE TABLE api_keys (id INT, key TEXT); CREATE TABLE visits (id INT, session TEXT REFERENCES sessions);
      CREATE TABLE schema_migrations (version TEXT); CREATE VIRTUAL TABLE found USING fts3(body);
      CREATE VIEW broken AS SELECT unknown_function(id) FROM users`),
  );
  expect(rowsByName(read)).toEqual({ api_keys: [["id"]], users: [["id"]], visits: [["id"]] });
  expect(read.notes).toEqual([
    "passed over secrets: api_keys.key, users.password_hash, visits.session",
    "passed over views, which --views reads: broken",
    "passed over search indexes: found, found_content, found_segdir, found_segments",
    "passed over records of migrations: schema_migrations",
    "passed over tables whose keys are secrets: sessions",
    "passed over binary data: users.avatar",
  ]);
});

it("reads the tables that are chosen, and the ACL", async () => {
  const path = await sqliteFile(`
    CREATE TABLE users (id INT); CREATE TABLE log_a (id INT); CREATE TABLE log_b (id INT); CREATE TABLE migrations (id INT);
    CREATE VIEW staff AS SELECT * FROM users; CREATE VIEW acl AS SELECT id AS subject FROM users`);
  expect(await namesIn(path, { skipTables: ["LOG_*"] })).toEqual(["acl", "users"]);
  expect(await namesIn(path, { views: true, skipTables: ["log_a"] })).toEqual([
    "acl",
    "log_b",
    "staff",
    "users",
  ]);
  expect(await namesIn(path, { tables: ["staff", "migrations"] })).toEqual(["migrations", "staff", "acl"]);
  await expect(namesIn(path, { skipTables: ["user"] })).rejects.toThrow(
    'no table is called "user": there are acl, log_a',
  );
});

it("follows a chain of keys that ignore case", async () => {
  const read = await readDatabase(
    await sqliteFile(`
      CREATE TABLE users (login TEXT COLLATE NOCASE PRIMARY KEY);
      CREATE TABLE profiles (login TEXT COLLATE NOCASE PRIMARY KEY REFERENCES users);
      CREATE TABLE docs (owner TEXT REFERENCES profiles);
      INSERT INTO users VALUES ('Ann'); INSERT INTO profiles VALUES ('ANN'); INSERT INTO docs VALUES ('ann'), ('ANN'), ('bo')`),
  );
  expect(rowsByName(read).docs.flat()).toEqual(["owner", "Ann", "Ann", "bo"]);
});

it("takes a query for the ACL, and nothing but a query", async () => {
  const path = await sqliteFile(
    "CREATE TABLE users (id INT, api_token TEXT); INSERT INTO users VALUES (1, 'x')",
  );
  const aclOf = async (aclQuery: string) => rowsIn((await readDatabase(path, { aclQuery })).acl);
  expect(await aclOf("WITH u AS (SELECT id FROM users) SELECT id AS subject FROM u; -- all")).toEqual([
    ["subject"],
    ["1"],
  ]);
  await expect(aclOf("DELETE FROM users")).rejects.toThrow("cannot run the ACL query");
  await expect(aclOf("SELECT * FROM users")).rejects.toThrow('"api_token", which may hold secrets');
});

it("names the cause when a file is no whole database", async () => {
  const path = await sqliteFile("CREATE TABLE users (id INT); INSERT INTO users VALUES (1)");
  const bytes = readFileSync(path);
  writeFileSync(`${path}-journal`, Buffer.from("d9d505f920a163d700000001", "hex"));
  await expect(readDatabase(path)).rejects.toThrow("a write is under way or was cut short");
  writeFileSync(`${path}-journal`, "");
  writeFileSync(`${path}-wal`, "x".repeat(5000));
  await expect(readDatabase(path)).rejects.toThrow("-wal file is damaged");
  writeFileSync(`${path}-wal`, "");
  expect(await namesIn(path)).toEqual(["users"]);
  writeFileSync(path, bytes.subarray(0, 4096));
  await expect(readDatabase(path)).rejects.toThrow("malformed");
  writeFileSync(path, "id,name\n");
  await expect(readDatabase(path)).rejects.toThrow("no SQLite database");
});

const hasSqlite = spawnSync("sqlite3", ["--version"]).status === 0;
if (!hasSqlite) console.warn('skipped "a write-ahead log": sqlite3 is not installed');

describe.skipIf(!hasSqlite)("a write-ahead log", () => {
  const insert = (from: number, to: number) =>
    `WITH RECURSIVE n (i) AS (SELECT ${from} UNION SELECT i + 1 FROM n WHERE i < ${to}) INSERT INTO items SELECT i FROM n;`;

  /** The number of rows in the files, as they are while the writer still has them open. */
  async function rowsAfter(statements: string): Promise<number> {
    const cwd = scratchFolder();
    const start =
      "PRAGMA journal_mode = WAL; PRAGMA cache_size = 1; CREATE TABLE items (id INTEGER PRIMARY KEY);";
    spawnSync("sqlite3", ["live.db"], {
      cwd,
      input: `${start}\n${statements}\n.shell cp live.db copy.db; cp live.db-wal copy.db-wal\n`,
    });
    symlinkSync("copy.db", join(cwd, "link.db"));
    return rowsByName(await readDatabase(join(cwd, "link.db"))).items.length - 1;
  }

  it("gives the committed rows, and no others", async () => {
    expect(await rowsAfter(`${insert(1, 3000)} BEGIN; ${insert(3001, 30_000)}`)).toBe(3000);
  });

  it("is read only as far as it has been written over", async () => {
    const stale = `${insert(1, 10)} ${insert(11, 9000)} DELETE FROM items WHERE id > 8000; PRAGMA wal_checkpoint(RESTART);`;
    expect(await rowsAfter(`${stale} DELETE FROM items WHERE id = 8000;`)).toBe(7999);
  });
});

it("reads tables whose indexes and keys need a collation that only the application has", async () => {
  const path = await sqliteFile(`
    CREATE TABLE users (id INTEGER PRIMARY KEY, login TEXT COLLATE NOCASE UNIQUE, bio TEXT);
    CREATE TABLE docs (id INTEGER PRIMARY KEY, owner TEXT REFERENCES users (login));
    INSERT INTO users VALUES (1, 'ann', ''); INSERT INTO docs VALUES (1, 'ann'), (2, 'gone');
    PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(sql, 'NOCASE', 'PHONEBOOK')`);
  const { users, docs } = rowsByName(await readDatabase(path));
  expect([users[1], docs[2]]).toEqual([
    ["1", "ann", ""],
    ["2", "gone"],
  ]);
  // Any other collation might give other grants.
  await expect(readDatabase(path, { aclQuery: "SELECT id FROM users WHERE login = 'Ann'" })).rejects.toThrow(
    "no such collation sequence: PHONEBOOK",
  );
});
