import { expect, it } from "vitest";
import { Engine } from "../../engine/src/index.js";
import { folderOf } from "../../formats/test/scratch.js";

const ids = (count) => Array.from({ length: count }, (_, i) => i + 1);
const table = (header, rows) => [header, ...rows].join("\n");
const named = (count) =>
  table(
    "id,name",
    ids(count).map((id) => `${id},Row ${id}`),
  );
const numbered = (header, rows) =>
  table(
    `id,${header}`,
    rows.map((row, i) => `${i + 1},${row}`),
  );
const aclOf = (grants) =>
  table(
    "subject,resource,action",
    grants.map(([user, doc, action]) => `User:${user},Doc:${doc},${action}`),
  );

async function mined(files): Promise<string> {
  const engine = await Engine.create();
  const { acl, objects } = await engine.load([folderOf(files)]);
  return engine.writer("oral").writeRules((await engine.mine(acl)).rules, objects.classes);
}

it("splits the rows that a route leaves by a hop back", async () => {
  const roles = ids(12).flatMap((doc) => ["editor", "reader"].map((kind) => [doc, kind]));
  const held = ids(30).flatMap((user) => [7, 11, 18].map((step) => [user, 1 + ((user * step + step) % 23)]));
  const policy = await mined({
    "users.csv": named(30),
    "docs.csv": named(12),
    "roles.csv": numbered("doc_id,kind", roles),
    "users_roles.csv": table("user_id,role_id", held),
    "acl.csv": aclOf(
      held.map(([user, role]) => [
        user,
        roles[role - 1][0],
        roles[role - 1][1] === "editor" ? "edit" : "read",
      ]),
    ),
  });
  expect(policy).toContain("Role[doc = this and kind = editor]");
  expect(policy.match(/^permit/gm)).toHaveLength(2);
});

const RIGHTS = ["edit", "read", "share"];
const rightOf = (id) => 1 + (id % RIGHTS.length);
const everywhere = (user, right) => ids(5).map((doc) => [user, doc, RIGHTS[right - 1]]);
/** The permissions refer to another table, as Django's do. */
const catalogue = {
  "users.csv": named(40),
  "docs.csv": named(5),
  "modules.csv": named(2),
  "permissions.csv": numbered(
    "codename,module_id",
    RIGHTS.map((right, i) => [right, 1 + (i % 2)]),
  ),
};

it("reaches what a subject's groups permit, through two join tables", async () => {
  const members = ids(40).flatMap((user) => [1 + (user % 11), 1 + (user % 12)].map((group) => [user, group]));
  const policy = await mined({
    ...catalogue,
    "groups.csv": named(12),
    "user_groups.csv": numbered("user_id,group_id", members),
    "group_permissions.csv": numbered(
      "group_id,permission_id",
      ids(12).map((group) => [group, rightOf(group)]),
    ),
    "acl.csv": aclOf(members.flatMap(([user, group]) => everywhere(user, rightOf(group)))),
  });
  for (const right of RIGHTS) expect(policy).toContain(`groups.permissions.codename contains ${right}`);
});

it("reaches a subject's own permissions while nobody holds two", async () => {
  const held = ids(30).map((user) => [user, rightOf(user)]);
  const policy = await mined({
    ...catalogue,
    "user_permissions.csv": numbered("user_id,permission_id", held),
    "acl.csv": aclOf(held.flatMap(([user, right]) => everywhere(user, right))),
  });
  for (const right of RIGHTS) expect(policy).toContain(`subject.permissions.codename contains ${right}`);
});
