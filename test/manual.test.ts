// Runs the example that each page of the manual opens with, as a reader would in a clone.
// A block marked `file=NAME` is saved, `sh` and `js` blocks are run, and `text`, `csv` and `diff` blocks must be true
// of what comes out. In those, `…` stands for anything.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { entry, repoPath, workspace } from "./support/cli.js";

/** These pages have tests of their own. */
const TESTED_ELSEWHERE = ["deploying", "guide", "library", "plugins", "zanzibar"].map(
  (name) => `docs/${name}.md`,
);
const BENCHMARKS = "docs/benchmarks.md";
const pages = ["README.md", ...readdirSync(repoPath("docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const textOf = (page) => readFileSync(repoPath(page), "utf8");

function openingBlocks(page) {
  const [opening] = textOf(page).split(/^## /m);
  return [...opening.matchAll(/^```(\w*)(?: file=(\S+))?\n(.*?)^```/gms)].map(([, kind, file, text]) => ({
    kind,
    file,
    text,
  }));
}

function clone() {
  const space = workspace({ "bin/orebac": `#!/bin/sh\nexec "${process.execPath}" "${entry}" "$@"\n` });
  chmodSync(space.path("bin/orebac"), 0o755);
  symlinkSync(repoPath("examples"), space.path("examples"));
  symlinkSync(repoPath("apps/cli/node_modules"), space.path("node_modules"));
  const env = { ...process.env, PATH: space.path("bin") + delimiter + process.env.PATH };
  const execute = (command, ...args) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: space.folder, env, encoding: "utf8" });
    expect(status, stderr).toBe(0);
    return stdout + stderr;
  };
  const written = () =>
    readdirSync(space.folder, { withFileTypes: true })
      .filter((each) => each.isFile() && /\.(oral|csv)$/.test(each.name))
      .map(({ name }) => space.read(name));
  return { ...space, execute, written };
}

const asShell = (text) => text.replaceAll("npm start --", "orebac").replace(/^npm test\b.*$/m, "");
const piecesOf = ({ kind, text }) =>
  text
    .split("\n")
    .flatMap((line) => (kind === "diff" ? line.slice(1) : line).split("…"))
    .map((piece) => piece.trim());

const run = pages.filter((page) => ![...TESTED_ELSEWHERE, BENCHMARKS].includes(page));

it.each(run)("%s opens with an example that does what it says", (page) => {
  const { write, execute, written } = clone();
  const outputs = [];
  for (const block of openingBlocks(page)) {
    const { kind, file, text } = block;
    if (file) write(file, text);
    else if (kind === "sh") outputs.push(execute("sh", "-ec", asShell(text)));
    else if (kind === "js") outputs.push(execute(process.execPath, "--input-type=module", "--eval", text));
    else if (["text", "csv", "diff"].includes(kind)) {
      const seen = [outputs.at(-1), ...written()].join("\n");
      for (const piece of piecesOf(block)) expect(seen).toContain(piece);
    }
  }
  expect(outputs).not.toEqual([]);
});

it("names only benchmark suites that exist", () => {
  const { stderr } = spawnSync(process.execPath, [repoPath("bench/run.mjs"), "?"], { encoding: "utf8" });
  const suites = stderr.trim().split("there are ")[1].split(", ");
  const mentions = textOf(BENCHMARKS).match(/(?:[Ss]uites? |bench -- )`?[\w-]+`?(?: and `[\w-]+`)?/g);
  const named = mentions.flatMap((each) => each.match(/(?<=`|-- )[\w-]+/g) ?? []);
  expect(named.length).toBeGreaterThan(10);
  expect(suites).toEqual(expect.arrayContaining(named));
});

it.each(pages)("%s links only to files and headings that exist", (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, "")
      .replaceAll(" ", "-");
  const prose = textOf(page).replace(/^```.*?^```/gms, "");
  for (const [, target] of prose.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)) {
    const [file, anchor] = target.split("#");
    const url = new URL(file, pathToFileURL(repoPath(page)));
    expect(existsSync(url), target).toBe(true);
    if (anchor === undefined) continue;
    const headings = [...readFileSync(url, "utf8").matchAll(/^#+ (.*)$/gm)];
    expect(headings.map(([, heading]) => anchorOf(heading))).toContain(anchor);
  }
});
