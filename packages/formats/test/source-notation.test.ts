import { ClassModel, Language, preambleOf } from "@orebac/model";
import { CELL_SYNTAXES } from "@orebac/model/internal";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { swept } from "../../../test/support/sweep.js";
import { abacTxtReader } from "../src/abac-txt/reader.js";
import { abacTxtWriter } from "../src/abac-txt/writer.js";
import { jsonReader } from "../src/json/reader.js";
import { jsonWriter } from "../src/json/writer.js";
import { oralReader, oralWriter } from "../src/oral.js";

// The writers are given their reading directly, whatever tables would lead to it.
vi.mock("@orebac/model", async (original) => ({ ...(await original()), preambleOf: vi.fn() }));

const WORDS = "key none or and in by as at from the acl category ignore table extends class null where";
const ODD = [
  "",
  "a-",
  "->",
  "-1",
  "1.5",
  "1:2",
  "1-",
  "0",
  "a.b",
  "Team ID",
  "RT::Q-R",
  '"',
  "\\",
  "#",
  "\r\n",
  "\uffff",
  "\ud800",
];
const text = fc.oneof(
  fc.constantFrom(...WORDS.split(" ")),
  fc.constantFrom(...ODD),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const name = fc.constantFrom("A", ...WORDS.split(" "));
const some = (member, minLength = 1) => fc.array(member, { minLength, maxLength: 3 });
const record = (model, ...requiredKeys) => fc.record(model, { requiredKeys });
const yes = fc.constant(true);
const plainFilter = fc.record({ column: text, values: some(text, 0) });
const lookup = fc.record({ table: text, column: text, where: some(plainFilter, 0) });
const where = some(fc.oneof(plainFilter, fc.record({ column: text, lookup })));
const by = some(some(text, 0));
const syntax = fc.oneof(
  record({ syntax: fc.constantFrom(...CELL_SYNTAXES) }),
  fc.record({ syntax: fc.constantFrom("list", "tree", "ancestry"), separator: text }),
  fc.record({ syntax: fc.constantFrom("json", "yaml", "php"), path: some(text) }),
);
const link = record({ table: text, column: text, by }, "table", "column");
const clauses = {
  link,
  where,
  none: some(text, 0),
  names: some(fc.tuple(text, text), 0),
  isCategory: yes,
  by,
  mayDangle: yes,
};
const fieldSource = fc
  .tuple(record({ columns: some(text), ...clauses }, "columns"), syntax)
  .map(([a, b]) => ({ ...a, ...b }));
const classSource = fc
  .tuple(
    fc.oneof(record({ table: text }), fc.record({ isFromAcl: yes })),
    record({ key: some(text, 0), isNumbered: yes, isVerbatim: yes, where }),
  )
  .map(([a, b]) => ({ ...a, ...b }))
  .filter((source) => Object.keys(source).length > 0);
const multiplicity = fc.constantFrom("one", "optional", "many");
const field = record({ name, type: name, multiplicity, source: fieldSource }, "name", "type", "multiplicity");
const expectation = record(
  { name, parent: name, source: classSource, fields: some(field, 0), ignored: some(text) },
  "name",
  "fields",
);
const preambles = record(
  { expectations: some(expectation), ignoredTables: some(fc.record({ name: text })) },
  "expectations",
);

function write(writer, preamble) {
  vi.mocked(preambleOf).mockReturnValue(preamble);
  return writer.writeRules([], new ClassModel([]));
}
const read = (reader, content) =>
  reader.read({ path: "p", text: () => content }, { language: Language.oral() });

it.each([
  ["oral", oralWriter, oralReader],
  ["abac_txt", abacTxtWriter, abacTxtReader],
  ["json", jsonWriter, jsonReader],
])("%s reads back the sources that it wrote", (_, writer, reader) =>
  fc.assert(
    fc.asyncProperty(preambles, async (preamble) => {
      const back = await read(reader, Buffer.from(write(writer, preamble)).toString());
      expect(
        JSON.parse(JSON.stringify(back.preamble, (key, value) => (key === "at" ? undefined : value))),
      ).toEqual(preamble);
    }),
    { seed: 1, numRuns: swept(100) },
  ),
);

it.each([
  [2, { expectations: [{ name: "A", fields: [], ignored: [] }] }],
  [3, { expectations: [{ name: "A", fields: [], ignored: ["c"] }] }],
  [3, { expectations: [{ name: "A", fields: [], source: { table: "t" } }] }],
  [3, { ignoredTables: [{ name: "t" }] }],
])("writes JSON of version %i for %j", (version, preamble) =>
  expect(JSON.parse(write(jsonWriter, preamble)).formatVersion).toBe(version),
);

it.each([
  [{ columns: ["c"], split: "," }, 'unknown key "split"'],
  [{ columns: ["c"], syntax: "json", separator: "," }, "needs the syntax list"],
  [{ columns: ["c"], where: [{ column: "d" }] }, 'either "values" or "lookup"'],
])("refuses the JSON source %j", (source, message) => {
  const fields = [{ name: "f", type: "A", multiplicity: "one", source }];
  const content = JSON.stringify({ formatVersion: 3, expect: [{ name: "A", fields }] });
  return expect(read(jsonReader, content)).rejects.toThrow(message);
});

it("places the ORAL statements of an .abac_txt file", async () => {
  const { preamble } = await read(
    abacTxtReader,
    "expect(A; )\n\n expect class B from b {} # why\nignore table t;",
  );
  expect(preamble.expectations[1].at).toEqual({ file: "p", line: 3, column: 15 });
  await expect(read(abacTxtReader, "\nexpect class B keys b {}\nignore table t; class C {}")).rejects.toThrow(
    /p:2:16: unknown clause.*\np:3:23: expected the end of the line/,
  );
});
