import fs from "node:fs";
import { join } from "node:path";
import { checkOutputPath, writeFileAtomically } from "@orebac/formats";
import { expect, it } from "vitest";
import { replaceBuiltin } from "../../../test/support/builtins.js";
import { folderOf } from "./scratch.js";

it("replaces a file through its link, and keeps its permissions", () => {
  const folder = folderOf({ out: "old" });
  fs.chmodSync(join(folder, "out"), 0o600);
  fs.symlinkSync("out", join(folder, "link"));
  writeFileAtomically(join(folder, "link"), "new", { inputs: [] });
  expect(fs.readFileSync(join(folder, "out"), "utf8")).toBe("new");
  expect(fs.statSync(join(folder, "out")).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(folder)).toEqual(["link", "out"]);
});

it("never overwrites an input, under any name", () => {
  const folder = folderOf({ in: "data" });
  const input = join(folder, "in");
  fs.symlinkSync(input, join(folder, "soft"));
  fs.linkSync(input, join(folder, "hard"));
  for (const name of ["in", "./in", "soft", "hard"]) {
    expect(() => writeFileAtomically(`${folder}/${name}`, "x", { inputs: [input] })).toThrow(
      "overwrite the input",
    );
  }
  expect(fs.readFileSync(input, "utf8")).toBe("data");
});

it("refuses a folder, and a file in a missing one", () => {
  const folder = folderOf();
  expect(() => checkOutputPath(folder, { inputs: [] })).toThrow("names a folder");
  expect(() => checkOutputPath(join(folder, "a", "b"), { inputs: [] })).toThrow("no such file or folder");
});

it("leaves the old file whole when the disk fills", () => {
  const folder = folderOf({ out: "old" });
  const restore = replaceBuiltin(fs, "writeFileSync", (path) => {
    restore();
    fs.appendFileSync(path, "ne");
    throw Object.assign(new Error("full"), { code: "ENOSPC" });
  });
  expect(() => writeFileAtomically(join(folder, "out"), "new", { inputs: [] })).toThrow("no space left");
  expect(fs.readFileSync(join(folder, "out"), "utf8")).toBe("old");
  expect(fs.readdirSync(folder)).toEqual(["out"]);
});

it("writes to an open descriptor without replacing its file", () => {
  const log = join(folderOf({ log: "before " }), "log");
  const descriptor = fs.openSync(log, "a");
  writeFileAtomically(`/dev/fd/${descriptor}`, "after", { inputs: [] });
  fs.closeSync(descriptor);
  expect(fs.readFileSync(log, "utf8")).toBe("before after");
});

it("writes to a device without replacing it", () => {
  const path = join(folderOf({ device: "" }), "device");
  const status = Object.assign(fs.statSync(path, { bigint: true }), { isFile: () => false });
  const restore = replaceBuiltin(fs, "statSync", () => status);
  writeFileAtomically(path, "text", { inputs: [] });
  restore();
  expect(fs.statSync(path, { bigint: true }).ino).toBe(status.ino);
  expect(fs.readFileSync(path, "utf8")).toBe("text");
});

it("leaves the old file whole when a later piece cannot be made", () => {
  const folder = folderOf({ out: "old" });
  function* pieces() {
    yield "new";
    throw new Error("no more");
  }
  expect(() => writeFileAtomically(join(folder, "out"), pieces(), { inputs: [] })).toThrow("no more");
  expect(fs.readFileSync(join(folder, "out"), "utf8")).toBe("old");
  expect(fs.readdirSync(folder)).toEqual(["out"]);
});
