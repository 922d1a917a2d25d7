import { InputError } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { parseOral } from "../src/index.js";
import { printComment, printExpectation, printIgnoredTable } from "../src/internal.js";

const expectationIn = (text) => parseOral(text).preamble.expectations[0];
const inField = (source) => `expect class A { f: B ${source} }`;
function errorsOf(text) {
  try {
    parseOral(text);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.map(({ at, message }) => `${at?.line}:${at?.column} ${message}`);
  }
}

describe("sources", () => {
  it("prints what it read", () => {
    const text = `expect class Project extends Item from projects key id numbered verbatim where a in (1, -1) {
  members: User* from memberships(project_id by key or name -> user_id),
  parent: Project? from path as tree split "/",
  status: Status from status as category names (1: open, 9: archived),
  role: Role? from app_metadata as json category at auth.role,
  custom: ProjectRole? from (project_id, role) by (project_id, name) or none,
  doc: Doc? from object_pk where type_id in content_type(id where app_label = docs and model = doc),
  hasArchived: Boolean from archived_unix as presence none 0,
  ignore updated_unix,
}`;
    expect(printExpectation(expectationIn(text))).toBe(text);
  });

  it.each([
    ["from t(a->b)", { columns: ["b"], link: { table: "t", column: "a" } }],
    ['from t("a-"->b)', { columns: ["b"], link: { table: "t", column: "a-" } }],
    ["from t(a by key->b)", { columns: ["b"], link: { table: "t", column: "a", by: [[]] } }],
    ["from subject none (class, null, -1)", { columns: ["subject"], none: ["class", "null", "-1"] }],
    ["from c as category as yaml", { columns: ["c"], syntax: "yaml", isCategory: true }],
    ['from c at a.0.b."1.5" as php', { columns: ["c"], syntax: "php", path: ["a", "0", "b", "1.5"] }],
    ["from c names (1:open)", { columns: ["c"], names: [["1", "open"]] }],
    ['from c by key or "none" or none', { columns: ["c"], by: [[], ["none"]], mayDangle: true }],
  ])("reads %s", (text, source) =>
    expect(expectationIn(inField(text)).fields[0].source).toStrictEqual(source),
  );

  it("reserves no word", () => {
    const { objects, preamble } = parseOral(
      'ignore table { from: key }\nexpect class from { ignore: as, ignore table }\nignore table to, "a.b";',
    );
    expect(objects).toMatchObject([{ className: "ignore", id: "table" }]);
    expect(preamble).toMatchObject({
      expectations: [{ name: "from", fields: [{ name: "ignore", type: "as" }], ignored: ["table"] }],
      ignoredTables: [{ name: "to" }, { name: "a.b", at: { line: 3, column: 18 } }],
    });
  });

  it.each([
    [inField("from c as jsno"), '1:33 unknown syntax "jsno": write "list", "array"'],
    [inField("from c wher a = 1"), '"by" or "or none"; did you mean "where"?'],
    [
      inField('from c as json split ","'),
      '1:38 "split" needs the syntax list, array, tree or ancestry, not json',
    ],
    [inField("from c at k"), '"at" needs the syntax json, yaml or php'],
    [inField("from c as json as yaml"), '"as" is given twice'],
    [inField("from c none 0 none 1"), '"none" is given twice'],
    [inField("from c by none"), "in quotes if it is called none"],
    [inField("from c where a in t(b where c in u)"), "a lookup cannot hold another"],
    [inField("from c where a in t(b where c in u(d where e in (1)))"), "two deep at most"],
    [inField("from app.users"), "goes in double quotes"],
    [inField("from 'c'"), "straight double quotes"],
    [inField("from t(a b)"), 'expected "by" or "->", but found "b"'],
    [inField("from t(a -> b"), 'expected ")", but found "}"'],
    [inField("from ()"), "at least one column"],
    [inField("from"), "1:27 expected a column or a table"],
    [inField("as json"), 'expected "from", "," or "}"'],
    [inField("from c g: B"), '1:30 expected "," or "}", but found "g"'],
    ["expect class A { f B }", 'expected ":", but found "B"'],
    ["expect class A { f B* }", 'expected ":"'],
    ["expect class A { f: }", "expected a type"],
    ["expect class A { ignore }", "expected a column"],
    ["expect class A extend B {}", 'did you mean "extends"?'],
    ["expect class A from t extends B {}", "right after the name"],
    ["expect class A from t from the acl {}", '"from" is given twice'],
    ["expect class A from t;", 'expected "{"'],
    ["class A from t {}", 'expected "extends" or "{"'],
    ["class A { f: B from c }", 'expected "," or "}"'],
    ["ignore tables a;", 'expected "table"'],
    ["ignore table app.users;", "goes in double quotes"],
    ["ignore table a\nignore table b;", "1:15 "],
  ])("explains %j", (text, message) => expect(errorsOf(text)).toEqual([expect.stringContaining(message)]));

  it("reports several faults", () => {
    const lines = [
      "expect class A {",
      "  f: B from c names (1: ', 2: b, 3: c),",
      "  g: B from c as json,",
      "  h: ,",
      "}",
      "expect class B keys id { f: B from c as x, g: B from }",
    ];
    const places = errorsOf(lines.join("\n")).map((error) => error.split(" ")[0]);
    expect(places).toEqual(["2:25", "4:6", "6:16", "6:41", "6:53"]);
  });
});

describe("comments", () => {
  it("stand after a member, or above it if there are several", () => {
    const comments = {
      head: ["3 rows"],
      fields: new Map([["f", ["one"]]]),
      ignored: new Map([["c", ["x", "y"]]]),
    };
    expect(printExpectation(expectationIn("expect class A { f: B from f, ignore c }"), comments)).toBe(
      "# 3 rows\nexpect class A {\n  f: B from f,  # one\n  # x\n  # y\n  ignore c,\n}",
    );
    expect(printIgnoredTable("a b", "empty")).toBe('ignore table "a b";  # empty');
  });

  it("stay on their line", () =>
    expect(printComment("a\r\nb\u2028\u001b")).toBe(String.raw`# a\r\nb\u2028\u001b`));
});
