import { join } from "node:path";
import { builtinWriters, loadDataset, loadRules, writeTables } from "@orebac/formats";
import { parsePolicy } from "@orebac/grammar";
import { printObjects } from "@orebac/grammar/printer";
import { meaningOf, unknownCellsOn } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { masked } from "../../../test/support/masked.js";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { sqliteBytes } from "../../sql/test/scratch.js";
import { folderOf, grantsOf, load } from "./scratch.js";
import { workbook } from "./workbook.js";

const formats = [
  ...builtinWriters.map((writer) => [
    writer.name,
    (data) => ({ [`data${writer.extension}`]: writer.writeDataset(data) }),
  ]),
  ["tables", (data) => Object.fromEntries(writeTables(data))],
];
const granted = (objects, rules) => grantsOf({ objects, acl: meaningOf(objects, rules) });

describe.each(formats)("%s", (_, write) => {
  it("keeps unknown values", () =>
    forRandomPolicies(swept(40), { awkward: true }, async ({ objects: complete, rules }, seed) => {
      const objects = masked(complete, seed);
      expect((await load(write({ objects, rules }))).objects.all).toEqual(objects.all);
    }));

  it("keeps text that looks like a marker", async () => {
    const data = parsePolicy(`class T {} class U { one: T?, all: T* }
      T unknown {} T "?" {} T "#UNKNOWN!" {} T "!" {} T "+unknown" {}
      U a { one: unknown, all: {"!", "#UNKNOWN!"} } U b { one: "#UNKNOWN!", all: {"#UNKNOWN!", ?} }
      U c { one: "?", all: {"?", unknown, "+unknown"} }`);
    expect(data.objects.all.filter(({ unknown }) => unknown).map(({ id }) => id)).toEqual(["b"]);
    expect((await load(write(data))).objects.all).toEqual(data.objects.all);
  });
});

describe("in tables", () => {
  const teams = "id\nred\nblue\n";
  const book = workbook({
    users: [
      ["id", "team"],
      ["ann", "red"],
      ["bo", { xml: '<c t="e"><v>#N/A</v></c>' }],
      ["cy", "blue"],
    ],
  });
  const rule = "use negation; permit User to see on Team when subject.team != resource;";

  it.each([
    ["expect class User { team: Team? }", ["ann blue see", "cy red see"]],
    ["", ["ann blue see", "bo blue see", "bo red see", "cy red see"]],
  ])("an error cell is unknown, but no value in format 1: %s", async (preamble, grants) => {
    const data = folderOf({ "teams.csv": teams, "book.xlsx": book });
    const policy = join(folderOf({ "p.oral": `${preamble} ${rule}` }), "p.oral");
    const first = await loadDataset([data], { policy });
    expect(granted(first.objects, first.policy)).toEqual(grants);
    const { objects } = await loadDataset([data]);
    expect(granted(objects, (await loadRules(policy, objects)).rules)).toEqual(grants);
  });

  it("a second policy keeps the unknown values that the first one's reading lacks", async () => {
    const policies = folderOf({ "old.oral": rule, "new.oral": `expect class User { team: Team? } ${rule}` });
    const data = folderOf({ "teams.csv": teams, "book.xlsx": book });
    const { objects } = await loadDataset([data], { policy: join(policies, "old.oral") });
    const { rules } = await loadRules(join(policies, "new.oral"), objects);
    expect(granted(objects, rules)).toEqual(["ann blue see", "cy red see"]);
  });

  it("a reverse field is open wherever an unknown reference may lead", async () => {
    const { objects } = await load({ "teams.csv": teams, "book.xlsx": book }, { reverseFields: true });
    expect(printObjects(objects)).toContain("Team red { users: {ann, ?} }");
  });
});

it.each([
  ["team: ?, lead: true, user: bo", ["team"], []],
  ["team: red, lead: ?, user: bo", ["lead"], ["ann blue shun", "bo blue shun"]],
  ["team: red, lead: true, user: ?", ["user"], ["ann blue shun", "bo blue shun"]],
  ["team: ?, lead: false, user: ?", [], ["ann blue shun", "bo blue shun", "bo red shun"]],
])("a row with %s leaves a relation open for the owners that it could belong to", (row, fields, shunning) => {
  const { objects, rules } = parsePolicy(`use negation;
    class User {} class Team {} class Seat { team: Team, lead: Boolean, user: User }
    User ann {} User bo {} Team red {} Team blue {} Seat 1 { team: red, lead: true, user: ann } Seat 2 { ${row} }
    relation Team.leads = Seat[team = this and lead = true].user;
    permit User to run on Team when subject in resource.leads;
    permit User to shun on Team when subject not in resource.leads;`);
  expect(granted(objects, rules)).toEqual(["ann red run", ...shunning].sort());
  const cells = unknownCellsOn(objects, objects.all[objects.numberOf("Team", "red")], ["leads"]);
  expect(cells.map(({ object, field }) => [object.id, field])).toEqual(fields.map((field) => ["2", field]));
});

it("reads a folder's database only if the folder has no other data", async () => {
  const shared = {
    "app.sqlite": await sqliteBytes(
      "CREATE TABLE users (id TEXT PRIMARY KEY); INSERT INTO users VALUES ('ann'), ('db')",
    ),
    "acl.csv": "subject,resource,action\nann,ann,see\n",
  };
  const idsOf = ({ objects }) => objects.all.map(({ id }) => id);
  expect(idsOf(await load(shared))).toEqual(["ann", "db"]);
  const mixed = await load({ ...shared, "users.csv": "id\nann\ncsv\n" });
  expect(idsOf(mixed)).toEqual(["ann", "csv"]);
  expect(mixed.notes[0]).toMatch(/passed over the database .*app\.sqlite/);
});
