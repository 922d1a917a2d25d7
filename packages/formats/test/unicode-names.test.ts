import { expect, it } from "vitest";
import { faultsOf, load } from "./scratch.js";

it.each([
  ["an accent apart from its letter", "Zo\u00eb", "Zoe\u0308"],
  ["an accent joined to its letter", "Zoe\u0308", "Zo\u00eb"],
  ["a no-break space", "Ann Lee", "Ann\u00a0Lee"],
])("says why a name with %s is not found, though it looks the same", async (_, id, name) => {
  const faults = await faultsOf(
    load({
      "users.csv": `id\nbob\n${id}\n`,
      "docs.csv": "id\nd1\n",
      "acl.csv": `user,resource,action\nbob,d1,read\n${name},d1,read\n`,
    }),
  );
  expect(faults.at(-1).message).toContain(`"${id}" is known, but its accents or spaces are other Unicode`);
});
