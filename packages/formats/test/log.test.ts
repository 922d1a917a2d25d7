import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { jsonLines, read, refusal } from "./log-scratch.js";

const HEADER = "user,resource,action,decision\n";
const PLAIN = `${HEADER}ann,d1,read,allow\nZoë,d1,read,allow\nbo,d1,read,deny\n`;
const DECISIONS = { permitted: ["Zoë d1 read", "ann d1 read"], denied: ["bo d1 read"] };

it.each([
  ["CSV", PLAIN],
  ["tabs and CRLF", PLAIN.replaceAll(",", "\t").replaceAll("\n", "\r\n")],
  ["carriage returns", PLAIN.replaceAll("\n", "\r")],
  ["a declared delimiter", `sep=;\n${PLAIN.replaceAll(",", ";")}`],
  ["spaces", PLAIN.replaceAll(",", " ")],
  ["no header", PLAIN.slice(HEADER.length)],
  ["UTF-16", Buffer.from(`\uFEFF${PLAIN}`, "utf16le")],
  ["Windows-1252", Buffer.from(PLAIN, "latin1")],
  ["two gzip members", Buffer.concat([gzipSync(`\uFEFF${PLAIN}`), gzipSync(`\uFEFF${PLAIN}`)])],
  [
    "HTTP statuses and addresses",
    "ip,email,path,method,status\n1.1.1.1,ann@x.org,d1,read,200\n1.1.1.2,zoe@x.org,d1,read,304\n1.1.1.1,bo@x.org,d1,read,403\n" +
      "1.1.1.1,bo@x.org,d2,read,404\n1.1.1.1,ann@x.org,d2,read,500\n1.1.1.1,ann@x.org,d2,read,302\n1.1.1.1,-,d2,read,401\n",
  ],
  [
    "nested JSON",
    gzipSync(
      jsonLines(
        [
          ["ann", true],
          ["Zoë", true],
          ["bo", false],
        ].map(([id, success]) => ({
          actor: { id, ip: "::1" },
          event: "read",
          target: { type: "doc", id: "d1" },
          success,
        })),
      ),
    ),
  ],
])("reads %s", async (_, content) => {
  expect(await read(content)).toMatchObject(DECISIONS);
});

it("takes dotted paths as columns, and keeps long numbers whole", async () => {
  const line =
    '{"a":{"b":"ann","c":9007199254740993},"d":"read","e":{"ok":"no"}}\n{"a":{"b":"bo","c":"d1"},"d":"read","e":{"ok":"yes"}}\n';
  expect(await read(line, { columns: "subject=a.b,resource=a.c,action=d,effect=e.ok" })).toMatchObject({
    permitted: ["bo d1 read"],
    denied: ["ann 9007199254740993 read"],
  });
});

it("takes 0 under an action for a denial", async () => {
  expect(await read("user,resource,read,write\nann,d1,1,0\nbo,d1,0,\n")).toMatchObject({
    permitted: ["ann d1 read"],
    denied: ["ann d1 write", "bo d1 read"],
  });
});

it("does not take a further column for the action", async () => {
  const { permitted, said } = await read("user,resource,user_agent\nann,d1,curl\nbo,d2,wget\n");
  expect(permitted).toEqual(["ann d1 access", "bo d2 access"]);
  expect(said).toContain('every row permitted; left out: "user_agent"');
});

it("settles contradictions by majority, whichever name is used, and denies a tie", async () => {
  const rows = [
    "ann,d1,read,allow",
    "ann@x.org,d1,read,allow",
    "ann,d1,read,deny",
    "bo,d1,read,deny",
    "bo,d1,read,allow",
  ];
  const { said, ...log } = await read(`${HEADER}${[...rows, ...rows].join("\n")}\n`);
  expect(log).toMatchObject({ permitted: ["ann d1 read"], denied: ["bo d1 read"] });
  expect(said).toContain(
    "10 rows, 2 distinct requests: 1 permitted and 1 denied; settled 2 contradictions: 2 by majority",
  );
  expect(said).toContain("has 4 permits and 2 denials, and counts as permitted");
});

it.each([
  ["2025-03-04T12:00:00+02:00", "2025-03-04 11:00:00"],
  ["2025-03-04T12:00:09.25Z", "2025-03-04T12:00:09.5Z"],
  ["31.01.2025 10:00", "1.02.2025 09:00:00"],
  ["999999999", "1741089600"],
  ["31/Jan/2025:10:00:00 +0000", "01/Feb/2025:09:00:00 +0000"],
])("lets the later of %s and %s decide", async (early, late) => {
  const rows = [
    `${late},ann,d1,read,allow`,
    `${early},ann,d1,read,deny`,
    `${early},ann,d1,read,deny`,
    `${late},bo,d1,read,deny`,
    `${early},bo,d1,read,allow`,
    `${early},bo,d1,read,allow`,
  ];
  expect(await read(`time,${HEADER}${rows.join("\n")}\n`)).toMatchObject({
    permitted: ["ann d1 read"],
    denied: ["bo d1 read"],
  });
});

it("never takes an unknown word, or a denial in a column that is left out, for a permit", async () => {
  const many = (row) => row.repeat(6000);
  expect(await refusal(`${PLAIN}bo,d2,read,maybe\n`)).toMatch(
    /^5: it is not known whether "maybe" under "decision"/,
  );
  const late = `user,resource,action,info\n${many("ann,d1,read,\n")}bo,d1,read,AccessDenied\n`;
  expect(await refusal(late)).toMatch(/^6002: "info" holds "AccessDenied"/);
  expect(
    (await read(late, { columns: "subject=user,resource=resource,action=action,effect=none" })).permitted,
  ).toHaveLength(2);
  const record = { user: "ann", resource: "d1", action: "read" };
  expect(await refusal(many(jsonLines([record])) + jsonLines([{ ...record, denied: true }]))).toMatch(
    /^6001: "denied" holds "true"/,
  );
});

it("keeps rows and line numbers across the parts of a long file", async () => {
  const rows = Array.from(
    { length: 20_000 },
    (_, i) => `ann,d1,a${i % 3000},allow,"one\ntwo, ""${i}""\nthree"\n`,
  ).join("");
  const long = `user,resource,action,decision,note\n${rows}`;
  expect((await read(long)).said).toContain("20,000 rows, 3,000 distinct requests");
  expect(await refusal(`${long}ann,d1,read,maybe,\n`)).toMatch(/^60002: /);
});

it("tells of a log that is cut short", async () => {
  for (const cut of [`${PLAIN}bo,d2,re`, `${PLAIN}bo,d2,read,"al`]) {
    const { said, ...log } = await read(cut);
    expect(log).toMatchObject(DECISIONS);
    expect(said).toContain("5: the last line is cut short");
  }
  expect((await read('{"user":"ann","resource":"d1"}\n{"user":"b')).said).toContain(
    "2: the last line is cut short",
  );
  expect(await refusal(gzipSync(PLAIN).subarray(0, -12))).toContain("the gzip data is cut short");
});

it("names objects that are gone, passes over them on request, and takes no name for a wildcard", async () => {
  const log = `${PLAIN}cy,d1,read,deny\nann,*,read,allow\n`;
  expect(await refusal(log)).toMatch(/unknown object "cy".*--skip-unknown/s);
  expect(await read(log, { skipUnknown: true })).toMatchObject(DECISIONS);
});

it("reads neither the log nor an ACL as a table", async () => {
  const { objects, acl, said } = await read(`id,${PLAIN.replaceAll(/\n(?=.)/g, (_, at) => `\n${at},`)}`, {
    files: { "acl.csv": "user,resource,action\nbo,d2,edit\n" },
  });
  expect(objects.classes.names.join()).not.toMatch(/Event|Acl/);
  expect(acl).toBeUndefined();
  expect(said).toMatch(/passed over the ACL in .*acl.csv/);
});
