import { join } from "node:path";
import { builtinWriters, loadDataset, writeCsv } from "@orebac/formats";
import { meaningOf, seededRandom } from "@orebac/model";
import { readDatabase } from "@orebac/sql";
import { columnsNamedBy } from "@orebac/tables/internal";
import { describe, expect, it } from "vitest";
import { swept } from "../../../test/support/sweep.js";
import { rowsByName, sqliteFile } from "../../sql/test/scratch.js";
import { readingOf, rowsIn, valuesOf } from "../../tables/test/rows.js";
import { demandOf } from "../src/demand.js";
import { faultsOf, folderOf, grantsOf } from "./scratch.js";

const saved = (text, name = "p.oral") => join(folderOf({ [name]: text }), name);
const asCsv = async (tables) =>
  folderOf(
    Object.fromEntries(Object.entries(tables).map(([name, rows]) => [`${name}.csv`, writeCsv(rowsIn(rows))])),
  );

/** `id` is the primary key, and `user_id` a foreign one. */
function asSqlite(tables) {
  const declared = (heading) => {
    const target = heading.replace(/_id$/, "s");
    const key =
      heading === "id" ? "PRIMARY KEY" : target !== heading && target in tables ? `REFERENCES ${target}` : "";
    return `"${heading}" ${key}`;
  };
  const literal = (cell) => (cell === "" ? "NULL" : /^\d+$/.test(cell) ? cell : `'${cell}'`);
  const statements = Object.entries(tables).map(([name, table]) => {
    const [headings, ...rows] = rowsIn(table);
    return `CREATE TABLE "${name}" (${headings.map(declared)}); INSERT INTO "${name}" VALUES ${rows.map((row) => `(${row.map(literal)})`)};`;
  });
  return sqliteFile(statements.join("\n"));
}

/** The rules as they are saved for an input, with its reading. */
async function pinned(input, rules, writer = builtinWriters[0]) {
  const policy = saved(`expect class User {} ${rules}`);
  const data = await loadDataset([input], { policy, extendsPolicy: true });
  return saved(writer.writeRules(data.policy, data.objects.classes), `p${writer.extension}`);
}

async function grants(input, policy, options = {}) {
  const { objects, policy: rules } = await loadDataset([input], { policy, ...options });
  return grantsOf({ objects, acl: meaningOf(objects, rules) });
}

async function expectGrants(input, policy, expected, label?) {
  for (const onlyForPolicy of [false, true])
    expect(await grants(input, policy, { onlyForPolicy }), `${label}, ${onlyForPolicy}`).toEqual(expected);
}

const shop = {
  users: "id,email / 1,a@example.org / 2,b@example.org / 3,c@example.org",
  projects: "id,user_id,status / 1,1,draft / 2,2,live / 3,2,live",
  memberships: "project_id,user_id / 1,2 / 2,3",
};
const BY_MEMBERS = "permit User to read on Project when subject in resource.users;";
const MEMBERS = ["2 1 read", "3 2 read"];

describe.each([
  ["CSV", asCsv],
  ["SQLite", asSqlite],
])("a saved policy, on %s,", (_, stored) => {
  it("keeps its link table beside a new one", async () => {
    const policy = await pinned(await stored(shop), BY_MEMBERS);
    await expectGrants(await stored({ ...shop, bans: "project_id,user_id / 1,3 / 2,1" }), policy, MEMBERS);
  });

  it.each(["id,name / 1,draft / 2,live", "id,name / 1,red / 2,green"])(
    "keeps its category beside the statuses %s",
    async (statuses) => {
      const rule =
        "use negation; permit User to read on Project when subject = resource.user and resource.status != draft;";
      const policy = await pinned(await stored(shop), rule);
      await expectGrants(await stored({ ...shop, statuses }), policy, ["2 2 read", "2 3 read"]);
    },
  );

  it("keeps the direction of a link whose columns are swapped", async () => {
    const rule = "permit User to read on Project when subject in resource.user.deputies;";
    const policy = await pinned(
      await stored({ ...shop, user_deputies: "user_id,deputy_id / 1,2 / 1,3" }),
      rule,
    );
    const swapped = await stored({ ...shop, user_deputies: "deputy_id,user_id / 2,1 / 3,1" });
    await expectGrants(swapped, policy, ["2 1 read", "3 1 read"]);
  });

  it("needs no ACL to tell a link table from one", async () => {
    const { memberships, ...rest } = shop;
    const tables = { ...rest, project_access: memberships };
    const acl = "subject,resource,action / User:2,Project:1,read";
    const policy = await pinned(await stored({ ...tables, acl }), BY_MEMBERS.replace("users", "access"));
    await expectGrants(await stored(tables), policy, MEMBERS);
  });

  it.each([false, true])("names a source that is gone, with onlyForPolicy %s", async (onlyForPolicy) => {
    const policy = await pinned(await stored(shop), BY_MEMBERS);
    const { memberships, ...rest } = shop;
    for (const [change, message] of [
      [{ bans: memberships }, 'no table "memberships"'],
      [{ memberships: memberships.replace("user_id", "person") }, 'no column "user_id"'],
    ])
      expect(
        await faultsOf(grants(await stored({ ...rest, ...change }), policy, { onlyForPolicy })),
      ).toMatchObject([
        { file: policy, line: expect.any(Number), message: expect.stringContaining(message) },
      ]);
  });

  it("keeps its grants as tables and columns are added and reordered, and the ACL is dropped", async () => {
    for (let seed = 1; seed <= swept(12); seed++) {
      const random = seededRandom(seed);
      const shuffled = (items) =>
        random
          .sample(items, items.length)
          .map((item) => [random.integer(0, 999), item])
          .sort(([a], [b]) => a - b)
          .map(([, item]) => item);
      const ids = [1, 2, 3, 4, 5, 6];
      const id = () => random.pick(ids);
      const table = (header, rest) => [header.split(","), ...ids.map((each) => [each, ...rest(each)])];
      const link = (header) => table(header, () => [id()]);
      const before = {
        users: table("id,role,skills", (each) => [
          each % 2 ? "lead" : "aide",
          random.pick(['["go","sql"]', '["c","go"]']),
        ]),
        projects: table("id,user_id,status,skill", (each) => [
          id(),
          each % 3 ? "live" : "draft",
          each % 2 ? "sql" : "c",
        ]),
        memberships: link("project_id,user_id"),
        user_deputies: link("user_id,deputy_id"),
        acl: "subject,resource,action / User:1,Project:1,read",
      };
      const rules = random.sample(
        [
          "subject in resource.users",
          "subject in resource.user.deputies",
          "subject.role = lead and resource.status != draft",
          "subject.skills contains resource.skill",
          "subject = resource.user and resource.status = live",
        ].map((condition, i) => `permit User to act${i} on Project when ${condition};`),
        3,
      );
      const input = await stored(before);
      const policy = await pinned(
        input,
        `use negation; expect class User { skills: Skill* } expect class Project { skill: Skill } ${rules.join(" ")}`,
        random.pick(builtinWriters),
      );
      const expected = await grants(input, policy);
      expect(expected).not.toEqual([]);

      const lookup = (...names) => [["id", "name"], ...names.map((name, i) => [i + 1, name])];
      const newTables = {
        bans: link("project_id,user_id"),
        project_users: link("project_id,user_id"),
        membership: link("user_id,project_id"),
        deputies: link("deputy_id,user_id"),
        statuses: lookup("draft", "live"),
        roles: lookup("aide", "lead"),
        skills: lookup("red", "green"),
        user: lookup("ann", "bo"),
        user_meta: table("user_id,key,value", () => ["role", "lead"]),
      };
      const newColumns = {
        users: id,
        deputies: id,
        status_id: id,
        roles: () => "lead;aide",
        type: () => "User",
        owner_id: id,
      };
      const changed = (rows) => {
        const added = random.sample(Object.keys(newColumns), random.integer(0, 2));
        const wider = rows.map((row, i) => [
          ...row,
          ...added.map((each) => (i === 0 ? each : newColumns[each]())),
        ]);
        const order = shuffled([...wider[0].keys()]);
        return wider.map((row) => order.map((i) => row[i]));
      };
      const { acl, ...data } = before;
      const after = [
        ...Object.entries(data).map(([name, rows]) => [name, changed(rows)]),
        ...random.sample(Object.entries(newTables), random.integer(2, 6)),
        ...(random.chance(0.3) ? [["acl", acl]] : []),
      ];
      await expectGrants(await stored(Object.fromEntries(shuffled(after))), policy, expected, `seed ${seed}`);
    }
  });
});

describe("with onlyForPolicy", () => {
  it("a database gives only the tables and columns that the policy names", async () => {
    const reading = readingOf(
      "expect class User from users key id {} expect class Project from projects key id { users: User* from memberships(project_id -> user_id) }",
    );
    const database = await asSqlite({ ...shop, notes: "id,body / 1,x" });
    const fetched = rowsByName(await readDatabase(database, { demand: demandOf(reading, () => false) }));
    expect(new Map(Object.entries(fetched).map(([name, [header]]) => [name, new Set(header)]))).toEqual(
      columnsNamedBy(reading),
    );
  });

  it("a column or table that the database cannot give does not matter", async () => {
    const policy = await pinned(await asSqlite(shop), BY_MEMBERS);
    const database =
      await sqliteFile(`CREATE TABLE users (id PRIMARY KEY, prefs); INSERT INTO users VALUES (2, '{'), (3, '{');
      CREATE TABLE projects (id PRIMARY KEY); INSERT INTO projects VALUES (1), (2);
      CREATE TABLE memberships (project_id, user_id); INSERT INTO memberships VALUES (1, 2), (2, 3);
      CREATE TABLE notes (id PRIMARY KEY, user_id REFERENCES users); INSERT INTO notes VALUES (1, 99);
      PRAGMA writable_schema = ON;
      UPDATE sqlite_master SET sql = 'CREATE TABLE users (id PRIMARY KEY, prefs, theme AS (json(prefs)))' WHERE name = 'users'`);
    expect(await grants(database, policy, { onlyForPolicy: true })).toEqual(MEMBERS);
    await expect(grants(database, policy)).rejects.toThrow("malformed JSON");
  });

  it.each(["id,body\n1,a\n1,b\n", "id,body\n1,a\n2,b\n3,c,d,e\n"])(
    "the broken file %j does not matter",
    async (notes) => {
      const input = await asCsv(shop);
      const policy = await pinned(input, BY_MEMBERS);
      const inputs = [input, saved(notes, "notes.csv")];
      const { objects } = await loadDataset(inputs, { policy, onlyForPolicy: true });
      expect(objects.classes.names).toEqual(["Project", "User"]);
      expect(valuesOf({ objects }, "Project.users")).toEqual({ 1: "2", 2: "3", 3: "" });
      expect(await faultsOf(loadDataset(inputs, { policy }))).toMatchObject([{ file: inputs[1] }]);
    },
  );
});

describe("a database", () => {
  it("keeps a primary key that has a type beside it, and gives no password", async () => {
    const data = await loadDataset([
      await sqliteFile(`CREATE TABLE clerks (ID INTEGER PRIMARY KEY, clerk_pass TEXT); INSERT INTO clerks VALUES (1, 'hunter'), (2, 'hunter');
        CREATE TABLE notes (note_ID INTEGER PRIMARY KEY, note_clerk_ID INTEGER, note_type TEXT);
        INSERT INTO notes VALUES (5, 2, 'note'), (6, 1, 'note')`),
    ]);
    expect(valuesOf(data, "Note.note_clerk")).toEqual({ 5: "2", 6: "1" });
    expect(data.objects.classes.fields("Clerk")).toEqual([]);
  });

  it("gives a field for a key of a JSON object, which a saved policy keeps", async () => {
    const users = (...cells) =>
      sqliteFile(
        `CREATE TABLE users (id INTEGER PRIMARY KEY, claims JSON); INSERT INTO users (claims) VALUES ${cells.map((cell) => `('${JSON.stringify(cell)}')`)}`,
      );
    const input = await users(
      { job: "chief", logins: 3 },
      { job: "clerk", logins: 6 },
      { job: "clerk", logins: 9 },
    );
    const policy = await pinned(
      input,
      "permit User to sign on User when subject = resource and subject.claimsJob = chief;",
    );
    await expectGrants(input, policy, ["1 1 sign"]);
    await expectGrants(await users({}, { theme: "dark", job: "chief" }), policy, ["2 2 sign"]);
  });
});
