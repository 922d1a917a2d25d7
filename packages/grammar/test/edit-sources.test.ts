import { preambleOf } from "@orebac/model";
import { expect, it, vi } from "vitest";
import { editPolicy, parseOral, parsePolicy } from "../src/index.js";

// The editor is given its reading directly, whatever tables would lead to it.
vi.mock("@orebac/model", async (original) => ({ ...(await original()), preambleOf: vi.fn() }));

const RULE = "permit U to x on U;";
const { objects, rules } = parsePolicy(`class U {} ${RULE}`);

it.each([
  [
    "expect class U { a: U }",
    "expect class U from users key id { a: U from a_id, b: U* from t(u -> v), ignore c }",
    "expect class U from users key id { a: U from a_id, b: U* from t(u -> v), ignore c }",
  ],
  [
    "expect class U extends P { # head\n  ignore c,\n  a: U?, # why\n  b: U from mine # so\n}",
    "expect class U extends P from u { a: U? from a, b: U from other, d: U from d, ignore c }",
    "expect class U extends P from u { # head\n  d: U from d,\n  ignore c,\n  a: U? from a, # why\n  b: U from mine # so\n}",
  ],
  [
    "expect class U from mine {}\nignore table a;",
    "expect class U from other {} expect class V from the acl {} ignore table a, b;",
    "expect class U from mine {}\nexpect class V from the acl {}\nignore table a;\nignore table b;",
  ],
])("completes %j", (before, needed, after) => {
  vi.mocked(preambleOf).mockReturnValue(parseOral(needed).preamble);
  const edit = { kept: [], replaced: new Map(), added: rules };
  expect(editPolicy(`${before}\n`, edit, objects.classes)).toBe(`${after}\n\n${RULE}\n`);
});

it("adds the sources that the kept rules need", () => {
  const { preamble } = parseOral("expect class U from users {}");
  vi.mocked(preambleOf).mockImplementation(({ length }) => (length > 0 ? preamble : undefined));
  const edit = { kept: rules, replaced: new Map(), added: [] };
  expect(editPolicy(`expect class U {}\n${RULE}`, edit, objects.classes)).toBe(
    `expect class U from users {}\n${RULE}`,
  );
});
