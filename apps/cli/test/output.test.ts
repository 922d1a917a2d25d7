import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { entry, repoPath, workspace } from "../../../test/support/cli.js";
import { CLEAR_LINE } from "../src/watch/duty.js";

const NAME = "a\x1b[31m\x9b\u202e\x7f\u2066z";
const RAW = /\p{Bidi_Control}|[^\P{Cc}\r\n]/u;
const data = {
  formatVersion: 1,
  classes: ["User", "Doc"].map((name) => ({ name, fields: [] })),
  objects: [
    { class: "User", id: NAME, fields: {} },
    { class: "Doc", id: "d", fields: {} },
  ],
  rules: [
    {
      subjectType: "User",
      subjectCondition: [],
      resourceType: "Doc",
      resourceCondition: [],
      constraint: [],
      actions: [NAME],
    },
  ],
};
const files = {
  "in.json": JSON.stringify(data),
  "rules.json": JSON.stringify({ formatVersion: 1, rules: data.rules }),
  "same.csv": `subject,resource,action\n${NAME},d,${NAME}\n`,
  "other.csv": `subject,resource,action\n${NAME},d,read\n`,
  "bad.csv": `subject,resource,action\n${NAME}?,d,read\n`,
};
const verify = (acl) => ["verify", "in.json", "--policy", "rules.json", "--acl", acl];

const hasScript = spawnSync("script", ["--version"]).status === 0;
if (!hasScript) console.warn('skipped "on a terminal": util-linux\'s script is not installed');

describe.skipIf(!hasScript)("on a terminal", () => {
  it.each([
    [["acl", "in.json"]],
    [["acl", "in.json", "-o", "/dev/tty"]],
    [verify("other.csv")],
    [verify("bad.csv")],
  ])("spells out controls: %j", (args) => {
    const command = [process.execPath, entry, ...args].map((word) => `'${word}'`).join(" ");
    const { stdout } = spawnSync("script", ["-qc", command, "/dev/null"], {
      cwd: workspace(files).folder,
      encoding: "utf8",
    });
    expect(stdout).toContain("a\\u001b[31m\\u009b\\u202e\\u007f\\u2066z");
    expect(stdout.replaceAll(CLEAR_LINE, "")).not.toMatch(RAW);
  });
});

it.each(["json", "abac_txt"])("escapes controls in %s, which reads back to the exact CSV", (format) => {
  const { output, write } = workspace(files);
  const text = output("convert", "in.json", "--format", format);
  expect(text).not.toMatch(RAW);
  write(`out.${format}`, text);
  expect(output("acl", `out.${format}`)).toBe(files["same.csv"]);
});

it("escapes controls in an explanation's JSON", () => {
  const text = workspace(files).output("explain", "in.json", NAME, NAME, "d", "--json");
  expect(text).toContain("\\u202e");
  expect(text).not.toMatch(RAW);
});

it.each([
  ["same.csv", 0],
  ["other.csv", 1],
  ["bad.csv", 2],
])("keeps its exit code when nobody reads its output: %s", async (acl, code) => {
  const child = spawn(process.execPath, [entry, ...verify(acl)], { cwd: workspace(files).folder });
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await once(child, "exit"))[0]).toBe(code);
});

describe.skipIf(process.platform === "win32")("into a file that fills up", () => {
  const emr = repoPath("examples/emr.oral");
  it.each([
    [["acl", emr], ">", "standard output: cannot write: the file would be too large"],
    [["mine", "--help"], ">", "standard output: cannot write"],
    [["acl", emr, "-o", "/dev/stderr"], "2>", ""],
  ])("exits 2: %j", (args, redirection, message) => {
    const script = `trap '' XFSZ; ulimit -f 1; "$@" ${redirection} out`;
    const { status, stderr } = spawnSync("sh", ["-c", script, "sh", process.execPath, entry, ...args], {
      cwd: workspace().folder,
      encoding: "utf8",
    });
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });
});
