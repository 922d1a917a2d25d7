import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { exportOpenFga, exportSpiceDb } from "@orebac/export-zanzibar";
import { parsePolicy } from "@orebac/grammar";
import { expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { masked } from "../../../test/support/masked.js";
import { forMovingPolicies } from "../../../test/support/moving-policy.js";
import { lower } from "../src/lowering/lower.js";
import { openSpiceDb } from "../src/spicedb/engine.js";
import { disagreementsOf, language, samples } from "./policies.js";

function saved({ files }, edit = (text) => text) {
  const since = mkdtempSync(join(tmpdir(), "orebac-since-"));
  onTestFinished(() => rmSync(since, { recursive: true }));
  for (const [name, text] of files) writeFileSync(join(since, name), edit(text, name));
  return { since };
}

const RUNS = 12;
const hasCycle = (policy) =>
  lower(policy)
    .reach()
    .recursions.some(({ cycle }) => cycle);
const linesOf = (text) => text.split("\n").filter(Boolean);
const listed = ({ files }) => linesOf(parse(files.get("relationships.yaml")).relationships);
/** As zed joins the three parts of a line. */
const joined = (text) => linesOf(text).map((line) => line.replace(" ", "#").replace(" ", "@"));
const withoutCaveat = (line) => line.split("[")[0];

it("SpiceDB, loaded with one export and then the changes since, agrees with ORAL as data and rules move", async () => {
  let deletions = 0;
  await forMovingPolicies(RUNS, { awkward: true, size: 2, samples, language }, async (moving, seed) => {
    const { rules, before, after } = moving;
    const old = { objects: before, rules: seed % 3 === 0 ? rules.slice(1) : rules };
    const now = {
      objects: seed % 2 === 0 ? masked(after, seed) : after,
      rules: seed % 3 === 1 ? rules.slice(0, -1) : rules,
    };
    if ([old, now].some((policy) => policy.rules.length === 0 || hasCycle(policy))) return;
    const earlier = exportSpiceDb(old);
    const exported = exportSpiceDb({ ...now, options: saved(earlier) });
    expect(await disagreementsOf(now, exported)).toEqual([]);

    const [deleted, added] = ["delete.txt", "add.txt"].map((file) => joined(exported.files.get(file)));
    const store = new Map(listed(earlier).map((line) => [withoutCaveat(line), line]));
    for (const line of deleted) expect(store.delete(line)).toBe(true);
    for (const line of added) store.set(withoutCaveat(line), line);
    expect([...store.values()].sort()).toEqual(listed(exported).sort());
    deletions += deleted.length;
  });
  expect(deletions).toBeGreaterThan(RUNS);
});

const documents = (objects, rule = "subject.level >= resource.level") =>
  parsePolicy(
    `class User { level: Integer } class Doc { level: Integer, owner: User? } User ann { level: 2 } ${objects}
     permit User to edit on Doc when subject = resource.owner; permit User to read on Doc when ${rule};`,
    { language },
  );
const monday = documents("Doc a { level: 1, owner: ann } Doc b { level: 1 }");
const tuesday = documents("Doc a { level: 3 } Doc b { level: 1 }");

it("replaces a changed context in SpiceDB, and deletes it first in OpenFGA", async () => {
  const crlf = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const spicedb = exportSpiceDb({ ...tuesday, options: saved(exportSpiceDb(monday), crlf) });
  expect(spicedb.files.get("delete.txt")).toBe("doc:a owner user:ann\n");
  expect(spicedb.files.get("add.txt")).toMatch(/^doc:a \w+ user:\*\[\w+:\{"value":3\}\]\n$/);
  expect(spicedb.notes.join("\n")).toMatch(/1\. delete 1 relationship.*\n +2\. add 1 relationship[^\n]*$/);
  expect(await disagreementsOf(tuesday, spicedb)).toEqual([]);

  const { files } = await exportOpenFga({ ...tuesday, options: saved(await exportOpenFga(monday), crlf) });
  const [{ condition, ...key }, ...others] = JSON.parse(files.get("add.json"));
  expect([condition.context, others]).toEqual([{ value: 3 }, []]);
  expect(JSON.parse(files.get("delete.json"))).toEqual([
    { object: "doc:a", relation: "owner", user: "user:ann" },
    key,
  ]);
});

it("checks the changes, not the new export: a deletion that is missed shows", async () => {
  const earlier = exportSpiceDb(monday);
  const { files } = exportSpiceDb({ ...tuesday, options: saved(earlier) });
  const schema = files.get("schema.zed");
  const mayEdit = async (deletions) => {
    const decide = await openSpiceDb({
      earlier: { schema, relationships: listed(earlier) },
      deletions,
      schema,
      relationships: joined(files.get("add.txt")),
      question: () => "doc:a#edit@user:ann",
    });
    onTestFinished(decide.close);
    return decide({});
  };
  expect([await mayEdit([]), await mayEdit(joined(files.get("delete.txt")))]).toEqual([true, false]);
});

it("says when nothing has changed, when the model has, and when a check may be too kind meanwhile", () => {
  const options = saved(exportSpiceDb(monday));
  expect(exportSpiceDb({ ...monday, options }).notes.at(-1)).toMatch(/^nothing has changed/);
  const notes = exportSpiceDb({
    ...documents("Doc a { level: 1 }", "subject != resource.owner"),
    options,
  }).notes;
  expect(notes.join("\n")).toMatch(/1\. delete.*\n.*2\. write the model.*\n.*3\. add.*\n.*has exclusions/);
});

it("refuses a change of a caveat's parameter, as SpiceDB does", async () => {
  const typed = (multiplicity) =>
    parsePolicy(
      `class Doc { at: ${multiplicity} } permit Doc to read on Doc when subject.at >= resource.at;`,
      { language },
    );
  const [old, now] = [exportSpiceDb(typed("Integer")), exportSpiceDb(typed("Date"))];
  expect(() => exportSpiceDb({ ...typed("Date"), options: saved(old) })).toThrow(/"value int".*empty store/);
  const state = ({ files }) => ({ schema: files.get("schema.zed"), relationships: [] });
  await expect(openSpiceDb({ earlier: state(old), ...state(now) })).rejects.toThrow(/type of parameter/);
});

it("refuses an action whose name has shifted", () => {
  const allowing = (actions) => parsePolicy(`class Doc {} permit Doc to ${actions} on Doc;`);
  const options = saved(exportSpiceDb(allowing("Read")));
  expect(() => exportSpiceDb({ ...allowing("Read, read"), options })).toThrow(
    /calls "Read" "read", which is now/,
  );
});

it("refuses another target's folder, and a damaged one", async () => {
  const spicedb = exportSpiceDb(monday);
  await expect(exportOpenFga({ ...tuesday, options: saved(spicedb) })).rejects.toThrow(
    /"model.fga" .* is missing/,
  );
  const since = (edit) => () => exportSpiceDb({ ...tuesday, options: saved(spicedb, edit) });
  expect(since((text) => text.slice(0, -3))).toThrow(/cut short/);
  expect(since((text) => text.replace("#owner@", " owner "))).toThrow(/which is no relationship/);
  const cut = saved(await exportOpenFga(monday), (text) => text.slice(0, -3));
  await expect(exportOpenFga({ ...tuesday, options: cut })).rejects.toThrow(/"tuples.json" .* cut short/);
});
