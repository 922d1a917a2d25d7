import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";

/** A copy of the built command, to damage. */
function copyOfCommand() {
  const space = workspace();
  for (const name of ["bin", "package.json", "dist/command.script", "dist/command.bytecode"])
    cpSync(repoPath(`apps/cli/${name}`), space.path(name), { recursive: true });
  const node = (...args) => spawnSync(process.execPath, args, { cwd: space.folder, encoding: "utf8" });
  return { ...space, node, help: () => node("bin/orebac.js", "--help") };
}

it("starts from bytecode that V8 accepts", () => {
  const { node, write } = copyOfCommand();
  write(
    "spy.cjs",
    `const vm = require("node:vm");
     vm.Script = class extends vm.Script {
       constructor(...args) { super(...args); console.log(this.cachedDataRejected); }
     };`,
  );
  expect(node("--require", "./spy.cjs", "bin/orebac.js", "--version").stdout).toMatch(/^false\n/);
});

it("holds no path of the machine that built it", () => {
  const files = readdirSync(repoPath("apps/cli/dist"), { recursive: true }).filter((name) =>
    name.includes("."),
  );
  expect(files).toContain("command.bytecode");
  expect(
    files.filter((name) => readFileSync(repoPath(`apps/cli/dist/${name}`)).includes(repoPath("apps"))),
  ).toEqual([]);
});

it("names a plugin's file for an error that was thrown outside it", () => {
  const { run } = workspace({
    "odd.mjs": `export default { name: "odd", operators: [
      { name: "odd", holds: JSON.parse, constraint: { accepts: () => true } }] };`,
    "p.oral": "class P {} P a {} permit P to meet on P when subject odd resource;",
  });
  expect(run("acl", "p.oral", "--plugin", "./odd.mjs").stderr).toMatch(
    /^odd\.mjs:2: plugin "odd": operators:odd threw/,
  );
});

it("runs an edited script of the same length, not its stale bytecode", () => {
  const { read, write, help } = copyOfCommand();
  write("dist/command.script", read("dist/command.script").replace("Mines a short rel", "Finds a short rel"));
  expect(help().stdout).toContain("Finds a short rel");
});

it.each([
  ["missing", ({ path }) => rmSync(path("dist/command.bytecode"))],
  ["empty", ({ write }) => write("dist/command.bytecode", "")],
  [
    "damaged",
    ({ path, write }) =>
      write("dist/command.bytecode", readFileSync(path("dist/command.bytecode")).fill(7, 999)),
  ],
])("does without %s bytecode, in silence, and writes none", (_, damage) => {
  const command = copyOfCommand();
  damage(command);
  const before = readdirSync(command.path("dist"));
  expect(command.help()).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("Usage: orebac"),
  });
  expect(readdirSync(command.path("dist"))).toEqual(before);
});

it("does not report success if a plugin waits for ever", () => {
  const { run } = workspace({ "stuck.mjs": "await new Promise(() => {});" });
  expect(run("plugins", "--plugin", "./stuck.mjs").status).toBe(13);
});
