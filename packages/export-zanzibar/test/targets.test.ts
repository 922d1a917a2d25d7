import { readFileSync } from "node:fs";
import { join } from "node:path";
import { validator } from "@openfga/syntax-transformer";
import { generateDataset } from "@orebac/datasets";
import { exportOpenFga, exportSpiceDb } from "@orebac/export-zanzibar";
import { parsePolicy } from "@orebac/grammar";
import { Language } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import numbers from "@orebac/plugin-numbers";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { schemaFor, withSpiceDbIds } from "../src/openfga/for-spicedb.js";
import { parseModel } from "../src/openfga/parsed.js";
import { loadEmbedded } from "../src/spicedb/embedded.js";
import { openSpiceDb } from "../src/spicedb/engine.js";
import { writeAssertion, writeRelationship } from "../src/spicedb/relationship.js";

const policy = (text) => parsePolicy(text, { language: Language.oral(numbers, closure) });
const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

async function answers(schema, relationships, questions) {
  const decide = await openSpiceDb({ schema, relationships, question: (at) => questions[at] });
  try {
    return decide.decideAll([...questions.keys()]);
  } finally {
    decide.close();
  }
}

const awkward = policy(`
  class User { level: Integer }  class relation { owner: User, Owner: User, level: Integer }
  User "*" { level: 1 }  User "a@b.c #x" { level: 5 }  User "${"é".repeat(300)}" { level: 9 }
  relation "\\ud800" { owner: "*", Owner: "a@b.c #x", level: 3 }
  relation "\\ufffd" { owner: "a@b.c #x", Owner: "*", level: 7 }
  permit User to owner on relation when subject = resource.Owner;
  permit User to "no\\n}" on relation when subject = resource.owner;
  permit User to read on relation when subject.level >= resource.level;`);
const samples = [
  ["a dataset", generateDataset("emr", { size: 5 })],
  ["awkward names", awkward],
];

it.each(samples)("SpiceDB passes the written sample checks of %s", async (_, dataset) => {
  const { files } = exportSpiceDb(dataset);
  const { schemaFile, relationships, assertions } = parse(files.get("relationships.yaml"));
  const { assertTrue, assertFalse } = assertions;
  expect(Math.min(assertTrue.length, assertFalse.length)).toBeGreaterThan(2);
  expect(
    await answers(files.get(schemaFile), relationships.split("\n"), [...assertTrue, ...assertFalse]),
  ).toEqual([...assertTrue.map(() => true), ...assertFalse.map(() => false)]);
});

it.each(samples)(
  "the OpenFGA store of %s is valid, and its translation passes its checks",
  async (_, dataset) => {
    const { files } = await exportOpenFga(dataset);
    const store = parse(files.get("store.fga.yaml"));
    const model = await parseModel(files.get(join(store.model_file)));
    const tuples = JSON.parse(files.get(join(store.tuple_file)));
    const validate = validator.YamlStoreValidator();
    validate.call({ jsonModel: model }, { ...store, tuples });
    // It also warns of a denied user that is in no tuple.
    expect(validate.errors?.filter(({ keyword }) => keyword !== "valid_store_warning") ?? []).toEqual([]);
    const checks = store.tests[0].check.flatMap(({ assertions, ...check }) =>
      Object.entries(assertions).map(([relation, expected]) => ({ ...check, relation, expected })),
    );
    expect(new Set(checks.map(({ expected }) => expected)).size).toBe(2);
    expect(
      await answers(
        schemaFor(model),
        tuples.map((tuple) => writeRelationship(withSpiceDbIds(tuple))),
        checks.map((check) => writeAssertion(withSpiceDbIds(check))),
      ),
    ).toEqual(checks.map(({ expected }) => expected));
  },
);

it("writes down the names", () => {
  const { classes, actions } = JSON.parse(exportSpiceDb(awkward).files.get("names.json"));
  expect(classes).toEqual({ User: "user", relation: "the_relation" });
  expect(actions).toEqual({ owner: "owner", "no\n}": "the_no", read: "read" });
});

const folders = (count, top = "") =>
  policy(`
    class User {}  class Folder { parent: Folder?, owner: User? }  User ann {}
    Folder f0 { owner: ann ${top} }
    ${times(count, (i) => `Folder f${i + 1} { parent: f${i} }`)}
    permit User to read on Folder when subject in resource.parent*.owner;`);

it("refuses cycles and long chains by rule, and answers on the longest chain that it accepts", async () => {
  const cyclic = folders(2, ", parent: f2");
  expect(() => exportSpiceDb(cyclic)).toThrow(/rule 1 follows Folder.parent, which has a cycle/);
  await expect(exportOpenFga(cyclic)).rejects.toThrow(/cycle/);
  await expect(exportOpenFga(folders(25))).rejects.toThrow(/rule 1 .* chain of 25 links.* OpenFGA allows 25/);
  expect(() => exportSpiceDb(folders(50))).toThrow(/rule 1 .* chain of 50 links.* SpiceDB allows 50/);
  for (let links = 49; ; links--) {
    const dataset = folders(links);
    const exported = await Promise.resolve(dataset)
      .then(exportSpiceDb)
      .catch(() => undefined);
    if (!exported) continue;
    const at = (name) => dataset.objects.all.findIndex(({ id }) => id === name);
    const decide = await exported.open();
    expect(decide({ subject: at("ann"), resource: at(`f${links}`), action: "read" })).toBe(true);
    decide.close();
    expect(links).toBeGreaterThan(40);
    break;
  }
});

it("leaves out the sample checks that are too deep for zed validate, and says so", () => {
  const chain = (links) =>
    exportSpiceDb(
      policy(`
      class User {}  class Folder { parent: Folder?, owner: User? }  class Doc { folder: Folder }  User ann {}
      Folder f0 { owner: ann }  ${times(links, (i) => `Folder f${i + 1} { parent: f${i} }`)}  Doc deep { folder: f${links} }
      permit User to read on Doc when subject in resource.folder.parent*.owner;
      permit User to edit on Folder when subject = resource.owner;`),
    );
  const allowed = ({ files }) => parse(files.get("relationships.yaml")).assertions.assertTrue;
  expect(allowed(chain(15))).toEqual(["doc:deep#read@user:ann", "folder:f0#edit@user:ann"]);
  expect(allowed(chain(32))).toEqual(["folder:f0#edit@user:ann"]);
  expect(chain(32).notes.at(-1)).toMatch(/leaves out 1 sample check .* zed validate/);
});

it("names no file of tuples for fga if there are none", async () => {
  const { files } = await exportOpenFga(
    policy(
      "class User {} class Doc { owner: User } permit User to read on Doc when subject = resource.owner;",
    ),
  );
  expect(parse(files.get("store.fga.yaml"))).toEqual({
    name: "policy",
    model_file: "./model.fga",
    tests: [],
  });
});

it("shortens a parameter's name for OpenFGA alone", async () => {
  const field = "classificationLevelOfTheCurrentEmploymentContract";
  const dataset = policy(`class User { ${field}: Integer }  User ann { ${field}: 3 }  User bob { ${field}: 1 }
    permit User to manage on User when subject.${field} > resource.${field};`);
  const { files, notes, open } = await exportOpenFga(dataset);
  const [{ parameters }] = Object.values((await parseModel(files.get("model.fga"))).conditions);
  const name = Object.keys(parameters).find((each) => each !== "value");
  expect(name.length).toBeLessThanOrEqual(50);
  expect(notes.join("\n")).toContain(`must bring ${name} in`);
  const decide = await open();
  expect([0, 1].map((subject) => decide({ subject, resource: 1, action: "manage" }))).toEqual([true, false]);
  decide.close();
  expect(exportSpiceDb(dataset).files.get("schema.zed")).toContain(`subject_${field} list<int>`);
});

it("refuses a model that OpenFGA's validator passes and its server would not", async () => {
  const types = times(
    101,
    (i) => `class C${i} { owner: User } permit User to read on C${i} when subject = resource.owner;`,
  );
  await expect(exportOpenFga(policy(`class User {} ${types}`))).rejects.toThrow(
    /102 types, and OpenFGA allows 100/,
  );
  const bounds = times(26, (i) => `permit Doc to a${i} on Doc when resource.size >= ${i};`);
  await expect(exportOpenFga(policy(`class Doc { size: Integer } ${bounds}`))).rejects.toThrow(
    /26 conditions/,
  );
});

it("writes a valid OpenFGA model for a rule that contradicts itself", async () => {
  const dataset = parsePolicy(`use negation; class User {} User ann {}
    permit User to greet on User when subject = resource and subject != resource;`);
  const decide = await (await exportOpenFga(dataset)).open();
  expect(decide({ subject: 0, resource: 0, action: "greet" })).toBe(false);
  decide.close();
});

it("takes neither an error nor a conditional answer for a denial", async () => {
  const schema = `caveat big(size int) { size > 1 }
    definition user {}
    definition doc { relation parent: doc
      relation viewer: user with big
      permission read = viewer + parent->read
    }`;
  const ask = (question) => answers(schema, ["doc:a#parent@doc:a", "doc:b#viewer@user:u[big]"], [question]);
  await expect(ask("doc:a#read@user:u")).rejects.toThrow(/could not check doc:a/);
  await expect(ask("doc:b#read@user:u")).rejects.toThrow(/no definite answer/);
  await expect(answers("definition {", [], [])).rejects.toThrow(/SpiceDB rejects/);
});

it("says how to install the engine where it is missing", async () => {
  await expect(loadEmbedded([])).rejects.toThrow("npm install spicedb-embedded@0.7.1");
});

it("writes the models that the manual shows", async () => {
  const page = readFileSync(new URL("../../../docs/zanzibar.md", import.meta.url), "utf8");
  const block = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];
  const dataset = policy(block("oral"));
  expect(exportSpiceDb(dataset).files.get("schema.zed")).toContain(block("zed"));
  expect((await exportOpenFga(dataset)).files.get("model.fga")).toContain(block("fga"));
});
