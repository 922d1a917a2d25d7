import { describe, expect, it } from "vitest";
import { column } from "./forms.js";
import { read, refusal, valuesOf } from "./rows.js";

function membersOf(cell: string, syntax: string, path?: string): string {
  const reading = `expect class Doc { all: Word* from cell as ${syntax} category ${path ? `at ${path}` : ""} }`;
  return valuesOf(read({ docs: column("cell", "", cell) }, { reading }), "Doc.all")[2];
}
const nested = (depth: number, open = "[", close = "]"): string =>
  `${open.repeat(depth)}1${close.repeat(depth)}`;
const nestedPhp = (depth: number): string => `${"a:1:{i:0;".repeat(depth)}i:1;${"}".repeat(depth)}`;
/** Ten lines that stand for a thousand million values. */
const aliases = `---\n- &l0 [x]\n${Array.from({ length: 9 }, (_, i) => `- &l${i + 1} [${Array(10).fill(`*l${i}`)}]\n`).join("")}`;

describe("a cell with structure", () => {
  it.each([
    ["json", '[12345678901234567890, "a\\"1", 1.50]', undefined, '1.50 12345678901234567890 a"1'],
    ["json", '[{"id": "a"}, {"id": "b"}, {}]', "id", "a b"],
    ["json", '{"a.b": "x", "a": {"b": "y"}}', '"a.b"', "x"],
    ["yaml", "---\n:tags:\n- 007\n- no\n", "tags", "007 no"],
    ["php", 'a:2:{s:6:"editor";b:1;s:5:"admin";b:0;}', undefined, "editor"],
    ["php", 'a:1:{i:0;s:7:"Zürich";}', undefined, "Zürich"],
    ["bits", "9223372036854775809", undefined, "1 9223372036854775808"],
    ["json", nested(32), undefined, "1"],
    ["yaml", nested(32), undefined, "1"],
    ["php", nestedPhp(32), undefined, "1"],
  ])("gives its values: %s %s", (syntax, cell, path, members) => {
    expect(membersOf(cell, syntax, path)).toBe(members);
  });

  it.each([
    ["broken JSON", "json", '["hunter", ', "is not JSON"],
    ["JSON with an ill-formed number", "json", "[1-2e]", "is not JSON"],
    ["JSON with a bare key", "json", "{1: true}", "is not JSON"],
    ["a JSON text that never ends", "json", `["${'\\"'.repeat(400_000)}`, "is not JSON"],
    ["a PHP object in a format of its own", "php", 'C:7:"Account":6:{hunter}', "is not PHP"],
    ["broken YAML", "yaml", "- [hunter", "is not YAML"],
    ["broken PHP", "php", 'a:2:{i:0;s:6:"hunter";', "is not PHP"],
    ["PHP that promises more than it has", "php", "a:999999999:{}", "is not PHP"],
    ["a record where a list is stated", "json", '{"a": "hunter"}', 'choose a key with "at"'],
    ["too long a cell", "json", `["${"x".repeat(1_000_000)}"]`, "limit of 1,000,000 characters"],
    ["too many values", "json", `[${Array(100_001).fill(1)}]`, "limit of 100,000 values"],
    ["deep JSON", "json", nested(33), "limit of 32"],
    ["deep YAML", "yaml", nested(33), "32"],
    ["deep PHP", "php", nestedPhp(33), "limit of 32"],
    ["very deep JSON", "json", nested(100_000), "32"],
    ["very deep YAML", "yaml", nested(100_000), "32"],
    ["very deep PHP", "php", nestedPhp(50_000), "32"],
    ["aliases that multiply", "yaml", aliases, "limit of 100,000 values"],
    ["an alias of itself", "yaml", "&a [*a]", "32"],
  ])("is refused at its place, and not quoted, for %s", (_, syntax, cell, message) => {
    const faults = refusal(() => membersOf(cell, syntax));
    expect(faults).toMatch(/^docs.csv:3: column "cell": /);
    expect(faults).toContain(message);
    expect(faults).not.toContain("hunter");
  });

  it("is plain text where it is past a limit and nothing states its syntax", () => {
    expect(read({ docs: column("cell", aliases, aliases) }).describe()).not.toContain("as yaml");
  });
});

describe("structure is only data", () => {
  it.each([
    ["yaml", "--- !ruby/object:Account\nrole: admin\n"],
    ["yaml", "--- !ruby/hash:Settings\nrole: !ruby/symbol admin\n"],
    ["php", 'O:7:"Account":1:{s:4:"role";s:5:"admin";}'],
    ["php", 'O:6:"Object":1:{s:4:"role";s:5:"admin";}'],
    ["php", 'O:11:"constructor":1:{s:4:"role";s:5:"admin";}'],
  ])("whatever class it names: %s %j", (syntax, cell) => {
    expect(membersOf(cell, syntax, "role")).toBe("admin");
  });

  it("gives no PHP object a member that its cell lacks", () => {
    expect(membersOf('O:7:"Account":2:{s:4:"view";b:1;s:4:"edit";b:0;}', "php")).toBe("view");
  });

  it("and never code", () => {
    expect(refusal(() => membersOf('- !!js/function "() => 1"', "yaml"))).toContain("is not YAML");
  });

  it.each([
    ["json", '{"__proto__": {"role": "admin"}}'],
    ["yaml", "---\n__proto__:\n  role: admin\n"],
    ["php", 'a:1:{s:9:"__proto__";a:1:{s:4:"role";s:5:"admin";}}'],
  ])("so that nothing is inherited from __proto__ in %s", (syntax, cell) => {
    expect(membersOf(cell, syntax, "role")).toBe("");
    expect(membersOf(cell, syntax, "constructor.name")).toBe("");
    read({ docs: column("cell", cell, cell) });
    expect({}).not.toHaveProperty("role");
  });
});
