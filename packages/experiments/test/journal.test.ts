import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import { Journal } from "../src/journal.js";

const run = (key, seconds = 1) => ({ formatVersion: 1, key, seconds });
const line = (...args) => `${JSON.stringify(run(...args))}\n`;

it("takes the later of two runs with one key", () => {
  const { path } = workspace({ "runs.jsonl": line("a", 1) + line("a", 2) });
  expect(new Journal(path("runs.jsonl")).get("a")).toEqual(run("a", 2));
});

it.each([
  ["lacks its line break", line("a").trim()],
  ["was cut short", line("a") + line("b").slice(0, 25)],
])("goes on after a last line that %s", (_, text) => {
  const { path, read } = workspace({ "runs.jsonl": text });
  new Journal(path("runs.jsonl")).add(run("c"));
  expect(read("runs.jsonl")).toBe(line("a") + line("c"));
});

it.each([
  ["a run of another version", `${line("a")}{"formatVersion":2,"key":"b"}\n`],
  ["a last line that is no run", `${line("a")}my notes`],
])("refuses %s, and leaves the file whole", (_, text) => {
  const { path, read } = workspace({ "runs.jsonl": text });
  expect(() => new Journal(path("runs.jsonl"))).toThrow(/runs\.jsonl:2.*expected a run/);
  expect(read("runs.jsonl")).toBe(text);
});
