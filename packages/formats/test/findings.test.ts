import { join } from "node:path";
import { loadFindings, streamFindingsCsv, writeFileAtomically, writeFindingsCsv } from "@orebac/formats";
import { ClassModel, ObjectModel } from "@orebac/model";
import { expect, it } from "vitest";
import { faultsOf, folderOf } from "./scratch.js";

const IDS = ["=1+1", "'=x", " padded ", 'a "b", c;d', "two\nlines", "Zoë", "#1", "ann"];
const classes = new ClassModel(["A", "B"].map((name) => ({ name, fields: [] })));
const objects = new ObjectModel(classes, [
  ...IDS.map((id) => ({ className: "A", id, fields: [] })),
  ...["ann", "d1"].map((id) => ({ className: "B", id, fields: [] })),
]);
const read = (text) => loadFindings(join(folderOf({ "f.csv": text }), "f.csv"), objects);

it("writes findings that are inert in a spreadsheet and read back exactly", async () => {
  const requests = IDS.map((action, subject) => ({ subject, resource: subject + 1, action, kind: "excess" }));
  const text = writeFindingsCsv(
    objects,
    requests.map((each) => ({ ...each, confidence: 0.5, reason: "=cmd()" })),
  );
  expect(text).not.toMatch(/(^|,)"?=/m);
  expect(await read(text)).toMatchObject({ rows: requests, warnings: [] });
});

it.each([
  "\uFEFFReview;;\r\n\r\nAction;Subject;Resource;Finding;confidence\r\nread;Zoë;d1;Lacking;0,5\r\n;;;;\r\n",
  "subject\tresource\taction\tnote\nZoë\td1\tread\tfine\n",
  "Zoë,d1,read\n",
])("reads %j", async (text) => {
  const request = { subject: objects.lookUp("Zoë")[0], resource: objects.lookUp("d1")[0], action: "read" };
  expect((await read(text)).rows).toMatchObject([request]);
});

it("warns of names that fit no one object, and refuses broken rows", async () => {
  const { rows, warnings } = await read("gone,d1,read\nann,d1,read\n");
  expect(rows).toEqual([]);
  expect(warnings.map(({ message }) => message).join()).toMatch(
    /"gone" names no object.*"ann" names several/,
  );
  expect(await faultsOf(read("Zoë,d1\nZoë,d1,read,exces\n"))).toMatchObject([
    { line: 1, message: "expected a subject, a resource and an action" },
    { line: 2, message: expect.stringContaining('did you mean "excess"') },
  ]);
});

it("streams many findings into a file, in pieces of bounded size", async () => {
  const requests = Array.from({ length: 2500 }, (_, i) => ({
    subject: 0,
    resource: 1,
    action: `a${i}`,
    kind: "excess",
  }));
  const findings = requests.map((each) => ({ ...each, confidence: 0.5, reason: "why" }));
  const rowsPerPiece = [...streamFindingsCsv(objects, findings)].map((piece) => piece.match(/\n/g).length);
  expect(Math.max(...rowsPerPiece)).toBeLessThanOrEqual(1000);
  const file = join(folderOf(), "f.csv");
  writeFileAtomically(file, streamFindingsCsv(objects, findings), { inputs: [] });
  expect((await loadFindings(file, objects)).rows).toMatchObject(requests);
});
