// The engines that exported SQL runs in, behind one interface. `copyStatements` gives the statements that load tables.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import mysql from "mysql2/promise";
import pg from "pg";
import initSqlJs from "sql.js";
import {
  hasMariadb,
  hasMysql,
  hasPostgres,
  startMariadb,
  startMysql,
  startPostgres,
} from "../../sql/test/servers.js";

export interface Database {
  /** An INPUT for Orebac: a URL for a user who may only SELECT, or a file with the tables as they are now. */
  location(): string;
  /** Runs a script as the owner. */
  run(script: string): Promise<unknown>;
  /** The rows of a query, as text. `keys` are those of the subject and the resource, if it takes any. */
  rows(sql: string, keys?: string[]): Promise<string[][]>;
}

export interface RunningEngine {
  /** SQLite can start from the bytes of a file. */
  create(statements?: string[], bytes?: Uint8Array): Promise<Database>;
  stop(): Promise<void>;
}

const asText = (rows) => rows.map((row) => row.map((value) => String(value ?? "")));

async function sqliteEngine(): Promise<RunningEngine> {
  const folder = mkdtempSync(join(tmpdir(), "orebac-sqlite-"));
  const opened = [];
  return {
    async create(statements = [], bytes = undefined) {
      const database = new (await initSqlJs()).Database(bytes);
      const path = join(folder, `${opened.push(database)}.sqlite`);
      for (const statement of statements) database.run(statement);
      return {
        location() {
          writeFileSync(path, database.export());
          return path;
        },
        run: async (script) => database.run(script),
        rows: async (sql, [subject = null, resource = null] = []) =>
          asText(database.exec(sql, { ":subject": subject, ":resource": resource })[0]?.values ?? []),
      };
    },
    async stop() {
      for (const database of opened) database.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** `connect` logs in as the owner, and gives `run`, `rows` and `end`. */
async function serverEngine(start, connect): Promise<RunningEngine> {
  const server = await start();
  const clients = [];
  return {
    async create(statements = []) {
      const url = await server.create(`db${clients.length}`, "SELECT 1");
      const client = await connect(new URL(url));
      clients.push(client);
      for (const statement of statements) await client.run(statement);
      return { ...client, location: () => url };
    },
    async stop() {
      await Promise.all(clients.map((client) => client.end()));
      await server.stop();
    },
  };
}

async function toPostgres({ host, pathname }) {
  const client = new pg.Client(`postgres://owner@${host}${pathname}`);
  await client.connect();
  await client.query("SET jit = off");
  return {
    run: (script) => client.query(script),
    rows: async (text, values) => asText((await client.query({ text, values, rowMode: "array" })).rows),
    end: () => client.end(),
  };
}

async function toMysql({ hostname, port, pathname }) {
  const address = { host: hostname, port: Number(port), user: "root", database: pathname.slice(1) };
  const client = await mysql.createConnection({ ...address, multipleStatements: true, rowsAsArray: true });
  await client.query("SET GLOBAL innodb_flush_log_at_trx_commit = 0, SESSION optimizer_search_depth = 4");
  return {
    run: (script) => client.query(script),
    async rows(sql, [subject, resource] = []) {
      const filled = sql.replace(/:(subject|resource)\b/g, (_, name) =>
        client.escape({ subject, resource }[name]),
      );
      const [rows] = await client.query(filled);
      const [warnings] = await client.query("SHOW WARNINGS");
      if (warnings.length > 0) throw new Error(`the server warns: ${warnings[0].join(" ")}`);
      return asText(rows);
    },
    end: () => client.end(),
  };
}

export const ENGINES = [
  { name: "SQLite", dialect: "sqlite", isInstalled: true, start: sqliteEngine },
  {
    name: "PostgreSQL",
    dialect: "postgres",
    isInstalled: hasPostgres,
    start: () => serverEngine(startPostgres, toPostgres),
  },
  {
    name: "MariaDB",
    dialect: "mysql",
    isInstalled: hasMariadb,
    start: () => serverEngine(startMariadb, toMysql),
  },
  { name: "MySQL", dialect: "mysql", isInstalled: hasMysql, start: () => serverEngine(startMysql, toMysql) },
];
