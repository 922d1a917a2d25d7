import { overlay } from "@orebac/tables/internal";
import { describe, expect, it } from "vitest";
import { column } from "./forms.js";
import { counted, fk, grantsOf, read, readingOf, refusal, valuesOf } from "./rows.js";

const base = { users: counted(9, "id,name"), folders: counted(4, "id,name") };

describe("a reading of one line", () => {
  it("gives a key", () => {
    const tables = { desks: "id,site,no / 1,Oslo,7 / 2,Bonn,7" };
    const { objects } = read(tables, { reading: "expect class Desk key (site, no) {}" });
    expect(objects.instances("Desk").map(({ id }) => id)).toEqual(["Bonn/7", "Oslo/7"]);
  });

  it("gives a typed reference", () => {
    const tables = { ...base, pins: "id,what,which / a,F,2 / b,U,2 / c,U,9" };
    const reading = "expect class Pin { folder: Folder? from which where what = F }";
    expect(valuesOf(read(tables, { reading }), "Pin.folder")).toEqual({ a: "2", b: "", c: "" });
  });

  it("gives a tree", () => {
    const tables = { units: column("code", "1", "1.2", "1.22", "1.2.5") };
    const reading = 'expect class Unit { up: Unit? from code as tree split "." }';
    expect(valuesOf(read(tables, { reading }), "Unit.up")).toEqual({ 1: "", 2: "1", 3: "1", 4: "2" });
  });

  it("gives the syntax of a cell", () => {
    const reading = 'expect class Doc { tags: Tag* from tags as list category split "+" }';
    expect(valuesOf(read({ docs: column("tags", "a+b", "c") }, { reading }), "Doc.tags")).toEqual({
      1: "a b",
      2: "c",
    });
  });

  it("gives names for an enum's numbers", () => {
    const reading = "expect class Doc { state: State from state as category names (0: draft, 1: live) }";
    const data = read({ docs: column("state", "0", "1") }, { reading });
    expect(data.classes).toContain("class Doc { state: State }");
    expect(valuesOf(data, "Doc.state")).toEqual({ 1: "draft", 2: "live" });
    expect(refusal(() => read({ docs: column("state", "0", "2") }, { reading }))).toMatch(
      /^docs.csv:3: .*no name for the value "2"/,
    );
  });

  it("says which rows are subjects, and keeps the references to the others", () => {
    const tables = { users: column("type", "User", "Group", "User"), docs: column("user_id", "1", "2") };
    const data = read(tables, { reading: "expect class User where type = User {}" });
    expect(data.objects.instances("User").map(({ id }) => id)).toEqual(["1", "3"]);
    expect(valuesOf(data, "Doc.user")).toEqual({ 1: "1", 2: "2" });
  });

  it("ignores a column", () => {
    const tables = { docs: "id,state,tone / 1,open,dry / 2,open,dry" };
    expect(read(tables, { reading: "expect class Doc { ignore tone }" }).classes).toBe(
      "class Doc { state: State } class State {} ",
    );
  });

  it("ignores a table, however broken", () => {
    const tables = { ...base, notes: "id,x / 1,a / 1,a,b" };
    expect(read(tables, { reading: "ignore table notes;" }).classes).toBe(read(base).classes);
  });

  it.each(["expect class ACL {}", "expect class ACL from ACL {}"])(
    "makes data of a table called ACL: %s",
    (reading) => {
      const tables = {
        ...base,
        ACL: "id,user_id,folder_id,right / 1,7,2,own / 2,8,2,own",
        acl_report: "subject,resource,action / User:7,Folder:2,see",
      };
      const data = read(tables, { reading });
      expect(valuesOf(data, "ACL.user")).toEqual({ 1: "7", 2: "8" });
      expect(grantsOf(data)).toEqual(["7 2 see"]);
    },
  );
});

describe("a declared key", () => {
  it("is not overruled by a heading", () => {
    const schemas = { notes: { foreignKeys: [fk("user_id", "folders")] } };
    expect(read({ ...base, notes: column("user_id", "1", "2") }, { schemas }).classes).toContain(
      "Note { user: Folder }",
    );
  });

  it.each(["position", "flags", "num_stars", "path"])("is not taken for another form: %s", (heading) => {
    const schemas = { notes: { foreignKeys: [fk(heading, "users")] } };
    const tables = { ...base, notes: column(heading, "7", "1", "1", "2", "3", "3", "4") };
    expect(read(tables, { schemas }).describe()).toMatch(new RegExp(`: User from ${heading}\\b(?! as)`));
  });

  it("is not taken for a list of ancestors", () => {
    const schemas = { notes: { foreignKeys: [fk("ancestor_id", "users")] } };
    const tables = { ...base, notes: column("ancestor_id", "", "1", "1", "2") };
    expect(read(tables, { schemas }).classes).toContain("Note { ancestor: User? }");
  });

  it("is not overruled by a type beside it", () => {
    const tables = { ...base, pins: "pin_ID,pin_type,item_type,item_id / 1,User,User,2 / 2,Folder,Folder,3" };
    const schemas = { pins: { primaryKey: ["pin_ID"], foreignKeys: [fk("item_id", "folders")] } };
    expect(valuesOf(read(tables, { schemas }), "Pin.item")).toEqual({ 1: "2", 2: "3" });
  });

  it("is the id, though another column is called so", () => {
    const { objects } = read(
      { docs: "id,code / 1,x / 2,y" },
      { schemas: { docs: { primaryKey: ["code"] } } },
    );
    expect(objects.instances("Doc").map(({ id }) => id)).toEqual(["x", "y"]);
  });
});

describe("a reference to a lost row", () => {
  const withLost = (count: number) => ({
    ...base,
    notes: counted(10, "id,user_id", (id) => (id <= count ? 70 + id : id - 1)),
  });

  it("is no value, with a doubt, if it was guessed and few are lost", () => {
    const data = read(withLost(1));
    expect(valuesOf(data, "Note.user")).toMatchObject({ 1: "", 2: "1" });
    expect(data.describe()).toMatch(/DOUBT: "71" .* names no User/);
    expect(data.describe()).toContain("from user_id or none");
  });

  it("withdraws the guess if many are", () => {
    const { classes, said } = read(withLost(4));
    expect(classes).not.toContain("user: User");
    expect(said).toContain("so the column is not read as a reference");
  });

  it.each([
    ["a declared key", { schemas: { notes: { foreignKeys: [fk("user_id", "users")] } } }],
    ["a stated field", { reading: "expect class Note { user: User from user_id }" }],
    ["an expected field", { reading: "expect class Note { user: User }" }],
  ])("is an error under %s", (_, given) => {
    expect(refusal(() => read(withLost(1), given))).toMatch(/^notes.csv:2: .*unknown User object "71"/);
  });
});

describe("a reading that does not fit", () => {
  it.each([
    ["expect class User from people {}", 'no table "people"'],
    ["expect class User from userz {}", 'did you mean "users"'],
    ["expect class User key login {}", 'no column "login"'],
    ["expect class User where kind = a {}", 'no column "kind"'],
    ["expect class User { ignore nick }", 'no column "nick"'],
    ["expect class User { boss: User from boss_id }", 'no column "boss_id"'],
    ["expect class User { boss: User from name by login }", 'no column "login"'],
    ["expect class User { pins: Folder* from pins(user_id -> folder_id) }", 'no table "pins"'],
    ["expect class User { pins: Folder* from folders(user_id -> id) }", 'no column "user_id"'],
    ["expect class User { up: Folder from name as tree }", "a tree gives a User its parent"],
    [
      "expect class Folder from folders {} expect class User { home: Folder from name as category }",
      "Folder has a table",
    ],
  ])("is refused at the statement: %s", (line, message) => {
    const faults = refusal(() => read(base, { reading: `\n${line}` }));
    expect(faults).toMatch(/^reading.oral:2: /);
    expect(faults).toContain(message);
  });

  it.each([
    ["up: Doc? from cell as tree", ["a", "a"], 'two rows of the tree have the path "a"'],
    ["up: Doc? from (id, cell) as nested-sets", ["4", "5"], "no interval of a nested set"],
    ["bits: Bit* from cell as bits category", ["1", "x"], "a whole number of bits"],
    ["tag: Tag from cell as list category", ["a", "a;b"], "one value for Doc.tag"],
    ["n: Integer from cell", ["1", "many"], '"many"'],
  ])("is refused at the cell: %s", (field, cells, message) => {
    const faults = refusal(() =>
      read({ docs: column("cell", ...cells) }, { reading: `expect class Doc { ${field} }` }),
    );
    expect(faults).toMatch(/^docs.csv:3: /);
    expect(faults).toContain(message);
  });
});

describe("two readings", () => {
  const first = "expect class U extends P from us key id { a: U from a_id }";
  const joined = (second: string) => overlay(readingOf(first), readingOf(second, "second.oral"));

  it.each([
    ["expect class U from them {}", "where U comes from"],
    ["expect class U key login {}", "where U comes from"],
    ["expect class U extends Q {}", "the parent of U"],
    ["expect class U { a: V }", "the type of U.a"],
    ["expect class U { a: U* }", "whether U.a is a set"],
    ["expect class U { a: U from b_id }", "where U.a comes from"],
  ])("are refused if one says %s", (second, what) => {
    expect(refusal(() => joined(second))).toContain(`second.oral:1: two readings disagree on ${what}`);
  });

  it("add up where they agree", () => {
    expect(joined("expect class U key id { a: U?, b: U from b_id }").classes).toMatchObject([
      {
        parent: "P",
        source: { table: "us", key: ["id"] },
        fields: [{ source: { columns: ["a_id"] } }, { name: "b" }],
      },
    ]);
  });

  it("are refused as a policy and an input too", () => {
    const given = {
      reading: "expect class User from folders {}",
      policy: "expect class User from users key id {} permit User to see on User;",
    };
    expect(refusal(() => read(base, given))).toMatch(/^policy.oral:1: two readings disagree/);
  });
});
