import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

const range = (length) => Array.from({ length }, (_, i) => i);
const table = (header, rows) => `${[header, ...rows].join("\n")}\n`;
/** Teams read their own documents. The log has four fifths of that, some denials, and two decisions against the rule. */
const requests = range(40).flatMap((user) =>
  range(60).flatMap((doc) => {
    const isDue = user % 4 === doc % 4;
    return (isDue ? (user + 2 * doc) % 5 > 0 : (user + doc) % 11 === 0)
      ? `u${user},d${doc},read,${isDue ? 200 : 403}`
      : [];
  }),
);
const files = {
  "users.csv": table(
    "id,team",
    range(40).map((i) => `u${i},t${i % 4}`),
  ),
  "docs.csv": table(
    "id,team",
    range(60).map((i) => `d${i},t${i % 4}`),
  ),
  "log.csv": table("user,doc,action,status", [...requests, "u0,d0,read,403", "u0,d1,read,200"]),
};
const LEARN = ["learn", "users.csv", "docs.csv", "--log", "log.csv"];

it("prints the rules alone, says how far they go beyond the log, and raises only logged requests", () => {
  const { run, read } = workspace(files);
  const { status, stdout, stderr } = run(...LEARN, "--findings", "f.csv", "--report", "page.html");
  expect(status).toBe(0);
  expect(stdout).toContain("subject.team = resource.team");
  expect(stdout).not.toContain("log");
  expect(stderr).toContain("rules and findings together give exactly the log's decisions");
  expect(stderr).toMatch(/the log shows (79|80|81)% of what the rules grant/);
  expect(stderr).toContain("rule 1 gives 600 grants: 480 seen permitted, 1 seen denied, 119 beyond the log");
  expect(read("f.csv")).toMatch(/^subject.*\nu0,d0,read,lacking,0.99,.*\nu0,d1,read,excess,.*\n$/);
  expect(read("page.html")).toContain("<b>119 grants</b> beyond the log");
  expect(read("page.html")).not.toMatch(/ACL|Not listed|class="flag extra"/);
  expect(run(...LEARN, "--accepted", "f.csv").stderr).toContain("no findings; 2 accepted");
});

it.each([
  [["--log", "log.csv", "-o", "log.csv"], "log.csv"],
  [["--log", "log.csv", "--wrong-grant-cost", "0"], "above 0"],
  [["--log", "gone.csv"], "no such file"],
])("refuses %j", (flags, cause) => {
  const { status, stderr } = workspace(files).run("learn", "users.csv", "docs.csv", ...flags);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
});
