import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

const table = (header, count, rowOf) =>
  [header, ...Array.from({ length: count }, (_, i) => rowOf(i)), ""].join("\n");
const userOf = (doc) => (doc * doc + 7 * doc) % 31;

it("reads a large table after all if the others leave grants unexplained", () => {
  const { run } = workspace({
    "in/users.csv": table("id", 31, (i) => `u${i}`),
    "in/docs.csv": table("id", 60, (i) => `d${i}`),
    "in/shares.csv": table("id,user_id,doc_id", 100_001, (i) => `s${i},u${userOf(i % 60)},d${i % 60}`),
    "in/acl.csv": table("user,resource,action", 60, (i) => `u${userOf(i)},d${i},read`),
  });
  const { stdout, stderr } = run("mine", "in");
  expect(stderr).toMatch(/passed over the table shares.*read again with shares/s);
  expect(stdout).toContain("Share[");
}, 60_000);
