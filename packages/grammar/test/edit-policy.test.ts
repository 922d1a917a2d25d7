import { expect, it } from "vitest";
import { editPolicy, parsePolicy } from "../src/index.js";

const { objects, rules } = parsePolicy("class U {} permit U to x on U; permit U to y on U;");
const [x, y] = rules;
const edit = (text, replaced, added = []) =>
  editPolicy(text, { kept: [], replaced: new Map(replaced), added }, objects.classes);

it.each(["\n", "\r\n", "\r"])("changes nothing but the edited rules, with %j for line endings", (ending) => {
  const before =
    '\uFEFF# 😀\npermit U to "😀" on U;  permit U # why\n to "#b" on U; // so\n\n\npermit  U to c on U;';
  const after =
    '\uFEFF# 😀\npermit U to "😀" on U;  # why\npermit U to x on U; // so\n\n\npermit  U to c on U;\n\npermit U to y on U;\n';
  expect(edit(before.replaceAll("\n", ending), [[1, [x]]], [y])).toBe(after.replaceAll("\n", ending));
});

it("drops a rule with its line, but leaves its comments", () => {
  const text = "permit U to a on U;\n\n# b\npermit U to b on U; permit U to c on U;\n";
  expect(
    edit(text, [
      [0, []],
      [1, []],
    ]),
  ).toBe("# b\n# (the rule that stood here was dropped)\n permit U to c on U;\n");
});

it("drops neighbours that share a line", () => {
  expect(
    edit("permit U to a on U; permit U to b on U;\n", [
      [0, []],
      [1, []],
    ]).trim(),
  ).toBe("");
});
