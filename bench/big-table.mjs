// A table of 1.6 million rows beside a small ACL, under a heap of 2 GB.
import { appendFileSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { orebac, printTable, scratch, target } from "./measure.mjs";

const ROWS = 1_600_000;
const [USERS, DOCS] = [200, 300];

const timeOf = (i) => new Date(1.7e12 + i * 7000).toISOString();
const scattered = (i, range) => (Math.imul(i + 1, 0x9e3779b1) >>> 8) % range;
const range = (length) => Array.from({ length }, (_, i) => i);

const users = ["id,dept", USERS, (i) => `u${i},d${i % 10}`];
const documents = ["id,dept,owner_id", DOCS, (i) => `doc${i},d${i % 10},u${i % USERS}`];
const aclOf = (grants) => ["user,resource,action", grants.length, (i) => grants[i]];
const acl = aclOf(
  range(DOCS).flatMap((doc) => [
    `u${doc % USERS},doc${doc},write`,
    ...range(USERS / 10).map((i) => `u${10 * i + (doc % 10)},doc${doc},read`),
  ]),
);
const memberOf = (row) => `u${scattered(row, USERS)}`;

/** Each table is a header, a number of rows, and a function that gives a row. The large one comes first. */
const SHAPES = {
  "events that no rule needs": {
    events: [
      "id,user_id,document_id,kind,at,ip",
      ROWS,
      (i) => `e${i},${memberOf(i)},doc${i % DOCS},view,${timeOf(i)},10.0.${i % 251}.${i % 241}`,
    ],
    users,
    documents,
    acl,
  },
  "rows that nothing links to": {
    readings: [
      "id,sensor,value,at,note",
      ROWS,
      (i) => `r${i},s${i % 500},${i % 9973},${timeOf(i)},batch ${i}`,
    ],
    users,
    documents,
    acl,
  },
  "a join table that rules need": {
    memberships: [
      "id,user_id,group_id,created_at",
      ROWS,
      (i) => `m${i},${memberOf(i)},group-number-${i >> 4},${timeOf(i)}`,
    ],
    users,
    groups: ["id,kind", ROWS >> 4, (i) => `group-number-${i},k${i % 3}`],
    documents: ["id,group_id", DOCS, (i) => `doc${i},group-number-${i}`],
    acl: aclOf(range(16 * DOCS).map((i) => `${memberOf(i)},doc${i >> 4},read`)),
  },
  "the resources themselves": {
    documents: [
      "id,state,owner_id,created_at,title",
      ROWS,
      (i) => `doc${i},${i < DOCS ? "open" : "shut"},u${i % USERS},${timeOf(i)},Report ${i}`,
    ],
    users,
    acl: aclOf(range(DOCS).map((i) => `u${i % USERS},doc${i},read`)),
  },
};

function writeCsv(folder, tables) {
  const paths = Object.entries(tables).map(([name, [header, count, rowOf]]) => {
    const path = join(folder, `${name}.csv`);
    writeFileSync(path, `${header}\n`);
    for (let start = 0; start < count; start += 10_000) {
      const rows = range(Math.min(10_000, count - start)).map((i) => `${rowOf(start + i)}\n`);
      appendFileSync(path, rows.join(""));
    }
    return path;
  });
  return paths[0];
}

async function writeSqlite(folder, tables) {
  const initSqlJs = createRequire(new URL("../packages/sql/package.json", import.meta.url))("sql.js");
  const database = new (await initSqlJs()).Database();
  database.run("BEGIN");
  for (const [name, [header, count, rowOf]] of Object.entries(tables)) {
    database.run(`CREATE TABLE ${name} (${header.replace(/\w+/g, '"$&" TEXT')})`);
    for (let start = 0; start < count; start += 5000) {
      const rows = range(Math.min(5000, count - start)).map(
        (i) => `('${rowOf(start + i).replaceAll(",", "','")}')`,
      );
      database.run(`INSERT INTO ${name} VALUES ${rows.join()}`);
    }
  }
  database.run("COMMIT");
  const path = join(folder, "app.sqlite");
  writeFileSync(path, database.export());
  database.close();
  return path;
}

async function measure(shape, format, write) {
  const folder = join(scratch, "big-table");
  mkdirSync(folder);
  const file = await write(folder, SHAPES[shape]);
  const { seconds, megabytes, stderr } = orebac("mine", folder);
  const size = statSync(file).size / 1e6;
  rmSync(folder, { recursive: true });
  const rules = Number(/(\d+) rules? out/.exec(stderr)[1]);
  return { table: shape, format, "file MB": size, rules, seconds, "peak MB": megabytes };
}

export async function bigTable() {
  const { NODE_OPTIONS = "" } = process.env;
  process.env.NODE_OPTIONS = `${NODE_OPTIONS} --max-old-space-size=2048`;
  const [events, unlinked, ...needed] = Object.keys(SHAPES);
  const rows = [
    await measure(events, "CSV", writeCsv),
    await measure(events, "SQLite", writeSqlite),
    await measure(unlinked, "CSV", writeCsv),
  ];
  for (const shape of needed) rows.push(await measure(shape, "CSV", writeCsv));
  process.env.NODE_OPTIONS = NODE_OPTIONS;
  printTable(rows);
  for (const row of rows) {
    target(`${row.table}, ${row.format}, seconds`, row.seconds, { atMost: 15 });
    target(`${row.table}, ${row.format}, MB`, row["peak MB"], { atMost: 1024 });
  }
}
