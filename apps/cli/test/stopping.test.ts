import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";

const emr = repoPath("examples/emr.oral");

// A metric is called from inside the search, so this interrupts it at a known point. The wait lets the signal arrive.
const interrupter = (
  point,
  name,
  method,
  result,
) => `let sent; export default { name: "ctrl-c", ${point}: [{ name: "${name}", replaces: true, ${method}(_, { wsc }) {
  if (!sent) { sent = process.kill(process.pid, "SIGINT"); for (const end = Date.now() + 100; Date.now() < end; ); }
  return ${result};
} }] };`;

it.each([
  ["--time-limit", "0"],
  ["--plugin", "./ctrl-c.mjs"],
  ["--time-limit", "0", "--algorithm", "evolutionary"],
  ["--plugin", "./ctrl-c-fitness.mjs", "--algorithm", "evolutionary"],
])("%s %s ends the search with an exact policy, and says so", (...flags) => {
  const { run } = workspace({
    "ctrl-c.mjs": interrupter("policyQualities", "wsc", "cost", "wsc"),
    "ctrl-c-fitness.mjs": interrupter("fitnesses", "overlapping", "score", "[wsc]"),
  });
  expect(run("mine", emr, ...flags, "-o", "p.oral")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("stopped early"),
  });
  expect(run("verify", emr, "--policy", "p.oral").status).toBe(0);
});

it("refuses a time limit for a miner that cannot keep it", () => {
  expect(workspace().run("mine", emr, "--algorithm", "greedy", "--time-limit", 5)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot stop early"),
  });
});
