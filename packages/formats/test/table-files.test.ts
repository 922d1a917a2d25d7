import { writeAclCsv, writeCsv, writeTables } from "@orebac/formats";
import { parsePolicy, printClasses, printObjects } from "@orebac/grammar";
import { meaningOf, normalizeRules } from "@orebac/model";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept, sweptOf } from "../../../test/support/sweep.js";
import { casesOf, randomAcl, tablesOf } from "../../tables/test/acl-shapes.js";
import { office as tables } from "../../tables/test/office.js";
import { faultsOf, grantsOf, load } from "./scratch.js";
import { workbook } from "./workbook.js";

const filesOf = (named, write) =>
  Object.fromEntries(Object.entries(named).map(([name, table]) => [`${name}.csv`, write(table)]));
const mapped = (change) => filesOf(tables, change);
const office = mapped(String);
const printed = ({ objects }) => printClasses(objects.classes) + printObjects(objects);
const whole = (data) => printed(data) + writeAclCsv(data.acl);

describe("a folder of tables", () => {
  it.each([
    ["a title", (text) => `Export\nMade on,Monday\n\n${text}`],
    ["semicolons", (text) => text.replace(/\w+;\w+/g, '"$&"').replaceAll(",", ";")],
    ["tabs and quotes", (text) => text.replace(/[^,\n]+/g, ' "$&"').replaceAll(",", "\t")],
    ["spaces and empty rows", (text) => text.replaceAll(",", " , ").replaceAll("\n", "\r\n,,\r\n")],
    ["UTF-16", (text) => iconv.encode(text, "utf-16le", { addBOM: true })],
    ["Windows-1252", (text) => iconv.encode(text, "windows-1252")],
  ])("reads the same with %s", async (_, change) => {
    expect(whole(await load(mapped(change)))).toBe(whole(await load(office)));
  });

  it("adds reverse fields on request", async () => {
    const { objects, acl } = await load(office, { reverseFields: true });
    expect(printObjects(objects)).toContain("Team 1 { site: Zürich, users: {2} }");
    expect(objects.classes.field("User", "docsByOwner").multiplicity).toBe("many");
    expect(writeAclCsv(acl)).toBe(writeAclCsv((await load(office)).acl));
  });

  it("does without the bundled datatypes on request", async () => {
    const files = { "docs.csv": "id,level\na,3\nb,-1\n" };
    expect(printed(await load(files))).toContain("level: Integer");
    expect(printed(await load(files, { extensions: false }))).toContain("level: Level");
  });

  it("reads back what Orebac writes, which holds no live formula", () =>
    forRandomPolicies(swept(60), { awkward: true }, async ({ objects, rules }) => {
      const acl = meaningOf(objects, rules);
      const files = writeTables({ objects, rules, acl });
      const read = await load(Object.fromEntries(files));
      expect([whole(read), normalizeRules(read.rules)]).toEqual([
        whole({ objects, acl }),
        normalizeRules(rules),
      ]);
      for (const [name, text] of files) if (name.endsWith(".csv")) expect(text).not.toMatch(/(^|,)"?=/m);
    }));

  it("leaves the tables that Orebac writes as they are", async () => {
    const data = parsePolicy(`class V {} class Doc { v: V?, all: V* }
    V 1.0 {} V "{a,b}" {} V "a\\nb" {} Doc d1 { v: 1.0, all: {"{a,b}"} } Doc "see the note" {} Doc a { v: "a\\nb" }`);
    expect(printed(await load(Object.fromEntries(writeTables(data))))).toBe(printed(data));
  });
});

describe("an ACL's file", () => {
  it.each(sweptOf([1, 2]))(
    "reads the same in every shape, as CSV and as a workbook, for seed %i",
    async (seed) => {
      const acl = randomAcl(seed);
      const files = filesOf(tablesOf(acl), writeCsv);
      for (const [name, rows, expected] of casesOf(acl))
        for (const file of [{ "acl.csv": writeCsv(rows) }, { "acl.xlsx": workbook({ Sheet1: rows }) }])
          expect(grantsOf(await load({ ...files, ...file })), name).toEqual(expected);
    },
  );

  it("reads back the same where it is alone", async () => {
    const text = writeAclCsv((await load({ "list.csv": "1,1,read\n1,Folder:7,read\n2,1,read\n" })).acl);
    expect(writeAclCsv((await load({ "list.csv": text })).acl)).toBe(text);
  });

  it.each(["off", "pending"])("reads back an action called %s, as it is written", async (action) => {
    const { acl } = await load({ "acl.csv": `user,object,action\nann,d1,"[""${action}""]"\n` });
    expect(grantsOf(await load({ "acl.csv": writeAclCsv(acl) }))).toEqual([`ann d1 ${action}`]);
  });

  it("holds no cell whose formula failed", async () => {
    const broken = workbook(
      {
        acl: [
          ["user", "object", "read"],
          ["ann", "d1", 7],
        ],
      },
      (xml) => xml.replace(/r="C2"[^>]*><v>7/, 'r="C2" t="e"><v>#N/A'),
    );
    expect(
      (await faultsOf(load({ "users.csv": "id\nann\n", "docs.csv": "id\nd1\n", "a.xlsx": broken })))[0],
    ).toMatchObject({
      line: 2,
      message: expect.stringContaining("#N/A"),
    });
  });
});
