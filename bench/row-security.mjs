// Row-level security in PostgreSQL, as a role that owns nothing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { median, orebac, printTable, scratch, target } from "./measure.mjs";
import { databaseOf, madeUpCases, support } from "./sql-exports.mjs";

const TIMED_USERS = 15;
const REPEATS = 5;

async function inPostgres(measure) {
  const { ENGINES } = await support("engines");
  const { isInstalled, start } = ENGINES.find(({ dialect }) => dialect === "postgres");
  if (!isInstalled) return console.log("skipped: PostgreSQL is not installed");
  const engine = await start();
  await measure(engine).finally(() => engine.stop());
}

function exported(input, policy, action) {
  const folder = join(scratch, "rls");
  orebac("export", input, "--policy", policy, "--to", "postgres", "--rls", `select=${action}`, "-o", folder);
  return (name) => readFileSync(join(folder, name), "utf8");
}

async function idsSeenBy(database, user, sql) {
  await database.run(`BEGIN; SET LOCAL ROLE reader; SET LOCAL orebac.subject = '${user}'`);
  const start = performance.now();
  const ids = (await database.rows(sql)).flat();
  const milliseconds = performance.now() - start;
  await database.run("COMMIT");
  return { ids, milliseconds };
}

/** Each action in turn guards SELECT, and every user lists the guarded tables of the other database. */
async function agreement(engine, { name, files, policy: mine }) {
  const policy = mine();
  const text = readFileSync(policy, "utf8");
  const tableOf = (className) => new RegExp(`expect class ${className} from (\\S+)`).exec(text)[1];
  const database = await databaseOf(engine, "postgres", files[1], policy);
  const lines = orebac("acl", files[1], "--policy", policy).stdout.trim().split("\n").slice(1);
  const grants = lines.map((line) => line.split(/[,:]/));
  const expected = new Set(lines);
  const [[subjectType]] = grants;
  const users = (await database.rows(`SELECT id FROM ${tableOf(subjectType)}`)).flat();
  const given = [];
  for (const action of new Set(grants.map((grant) => grant[4]))) {
    const read = exported(files[0], policy, action);
    await database.run(read("rls.sql"));
    for (const type of new Set(grants.filter((grant) => grant[4] === action).map((grant) => grant[2])))
      for (const user of users) {
        const { ids } = await idsSeenBy(database, user, `SELECT id FROM ${tableOf(type)}`);
        given.push(...ids.map((id) => `${subjectType}:${user},${type}:${id},${action}`));
      }
    await database.run(read("rls-off.sql"));
  }
  const agreed = given.filter((grant) => expected.has(grant)).length;
  return {
    input: name,
    grants: expected.size,
    extra: given.length - agreed,
    missing: expected.size - agreed,
  };
}

async function agreements(engine) {
  const rows = [];
  for (const each of madeUpCases()) rows.push(await agreement(engine, each));
  printTable(rows);
  const wrong = rows.reduce((sum, { extra, missing }) => sum + extra + missing, 0);
  target("row-level security, wrong grants", wrong, { atMost: 0 });
}

/** Drive's tables with 100,000 documents, in 100 organisations. Each organisation's folders and groups are a few trees. */
const LARGE_DRIVE = `
SELECT setseed(0.5);
CREATE FUNCTION pick(owner bigint, each_has int) RETURNS int RETURN owner % 100 + 100 * floor(random() * each_has);
CREATE TABLE organizations AS SELECT i AS id FROM generate_series(0, 99) i;
CREATE TABLE users AS SELECT i AS id, i % 100 AS organization_id FROM generate_series(0, 4999) i;
CREATE TABLE groups AS SELECT i AS id, CASE WHEN i >= 300 THEN pick(i, i / 100) END AS parent_id FROM generate_series(0, 999) i;
CREATE TABLE group_members AS SELECT pick(i, 10) AS group_id, i % 5000 AS user_id FROM generate_series(0, 9999) i;
CREATE TABLE folders AS SELECT i AS id, CASE WHEN i >= 1000 THEN pick(i, i / 100) END AS parent_id, pick(i, 50) AS owner_id
  FROM generate_series(0, 9999) i;
CREATE TABLE documents AS SELECT i AS id, pick(i, 100) AS folder_id, pick(i, 50) AS owner_id,
  CASE WHEN random() < 0.1 THEN 'domain' ELSE 'restricted' END AS visibility, md5(i::text) AS name FROM generate_series(0, 99999) i;
CREATE TABLE shares AS SELECT i AS id, resource_type, pick(i, CASE resource_type WHEN 'Folder' THEN 100 ELSE 1000 END) AS resource_id,
  grantee_type, pick(i, CASE grantee_type WHEN 'Group' THEN 10 ELSE 50 END) AS grantee_id, 'viewer' AS role
  FROM (SELECT i, CASE WHEN random() < 0.3 THEN 'Folder' ELSE 'Document' END AS resource_type,
    CASE WHEN random() < 0.3 THEN 'Group' ELSE 'User' END AS grantee_type FROM generate_series(0, 19999) i) AS kinds;
${["organizations", "users", "groups", "folders", "documents", "shares"].map((table) => `ALTER TABLE ${table} ADD PRIMARY KEY (id);`).join("")}
CREATE INDEX ON shares (grantee_type, grantee_id);`;

/** The same rules by hand: one recursion for the user's groups, and one for all the folders that the user may open. */
const BEST_QUERY = `
WITH RECURSIVE teams(id) AS (
  SELECT group_id FROM group_members WHERE user_id = $1
  UNION SELECT g.parent_id FROM teams JOIN groups g USING (id) WHERE g.parent_id IS NOT NULL),
shared AS (
  SELECT resource_type, resource_id FROM shares WHERE grantee_type = 'User' AND grantee_id = $1
  UNION ALL SELECT resource_type, resource_id FROM shares WHERE grantee_type = 'Group' AND grantee_id = ANY (ARRAY(TABLE teams))),
opened(id) AS (
  SELECT id FROM folders WHERE owner_id = $1
  UNION SELECT resource_id FROM shared WHERE resource_type = 'Folder'
  UNION SELECT f.id FROM opened JOIN folders f ON f.parent_id = opened.id)
SELECT id, name FROM documents
WHERE owner_id = $1 OR folder_id = ANY (ARRAY(TABLE opened))
  OR id = ANY (ARRAY(SELECT resource_id FROM shared WHERE resource_type = 'Document'))
  OR visibility = 'domain' AND owner_id = ANY (ARRAY(
    SELECT peer.id FROM users me JOIN users peer USING (organization_id) WHERE me.id = $1))`;

async function listing(engine) {
  const { files, policy } = madeUpCases().find(({ name }) => name === "drive");
  const read = exported(files[0], policy(), "read");
  const database = await engine.create([
    LARGE_DRIVE,
    read("indexes.sql"),
    read("rls.sql"),
    "VACUUM ANALYZE",
    "SET jit = off",
  ]);
  const rows = [];
  for (let user = 1; user <= TIMED_USERS; user++) {
    const [guarded, byHand] = [[], []];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      guarded.push(await idsSeenBy(database, user, "SELECT id, name FROM documents"));
      const start = performance.now();
      const ids = (await database.rows(BEST_QUERY, [user])).flat();
      byHand.push({ ids, milliseconds: performance.now() - start });
    }
    if (`${guarded[0].ids.sort()}` !== `${byHand[0].ids.sort()}`)
      throw new Error(`the lists of user ${user} differ`);
    const least = (runs) => Math.min(...runs.map(({ milliseconds }) => milliseconds));
    rows.push({
      user,
      documents: guarded[0].ids.length / 2,
      "guarded, ms": least(guarded),
      "by hand, ms": least(byHand),
    });
  }
  printTable(rows);
  const ratio = median(rows.map((row) => row["guarded, ms"] / row["by hand, ms"]));
  target("listing under row-level security, median time over that of the best query", ratio, { atMost: 3 });
}

export const rowSecuritySuites = {
  rls: () => inPostgres(agreements),
  "rls-speed": () => inPostgres(listing),
};
