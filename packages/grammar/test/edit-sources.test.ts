import { ClassModel, checkRules } from "@orebac/model";
import { expect, it } from "vitest";
import { editPolicy, parseOral } from "../src/index.js";

const RULE = "permit U to x on U;";

/** The classes that tables would have under a reading, and a rule over them. */
function readAs(text: string, rule: string) {
  const { preamble, rules = [] } = parseOral(`${text} ${rule}`);
  const statements = preamble?.expectations ?? [];
  const classes = new ClassModel(statements.map((reading) => ({ ...reading, reading, isInferred: true })));
  return { classes, rules: checkRules(classes, rules) };
}

it.each([
  [
    "expect class U { a: U }",
    "expect class U from users key id { a: U from a_id, b: U* from t(u -> v), ignore c }",
    "permit U to x on U\n  when subject.a in resource.b;",
    "expect class U from users key id { a: U from a_id, b: U* from t(u -> v) }",
  ],
  [
    "expect class P {}\nexpect class U extends P { # head\n  ignore c,\n  a: U?, # why\n  b: U from mine # so\n}",
    "expect class P {} expect class U extends P from u { a: U? from a, b: U from other, d: U from d, ignore c }",
    "permit U to x on U\n  when subject.a.b = resource.d;",
    "expect class P {}\nexpect class U extends P from u { # head\n  d: U from d,\n  ignore c,\n  a: U? from a, # why\n  b: U from mine # so\n}",
  ],
  [
    "expect class U from mine {}\nignore table a;",
    "expect class U from other {} expect class V from the acl {}",
    "permit U to x on V;",
    "expect class U from mine {}\nexpect class V from the acl {}\nignore table a;",
  ],
])("completes %j", (before, needed, rule, after) => {
  const { classes, rules } = readAs(needed, rule);
  const edit = { kept: [], replaced: new Map(), added: rules };
  expect(editPolicy(`${before}\n`, edit, classes)).toBe(`${after}\n\n${rule}\n`);
});

it("adds the sources that the kept rules need", () => {
  const { classes, rules } = readAs("expect class U from users {}", RULE);
  const edit = { kept: rules, replaced: new Map(), added: [] };
  expect(editPolicy(`expect class U {}\n${RULE}`, edit, classes)).toBe(
    `expect class U from users {}\n${RULE}`,
  );
});
