import { join } from "node:path";
import { expect, it } from "vitest";
import { openFile } from "../src/files/source-file.js";
import { folderOf } from "./scratch.js";

it.each([
  ["a\r\nb\rc\r\r\nd\n", "a\nb\rc\r\nd\n"],
  ["\uFEFFé\r\nb\r\n", "é\nb\n"],
  ["\uFEFFa\nb\r\n", "a\nb\r\n"],
  ["a\rb\r\n", "a\nb\n"],
])("gives the text of %j and its bytes as they are, in either order", async (content, text) => {
  const path = join(folderOf({ "a.csv": content }), "a.csv");
  const [first, second] = [await openFile(path), await openFile(path)];
  const { bytes } = first;
  expect([first.text(), bytes.toString()]).toEqual([text, content]);
  expect([second.text(), second.bytes.toString()]).toEqual([text, content]);
});
