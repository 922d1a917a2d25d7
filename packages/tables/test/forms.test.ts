import { describe, expect, it } from "vitest";
import { column, FORMS } from "./forms.js";
import { counted, read, valuesOf } from "./rows.js";

describe.each(FORMS)("$name", ({ tables, field, values, source, unlike }) => {
  const [path, type] = field.split(": ");
  const [className, name] = path.split(".");
  const declaration = new RegExp(`class ${className} \\{[^}]* ${name}: ${type.replace(/[?*]/, "\\$&")}[, ]`);

  it("is proposed", () => {
    const data = read(tables);
    expect(data.classes).toMatch(declaration);
    expect(valuesOf(data, path)).toMatchObject(values);
  });

  it("is not proposed where the data does not show it", () => {
    const { classes, describe } = read({ ...tables, ...unlike });
    const [, syntax] = /as (json|yaml|php)/.exec(source) ?? [];
    if (syntax) expect(describe()).not.toContain(`as ${syntax}`);
    else expect(classes).not.toMatch(new RegExp(declaration.source.replace(/(\\\?)?\[, \]$/, "\\??[, ]")));
  });

  it("is stated in one line", () => {
    const data = read(tables, { reading: `expect class ${className} { stated: ${type} ${source} }` });
    expect(valuesOf(data, `${className}.stated`)).toMatchObject(values);
  });

  it("is read the same under its own description", () => {
    const { classes, rows, describe } = read(tables);
    expect(read(tables, { reading: describe() })).toMatchObject({ classes, rows });
  });
});

describe("a number that is no quantity", () => {
  it.each([
    ["created_unix", ["1700000001", "1700000500"], "holds times"],
    ["updated", ["1700000001000", "1700000500000"], "holds times"],
    ["num_stars", ["3", "8"], "is a counter"],
    ["comment_count", ["3", "8"], "is a counter"],
    ["position", ["3", "8"], "is a position"],
    ["lft", ["3", "8"], "is a position"],
  ])("is left out unless it is stated: %s", (heading, cells, why) => {
    const tables = { docs: column(heading, ...cells) };
    const { classes, said } = read(tables);
    expect(classes).toBe("class Doc {} ");
    expect(said).toContain(`left out: docs.${heading}, which ${why}`);
    const reading = `expect class Doc { n: Integer from ${heading} }`;
    expect(valuesOf(read(tables, { reading }), "Doc.n")).toEqual({ 1: cells[0], 2: cells[1] });
  });

  it.each([
    ["budget", ["1700000001", "1700000500"]],
    ["max_count", ["3", "8"]],
    ["number", ["3", "8"]],
  ])("is not seen in %s", (heading, cells) => {
    expect(read({ docs: column(heading, ...cells) }).classes).toContain(`${heading}: Integer`);
  });
});

it("says how to keep to one kind of row, only where there are several", () => {
  const described = (kindOf) => read({ users: counted(6, "id,type", kindOf) }).describe();
  expect(described((id) => (id > 4 ? "Group" : "User"))).toContain("expect class User where type = User {}");
  expect(described(() => "User")).not.toContain("where");
});

it("gives a set for an attribute that has several rows", () => {
  const meta = "id,user_id,key,value / 1,2,dept,hr / 2,2,dept,ops / 3,3,dept,hr";
  expect(valuesOf(read({ users: counted(3, "id,name"), meta }), "User.dept")).toEqual({
    1: "",
    2: "hr ops",
    3: "hr",
  });
});

it("takes no field from a key that holds a secret", () => {
  const { rows, describe } = read({
    users: [
      ["id", "user_pass", "prefs"],
      ...[1, 2].map((id) => [id, "hunter", '{"api_key": "hunter", "theme": "dark"}']),
    ],
    meta: "id,user_id,key,value / 1,1,reset_token,hunter / 2,2,reset_token,hunter / 3,1,dept,hr / 4,2,dept,hr",
  });
  expect(rows).toContain("User 1 { dept: hr, prefsTheme: dark }");
  expect(rows + describe()).not.toContain("hunter");
});
