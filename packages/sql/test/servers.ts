import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import mysql from "mysql2/promise";
import pg from "pg";

export interface Server {
  /** Makes a database of these statements, and gives its URL for `reader`, who may only SELECT. */
  create(name: string, statements: string): Promise<string>;
  /** Runs statements as the owner. */
  run(name: string, statements: string): Promise<unknown>;
  /** The schema, as the server's own tool prints it. */
  dump(name: string): string;
  stop(): Promise<void>;
}

export const PASSWORD = "s3cr/et@pw";
const reader = `reader:${encodeURIComponent(PASSWORD)}`;

const DEBIAN_POSTGRES = "/usr/lib/postgresql";
const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
const PATH = [...versions.map((each) => join(DEBIAN_POSTGRES, each, "bin")), process.env.PATH, "/usr/sbin"];
const env = { ...process.env, PATH: PATH.join(delimiter) };
const isRoot = process.getuid?.() === 0;

export const hasPostgres = spawnSync("initdb", ["--version"], { env }).status === 0;
export const hasMariadb = spawnSync("mariadbd", ["--version"], { env }).status === 0;
/** MariaDB also installs a `mysqld`, so MySQL's programs are not sought on the PATH. */
const mysqlProgram = (name: string) => join(process.env.OREBAC_MYSQL ?? "", "bin", name);
export const hasMysql = Boolean(process.env.OREBAC_MYSQL);

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Waits until the server says `ready`, and gives a way to stop it and remove its files. */
async function supervise(child: ChildProcess, ready: string, signal: NodeJS.Signals, folder: string) {
  const kill = () => child.kill(signal);
  const ended = once(child, "exit");
  process.once("exit", kill);
  let log = "";
  await new Promise((resolve, reject) => {
    child.stderr?.on("data", (chunk) => {
      log += chunk;
      if (log.includes(ready)) resolve(undefined);
    });
    ended.then(() => reject(new Error(`the server ended:\n${log}`)), reject);
  });
  return async () => {
    kill();
    await ended;
    process.off("exit", kill);
    rmSync(folder, { recursive: true, force: true });
  };
}

export interface PostgresServer extends Server {
  readonly port: number;
  /** Holds its socket. */
  readonly folder: string;
}

interface PostgresOptions {
  /** Lines of pg_hba.conf, which come before the one that lets everyone in with a password. */
  readonly access?: readonly string[];
  /** Files for its data folder, by name. With a `server.crt` it offers TLS, and trusts the clients of `ca.crt`. */
  readonly files?: Readonly<Record<string, Buffer>>;
}

export const psql = (args: string[], variables: Record<string, string>) =>
  spawnSync("psql", ["-XwAt", ...args], { env: { PATH: env.PATH, ...variables }, encoding: "utf8" });

export async function startPostgres({
  access = [],
  files = {},
}: PostgresOptions = {}): Promise<PostgresServer> {
  const folder = mkdtempSync(join(tmpdir(), "orebac-postgres-"));
  // PostgreSQL refuses to run as root.
  const [uid, gid] = isRoot ? ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"]))) : [];
  if (isRoot) chownSync(folder, uid, gid);
  const options = { env, uid, gid, cwd: folder };
  execFileSync(
    "initdb",
    ["-D", "data", "-U", "owner", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
    options,
  );
  writeFileSync(
    join(folder, "data", "pg_hba.conf"),
    ["host all owner 127.0.0.1/32 trust", ...access, "host all all 127.0.0.1/32 scram-sha-256\n"].join("\n"),
  );
  for (const [name, bytes] of Object.entries(files)) {
    writeFileSync(join(folder, "data", name), bytes, { mode: 0o600 });
    if (isRoot) chownSync(join(folder, "data", name), uid, gid);
  }
  const port = await freePort();
  const settings = [
    "-D",
    "data",
    "-h",
    "127.0.0.1",
    "-p",
    `${port}`,
    "-k",
    folder,
    ...("server.crt" in files ? ["-l", "-c", "ssl_ca_file=ca.crt"] : []),
    "-F",
    "-c",
    "TimeZone=Asia/Tokyo",
  ];
  const stop = await supervise(
    spawn("postgres", settings, options),
    "ready to accept connections",
    "SIGQUIT",
    folder,
  );
  const owner = (name: string) => `postgres://owner@127.0.0.1:${port}/${name}`;
  const run = async (name: string, statements: string) => {
    const client = new pg.Client(owner(name));
    await client.connect();
    return client.query(statements).finally(() => client.end());
  };
  await run("postgres", `CREATE ROLE reader LOGIN PASSWORD '${PASSWORD}'`);
  return {
    port,
    folder,
    run,
    stop,
    dump: (name) => execFileSync("pg_dump", ["--clean", owner(name)], { env, encoding: "utf8" }),
    async create(name, statements) {
      await run("postgres", `CREATE DATABASE ${name}`);
      const grants =
        "ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO reader; ALTER DEFAULT PRIVILEGES GRANT USAGE ON SCHEMAS TO reader";
      await run(name, `${grants}; ${statements}`);
      return `postgres://${reader}@127.0.0.1:${port}/${name}`;
    },
  };
}

export interface MysqlServer extends Server {
  /** Holds `socket` and, for MySQL, the authority of its certificate, `data/ca.pem`. */
  readonly folder: string;
}

export const startMariadb = () =>
  startMysqlLike({
    install: ["mariadb-install-db", "--auth-root-authentication-method=normal", "--skip-test-db"],
    server: "mariadbd",
    dump: "mariadb-dump",
    flags: ["--innodb-log-file-size=4M"],
  });

export const startMysql = () =>
  startMysqlLike({
    install: [mysqlProgram("mysqld"), "--initialize-insecure"],
    server: mysqlProgram("mysqld"),
    dump: mysqlProgram("mysqldump"),
    flags: [
      "--mysqlx=OFF",
      "--skip-log-bin",
      "--innodb-redo-log-capacity=8M",
      "--sql-mode=STRICT_TRANS_TABLES",
    ],
  });

async function startMysqlLike({
  install: [installer, ...installFlags],
  server,
  dump,
  flags,
}): Promise<MysqlServer> {
  const folder = mkdtempSync(join(tmpdir(), "orebac-mysql-"));
  const common = [
    "--no-defaults",
    `--datadir=${join(folder, "data")}`,
    ...flags,
    ...(isRoot ? ["--user=root"] : []),
  ];
  execFileSync(installer, [...common, ...installFlags], { env, stdio: "pipe" });
  const port = await freePort();
  const settings = [
    ...common,
    "--bind-address=127.0.0.1",
    `--port=${port}`,
    `--socket=${join(folder, "socket")}`,
    "--character-set-server=utf8mb4",
    "--default-time-zone=+09:00",
  ];
  const stop = await supervise(spawn(server, settings, { env }), "ready for connections", "SIGKILL", folder);
  const run = async (database: string, statements: string) => {
    const client = await mysql.createConnection({
      host: "127.0.0.1",
      port,
      user: "root",
      database,
      multipleStatements: true,
    });
    return client.query(statements).finally(() => client.end());
  };
  await run("mysql", `CREATE USER reader IDENTIFIED BY '${PASSWORD}'`);
  return {
    folder,
    run,
    stop,
    dump: (name) =>
      execFileSync(dump, ["--no-defaults", "-h127.0.0.1", `-P${port}`, "-uroot", name], {
        env,
        encoding: "utf8",
      }),
    async create(name, statements) {
      await run(
        "mysql",
        `CREATE DATABASE ${name}; GRANT SELECT ON ${name}.* TO reader; USE ${name}; ${statements}`,
      );
      return `mysql://${reader}@127.0.0.1:${port}/${name}`;
    },
  };
}
