import { describe, expect, it } from "vitest";
import { grantsOf, read as load } from "./rows.js";

const whole = ({ classes, rows }) => classes + rows;
const read = (files) => whole(load(files));
const csv = (heading, cells) =>
  `id,${heading}\n${cells.map((cell, i) => `u${i},"${cell.replaceAll('"', '""')}"\n`).join("")}`;

describe("whole numbers", () => {
  it("are read as shown, in ids, references, categories and lists", () => {
    const files = (n) => ({
      users: `id,manager_id,rooms\n${n(1001)},,${n(7)};${n(8)}\n1002,${n(1001)},${n(7)}\n`,
      docs: `id,room\nd1,7\nd2,${n(8)}\n`,
    });
    expect(read(files((n) => `${n}.0`))).toBe(read(files(String)));
    expect(read({ users: "id\n1.0000001E7\n" })).toContain("User 10000001 {}");
  });

  it("stay where two ids would merge, and so do references to them", () => {
    expect(read({ versions: "id\n1\n1.0\n", docs: "id,version_id\nd1,1.0\nd2,1\n" })).toContain(
      "Doc d1 { version: 1.0 }\nDoc d2 { version: 1 }",
    );
  });

  it("are found by an ACL that writes them the long way", () => {
    const data = load({ users: "id\n7.0\n", acl: "user,object,action\n7.0,7,see\n" });
    expect(grantsOf(data)).toEqual(["7 7 see"]);
  });
});

describe("a list in a cell", () => {
  const lists = [["hr", "ops"], ["ops"], [], ["legal", "hr"]];
  const files = (write) => ({
    users: csv("depts", lists.map(write)),
    docs: "id,dept\nd1,hr\nd2,legal\nd3,ops\n",
  });

  it.each([
    ["braces", (list) => `{${list}}`],
    ["single quotes", (list) => `[${list.map((each) => `'${each}'`).join(", ")}]`],
    ["lines", (list) => list.join("\n")],
    ["commas", (list) => list.join(", ")],
  ])("reads with %s as with semicolons", (_, write) => {
    expect(read(files(write))).toBe(read(files((list) => list.join(";"))));
  });

  it.each([
    [["[1,2]", "[2]"], "{1, 2}"],
    [["Domain Admins\nHelp Desk", "Help Desk\nDomain Admins\nAll Staff"], '{"Domain Admins", "Help Desk"}'],
  ])("is found in %j", (cells, set) => {
    expect(read({ users: csv("groups", cells) })).toContain(`User u0 { groups: ${set} }`);
  });

  it.each([
    [["Paris, France", "Lyon, France", "Paris"]],
    [["1 Main St\nOslo", "2 High St\nOslo"]],
    [["Left in May.\nAsk Bo.", "none"]],
    [["1,5", "1", "5"]],
    [["[unknown]", "red"]],
    [['{"a": 1, "b": 2}', "{'a': 1, 'b': 2}"]],
  ])("is not found in %j", (cells) => {
    const { objects } = load({
      users: csv("place", cells),
      sites: "id,city,country\ns1,Paris,France\ns2,Lyon,France\n",
    });
    expect(objects.instances("User")[0].fields.get("place")).toBe(cells[0]);
  });

  it("is not found in a cell that names a row", () => {
    const teams = 'id,name\nt1,"hr, ops"\nt2,hr\nt3,ops\n';
    expect(read({ teams, users: csv("team", ["hr, ops", "hr"]) })).toContain("User u0 { team: t1 }");
  });

  it("follows a declared class", () => {
    const declared = (mark) =>
      load(files(String), { model: `class Dept {} class User { depts: Dept${mark} }` }).rows;
    expect(declared("*")).toContain("User u0 { depts: {hr, ops} }");
    expect(declared("?")).toContain('User u0 { depts: "hr,ops" }');
  });
});

describe("what surrounds a table", () => {
  const docs = { docs: "id\nd1\n" };
  const users = "login,dept,grade\nu1,ops,lead\nu2,hr,lead\nu3,hr,staff\n";

  it.each([
    ["\n,Leavers are not listed,\n", "Leavers are not listed"],
    [",,see IT\n", "see IT"],
    ["Exported on Monday\n", "Exported on Monday"],
    ["\nConfidential,,\n", "Confidential"],
    ["\nExported by:,IT,today\n", "Exported by:, IT, today"],
    ["(3 rows)\n", "(3 rows)"],
    [",,,,far right\n", "far right"],
  ])("is left out, and quoted: %j", (note, quoted) => {
    const data = load({ ...docs, users: users + note });
    expect(whole(data)).toBe(read({ ...docs, users }));
    expect(data.warnings).toMatchObject([
      { message: expect.stringContaining(`"${quoted}" is taken for a note`) },
    ]);
  });

  it.each([
    ["u4,,\n", 0],
    ["\nu4,,\n", 0],
    ["\nadmin,ops,\n", 0],
    ["admin,,\n", 1],
  ])("does not take in the sparse row %j", (row, doubts) => {
    const { objects, warnings } = load({ ...docs, users: users + row });
    expect([objects.instances("User").length, warnings.length]).toEqual([4, doubts]);
  });

  const numbered = (heading, ending) =>
    users.replace(/^(?=login)/, `${heading},`).replace(/^u(\d)/gm, `$1${ending},u$1`);
  it.each([
    numbered("", ""),
    numbered("", ".0"),
    numbered("Unnamed: 0", ""),
    `#TYPE System.Management.Automation.PSCustomObject\n${users}`,
    `# columns: name, id, grade\n${"// more\n".repeat(50)}${users}`,
    `# An export\n#${users}`,
  ])("changes nothing in %j", (text) => {
    expect(read({ ...docs, users: text })).toBe(read({ ...docs, users }));
  });
});
