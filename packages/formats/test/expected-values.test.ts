import { join } from "node:path";
import { loadDataset } from "@orebac/formats";
import { printObjects } from "@orebac/grammar/printer";
import { expect, it } from "vitest";
import { folderOf } from "./scratch.js";

it.each([
  ["Boolean", "level: false"],
  ["Integer", "level: 0"],
])("reads 0 as a value where a policy expects a field of %s", async (type, shown) => {
  const policy = `use numbers; expect class User { level: ${type} } permit User to see on User;`;
  const { objects } = await loadDataset([folderOf({ "users.csv": "id,name,level\n1,Ann,0\n2,Bo,1\n" })], {
    policy: join(folderOf({ "p.oral": policy }), "p.oral"),
  });
  expect(objects.classes.field("User", "level")).toMatchObject({ type, multiplicity: "one" });
  expect(printObjects(objects)).toContain(shown);
});
