import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as cover from "@orebac/cover";
import { mineExactly, verify } from "@orebac/evaluator";
import * as evolutionary from "@orebac/evolutionary";
import * as greedy from "@orebac/greedy";
import {
  Acl,
  aclFromRows,
  ClassModel,
  ObjectModel,
  objectsFromRows,
  Random,
  seededRandom,
} from "@orebac/model";
import { describe, expect, it } from "vitest";
import { repoPath } from "./support/cli.js";

const schema = { User: { boss: "User?" }, Doc: { owner: "User", readers: "User*" } };
const User = [
  { id: "1", boss: null },
  { id: "2", boss: "1" },
  { id: "3", boss: undefined },
];
const Doc = [
  { id: "1", owner: "2", readers: ["3", "1"] },
  { id: "memo", owner: "3" },
];
const objects = objectsFromRows(schema, { User, Doc });
const grant = { subject: "2", resource: "Doc:1", action: "edit" };
const acl = aclFromRows(objects, [grant, { subject: "3", resource: "memo", action: "edit" }]);

it("prints what the manual says, in ten lines", () => {
  const [, code, output] = /```js\n(.*?)```\s+```\n(.*?)```/s.exec(
    readFileSync(repoPath("docs/library.md"), "utf8"),
  );
  expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(10);
  const options = { input: code, cwd: repoPath("packages/engine"), encoding: "utf8" };
  expect(execFileSync(process.execPath, ["--input-type=module"], options).trim()).toBe(output.trim());
});

describe("rows", () => {
  it("become objects and grants, by id", () => {
    expect(objects.all.map(({ fields }) => Object.fromEntries(fields))).toEqual([
      { owner: "2", readers: ["1", "3"] },
      { owner: "3" },
      {},
      { boss: "1" },
      {},
    ]);
    expect(objects.hasUnknowns).toBe(false);
    expect(
      [...acl].map(({ subject, resource }) => [objects.nameOf(subject), objects.nameOf(resource)]),
    ).toEqual([
      ["2", "Doc:1"],
      ["3", "memo"],
    ]);
  });

  const docs = (row) => () => objectsFromRows(schema, { User, Doc: [Doc[0], row] });
  const grants = (row) => () => aclFromRows(objects, [grant, row]);
  it.each([
    [/Doc:2.*must be text, not the number 7/, docs({ id: 7, owner: "1" })],
    [/Doc:2.*must be text, not undefined/, docs({ owner: "1" })],
    [/Doc:2.*did you mean "owner"/, docs({ id: "d", ownr: "1" })],
    [/Doc:2.*holds one value, not a set/, docs({ id: "d", owner: ["1"] })],
    [/Doc:2.*needs exactly one/, docs({ id: "d" })],
    [/Doc:2.*not an instance of Set/, docs({ id: "d", owner: "1", readers: new Set(["1"]) })],
    [/Doc:2.*not an array with/, docs({ id: "d", owner: "1", readers: [null] })],
    [/Doc:2.*plain object, not null/, docs(null)],
    [/unknown class "Docs"/, () => objectsFromRows(schema, { Docs: Doc })],
    [/plain object, not an instance of Map/, () => objectsFromRows(schema, new Map([["User", User]]))],
    [/list of rows, not an instance of Promise/, () => aclFromRows(objects, Promise.resolve([]))],
    [/Doc.readers must be .*"Type\*"/, () => objectsFromRows({ Doc: { readers: "Doc[]" } }, {})],
    [/grants:2.*subject must be text, not the number 2/, grants({ ...grant, subject: 2 })],
    [/grants:2.*ambiguous/, grants({ ...grant, resource: "1" })],
    [/grants:2.*unknown object "9"/, grants({ ...grant, subject: "9" })],
    [/grants:2.*no "effect"/, grants({ ...grant, effect: "deny" })],
  ])("are refused with %s", (message, make) => expect(make).toThrow(message));
});

it.each([
  [
    /id of a User must be text/,
    () => new ObjectModel(objects.classes, [{ className: "User", id: 1, fields: [] }]),
  ],
  [
    /multiplicity of "b" must be one of "one", "optional", "many", not "set"/,
    () => new ClassModel([{ name: "A", fields: [{ name: "b", type: "A", multiplicity: "set" }] }]),
  ],
  [
    /its resource is "1".*aclFromRows/,
    () => new Acl(objects, [{ subject: 2, resource: "1", action: "edit" }]),
  ],
  [/action must be text/, () => new Acl(objects, [{ subject: 2, resource: 1 }])],
  [/id must be text/, () => objects.lookUp(7)],
  [/call seededRandom/, () => new Random(7)],
  [/seed must be a number/, () => seededRandom()],
  [/"random" must be a generator/, () => cover.mineCover(acl)],
  [/"random" must be a generator/, () => evolutionary.mineEvolutionary(acl)],
  [/"random" must be a generator.*not a function/, () => cover.mine(acl, { random: Math.random })],
  [/not both/, () => cover.mine(acl, { seed: 1, random: seededRandom(1) })],
  [/takes an Acl/, () => greedy.mine([grant])],
])("a wrong argument gives %s", (message, call) => expect((async () => call())()).rejects.toThrow(message));

describe("mine", () => {
  it.each(Object.entries({ cover, greedy, evolutionary }))("has one shape in %s", async (_, { mine }) => {
    const result = await mine(acl, {
      seed: 3,
      parameters: { searchGenerations: 20, improvementGenerations: 5 },
    });
    expect(result).toEqual({ rules: [expect.anything()], remarks: [], statistics: expect.any(Object) });
    expect(verify(result.rules, acl).exact).toBe(true);
  });

  it.each(Object.entries({ cover, evolutionary }))("heeds a signal in %s", async (_, { mine }) => {
    expect((await mine(acl, { signal: AbortSignal.abort() })).statistics.stoppedEarly).toBe(true);
  });

  it("withholds rules that grant too much or too little", async () => {
    const [rule] = greedy.mineGreedy(acl);
    const giving = (rules) => mineExactly(acl, {}, () => ({ rules, remarks: [], statistics: {} }));
    await expect(giving([{ ...rule, constraint: [] }])).rejects.toThrow(
      /4 grants beyond the ACL, and miss 0/,
    );
    await expect(giving([])).rejects.toThrow(/miss 2/);
  });
});
