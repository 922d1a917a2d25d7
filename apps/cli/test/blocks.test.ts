import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

const users = Array.from({ length: 40 }, (_, i) => ({ id: `u${i}`, active: i % 4 > 0, team: `t${i % 5}` }));
const docs = Array.from({ length: 60 }, (_, i) => ({
  id: `d${i}`,
  owner_id: `u${(i * 7) % 40}`,
  reviewer_id: `u${(i * 11 + 3) % 37}`,
  signer_id: `u${(i * 17 + 5) % 39}`,
  team: `t${i % 5}`,
}));
const csv = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n");
const aclOf = (policy) =>
  csv(
    Object.entries(policy).flatMap(([action, holds]) =>
      users.flatMap((user) =>
        docs.filter((doc) => holds(user, doc)).map((doc) => ({ subject: user.id, resource: doc.id, action })),
      ),
    ),
  );

// By its action, the rule that has no guard would stand among those that have.
const POLICY = {
  edit: (user, doc) => user.active && user.id === doc.owner_id,
  list: (user, doc) => user.team === doc.team,
  review: (user, doc) => user.active && user.id === doc.reviewer_id,
  sign: (user, doc) => user.active && user.id === doc.signer_id,
};
const FILES = {
  "app/users.csv": csv(users),
  "app/docs.csv": csv(docs),
  "app/acl.csv": aclOf(POLICY),
  "later.csv": aclOf({ ...POLICY, comment: (user, doc) => user.active && user.team === doc.team }),
};
const outline = (text) => text.match(/^when .*|^\}$(?=\n\npermit)|(?<=permit User to )\w+/gm).join(" ");

it("writes a shared guard once, numbers the rules as the file has them, and keeps the block", () => {
  const { run, read, output } = workspace(FILES);
  const rulesOf = (text) => outline(text.slice(text.indexOf("\nwhen")));
  const mined = run("mine", "app", "-o", "p.oral");
  expect(rulesOf(read("p.oral"))).toBe("when subject.active = true { edit review sign } list");

  const { summary, rules } = JSON.parse(output("mine", "app", "--format", "json"));
  expect(rules.flatMap(({ actions }) => actions)).toEqual(["edit", "review", "sign", "list"]);
  expect(summary.wscInBlocks).toBe(summary.wsc - 4);
  expect(mined.stderr).toContain(`WSC ${summary.wsc} (${summary.wscInBlocks} in blocks);`);
  expect(output("audit", "app", "--format", "oral")).toBe(read("p.oral"));

  const kept = run("mine", "app", "--acl", "later.csv", "--keep", "p.oral");
  expect(rulesOf(kept.stdout)).toBe("when subject.active = true { edit review sign comment } list");
  expect(kept.stderr).toContain("added rule 4:");
});
