import { join } from "node:path";
import { builtinWriters, loadDataset, loadRules, writeAclCsv } from "@orebac/formats";
import { parsePolicy, printClasses, printRules } from "@orebac/grammar";
import { Language, meaningOf } from "@orebac/model";
import numbers from "@orebac/plugin-numbers";
import { describe, expect, it } from "vitest";
import { sqliteBytes } from "../../sql/test/scratch.js";
import { faultsOf, folderOf } from "./scratch.js";

const grantsIn = (objects, rules) => writeAclCsv(meaningOf(objects, rules)).split("\n").slice(1, -1);
const saved = (text, name = "p.oral") => join(folderOf({ [name]: text }), name);

/** The grants of a policy, which must be the same in each of the ways that it can be given. */
async function grants(tables, text, { name = "p.oral", ...options } = {}) {
  const [folder, policy] = [folderOf(tables), saved(text, name)];
  const named = await loadDataset([folder], { ...options, policy });
  const among = await loadDataset([folder, policy], options);
  const { objects } = await loadDataset([folder], options);
  const before = printClasses(objects.classes);
  const after = await loadRules(policy, objects);
  const result = grantsIn(named.objects, named.policy);
  expect(grantsIn(among.objects, among.rules)).toEqual(result);
  expect(grantsIn(objects, after.rules)).toEqual(result);
  expect(printClasses(objects.classes)).toBe(before);
  return result;
}

/** The rules as a miner's would be written for these tables. */
async function written(tables, rules, { writer = builtinWriters[0], ...options } = {}) {
  const data = await loadDataset([folderOf(tables)], {
    ...options,
    policy: saved(`expect class User {} ${rules}`),
  });
  return writer.writeRules(data.policy, data.objects.classes);
}

const monday = {
  "users.csv": 'id,depts,level,desk\nu1,"hr, ops",2,a\nu2,ops,1,a\n',
  "docs.csv": "id,dept,owner_id,deleted_at\nd1,hr,u1,\nd2,ops,u2,\nd3,ops,u2,May\n",
};
const RULES = `permit User to read on Doc when subject.depts contains resource.dept and resource.hasDeletedAt = false;
  permit User to edit on Doc when subject = resource.owner and subject.level = 2;`;

describe("a policy for inferred tables", () => {
  it("starts with the fields that it uses", async () => {
    expect((await written(monday, RULES)).split("\n\n").slice(0, 2)).toEqual([
      "use numbers;",
      `expect class Doc from docs key id {
  dept: Dept from dept as category,
  hasDeletedAt: Boolean from deleted_at as presence,
  owner: User from owner_id,
}
expect class User from users key id {
  depts: Dept* from depts as array category split ",",
  level: Integer from level,
}`,
    ]);
  });

  it.each(builtinWriters)("reads another day's data in the same way, from $name", async (writer) => {
    const text = await written(monday, RULES, { writer });
    const on = (tables) => grants(tables, text, { name: `p${writer.extension}` });
    expect(await on(monday)).toEqual(["u1,d1,edit", "u1,d1,read", "u1,d2,read", "u2,d2,read"]);
    // No list, no deletion, a missing owner, and an empty column.
    const tuesday = {
      "users.csv": "id,depts,level\nu1,hr,\nu2,ops,\n",
      "docs.csv": "id,dept,owner_id,deleted_at\nd1,hr,,\nd2,it,u2,\n",
    };
    expect(await on(tuesday)).toEqual(["u1,d1,read"]);
    // Parts that occur nowhere else.
    expect(await on({ ...tuesday, "users.csv": 'id,depts,level\nu2,"a, b, it",2.0\n' })).toEqual([
      "u2,d2,edit",
      "u2,d2,read",
    ]);
  });

  it("has version 3 in JSON, unless its classes are declared", async () => {
    const writer = builtinWriters[2];
    const declared = { "users.csv": "id,boss\nu1,u1\n", "model.oral": "class User { boss: User }" };
    const rule = "permit User to see on User when subject = resource.boss;";
    expect(JSON.parse(await written(monday, RULES, { writer })).formatVersion).toBe(3);
    expect(Object.keys(JSON.parse(await written(declared, rule, { writer })))).toEqual([
      "formatVersion",
      "rules",
    ]);
    expect(await written(declared, rule, { writer })).toContain('"formatVersion": 1');
  });

  it("keeps a reference that has become ambiguous, and a datatype", async () => {
    const language = Language.oral(numbers);
    const tables = { "users.csv": "id,x\n1,a\n2,a\n", "docs.csv": "id,submitter_id,fee\n1,2,05\n2,2,7\n" };
    const policy = `expect class Doc { submitter: User, fee: Integer }
      permit User to see on Doc when subject = resource.submitter and resource.fee <= 5;`;
    expect(await grants(tables, policy, { language })).toEqual(["User:2,Doc:1,see"]);
  });

  it("keeps a made-up parent", async () => {
    const pets = {
      "users.csv": "id\nu1\n",
      "cats.csv": "id,tame\nc1,yes\n",
      "dogs.csv": "id,tame\nd1,yes\nd2,no\n",
    };
    const text = await written(
      { ...pets, "bowls.csv": "id,pet\nb1,c1\nb2,d1\n" },
      "permit User to pat on AnyPet when resource.tame = true;",
    );
    expect(text).toContain(
      "expect class AnyPet { tame: Boolean }\nexpect class Cat extends AnyPet from cats key id { tame: Boolean from tame }",
    );
    expect(await grants(pets, text)).toEqual(["u1,c1,pat", "u1,d1,pat"]);
  });

  it("tells columns with like headings apart", async () => {
    const tables = { "users.csv": "id,team_id,team\nu1,t1,x\nu2,t2,x\n", "teams.csv": "id\nt1\nt2\n" };
    const text = await written(
      tables,
      "permit User to see on Team when subject.team = resource and subject.team2 = x;",
    );
    expect(await grants(tables, text)).toEqual(["u1,t1,see", "u2,t2,see"]);
  });

  it("expects the field behind a reverse one", async () => {
    const options = { reverseFields: true };
    const text = await written(
      monday,
      "permit User to own on Doc when subject.docs contains resource;",
      options,
    );
    expect(text).toContain("expect class Doc from docs key id { owner: User from owner_id }");
    expect(await grants(monday, text, options)).toEqual(["u1,d1,own", "u2,d2,own", "u2,d3,own"]);
  });

  it.each([
    [
      "id,depts\nu1,hr\nu2,hr\n",
      /expects the field "level" in .*users.csv, but no column/,
      /users.csv has no column "level"/,
    ],
    ["id,depts,level\nu1,hr,1;2\nu2,hr,1\n", /one value for User.level, but "1;2" is a list/, /"1;2"/],
    ["id,depts,level\nu1,hr,1\n", /unknown User object "u2"/, /unknown User object "u2"/],
    ["", /expects a table of the class User/, /holds no table/],
  ])("refuses the users %j, in formats 2 and 3", async (users, ...messages) => {
    const unsourced = `expect class Doc { dept: Dept, hasDeletedAt: Boolean, owner: User }
      expect class User { depts: Dept*, level: Integer } ${RULES}`;
    const folder = folderOf({ ...monday, "users.csv": users });
    for (const [i, text] of [unsourced, await written(monday, RULES)].entries())
      expect(await faultsOf(loadDataset([folder], { policy: saved(text) }))).toContainEqual(
        expect.objectContaining({ message: expect.stringMatching(messages[i]) }),
      );
  });

  it("leaves the word expect free", () => {
    const { objects, rules } =
      parsePolicy(`class expect { expect: expect? } expect User { expect: class } expect class {}
      expect class expect {} permit expect to expect on expect when subject.expect = "class";`);
    expect(grantsIn(objects, rules)).toEqual(["User,User,expect", "User,class,expect"]);
    expect(() => parsePolicy("expcet class A {}")).toThrow('only "expect" can stand before "class"');
  });
});

describe("a policy with no preamble", () => {
  const tables = {
    "users.csv": 'id,city,desk\nu1,"Oslo, Bonn",1.0\nu2,Bonn,1\nu3,Oslo,1\n',
    "docs.csv": "id,city\nd1,Bonn\nd2,Oslo\n",
  };
  const OLD =
    "permit User to read on Doc when subject.city = resource.city; permit User to sit on Doc when subject.desk = 1.0;";
  const OLD_GRANTS = ["u1,d1,sit", "u1,d2,sit", "u2,d1,read", "u3,d2,read"];
  const notesFor = async (text) =>
    (await loadDataset([folderOf(tables)], { policy: saved(text) })).notes.join("\n");

  it("gets the reading of format 1, with a note", async () => {
    expect(await grants(tables, OLD)).toEqual(OLD_GRANTS);
    expect(await notesFor(OLD)).toMatch(/the reading of format 1/);
    expect(await notesFor("expect class Doc {} permit User to read on Doc;")).not.toContain("format 1");
  });

  it("gets today's reading if it fits no other", async () => {
    const policy =
      "permit User to read on Doc when subject.city contains resource.city and resource.id = d2;";
    expect(await grants(tables, policy)).toEqual(["u1,d2,read", "u3,d2,read"]);
  });

  it("is written again with none, or not at all", async () => {
    const [folder, policy] = [folderOf(tables), saved(OLD)];
    const data = await loadDataset([folder], { policy });
    expect(await grants(tables, printRules(data.policy, data.objects.classes))).toEqual(OLD_GRANTS);
    const { objects } = await loadDataset([folder]);
    const { rules } = await loadRules(policy, objects);
    for (const writer of builtinWriters) {
      expect(() => writer.writeRules(rules, objects.classes)).toThrow("another reading");
      expect(() => writer.writeDataset({ objects, rules })).toThrow("another reading");
    }
  });

  it("keeps its grants beside a newer policy", async () => {
    const newer = await written(
      tables,
      "permit User to go on User when subject.city contains Oslo and resource.id = u2;",
    );
    const { objects, rules } = await loadDataset([
      folderOf({ ...tables, "new.oral": newer, "old.oral": OLD }),
    ]);
    expect(grantsIn(objects, rules)).toEqual([...OLD_GRANTS, "u1,u2,go", "u3,u2,go"].sort());
  });

  it("follows rows whose ids and class are now written differently", async () => {
    const rows = [
      ["id", "open"],
      ["7.0", "yes"],
      ["8.0", "yes"],
    ];
    const sheet = {
      name: "users",
      tab: "Sheet1",
      file: "users.rows",
      forEachRow: (visit) => rows.forEach((cells, i) => void visit(cells, i + 1)),
    };
    const readers = [{ name: "rows", extensions: [".rows"], read: () => ({ sheets: [sheet] }) }];
    const { objects } = await loadDataset([folderOf({ "users.rows": "x" })], { readers });
    const { rules } = await loadRules(
      saved("permit Sheet1 to see on Sheet1 when subject.id = 7.0 and resource.open = true;"),
      objects,
    );
    expect(grantsIn(objects, rules)).toEqual(["7,7,see", "7,8,see"]);
  });

  it("is refused only if it has grants for an object that is no longer one", async () => {
    const { objects } = await loadDataset([folderOf({ "users.csv": "id,open\nu1,yes\nSee the wiki,\n" })]);
    const { rules } = await loadRules(
      saved("permit User to see on User when subject.open = resource.open;"),
      objects,
    );
    expect(grantsIn(objects, rules)).toEqual(["u1,u1,see"]);
    await expect(loadRules(saved("permit User to see on User;"), objects)).rejects.toThrow(
      'User "See the wiki"',
    );
  });
});

describe("a policy for resources that only the ACL names", () => {
  const users = { "users.csv": "id,dept\nu1,hr\nu2,ops\n" };
  const text = "expect class Resource {} permit User to read on Resource when subject.dept = hr;";

  it("reads them from the ACL again", async () => {
    const acl = { "acl.csv": "user,resource,action\nu1,d1,read\n" };
    expect(await grants({ ...users, ...acl }, text)).toEqual(["u1,d1,read"]);
  });

  it("is refused where there is no ACL", async () => {
    await expect(grants(users, text)).rejects.toThrow("expects a table of the class Resource");
  });
});

describe("a policy with no expectations, beside SQL", () => {
  const files = { "users.csv": 'id,teams\nu1,"{a,b}"\nu2,{b}\n', "docs.csv": "id\nd1\n" };
  const rule = 'permit User to read on Doc when subject.teams = "{a,b}";';

  it("reads the files as if their schema were not there", async () => {
    const schema = "CREATE TABLE users (id text PRIMARY KEY, teams text[]);";
    expect(await grants({ ...files, "schema.sql": schema }, rule)).toEqual(["u1,d1,read"]);
  });

  it("reads the files as if a database with the same tables were not there", async () => {
    const database = await sqliteBytes("CREATE TABLE users (id TEXT); INSERT INTO users VALUES ('u9')");
    const folder = folderOf({ ...files, "app.sqlite": database });
    const { objects, policy } = await loadDataset([folder], { policy: saved(rule) });
    expect(grantsIn(objects, policy)).toEqual(["u1,d1,read"]);
  });

  it("reads a database that has the rows of its declared classes", async () => {
    const database = await sqliteBytes(`CREATE TABLE users (id TEXT); CREATE TABLE docs (id TEXT);
      INSERT INTO users VALUES ('u1'); INSERT INTO docs VALUES ('d1')`);
    const inputs = [folderOf({ "app.sqlite": database }), saved("class User {} class Doc {}")];
    const { objects, policy } = await loadDataset(inputs, { policy: saved("permit User to read on Doc;") });
    expect(grantsIn(objects, policy)).toEqual(["u1,d1,read"]);
  });
});

describe("a cell", () => {
  const docs = "CREATE TABLE docs (id TEXT PRIMARY KEY); INSERT INTO docs VALUES ('d1');";
  const expecting = (fields, condition) =>
    `expect class User { ${fields} } permit User to read on Doc when ${condition};`;

  it.each(["NULL", "null", "\\N"])(
    "with the text %s is a value in a database, and none in an export",
    async (text) => {
      const users = "CREATE TABLE users (id TEXT PRIMARY KEY, mode TEXT, locked_at TEXT);";
      const rows = `INSERT INTO users VALUES ('u1', '${text}', '${text}'), ('u2', NULL, NULL), ('u3', 'on', 'May');`;
      const database = { "app.sqlite": await sqliteBytes(docs + users + rows) };
      const exported = {
        "schema.sql": docs + users,
        "docs.csv": "id\nd1\n",
        "users.csv": `id,mode,locked_at\nu1,${text},${text}\nu2,,\nu3,on,May\n`,
      };
      const byValue = expecting("mode: Mode?", `subject.mode = ${JSON.stringify(text)}`);
      const byPresence = expecting("hasLockedAt: Boolean", "subject.hasLockedAt = false");
      expect(await grants(database, byValue)).toEqual(["u1,d1,read"]);
      expect(await grants(database, byPresence)).toEqual(["u2,d1,read"]);
      expect(await grants(exported, byValue)).toEqual([]);
      expect(await grants(exported, byPresence)).toEqual(["u1,d1,read", "u2,d1,read"]);
    },
  );

  it("with a JSON object is one text, except in format 1", async () => {
    const record = '{"path":"a;1.0;b"}';
    const files = {
      "users.csv": `id,prefs\nu1,"${record.replaceAll('"', '""')}"\nu2,plain\nu3,plain\n`,
      "docs.csv": "id\nd1\n",
    };
    const whole = expecting("prefs: Pref", `subject.prefs = ${JSON.stringify(record)}`);
    expect(await grants(files, whole)).toEqual(["u1,d1,read"]);
    const part = 'permit User to read on Doc when subject.prefs contains "1.0";';
    expect(await grants(files, part)).toEqual(["u1,d1,read"]);
  });
});
