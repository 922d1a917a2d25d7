import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { loadDataset } from "@orebac/formats";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, it } from "vitest";
import { logFile } from "../src/log/log-file.js";
import { JsonRecords } from "../src/records/json-records.js";
import { faultsOf, folderOf, grantsOf, load } from "./scratch.js";

const GRANTS = [
  { user: "ann", resource: "d1", action: "read" },
  { user: "Zoë", resource: 'a "},{\\', action: "edit" },
];
const READ = ['Zoë a "},{\\ edit', "ann d1 read"];
const json = JSON.stringify;
const lines = (records) => records.map((record) => `${json(record)}\n`).join("");
const parquet = (records, options?) => {
  const columnData = Object.keys(records[0]).map((name) => ({
    name,
    data: records.map((each) => each[name]),
  }));
  return Buffer.from(parquetWriteBuffer({ columnData, ...options }));
};
const said = ({ notes, warnings }) => [...notes, ...warnings.map(({ message }) => message)].join("\n");
const refusal = async (loading) =>
  (await faultsOf(loading)).map(({ line, message }) => `${line}: ${message}`).join("\n");

/** A log as the records that its rows amount to, without empty cells. */
async function logOf(content) {
  const [records, late] = [[], []];
  let headings: string[];
  const warnings = await logFile(join(folderOf({ log: content }), "log")).read({
    expectHeader() {},
    lateField(heading, line, column) {
      late.push([heading, line, column]);
      if (column !== undefined) headings[column] = heading;
    },
    row(cells) {
      if (!headings) headings = cells;
      else records.push(Object.fromEntries(cells.flatMap((cell, i) => (cell ? [[headings[i], cell]] : []))));
    },
  });
  return { records, late, warned: warnings.map(({ message }) => message).join("\n") };
}

const FORMS = [
  ["an array", "json", json(GRANTS, null, 2)],
  ["Records, gzipped", "json.gz", gzipSync(json({ Records: GRANTS }))],
  ["a lone list", "json", json({ count: 2, data: { errors: [], rows: GRANTS } }, null, 1)],
  [
    "pages",
    "json",
    GRANTS.map((each, i) => json({ "@odata.nextLink": i ? null : "x", value: [each] })).join(""),
  ],
  ["lines under a comment", "jsonl", `// exported on Monday\n${lines(GRANTS)}`],
  ["printed objects", "json", GRANTS.map((each) => json(each, null, 2)).join("\r\n")],
  ["UTF-16", "json", Buffer.from(`\uFEFF${json({ kind: "List", items: GRANTS })}`, "utf16le")],
  ["Parquet", "parquet", parquet(GRANTS, { rowGroupSize: 1 })],
  ["gzipped Parquet pages", "parquet", parquet(GRANTS, { codec: "GZIP", compressors: { GZIP: gzipSync } })],
];

describe.each(FORMS)("%s", (_, ending, content) => {
  it("is an ACL, by its ending or by what it holds", async () => {
    const dataset = await load({ [`acl.${ending}`]: content });
    expect(grantsOf(dataset)).toEqual(READ);
    expect(dataset.warnings).toEqual([]);
    const folder = folderOf({ "export.txt": content, "users.csv": "id\nann\nZoë\n" });
    expect(grantsOf(await loadDataset([folder], { acl: join(folder, "export.txt") }))).toEqual(READ);
  });

  it("is a log", async () => {
    expect(await logOf(content)).toEqual({ records: GRANTS, late: [], warned: "" });
  });
});

it("finds the same records on the same lines, wherever the text is parted", () => {
  for (const [, , text] of FORMS.filter(([, , content]) => typeof content === "string")) {
    const read = (parts) => {
      const found = [];
      const parser = new JsonRecords("a", (record, line) => found.push([record, line]));
      for (const part of parts) parser.take(part);
      return [parser.finish(), found];
    };
    const whole = read([text]);
    for (let at = 1; at < text.length; at++) expect(read([text.slice(0, at), text.slice(at)])).toEqual(whole);
  }
});

it("reads tables, with paths, lists, long numbers and fields that come late", async () => {
  const { objects } = await load({
    "users.json":
      '[{"id":9007199254740993,"org":{"admin":true},"teams":[{"id":"t1"},{"id":"t2"}]},{"id":2,"org":{"admin":false},"teams":[]}]',
    "teams.jsonl": '{"id":"t1"}\n{"id":"t2","leads":[9007199254740993,2]}\n{"id":"total"}\n',
    "docs.parquet": parquet([{ id: 2n ** 60n + 1n, size: 3 }]),
  });
  const fields = (name) =>
    objects.classes.storedFields(name).map((each) => `${each.type} ${each.multiplicity}`);
  expect(objects.all.map(({ id }) => id).sort()).toEqual([
    "1152921504606846977",
    "2",
    "9007199254740993",
    "t1",
    "t2",
    "total",
  ]);
  expect(fields("User").sort()).toEqual(["Boolean one", "Team many"]);
  expect(fields("Team")).toEqual(["User many"]);
});

it("gives an ACL a row for each item of a list, also in a cell of CSV", async () => {
  const to = [
    { user: "ann", action: "read" },
    { user: "bo", action: "edit" },
  ];
  const aclColumns = { subject: "to.user", resource: "doc", action: "to.action" };
  const cell = `doc,to\nd1,"${json(to).replaceAll('"', '""')}"\n`;
  for (const files of [{ "acl.json": json([{ doc: "d1", to }]) }, { "acl.csv": cell }])
    expect(grantsOf(await load(files, { aclColumns }))).toEqual(["ann d1 read", "bo d1 edit"]);
  expect(await refusal(load({ "acl.json": json([{ doc: "d1", allow: to, deny: to }]) }))).toContain(
    'two lists of records, "allow" and "deny"',
  );
});

it("numbers the items of a log's lists, also in a cell of CSV", async () => {
  const record = { who: "ann", to: [{ id: "a" }, { id: "b" }] };
  const flat = { who: "ann", "to.0.id": "a", "to.1.id": "b" };
  expect((await logOf(lines([record, record]))).records).toEqual([flat, flat]);
  const csv = `who,to\nann,"${json(record.to).replaceAll('"', '""')}"\nbo,[]\n`;
  expect((await logOf(csv)).records).toMatchObject([flat, { who: "bo" }]);
});

it("streams a wrapper that is longer than any record may be, and gives a late field a column", async () => {
  const Records = [...Array(5001).fill({ a: "é".repeat(1700) }), { a: "x", errorCode: "Denied" }];
  const { records, late } = await logOf(json({ Records }));
  expect(records).toHaveLength(5002);
  expect(records.at(-1)).toEqual(Records.at(-1));
  expect(late).toEqual([["errorCode", 1, 1]]);
});

it.each([
  [{ "@odata.nextLink": "x", value: GRANTS }, '"@odata.nextLink" tells of a further page'],
  [{ items: GRANTS, metadata: { continue: "x" } }, '"metadata.continue" tells of a further page'],
  [{ totalResults: 7, Resources: GRANTS }, '2 records, but "totalResults" counts 7'],
  [{ effect: "deny", entries: GRANTS }, 'and not "effect"'],
  [{ value: GRANTS, denied: GRANTS }, 'and not "denied"'],
])("tells of what else the wrapper of %j says", async (wrapper, warning) => {
  expect(said(await load({ "acl.json": json(wrapper) }))).toContain(warning);
  expect((await logOf(json(wrapper))).warned).toContain(warning);
});

it.each(
  [
    [
      json({ realm: "a", users: GRANTS, clients: GRANTS }),
      /several lists \("users", "clients"\).*jq '.users'/,
    ],
    [json({ ann: { d1: ["read"] } }), /no list of records.*to_entries/],
    [`[\n${json(GRANTS[0])},\n{"user":"bo"`, /^3: the JSON is cut short/],
    [`${lines(GRANTS)}{"user":"bo"`, /^3: the last line is cut short/],
    [`${lines(GRANTS)}{"user":"bo"\n${lines(GRANTS)}`, /^4: invalid JSON/],
    [`[${json(GRANTS[0])},\n7]`, /^2: expected a record/],
    ['[{"effect":"deny",\n"effect":"allow"}]', /^2: key "effect" is given twice/],
    ['[{"a.b":1,"a":{"b":2}}]', /two values for "a.b"/],
    [`[${'{"a":'.repeat(70)}`, /limit of 64 levels/],
    [json([Object.fromEntries(Array.from({ length: 2001 }, (_, i) => [i, 1]))]), /limit of 2,000 fields/],
    [json([{ a: "x".repeat(2 ** 23) }]), /limit of 8 MB/],
  ].map(([content, cause]) => [cause, content]),
)("refuses JSON with %s", async (cause, content) => {
  expect(await refusal(load({ "acl.json": content }))).toMatch(cause);
});

it("reads a web server's log", async () => {
  const line = (request, rest = ' "-" "a \\"b\\""') =>
    `::1 - ann lee [04/Mar/2026:10:00:00 +0000] "${request}" 403 -${rest}\n`;
  const { records } = await logOf(line("PUT /d1?v=2 HTTP/1.1") + line("\\x16\\x03", ""));
  expect(records[0]).toMatchObject({
    user: "ann lee",
    method: "PUT",
    path: "/d1",
    query: "v=2",
    status: "403",
  });
  expect(Object.keys(records[1])).toEqual(["host", "user", "time", "status", "bytes"]);
  expect(await refusal(logOf(`${line("GET /")}oops\n`))).toMatch(/^2: expected a line of a web server/);
});

const DUMP = "-- dump\nCREATE TABLE users (id text);\nCOPY users (id) FROM stdin;\nann\n\\.\n";
const ACL = "user,resource,action\nann,d1,read\n";

it.each([
  ["LDIF", "version: 1\n\n# people\ndn: uid=ann,ou=people,\n dc=x\nuid: ann\n"],
  ["getfacl", "# file: d1\n# owner: ann\nuser::rw-\nuser:bo:rw-\t#effective:r--\nmask::r--\n"],
  ["aligned columns", "NAME   ROLE   USERS\nd1     edit   ann, bo\nd2     view\n"],
  ["SQL dump", DUMP],
  ["XML", '<?xml version="1.0"?>\n<acl/>\n'],
])("calls %s by its name, wherever it is given", async (name, content) => {
  const folder = folderOf({ "acl.csv": ACL, "export.txt": content });
  const file = join(folder, "export.txt");
  expect((await loadDataset([folder])).brief.warnings).toEqual([
    { at: { file }, message: expect.stringContaining(name) },
  ]);
  for (const loading of [
    () => loadDataset([file]),
    () => loadDataset([folder], { acl: file }),
    () => logOf(content),
    () => load({ "users.csv": content }),
  ])
    expect(await refusal(loading())).toContain(name);
});

it("names each file that gives nothing", async () => {
  const files = {
    "acl.csv": ACL,
    "acl.csv.gz": gzipSync("x"),
    "photo.png": "x",
    "app.sql": DUMP,
    "groups.json": "[]",
  };
  const { brief } = await load(files);
  expect(brief.notes.join("\n")).toMatch(/acl.csv.gz, since .*\n.*no reader takes: \S+photo.png$/m);
  expect(brief.warnings.map(({ at }) => at.file).join()).toMatch(/app.sql,.*groups.json/);
  const folder = folderOf(files);
  expect(await refusal(loadDataset(["app.sql", "acl.csv"].map((name) => join(folder, name))))).toContain(
    "rows are not read from SQL",
  );
});
