import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { entry, workspace } from "../../../test/support/cli.js";

const OLD = { "entities.json": "old entities", "mine.txt": "my notes", "policies.cedar": "old policies" };

/** A folder with an earlier export, less its schema, and a policy whose entities alone pass 4 kB. */
function deployed() {
  const users = Array.from({ length: 200 }, (_, i) => `User u${i} {}`).join(" ");
  const space = workspace({
    "p.oral": `class User {} ${users} permit User to greet on User;`,
    ...Object.fromEntries(Object.entries(OLD).map(([name, text]) => [`out/${name}`, text])),
  });
  const options = { cwd: space.folder, encoding: "utf8" };
  const command = (folder) => [entry, "export", "p.oral", "-o", folder];
  return {
    ...space,
    contents: () =>
      Object.fromEntries(readdirSync(space.path("out")).map((name) => [name, space.read(`out/${name}`)])),
    withLittleRoom: (folder) =>
      spawnSync("sh", ["-c", 'ulimit -f 4; exec "$@"', "sh", process.execPath, ...command(folder)], options),
    /** Runs `code` before each rename; `count` starts at 1. */
    beforeRenames(code) {
      space.write(
        "fault.cjs",
        `const fs = require("node:fs"), rename = fs.renameSync; let count = 0;
        const fail = (code) => { throw Object.assign(new Error(code), { code }); };
        fs.renameSync = (...args) => { count++; ${code}; rename(...args); };
        require("node:module").syncBuiltinESMExports();`,
      );
      return spawnSync(process.execPath, ["--require", "./fault.cjs", ...command("out")], options);
    },
  };
}

const onPosix = it.skipIf(process.platform === "win32");

onPosix("replaces no file, and leaves no new folder, when the last file has no room", () => {
  const { withLittleRoom, contents, path } = deployed();
  expect(withLittleRoom("out")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("entities.json: cannot write"),
  });
  expect(contents()).toEqual(OLD);
  expect(withLittleRoom("new/er").status).toBe(2);
  expect(existsSync(path("new"))).toBe(false);
});

it("puts the old files back when the last cannot take its place", () => {
  const { beforeRenames, contents } = deployed();
  expect(beforeRenames('if (count === 3) fail("ENOSPC")').stderr).toContain("no space left");
  expect(contents()).toEqual(OLD);
});

it("says where an old file is when it cannot be put back", () => {
  const { beforeRenames, contents } = deployed();
  const [, kept] = /the old one is kept as .*(\.orebac\S+)/.exec(
    beforeRenames('if (count > 1) fail("EROFS")').stderr,
  );
  expect(contents()[kept]).toBe("old policies");
});

onPosix("replaces all files before Ctrl-C takes effect, and leaves others alone", () => {
  const { beforeRenames, contents } = deployed();
  expect(beforeRenames('if (count === 2) process.kill(process.pid, "SIGINT")').signal).toBe("SIGINT");
  expect(contents()).toEqual({
    "entities.json": expect.stringContaining("u199"),
    "mine.txt": "my notes",
    "policies.cedar": expect.stringContaining("permit"),
    "schema.cedarschema": expect.stringContaining("entity User"),
  });
});
