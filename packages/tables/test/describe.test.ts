import { type Random, seededRandom } from "@orebac/model";
import { expect, it } from "vitest";
import { swept } from "../../../test/support/sweep.js";
import { FORMS } from "./forms.js";
import { office } from "./office.js";
import { fk, type Given, read, type Tables } from "./rows.js";

function expectSameUnderDescription(tables: Tables, given: Given = {}, label?: string): void {
  const first = read(tables, given);
  const again = read(tables, { ...given, reading: first.describe() });
  expect([again.classes, again.rows], label).toEqual([first.classes, first.rows]);
  expect([...(again.acl ?? [])], label).toEqual([...(first.acl ?? [])]);
}

const NAMES = ["users", "teams", "docs", "folders", "roles", "statuses", "Order Lines"];

function randomSchema(random: Random): { tables: Tables; schemas: Given["schemas"] } {
  const names = random.sample(NAMES, random.integer(2, 4));
  const sizes = new Map(names.map((name) => [name, random.integer(3, 8)]));
  const idIn = (name: string): number => random.integer(1, sizes.get(name));
  const keyOf = (name: string): string => `${name.replace(/e?s$/, "")}_id`;
  const among =
    (...cells: string[]) =>
    () =>
      random.pick(cells);
  const makers = {
    ...Object.fromEntries(
      names.map((name) => [keyOf(name), () => (random.chance(0.1) ? random.pick(["", 0, 99]) : idIn(name))]),
    ),
    owner: () => idIn(names[0]),
    parent_id: (id) => random.integer(0, id - 1),
    status: among("open", "shut", "NULL"),
    role: among("lead", "aide"),
    type: among("User", "Group"),
    key: among("a", "b"),
    value: among("x", "y", "1"),
    level: among("1", "2.0", "30"),
    "Is Open": among("yes", "no", ""),
    tags: among("a;b", "b", ""),
    email: (id) => `u${id}@example.org`,
    password: among("hunter"),
    deleted_at: among("", "2024-01-01 10:00:00"),
    closed_unix: among("0", "1700000000"),
    flags: among("7", "1", "12"),
    prefs: among('{"theme": "dark", "ids": [1, 2]}', "{}"),
    rights: among("---\n- :view\n", "---\n- :view\n- :edit\n"),
    path: (id) => "/a".repeat(id),
    blank: among(""),
  };
  const tables = {};
  const schemas = {};
  for (const [name, size] of sizes) {
    const headings = random.sample(
      Object.keys(makers).filter((each) => each !== keyOf(name)),
      random.integer(1, 6),
    );
    const rows = Array.from({ length: size }, (_, i) => [
      i + 1,
      ...headings.map((each) => makers[each](i + 1)),
    ]);
    tables[name] = [["id", ...headings], ...rows];
    if (random.chance(0.3))
      schemas[name] = {
        primaryKey: ["id"],
        foreignKeys: headings.includes("owner") ? [fk("owner", names[0])] : [],
      };
  }
  const [from, to] = names;
  for (const link of random.sample(["links", "bans"], random.integer(0, 2)))
    tables[link] = [[keyOf(from), keyOf(to)], ...[1, 2, 3].map((id) => [id, idIn(to)])];
  return { tables, schemas };
}

it("gives the same classes and objects when it is given back, for random schemas", () => {
  for (let seed = 1; seed <= swept(40); seed++) {
    const { tables, schemas } = randomSchema(seededRandom(seed));
    expectSameUnderDescription(tables, { schemas }, `seed ${seed}`);
  }
});

it.each([
  ["an ACL", office, {}],
  [
    "resources that only the ACL names",
    { users: "id,dept / ann,hr / bo,hr", acl: "user,resource,action / ann,d1,read" },
    {},
  ],
  [
    "a made-up parent",
    { cats: "id,tame / c1,yes", dogs: "id,tame / d1,no", bowls: "id,pet / b1,c1 / b2,d1" },
    {},
  ],
  ["a table with no key", { users: "id / 1 / 2", visits: "user_id,place,mood / 1,a,b / 1,a,b / 2,a,c" }, {}],
  [
    "an empty table",
    { users: "id / 1", notes: "id,user_id,body" },
    { schemas: { notes: { primaryKey: ["id"] } } },
  ],
  ["a declared class", office, { model: "class Team { site: Site }" }],
  [
    "kinds of row",
    { users: "id,type / 1,User / 2,Group", docs: "id,user_id / a,2" },
    { reading: "expect class User where type = User {}" },
  ],
  ["an ignored table", office, { reading: "ignore table doc_readers;" }],
  [
    "content types",
    {
      auth_user: "id / 1 / 2",
      drive_folder: "id / 3",
      django_content_type: "id,app_label,model / 1,auth,user / 2,drive,folder",
      pins: "id,content_type_id,object_pk / 1,2,3 / 2,1,2",
    },
    {},
  ],
])("does so with %s", (_, tables, given) => expectSameUnderDescription(tables, given));

it.each(FORMS)("does so where the data falls short of $name", ({ tables, unlike }) =>
  expectSameUnderDescription({ ...tables, ...unlike }),
);
