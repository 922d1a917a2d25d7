import { writeAclCsv, writeTables } from "@orebac/formats";
import { parsePolicy, printClasses, printObjects } from "@orebac/grammar";
import { describe, expect, it } from "vitest";
import { load } from "./scratch.js";

const whole = ({ objects }) => printClasses(objects.classes) + printObjects(objects);
const read = async (files) => whole(await load(files));
const csv = (heading, cells) =>
  `id,${heading}\n${cells.map((cell, i) => `u${i},"${cell.replaceAll('"', '""')}"\n`).join("")}`;

describe("whole numbers", () => {
  it("are read as shown, in ids, references, categories and lists", async () => {
    const files = (n) => ({
      "users.csv": `id,manager_id,rooms\n${n(1001)},,${n(7)};${n(8)}\n1002,${n(1001)},${n(7)}\n`,
      "docs.csv": `id,room\nd1,7\nd2,${n(8)}\n`,
    });
    expect(await read(files((n) => `${n}.0`))).toBe(await read(files(String)));
    expect(await read({ "users.csv": "id\n1.0000001E7\n" })).toContain("User 10000001 {}");
  });

  it("stay where two ids would merge, and so do references to them", async () => {
    expect(
      await read({ "versions.csv": "id\n1\n1.0\n", "docs.csv": "id,version_id\nd1,1.0\nd2,1\n" }),
    ).toContain("Doc d1 { version: 1.0 }\nDoc d2 { version: 1 }");
  });

  it("are found by an ACL that writes them the long way", async () => {
    const { acl } = await load({ "users.csv": "id\n7.0\n", "acl.csv": "user,object,action\n7.0,7,see\n" });
    expect(writeAclCsv(acl)).toContain("7,7,see");
  });
});

describe("a list in a cell", () => {
  const lists = [["hr", "ops"], ["ops"], [], ["legal", "hr"]];
  const files = (write) => ({
    "users.csv": csv("depts", lists.map(write)),
    "docs.csv": "id,dept\nd1,hr\nd2,legal\nd3,ops\n",
  });

  it.each([
    ["braces", (list) => `{${list}}`],
    ["single quotes", (list) => `[${list.map((each) => `'${each}'`).join(", ")}]`],
    ["lines", (list) => list.join("\n")],
    ["commas", (list) => list.join(", ")],
  ])("reads with %s as with semicolons", async (_, write) => {
    expect(await read(files(write))).toBe(await read(files((list) => list.join(";"))));
  });

  it.each([
    [["[1,2]", "[2]"], "{1, 2}"],
    [["Domain Admins\nHelp Desk", "Help Desk\nDomain Admins\nAll Staff"], '{"Domain Admins", "Help Desk"}'],
  ])("is found in %j", async (cells, set) => {
    expect(await read({ "users.csv": csv("groups", cells) })).toContain(`User u0 { groups: ${set} }`);
  });

  it.each([
    [["Paris, France", "Lyon, France", "Paris"]],
    [["1 Main St\nOslo", "2 High St\nOslo"]],
    [["Left in May.\nAsk Bo.", "none"]],
    [["1,5", "1", "5"]],
    [["[unknown]", "red"]],
    [['{"a": 1, "b": 2}', "{'a': 1, 'b': 2}"]],
  ])("is not found in %j", async (cells) => {
    const { objects } = await load({
      "users.csv": csv("place", cells),
      "sites.csv": "id,city,country\ns1,Paris,France\ns2,Lyon,France\n",
    });
    expect(objects.instances("User")[0].fields.get("place")).toBe(cells[0]);
  });

  it("is not found in a cell that names a row", async () => {
    const teams = 'id,name\nt1,"hr, ops"\nt2,hr\nt3,ops\n';
    expect(await read({ "teams.csv": teams, "users.csv": csv("team", ["hr, ops", "hr"]) })).toContain(
      "User u0 { team: t1 }",
    );
  });

  it("follows a declared class", async () => {
    const declared = (mark) => ({
      ...files(String),
      "model.oral": `class Dept {} class User { depts: Dept${mark} }`,
    });
    expect(await read(declared("*"))).toContain("User u0 { depts: {hr, ops} }");
    expect(await read(declared("?"))).toContain('User u0 { depts: "hr,ops" }');
  });
});

describe("what surrounds a table", () => {
  const docs = { "docs.csv": "id\nd1\n" };
  const users = "login,dept,grade\nu1,ops,lead\nu2,hr,lead\nu3,hr,staff\n";

  it.each([
    ["\n,Leavers are not listed,\n", "Leavers are not listed"],
    [",,see IT\n", "see IT"],
    ["Exported on Monday\n", "Exported on Monday"],
    ["\nConfidential,,\n", "Confidential"],
    ["\nExported by:,IT,today\n", "Exported by:, IT, today"],
    ["(3 rows)\n", "(3 rows)"],
    [",,,,far right\n", "far right"],
  ])("is left out, and quoted: %j", async (note, quoted) => {
    const data = await load({ ...docs, "users.csv": users + note });
    expect(whole(data)).toBe(await read({ ...docs, "users.csv": users }));
    expect(data.warnings).toMatchObject([
      { message: expect.stringContaining(`"${quoted}" is taken for a note`) },
    ]);
  });

  it.each([
    ["u4,,\n", 0],
    ["\nu4,,\n", 0],
    ["\nadmin,ops,\n", 0],
    ["admin,,\n", 1],
  ])("does not take in the sparse row %j", async (row, doubts) => {
    const { objects, warnings } = await load({ ...docs, "users.csv": users + row });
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
  ])("changes nothing in %j", async (text) => {
    expect(await read({ ...docs, "users.csv": text })).toBe(await read({ ...docs, "users.csv": users }));
  });
});

it("leaves the tables that Orebac writes as they are", async () => {
  const data = parsePolicy(`class V {} class Doc { v: V?, all: V* }
    V 1.0 {} V "{a,b}" {} V "a\\nb" {} Doc d1 { v: 1.0, all: {"{a,b}"} } Doc "see the note" {} Doc a { v: "a\\nb" }`);
  expect(await read(Object.fromEntries(writeTables(data)))).toBe(whole(data));
});
