import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

const table = (header, count, rowOf) =>
  [header, ...Array.from({ length: count }, (_, i) => rowOf(i)), ""].join("\n");
const userOf = (doc) => (doc * doc + 7 * doc) % 31;

const FILES = {
  "in/users.csv": table("id", 31, (i) => `u${i}`),
  "in/docs.csv": table("id", 60, (i) => `d${i}`),
  "in/shares.csv": table("id,user_id,doc_id", 100_001, (i) => `s${i},u${userOf(i % 60)},d${i % 60}`),
  "in/acl.csv": table("user,resource,action", 60, (i) => `u${userOf(i)},d${i},read`),
};

it("reads a large table after all if the others leave grants unexplained", () => {
  const { stdout, stderr } = workspace(FILES).run("mine", "in");
  expect(stderr).toMatch(/passed over the table shares.*read again with shares/s);
  expect(stdout).toContain("Share[");
}, 60_000);

it("does not read it if the others explain the grants", () => {
  const docs = table("id,owner_id", 60, (i) => `d${i},u${userOf(i)}`);
  const { stdout, stderr } = workspace({ ...FILES, "in/docs.csv": docs }).run("mine", "in");
  expect(stdout).toContain("subject = resource.owner");
  expect(stderr).not.toContain("read again");
});

it("gives the first rules under a time limit, and says what they lack", () => {
  const { stdout, stderr } = workspace(FILES).run("mine", "in", "--time-limit", "600");
  expect(stderr).toContain("the rules are mined without shares");
  expect(stdout).toContain("permit");
});
