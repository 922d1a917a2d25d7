import { readFileSync } from "node:fs";
import { join } from "node:path";
import { builtinWriters, loadRules, writeAclCsv } from "@orebac/formats";
import { Language, meaningOf } from "@orebac/model";
import Ajv from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { toJSONSchema } from "zod";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { documentSchema } from "../src/json/schema.js";
import { folderOf, load } from "./scratch.js";

const isLevel = (path) => path.type === "Level" && path.multiplicity !== "many";
const comparison = (name, spelling) => ({
  name,
  spellings: [spelling],
  holds: (a, b) => a >= b,
  condition: { accepts: isLevel, constant: "single", candidates: (values) => values },
  constraint: { accepts: (a, b) => isLevel(a) && isLevel(b) },
});
const language = Language.oral({
  datatypes: [{ name: "Level", parse: (text) => (Number.isNaN(Number(text)) ? undefined : Number(text)) }],
  operators: [comparison("atLeast", ">="), comparison("reaches", "no less than")],
  operatorModifiers: [
    {
      name: "negation",
      derive: (base) => ({
        ...base,
        name: `not-${base.name}`,
        spellings: [`not ${base.spellings[0]}`],
        postfixForm: { operator: base.name, mark: "(!=)" },
        condition: base.condition && { ...base.condition, singletonSpelling: undefined },
        holds: (a, b) => !base.holds(a, b),
      }),
    },
  ],
  pathModifiers: [{ name: "step", suffix: "*", follow: (start, next) => [start, ...next(start)] }],
});
const extended = { awkward: true, language, samples: { Level: [-3, 0.5, 7, 1e21, Infinity] } };
const [, abacTxt, json] = builtinWriters;

describe.each(builtinWriters)("$name", (writer) => {
  const name = `data${writer.extension}`;

  it("reads back what it wrote", () =>
    forRandomPolicies(swept(60), { awkward: true }, async ({ objects, rules }) => {
      const acl = meaningOf(objects, rules);
      const text = writer.writeDataset({ objects, rules, acl });
      const read = await load({ [name]: text });
      expect(read.objects.all).toEqual(objects.all);
      expect(read.rules).toEqual(rules);
      expect(read.acl && [...read.acl]).toEqual(writer.holdsAcl ? [...acl] : undefined);
      expect(writer.writeDataset(read)).toBe(text);
      const policy = folderOf({ [name]: writer.writeRules(rules, objects.classes, { seconds: 1 }) });
      expect(await loadRules(join(policy, name), objects)).toEqual({ rules, warnings: [] });
    }));
});

it.each([abacTxt, json])("$name carries plugins' types, operators and path modifiers", (writer) =>
  forRandomPolicies(swept(100), extended, async (dataset) => {
    const read = await load({ [`data${writer.extension}`]: writer.writeDataset(dataset) }, { language });
    expect(read.objects.all).toEqual(dataset.objects.all);
    expect(read.rules).toEqual(dataset.rules);
  }),
);

it("reads .abac_txt atoms with or without braces and spaces", async () => {
  const rule = (atoms) => `rule(A; ${atoms}; A; ; id = up.id(!=) and n >= n; {go})\n`;
  for (const atoms of ["n >= {-3}", "n >= -3", "n>=-3", 'n >= "-3"']) {
    const { objects, rules } = await load(
      { "a.abac_txt": `class(A; ; n:Level; up:A)\n${rule(atoms)}` },
      { language },
    );
    expect(abacTxt.writeRules(rules, objects.classes)).toBe(rule("n >= {-3}"));
  }
});

it("reads back an ACL of awkward names from CSV", () =>
  forRandomPolicies(swept(80), { awkward: true }, async ({ objects, rules }) => {
    const acl = meaningOf(objects, rules);
    const read = await load({ "a.json": json.writeDataset({ objects, rules }), "b.csv": writeAclCsv(acl) });
    expect([...read.acl]).toEqual([...acl]);
  }));

describe("the published schema", () => {
  const schema = JSON.parse(readFileSync(new URL("../schema/orebac.schema.json", import.meta.url), "utf8"));

  it("is what the reader checks (else run the package's `schema` script)", () => {
    expect(schema).toEqual(toJSONSchema(documentSchema));
  });

  it("takes real output, and no misspelt key", async () => {
    const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
    await forRandomPolicies(swept(20), extended, ({ objects, rules }) => {
      expect(
        validate(JSON.parse(json.writeDataset({ objects, rules, acl: meaningOf(objects, rules) }))),
      ).toBe(true);
      const policy = JSON.parse(json.writeRules(rules, objects.classes, { wsc: 3 }));
      expect(validate(policy)).toBe(true);
      expect(policy.summary).toEqual({ wsc: 3 });
    });
    expect(validate({ formatVersion: 1, rule: [] })).toBe(false);
  });
});
