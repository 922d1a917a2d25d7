import { join } from "node:path";
import v8 from "node:v8";
import { builtinWriters, loadDataset, writeAclCsv, writeDifferenceCsv } from "@orebac/formats";
import { Acl, addRelation, objectsFromRows } from "@orebac/model";
import { beforeEach, expect, it } from "vitest";
import { replaceBuiltin } from "../../../test/support/builtins.js";
import { sqliteBytes } from "../../sql/test/scratch.js";
import { faultsOf, folderOf, load } from "./scratch.js";
import { workbook } from "./workbook.js";

const heap = { heap_size_limit: 0 };
beforeEach(() => {
  heap.heap_size_limit = 2e9;
  replaceBuiltin(v8, "getHeapStatistics", () => heap);
});
/** So small that a large table is refused, which shows quickly that it was called for. */
const shrinkHeap = (bytes = 100e6) => {
  heap.heap_size_limit = bytes;
};

const LARGE = 100_001;
const lines = (count, lineOf) => `${Array.from({ length: count }, (_, i) => lineOf(i)).join("\n")}\n`;
const BASE = {
  "users.csv": "id,dept\nann,a\nbob,b\n",
  "docs.csv": "id,owner_id\nd1,ann\nd2,bob\n",
  "acl.csv": "user,resource,action\nann,d1,read\nbob,d2,read\n",
  "events.csv": `id,user_id,doc_id\n${lines(LARGE, (i) => `e${i},ann,d1`)}`,
};
const LEAN = { passOverLargeTables: true };
const TOO_MUCH = /too much for the \d+ MB heap that Node has: .*--max-old-space-size=\d+/;
const refusalOf = async (loading) => (await faultsOf(loading))[0];

it("passes over a large table that nothing names, only if asked to, and says so", async () => {
  shrinkHeap();
  const readings = `id,value,unit\n${lines(LARGE, (i) => `r${i},${i},kg`)}`;
  const { passedOver, notes, acl } = await load({ ...BASE, "readings.csv": readings }, LEAN);
  expect(passedOver).toEqual([
    { name: "events", isLinked: true },
    { name: "readings", isLinked: false },
  ]);
  expect(notes.join("\n")).toContain("passed over the table events");
  expect(acl.size).toBe(2);
  expect(await refusalOf(load(BASE))).toMatchObject({
    file: expect.stringMatching(/events.csv$/),
    message: expect.stringMatching(TOO_MUCH),
  });
});

const acl = (rows) => ({ "acl.csv": `user,resource,action\nann,d1,read\n${rows}\n` });
const large = (idOf) => `id,size,kind\n${lines(LARGE, (i) => `${idOf(i)},1,k`)}`;
/** Puts the last row below those that are searched for the names of tables. */
const late = (header, usual, last) => ({ "acl.csv": `${header}\n${lines(50, () => usual)}${last}\n` });
const NUMBERED_DOCS = { "docs.csv": "id,owner_id\n1,ann\n7,bob\n" };
const NUMBERED_USERS = {
  "users.csv": "id,dept\n1,a\n2,b\n",
  "docs.csv": "id\nd1\n",
  "acl.csv": "subject,resource,action\n1,d1,read\n",
};
it.each([
  ["the ACL names a row", acl("bob,e99999,read"), {}],
  ["the ACL names a row that would be skipped", acl("bob,e99999,read"), { skipUnknown: true }],
  ["the ACL names only its rows", { "acl.csv": "user,resource,action\nann,e7,read\n" }, {}],
  ["the ACL has a wildcard", acl("bob,*,read"), {}],
  [
    "a number may be its id",
    { "docs.csv": "id,owner_id\n7,ann\n", "acl.csv": "user,resource,action\nann,7,read\n" },
    {},
  ],
  ["a number is written as 7.0", { ...NUMBERED_DOCS, "acl.csv": "user,resource,action\nann,7.0,read\n" }, {}],
  ["a number has a prefix", { ...NUMBERED_DOCS, "acl.csv": "user,resource,action\nann,app/7,read\n" }, {}],
  ["a subject's number may be a group's", { ...NUMBERED_USERS, "groups.csv": large((i) => i) }, {}],
  ["a subject's number may be an account's", { ...NUMBERED_USERS, "accounts.csv": large((i) => i) }, {}],
  [
    "a prefix names it",
    { ...NUMBERED_DOCS, ...late("user,doc,action", "ann,1,read", "bob,Event:7,read") },
    {},
  ],
  [
    "a column of types names it",
    {
      ...NUMBERED_DOCS,
      ...late("user,resource_type,resource_id,action", "ann,Doc,1,read", "bob,Event,7,read"),
    },
    {},
  ],
  ["its ids are like those in the ACL", { "events.csv": large((i) => `D${i + 100}`) }, {}],
  [
    "its ids are others behind a prefix",
    { "events.csv": large((i) => `old/d${i}`), ...acl("bob,old/d2,read") },
    {},
  ],
  ["a name is only a category's value", acl("bob,a,read"), {}],
  ["all resources are subjects too", { "acl.csv": "user,resource,action\nann,ann,read\nbob,bob,read\n" }, {}],
  ["its ids would pass for actions", { "acl.csv": "ann,d1,e2\nbob,d2,e1\n" }, {}],
  [
    "a rule is about a category",
    { "p.oral": "expect class User { dept: Dept }\npermit User to see on Dept;" },
    {},
  ],
  ["groups are expanded", {}, { expandGroups: true }],
  ["a table refers to it", { "docs.csv": "id,last_event_id\nd1,e1\nd2,e2\n" }, {}],
  ["it may be a link table", { "events.csv": `user_id,tag\n${lines(LARGE, (i) => `ann,t${i}`)}` }, {}],
  ["a policy has no expectations", { "p.oral": "permit User to read on Doc;" }, {}],
  ["a policy names it", { "p.oral": "expect class Event {}\npermit User to read on Doc;" }, {}],
  [
    "a relation goes through it",
    {
      "p.oral":
        "expect class Doc {}\nrelation Doc.viewers = Event[doc = this].user;\npermit User to read on Doc;",
    },
    {},
  ],
  [
    "a second policy names it",
    {
      "a.oral": "expect class Doc {}\npermit User to read on Doc;",
      "b.oral": "expect class Event {}\npermit User to read on Event;",
    },
    {},
  ],
  [
    "it has the names of the ACL's actions",
    { "permissions.csv": large((i) => i), "acl.csv": "user,resource,permission_id\nann,d1,7\n" },
    {},
  ],
  [
    "a foreign key leads to it",
    {
      "docs.csv": "id,origin\nd1,e1\nd2,e2\n",
      "schema.sql": `CREATE TABLE events (id TEXT PRIMARY KEY, user_id TEXT, doc_id TEXT);
        CREATE TABLE docs (id TEXT PRIMARY KEY, origin TEXT REFERENCES events (id));`,
    },
    {},
  ],
])("calls for a large table if %s", async (_, files, options) => {
  shrinkHeap();
  const { message } = await refusalOf(load({ ...BASE, ...files }, { ...LEAN, ...options }));
  expect(message).toMatch(TOO_MUCH);
});

it.each([
  ["the heading gives the numbers' class", { ...NUMBERED_DOCS, "acl.csv": "user,doc,action\nann,7,read\n" }],
  ["each number has its class", { ...NUMBERED_DOCS, "acl.csv": "user,resource,action\nann,docs:7,read\n" }],
  ["the numbers are those of users", NUMBERED_USERS],
  ["a subject is behind a domain", acl("CORP\\bob,d2,read")],
  ["only some resources are subjects", acl("bob,ann,read")],
  ["a policy is about other tables", { "p.oral": "expect class Doc {}\npermit User to read on Doc;" }],
])("does without a large table if %s", async (_, files) => {
  shrinkHeap();
  expect((await load({ ...BASE, ...files }, LEAN)).passedOver).toMatchObject([{ name: "events" }]);
});

it("calls for a large table that only another, which is read, refers to", async () => {
  // There is room for one of the two.
  shrinkHeap(190e6);
  const files = {
    ...BASE,
    "docs.csv": "id,event_id\nd1,e1\nd2,e2\n",
    "events.csv": `id,session_id,kind\n${lines(LARGE, (i) => `e${i},s${i},k`)}`,
    "sessions.csv": large((i) => `s${i}`),
  };
  expect((await refusalOf(load(files, LEAN))).message).toMatch(TOO_MUCH);
});

it("finds the rows of a large table that is read, by their ids alone", async () => {
  const { objects } = await load({ ...BASE, "docs.csv": "id,origin\nd1,e1\nd2,e99999\n" });
  expect(objects.classes.field("Doc", "origin").type).toBe("Event");
});

it("sees by its values that a table which was passed over is linked", async () => {
  const events = `id,actor,kind\n${lines(LARGE, (i) => `e${i},ann,k`)}`;
  const { passedOver } = await load({ ...BASE, "events.csv": events }, LEAN);
  expect(passedOver).toEqual([{ name: "events", isLinked: true }]);
});

it("names a slip in the ACL beside the refusal that it led to", async () => {
  shrinkHeap();
  const faults = await faultsOf(load({ ...BASE, ...acl("bob,dd2,read") }, LEAN));
  expect(faults.map(({ message }) => message).join("\n")).toMatch(/too much.*\n.*"dd2"/s);
});

it("reads only the first rows of a database's large table, until the ACL names one", async () => {
  const database = (resource) =>
    sqliteBytes(`
      CREATE TABLE users (id TEXT PRIMARY KEY); CREATE TABLE docs (id TEXT PRIMARY KEY);
      CREATE TABLE events (id TEXT, user_id TEXT REFERENCES users, kind TEXT);
      CREATE TABLE acl (subject TEXT, resource TEXT, action TEXT);
      INSERT INTO users VALUES ('ann'); INSERT INTO docs VALUES ('d1');
      INSERT INTO acl VALUES ('ann', '${resource}', 'read');
      WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${LARGE})
      INSERT INTO events SELECT 'e' || i, 'ann', 'view' FROM n`);
  shrinkHeap();
  expect((await load({ "a.sqlite": await database("d1") }, LEAN)).passedOver).toEqual([
    { name: "events", isLinked: true },
  ]);
  expect(await refusalOf(load({ "a.sqlite": await database("e3") }, LEAN))).toMatchObject({
    file: expect.stringMatching(/\[events\]$/),
    message: expect.stringMatching(/100,003 rows or objects and 300,005 cells.*--skip-tables/),
  });
});

it.each([
  ["a.oral", () => lines(9000, (i) => `User u${i} {}`)],
  ["a.json", () => JSON.stringify({ objects: Array(9000).fill({ class: "User", id: "u" }) })],
  ["a.abac_txt", () => lines(9000, (i) => `object(User; id=u${i})`)],
  ["a.abac", () => lines(9000, (i) => `userAttrib(u${i})`)],
  ["a.csv", () => "x".repeat(2e6)],
  ["a.xlsx", () => workbook({ users: Array(600).fill(["x".repeat(2000)]) })],
  ["a.sqlite", () => sqliteBytes("CREATE TABLE t (id TEXT); INSERT INTO t VALUES (hex(zeroblob(1e6)))")],
])("refuses %s as it is read, if it would not fit", async (name, make) => {
  shrinkHeap(81e6);
  const path = join(folderOf({ [name]: await make() }), name);
  expect(await refusalOf(loadDataset([path]))).toMatchObject({
    file: path,
    message: expect.stringMatching(TOO_MUCH),
  });
});

it("refuses files that would each fit, but not together", async () => {
  shrinkHeap(81e6);
  const comment = `# ${"x".repeat(3e5)}\n`;
  expect(await refusalOf(load({ "a.abac_txt": comment, "b.abac_txt": comment }))).toMatchObject({
    file: expect.stringMatching(/b.abac_txt$/),
    message: expect.stringMatching(TOO_MUCH),
  });
});

it("keeps false as a value in a class of many objects", () => {
  const users = Array.from({ length: 20_001 }, (_, i) => ({ id: `u${i}`, admin: false }));
  const [{ fields }] = objectsFromRows({ User: { admin: "Boolean" } }, { User: users }).all;
  expect([fields.has("admin"), [...fields]]).toEqual([true, [["admin", false]]]);
});

it("holds a class of many objects in columns that read as maps, and can gain a field", () => {
  const users = Array.from({ length: 20_001 }, (_, i) => ({ id: `u${i}`, boss: i === 1 ? "u0" : null }));
  const objects = objectsFromRows(
    { Team: {}, User: { boss: "User?" } },
    { Team: [{ id: "t" }], User: users },
  );
  addRelation(objects, {
    owner: "User",
    name: "staff",
    source: "User",
    link: "boss",
    conditions: [],
    target: [],
  });
  const [boss, clerk, other] = objects.instances("User").map(({ fields }) => fields);
  expect(boss).not.toBeInstanceOf(Map);
  expect([[...boss], [...clerk], other.size]).toEqual([[["staff", ["u1"]]], [["boss", "u0"]], 0]);
});

it("refuses to list grants that would not fit in a file, or in the heap", () => {
  const rows = Array.from({ length: 1000 }, (_, i) => ({ id: `${i}`.padStart(200, "u") }));
  const objects = objectsFromRows({ User: {} }, { User: rows });
  const everyPair = (actions) =>
    new Acl(objects, (add) => {
      for (const action of actions)
        for (const s of rows.keys()) for (const r of rows.keys()) add(s, r, action);
    });
  const [reads, writes] = [everyPair(["read"]), everyPair(["write"])];
  const tooLarge = "a list of 2,000,000 grants would be larger than the limit of 500 MB";
  expect(() => writeAclCsv(everyPair(["read", "write"]))).toThrow(tooLarge);
  expect(() => writeDifferenceCsv({ extra: reads, missing: writes })).toThrow(tooLarge);
  shrinkHeap(800e6);
  expect(() => writeAclCsv(reads)).toThrow(TOO_MUCH);
  const json = builtinWriters.find(({ name }) => name === "json");
  expect(() => json.writeDataset({ objects, rules: [], acl: reads })).toThrow(TOO_MUCH);
});

it("reads the narrowest of a crowd of tables, and fetches by itself one that the ACL names", async () => {
  const rows = (count) =>
    `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})`;
  const side = (name, count) =>
    `CREATE TABLE ${name} (id TEXT PRIMARY KEY, user_id TEXT REFERENCES users, state TEXT);
     ${rows(count)} INSERT INTO ${name} SELECT '${name[0]}' || i, 'ann', 'new' FROM n;`;
  const bytes = await sqliteBytes(`
    CREATE TABLE users (id TEXT PRIMARY KEY); INSERT INTO users VALUES ('ann'), ('bob');
    CREATE TABLE acl (subject TEXT, resource TEXT, action TEXT); INSERT INTO acl VALUES ('ann', 'docs:d7', 'read');
    ${Array.from({ length: 100 }, (_, i) => side(`small${i}`, 1)).join("")}
    ${side("docs", 50)} ${side("visits", 60_000)} ${side("mails", 60_000)}`);
  const { passedOver, objects, acl } = await load({ "app.sqlite": bytes }, LEAN);
  expect(passedOver.map(({ name }) => name).sort()).toEqual(["mails", "visits"]);
  expect(objects.instances("Doc")).toHaveLength(50);
  expect(acl.size).toBe(1);
});
