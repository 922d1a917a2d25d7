import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

it("says that SpiceDB answers for OpenFGA", () => {
  const { status, stderr } = workspace({
    "p.oral": `class User { boss: User? }  User ann {}  User bob { boss: ann }
      permit User to review on User when subject = resource.boss;`,
  }).run("export", "p.oral", "--to", "openfga", "--check");
  expect(stderr).toMatch(/answering for openfga: SpiceDB, on a translation.*server was not run/);
  expect(stderr).toContain("the stand-in for openfga agrees with the ACL on all 1 grant and on 3 denials");
  expect(status).toBe(0);
});
