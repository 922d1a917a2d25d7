import { HEAD_ROWS } from "@orebac/tables";
import { expect, it } from "vitest";
import { columnSheet, deferredSheet, UnreadRows } from "../src/column-sheet.js";

it("never lets the first rows of a deferred table pass for all of them", () => {
  const sheet = deferredSheet(columnSheet({ name: "events", file: "a.sqlite" }, ["id"], [["e1"]]));
  const rows = [];
  sheet.forEachRow((cells) => rows.push(cells), HEAD_ROWS);
  expect(rows).toEqual([["id"], ["e1"]]);
  expect(() => sheet.forEachRow(() => {})).toThrow(UnreadRows);
  expect(() => sheet.size().cells).toThrow(UnreadRows);
});
