import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { meaningOf } from "@orebac/model";
import initSqlJs from "sql.js";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { builtinWriters, loadDataset, writeAclCsv } from "../../formats/src/index.js";
import { grantsOf } from "../../formats/test/scratch.js";
import { declareSheets, readDatabase } from "../src/index.js";
import { declarations, rowsByName, rowsIn, scratchFolder } from "./scratch.js";
import {
  freePort,
  hasMariadb,
  hasMysql,
  hasPostgres,
  type MysqlServer,
  PASSWORD,
  type Server,
  startMariadb,
  startMysql,
  startPostgres,
} from "./servers.js";

if (!hasPostgres) console.warn('skipped "PostgreSQL": postgresql is not installed');
if (!hasMariadb) console.warn('skipped "MariaDB": mariadb-server is not installed');
if (!hasMysql) console.warn('skipped "MySQL": set OREBAC_MYSQL to the folder that it is installed in');

const CLINIC = fileURLToPath(new URL("../../../examples/clinic.sqlite", import.meta.url));

/** The example's tables and rows, with its foreign keys added last because they form a circle. */
async function clinicStatements(types: Record<string, string>): Promise<string> {
  const database = new (await initSqlJs()).Database(readFileSync(CLINIC));
  const keys: string[] = [];
  const tables = database
    .exec("SELECT name, sql FROM sqlite_master WHERE type = 'table'")[0]
    .values.map(([name, sql]) => {
      const creation = sql
        .replace(/(\w+) (INTEGER.*) (REFERENCES \w+ \(id\))/g, (_, column, type, target) => {
          keys.push(`ALTER TABLE ${name} ADD FOREIGN KEY (${column}) ${target}`);
          return `${column} ${type}`;
        })
        .replace(/\w+/g, (word) => types[word] ?? word);
      const literal = (value) => (value === null ? "NULL" : `'${value}'`);
      const rows = database.exec(`SELECT * FROM ${name}`)[0].values.map((row) => `(${row.map(literal)})`);
      return `${creation}; INSERT INTO ${name} VALUES ${rows}`;
    });
  return [...tables, ...keys].join(";\n");
}

async function loaded(input: string): Promise<unknown> {
  const { objects, acl } = await loadDataset([input]);
  return [builtinWriters[0].writeDataset({ objects, rules: [] }), acl && writeAclCsv(acl)];
}

/** What holds of either server. */
function commonTests(server: () => Server, types: Record<string, string>, count: string): void {
  it("loads the example to the same classes, objects and ACL as SQLite does", async () => {
    const url = await server().create("clinic", await clinicStatements(types));
    expect(declarations(await readDatabase(url))).toEqual(declarations(await readDatabase(CLINIC)));
    expect(await loaded(url)).toEqual(await loaded(CLINIC));
    expect(
      JSON.stringify(await loadDataset([url]).then(({ files, notes, warnings }) => [files, notes, warnings])),
    ).not.toMatch(/s3cr|reader/);
  });

  it("reads more rows than one batch holds", async () => {
    const url = await server().create("many", `CREATE TABLE items AS ${count}`);
    expect(new Set(rowsByName(await readDatabase(url)).items.flat()).size).toBe(20_001);
  });

  it("names no password when the login fails or nothing listens", async () => {
    const url = await server().create("login", "CREATE TABLE users (id int)");
    const wrong = url.replace("s3cr", "wr0ng");
    await expect(readDatabase(wrong)).rejects.toThrow(
      /^\w+:\/\/127.0.0.1:\d+\/login: cannot open .*(denied|failed)(?!.*wr0ng)/,
    );
    const deaf = url.replace(/:\d+\//, `:${await freePort()}/`);
    await expect(readDatabase(deaf)).rejects.toThrow(/^(?!.*s3cr).*ECONNREFUSED/);
    const inQuery = `${url.replace(/:s3cr[^@]*/, "")}?password=${encodeURIComponent(PASSWORD)}`;
    expect((await readDatabase(inQuery)).sheets[0].file).toMatch(/\/login\[users\]$/);
  });
}

/** The dump of a database declares what the database itself does. */
async function expectDumpToAgree(server: Server, name: string, url: string): Promise<void> {
  const read = await readDatabase(url);
  const headers = read.sheets.map((sheet) => ({
    ...sheet,
    schema: undefined,
    forEachRow: (visit) => sheet.forEachRow(visit, 1),
  }));
  expect(declarations(declareSheets(headers, { path: "schema.sql", text: server.dump(name) }))).toEqual(
    declarations(read),
  );
}

describe.skipIf(!hasPostgres)("PostgreSQL", () => {
  let server: Server;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.stop());

  commonTests(() => server, { DATETIME: "timestamp" }, "SELECT generate_series(1, 20000) AS id");

  it("gives keys, types, enums and arrays to a role that may only SELECT, as its dump does", async () => {
    const url = await server.create(
      "kinds",
      `CREATE TYPE mood AS ENUM ('calm', 'a,b');
       CREATE DOMAIN amount AS numeric(8, 2);
       CREATE FUNCTION noise() RETURNS text LANGUAGE sql AS $$ SELECT 'CREATE TABLE (;' $$;
       CREATE TABLE "Odd ""One""" (a int, b char(4), PRIMARY KEY (b, a));
       CREATE TABLE things (id bigint PRIMARY KEY, a int, b char(4), ok boolean, mood mood, moods mood[], ids bigint[],
         price amount, day date, seen timestamptz, "select" text DEFAULT 'it''s \\', photo bytea,
         FOREIGN KEY (b, a) REFERENCES "Odd ""One""");
       INSERT INTO "Odd ""One""" VALUES (1, 'x');
       INSERT INTO things VALUES (9007199254740993, 1, 'x', true, 'calm', '{calm,"a,b",NULL}', '{9007199254740993}', 12.5,
         '2024-02-29', '2024-01-01 09:00+09', 'it''s (', '\\x00'), (2, NULL, NULL, false, NULL, '{}', NULL, NULL, NULL, NULL, 'NULL', NULL)`,
    );
    const read = await readDatabase(url);
    expect(rowsByName(read).things.slice(1)).toEqual([
      [
        "9007199254740993",
        "1",
        "x",
        "true",
        "calm",
        '["calm","a,b"]',
        '["9007199254740993"]',
        "12.5",
        "2024-02-29",
        "2024-01-01 00:00:00",
        "it's (",
      ],
      ["2", "", "", "false", "", "[]", "", "", "", "", "NULL"],
    ]);
    expect(declarations(read).things.join("; ")).toBe(
      'key id; b,a -> Odd "One"(b,a); id: integer; a: integer; b: text; ok: boolean; mood: category; moods: category[]; ' +
        "ids: integer[]; price: decimal; day: date; seen: time; select: text",
    );
    await expectDumpToAgree(server, "kinds", url);
  });

  it("reports a lost connection", async () => {
    const url = await server.create("lost", "CREATE TABLE users (id int)");
    const aclQuery = "SELECT pg_terminate_backend(pg_backend_pid())";
    await expect(readDatabase(url, { aclQuery })).rejects.toThrow(/cannot run the ACL query: terminating/);
  });

  it("refuses a table whose rows a policy would hide", async () => {
    const url = await server.create(
      "hidden",
      `CREATE TABLE docs (id int); INSERT INTO docs VALUES (1), (2);
       ALTER TABLE docs ENABLE ROW LEVEL SECURITY; CREATE POLICY few ON docs USING (id = 1)`,
    );
    await expect(readDatabase(url)).rejects.toThrow(
      /cannot read "public.docs".*row-level security.*BYPASSRLS/,
    );
  });

  it("selects no secret, warns of what is forbidden, and refuses a part of an ACL", async () => {
    const url = await server.create(
      "rights",
      `CREATE TABLE users (id int, password_hash text, salary int); CREATE TABLE audits (id int);
       CREATE TABLE acl (subject text, resource text, effect text);
       REVOKE ALL ON users, audits, acl FROM reader; GRANT SELECT (id) ON users TO reader; GRANT SELECT (subject, resource) ON acl TO reader`,
    );
    const read = await readDatabase(url, { skipTables: ["acl"] });
    expect(rowsByName(read)).toEqual({ users: [["id"]] });
    expect(read.notes).toEqual(["passed over secrets: users.password_hash"]);
    expect(read.warnings[0].message).toBe("passed over what this user may not SELECT: audits, users.salary");
    await expect(readDatabase(url)).rejects.toThrow('may not SELECT all of "acl"');
  });

  it("keeps schemas apart, and reads a partitioned or inherited table as SELECT does", async () => {
    const url = await server.create(
      "schemas",
      `CREATE SCHEMA hr; CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE hr.users (id int PRIMARY KEY);
       CREATE TABLE hr.events (id int, who int REFERENCES hr.users) PARTITION BY HASH (id);
       CREATE TABLE hr.events_0 PARTITION OF hr.events FOR VALUES WITH (MODULUS 1, REMAINDER 0);
       CREATE TABLE admins () INHERITS (users); INSERT INTO admins VALUES (7); INSERT INTO hr.events VALUES (1, NULL)`,
    );
    const read = await readDatabase(url);
    expect(rowsByName(read)).toEqual({
      admins: [["id"], ["7"]],
      events: [
        ["id", "who"],
        ["1", ""],
      ],
      "hr.users": [["id"]],
      users: [["id"], ["7"]],
    });
    expect(declarations(read).events).toContain("who -> hr.users(id)");
    expect(Object.keys(rowsByName(await readDatabase(url, { tables: ["hr.*"] })))).toEqual([
      "events",
      "users",
    ]);
  });

  it("keeps a saved policy to its own schema's table, and finds a role in a jsonb object", async () => {
    const url = await server.create(
      "takeover",
      `CREATE SCHEMA shop; CREATE TABLE shop.users (id int PRIMARY KEY, claims jsonb); CREATE TABLE shop.tills (id int PRIMARY KEY);
       INSERT INTO shop.users VALUES (1, '{"job": "clerk"}'), (2, '{"job": "clerk"}'), (3, '{"job": "chief"}');
       INSERT INTO shop.tills VALUES (8)`,
    );
    const policy = join(scratchFolder(), "p.oral");
    writeFileSync(policy, "permit User to open on Till when subject.claimsJob = chief;");
    const first = await loadDataset([url], { policy });
    writeFileSync(policy, builtinWriters[0].writeRules(first.policy, first.objects.classes));
    await server.run(
      "takeover",
      `CREATE TABLE public.users AS SELECT id, '{"job": "chief"}'::jsonb AS claims FROM shop.users`,
    );
    for (const onlyForPolicy of [false, true]) {
      const { objects, policy: rules } = await loadDataset([url], { policy, onlyForPolicy });
      expect(grantsOf({ objects, acl: meaningOf(objects, rules) })).toEqual(["3 8 open"]);
    }
  });

  it("leaves a partition key out of an id that does without it, as its dump does", async () => {
    const url = await server.create(
      "parts",
      `CREATE TABLE trips (zone int, nr int, day date, PRIMARY KEY (zone, nr, day)) PARTITION BY LIST (zone);
       CREATE TABLE trips_1 PARTITION OF trips DEFAULT PARTITION BY RANGE (day);
       CREATE TABLE trips_1_all PARTITION OF trips_1 DEFAULT;
       CREATE TABLE stops (id int, nr int, day date, zone int, FOREIGN KEY (zone, nr, day) REFERENCES trips);
       INSERT INTO trips VALUES (1, 1, '2024-01-01'), (1, 2, '2024-01-01'); INSERT INTO stops VALUES (5, 2, '2024-01-01', 1)`,
    );
    const read = await readDatabase(url);
    expect(declarations(read).trips[0]).toBe("key nr");
    expect(declarations(read).stops[0]).toBe("zone,nr,day -> trips(zone,nr,day)");
    await expectDumpToAgree(server, "parts", url);
    await server.run("parts", "INSERT INTO trips VALUES (2, 2, '2024-01-01')");
    expect(declarations(await readDatabase(url)).trips[0]).toBe("key zone,nr");
  });

  it("reads children that only store a table's rows as that table, with their keys", async () => {
    const url = await server.create(
      "heirs",
      `CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE bills (id int, payer int);
       CREATE TABLE bills_1 (PRIMARY KEY (id), FOREIGN KEY (payer) REFERENCES users) INHERITS (bills);
       CREATE TABLE archive (CHECK (id < 9), FOREIGN KEY (payer) REFERENCES users) INHERITS (bills);
       INSERT INTO bills_1 VALUES (10, NULL); INSERT INTO archive VALUES (2, NULL)`,
    );
    const read = await readDatabase(url);
    expect(rowsByName(read)).toEqual({
      bills: [
        ["id", "payer"],
        ["10", ""],
        ["2", ""],
      ],
      users: [["id"]],
    });
    expect(declarations(read).bills).toEqual([
      "key id",
      "payer -> users(id)",
      "id: integer",
      "payer: integer",
    ]);
    await server.run("heirs", "INSERT INTO bills_1 VALUES (2, NULL)");
    expect(declarations(await readDatabase(url)).bills).not.toContain("key id");
  });

  it("reads a parent alone if a child numbers its rows anew, and does not mind one that it may not read", async () => {
    const url = await server.create(
      "anew",
      `CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE robots (model int) INHERITS (users);
       CREATE TABLE notes (id int PRIMARY KEY); CREATE TABLE memos () INHERITS (notes); REVOKE ALL ON notes FROM reader;
       INSERT INTO users VALUES (1); INSERT INTO robots VALUES (1, 5)`,
    );
    const { users, robots } = rowsByName(await readDatabase(url));
    expect([users.length, robots.length]).toEqual([2, 2]);
  });

  it("runs the ACL query in a read-only transaction of one snapshot", async () => {
    const url = await server.create(
      "queries",
      "CREATE TABLE users (id int); CREATE SEQUENCE numbers; GRANT ALL ON numbers TO reader",
    );
    const settings = "SELECT current_setting('transaction_isolation') AS level, true AS allowed;";
    expect(rowsIn((await readDatabase(url, { aclQuery: settings })).acl)[1]).toEqual([
      "repeatable read",
      "true",
    ]);
    await expect(readDatabase(url, { aclQuery: "SELECT nextval('numbers')" })).rejects.toThrow(
      "read-only transaction",
    );
  });
});

/** Starts the server for a suite, and adds the tests that hold of MySQL and MariaDB alike. */
function mysqlTests(start: () => Promise<MysqlServer>): () => MysqlServer {
  let server: MysqlServer;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server?.stop());

  const count = `WITH RECURSIVE n (i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 199)
    SELECT 100 * a.i + b.i AS id FROM n a, n b WHERE b.i < 100`;
  commonTests(() => server, { TEXT: "varchar(100)" }, count);

  it("gives keys, types, enums and sets to a user who may only SELECT, as its dump does", async () => {
    const url = await server.create(
      "kinds",
      `CREATE TABLE \`odd\`\`.one\` (id binary(2) PRIMARY KEY);
       CREATE TABLE things (id bigint unsigned PRIMARY KEY, one binary(2), ok boolean, lit bit(1), mood enum('calm', 'it''s'),
         tags set('a', 'b"c'), price decimal(8, 2), day date, seen timestamp(3) NULL, \`key\` varchar(9) COMMENT 'it\\'s (', photo blob,
         KEY by_day (day), FOREIGN KEY (one) REFERENCES \`odd\`\`.one\` (id));
       CREATE TRIGGER noise BEFORE UPDATE ON things FOR EACH ROW BEGIN SET NEW.ok = 1; END;
       INSERT INTO \`odd\`\`.one\` VALUES ('Az');
       INSERT INTO things VALUES (9007199254740993, 'Az', 1, 0, 'calm', 'a,b"c', 12.5, '2024-02-29', '2024-01-01 09:00', 'it''s é', 'x'),
         (2, NULL, 0, NULL, NULL, '', NULL, '0000-00-00', NULL, 'NULL', NULL)`,
    );
    const read = await readDatabase(url.replace("mysql:", "mariadb:"));
    expect(rowsByName(read).things.slice(1)).toEqual([
      ["2", "", "false", "", "", "[]", "", "", "", "NULL"],
      [
        "9007199254740993",
        "417a",
        "true",
        "false",
        "calm",
        '["a","b\\"c"]',
        "12.5",
        "2024-02-29",
        "2024-01-01 00:00:00",
        "it's é",
      ],
    ]);
    expect(declarations(read).things.join("; ")).toBe(
      "key id; one -> odd`.one(id); id: integer; ok: boolean; lit: boolean; mood: category; tags: category[]; " +
        "price: decimal; day: date; seen: time; key: text",
    );
    await expectDumpToAgree(server, "kinds", url);
  });

  it("reports a lost connection", async () => {
    const url = await server.create("lost", "CREATE TABLE users (id int)");
    const outcome = readDatabase(url, { aclQuery: "SELECT SLEEP(50)" }).catch((error) => error.message);
    const sleepers = "SELECT id FROM information_schema.processlist WHERE state = 'User sleep'";
    await expect
      .poll(async () => (await server.run("lost", sleepers))[0], { timeout: 30_000 })
      .toHaveLength(1);
    const [[sleeper]] = await server.run("lost", sleepers);
    await server.run("lost", `KILL ${Object.values(sleeper)[0]}`);
    expect(await outcome).toMatch(/cannot run the ACL query: Connection/);
  });

  it("leaves a partition key out of an id that does without it, as its dump does", async () => {
    const url = await server.create(
      "parts",
      `CREATE TABLE trips (nr int, day date, zone int, PRIMARY KEY (nr, day, zone))
         PARTITION BY RANGE (year(day)) SUBPARTITION BY KEY (zone) (PARTITION rest VALUES LESS THAN MAXVALUE);
       INSERT INTO trips VALUES (1, '2024-01-01', 1), (2, '2024-01-01', 1)`,
    );
    expect(declarations(await readDatabase(url)).trips[0]).toBe("key nr");
    await expectDumpToAgree(server, "parts", url);
  });

  it("spells a foreign key as its target does, whatever the collation holds equal", async () => {
    const url = await server.create(
      "collated",
      `CREATE TABLE users (login varchar(9) COLLATE utf8mb4_general_ci PRIMARY KEY);
       CREATE TABLE docs (id int PRIMARY KEY, owner varchar(9) COLLATE utf8mb4_general_ci, FOREIGN KEY (owner) REFERENCES users (login));
       INSERT INTO users VALUES ('Ab'); INSERT INTO docs VALUES (1, 'ab '), (2, 'ÁB'), (3, NULL)`,
    );
    expect(
      rowsByName(await readDatabase(url))
        .docs.slice(1)
        .sort(),
    ).toEqual([
      ["1", "Ab"],
      ["2", "Ab"],
      ["3", ""],
    ]);
  });
  return () => server;
}

describe.skipIf(!hasMariadb)("MariaDB", () => {
  const started = mysqlTests(startMariadb);

  it("leaves the end of a row's period out of the key of a table with history, as its dump does", async () => {
    const url = await started().create(
      "versions",
      `CREATE TABLE plain (nr int PRIMARY KEY) WITH SYSTEM VERSIONING;
       CREATE TABLE rates (day date PRIMARY KEY, since timestamp(6) AS ROW START, until timestamp(6) AS ROW END,
         PERIOD FOR SYSTEM_TIME (since, until)) WITH SYSTEM VERSIONING`,
    );
    const { plain, rates } = declarations(await readDatabase(url));
    expect([plain[0], rates[0]]).toEqual(["key nr", "key day"]);
    await expectDumpToAgree(started(), "versions", url);
  });

  it("runs the ACL query in a read-only transaction, and does not go on without the encryption asked for", async () => {
    const url = await started().create("queries", "CREATE TABLE users (id int)");
    const aclQuery = "SELECT @@tx_read_only AS a, @@in_transaction AS b, @@tx_isolation AS c";
    expect(rowsIn((await readDatabase(url, { aclQuery })).acl)[1]).toEqual(["1", "1", "REPEATABLE-READ"]);
    await expect(readDatabase(url, { aclQuery: "SELECT nothing FROM users" })).rejects.toThrow(
      /ACL query: Unknown column/,
    );
    await expect(readDatabase(`${url}?ssl-mode=REQUIRED`)).rejects.toThrow(/secure|certificate/);
    await expect(readDatabase(`${url}?useSSL=true`)).rejects.toThrow("use ssl-mode");
  });
});

describe.skipIf(!hasMysql)("MySQL", () => {
  const started = mysqlTests(startMysql);

  it("runs the ACL query in a read-only transaction", async () => {
    const url = await started().create("queries", "CREATE TABLE users (id int)");
    const aclQuery = "SELECT @@transaction_read_only AS a, @@transaction_isolation AS b";
    expect(rowsIn((await readDatabase(url, { aclQuery })).acl)[1]).toEqual(["1", "REPEATABLE-READ"]);
  });

  it("encrypts unasked, and checks the certificate as far as it is asked to", async () => {
    const { create, run, folder } = started();
    const url = await create("secure", "CREATE TABLE users (id int)");
    const aclQuery = `SELECT variable_value AS cipher, 1 AS one FROM performance_schema.session_status
      WHERE variable_name = 'Ssl_cipher'`;
    const cipherWith = async (parameters: string) => {
      // The server forgets who has logged in, and asks for the whole password again.
      await run("mysql", "FLUSH PRIVILEGES");
      return rowsIn((await readDatabase(`${url}?${parameters}`, { aclQuery })).acl)[1][0];
    };
    const authority = `ssl-ca=${join(folder, "data", "ca.pem")}`;
    for (const parameters of ["", "ssl-mode=REQUIRED", authority])
      expect(await cipherWith(parameters)).toMatch(/^TLS/);
    expect(await cipherWith(`socket=${join(folder, "socket")}`)).toBe("");
    await expect(cipherWith("ssl-mode=VERIFY_CA")).rejects.toThrow(/certificate/);
    await expect(cipherWith(`${authority}&ssl-mode=VERIFY_IDENTITY`)).rejects.toThrow(/does not match/);
    await expect(cipherWith("ssl-mode=DISABLED")).rejects.toThrow("only over TLS or a socket");
  });
});
