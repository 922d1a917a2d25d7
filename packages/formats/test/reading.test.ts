import { join } from "node:path";
import { builtinReaders, loadDataset, loadRules, writeAclCsv } from "@orebac/formats";
import { Acl } from "@orebac/model";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { faultsOf, folderOf, load, MODEL } from "./scratch.js";

const HEADER = "subject,resource,action\n";
const CLEAN = `${HEADER}Zoë€,d1,read\nann,d1,write\n`;
const loadAcl = (csv) => load({ "model.abac_txt": MODEL, "acl.csv": csv });
const fault = (line, message, column) => ({
  line,
  message: expect.stringContaining(message),
  ...(column && { column }),
});

describe("an ACL", () => {
  it.each([
    ["no header", "Zoë€,d1,read\nann,d1,write"],
    ["another order", "Permission,User,Object\nread,Zoë€,d1\nwrite,ann,d1\n"],
    ["a title", `Access report,,\n\n${CLEAN}`],
    ["a heading that names a class", CLEAN.replace("resource", "doc_id")],
    ["denials", "Effect,user,object,operation\nAllow,Zoë€,d1,read\ndeny,ann,d1,read\npermit,ann,d1,write"],
    [
      "a column of who has access",
      "user,object,action,has_access\nZoë€,d1,read,1\nann,d1,read,0\nann,d1,write,1",
    ],
    ["denials and no header", "Zoë€,d1,read,allow\nann,d1,read,deny\nann,d1,write,allow"],
    [
      "a column of what is denied",
      "user,object,action,denied\nZoë€,d1,read,no\nann,d1,read,yes\nann,d1,write,false",
    ],
    ["semicolons", CLEAN.replaceAll(",", ";")],
    ["tabs", CLEAN.replaceAll(",", "\t")],
    ["a declared delimiter", `sep=|\n${CLEAN.replaceAll(",", "|")}`],
    ["quotes and spaces", ' "Zoë€" , d1 ,"read"\nUser:ann,  d1,write \n'],
    ["blank rows and columns", `\n,,,\n${CLEAN.replaceAll("\n", ",\n \n")}`],
    ["CRLF and a byte-order mark", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["UTF-16LE", iconv.encode(CLEAN, "utf-16le", { addBOM: true })],
    ["UTF-16BE with no mark", iconv.encode(CLEAN, "utf-16be")],
  ])("reads the same with %s", async (_, csv) => {
    const { acl, warnings } = await loadAcl(csv);
    expect(writeAclCsv(acl)).toBe(CLEAN);
    expect(warnings).toEqual([]);
  });

  it("is read as Windows-1252, with a warning, if it is not UTF-8", async () => {
    const { acl, warnings } = await loadAcl(iconv.encode(CLEAN, "windows-1252"));
    expect(writeAclCsv(acl)).toBe(CLEAN);
    expect(warnings).toMatchObject([{ message: expect.stringContaining("Windows-1252"), at: { line: 2 } }]);
  });

  it.each(["read;write", "read | write", '"read, write"', "read write", '"[""read"", ""write""]"'])(
    "splits the actions %s",
    async (cell) => {
      expect((await loadAcl(`${CLEAN}ann,d1,${cell}`)).acl.size).toBe(3);
    },
  );

  it("lets a denial outweigh a grant, and says so", async () => {
    const { acl, notes } = await loadAcl("ann,d1,read;write,allow\nann,d1,read,deny");
    expect([acl.actions, notes.at(-1)]).toEqual([["write"], "ACL: 1 grant, after 1 denial took away 1"]);
  });

  it.each(["", "\n", HEADER])("is empty for %j", async (csv) => {
    expect((await loadAcl(csv)).acl.size).toBe(0);
  });

  it("holds no live formula, and reads back exactly", async () => {
    const { objects } = await loadAcl("");
    const actions = [
      "=1+1",
      "'=1",
      "''@x",
      "'plain",
      "-2",
      "+a",
      " =1",
      "\tx",
      "\r",
      "a\r\nb",
      "x;=1",
      " ",
      "a,b",
      "+a -2",
      '["x"]',
    ];
    const csv = writeAclCsv(
      new Acl(
        objects,
        actions.map((action) => ({ subject: 1, resource: 0, action })),
      ),
    );
    expect(csv).not.toMatch(/,"?\s*[=+@-]/);
    expect((await loadAcl(csv)).acl.actions).toEqual(actions.sort());
  });

  it.each([
    ["subject,resource,action,effect\nann,d1,read,maybe\n", [fault(2, 'not known what "maybe" means')]],
    ["subject,resource,action,expires_at\nann,d1,read,2020-01-01\n", [fault(1, "may limit the grants")]],
    ["subject,resource,action,flag\nann,d1,read,1\nann,d1,write,0\n", [fault(2, "may limit the grants")]],
    [
      "subject,resource,action,note\nann,d1,read,new\nann,d1,write,revoked\n",
      [fault(3, "may limit the grants")],
    ],
    ["ann,d1,read,later\n", [fault(1, "expected 3 cells"), fault(1, "column 4 may limit")]],
    [`${CLEAN}2 rows`, [fault(4, "pass over such rows")]],
    [Buffer.from("\xe4nn,d1,read", "latin1"), [fault(1, "unknown object"), {}, fault(1, "Windows-1252")]],
    ['ann,d1,"a\nb"\n\nann,,read\nann,d1\n', [fault(4, "resource is empty"), fault(5, "action is empty")]],
    [`${HEADER}ann,d1,"read\n`, [fault(2, "never closed")]],
    [`${HEADER}anne,d1,read\n`, [{ ...fault(2, 'did you mean "ann"'), excerpt: "anne,d1,read" }, {}]],
    ["PK\x03\x04\x14\0\0", [{ message: expect.stringContaining("not a text file") }]],
  ])("is refused for %j", async (csv, faults) => {
    expect(await faultsOf(loadAcl(csv))).toMatchObject(faults);
  });
});

describe(".abac_txt", () => {
  it("reports every faulty line", async () => {
    const text =
      'class(A; ; x Boolean)\nclas(B)\nobject(A; x=true)\nobject(A; id="a)\nrule(A; ; A; ; ; {a b})';
    expect(await faultsOf(load({ "a.abac_txt": text }))).toMatchObject([
      { ...fault(1, 'expected ":"', 14), excerpt: "class(A; ; x Boolean)" },
      fault(2, "expected class(", 1),
      fault(3, 'no "id"', 1),
      fault(4, "never closed", 14),
      fault(5, 'expected "," or "}"', 21),
    ]);
  });

  it("places faults of meaning, and names the extension that is missing", async () => {
    const text = `${MODEL}rule(User; admn in {true}; Doc; ; id in readers.id (!=); {read}) # why`;
    expect(await faultsOf(load({ "a.abac_txt": text }))).toMatchObject([
      fault(6, 'did you mean "admin"', 12),
      { line: 6, column: 35, missing: { kind: "mark", spelling: "(!=)" } },
    ]);
  });

  it("reads a bare unknown as an unknown value, with a note", async () => {
    const { objects, notes } = await load({ "a.abac_txt": `${MODEL}object(User; id=bo; admin=unknown)` });
    expect(objects.all[objects.numberOf("User", "bo")].unknown).toEqual(new Set(["admin"]));
    expect(notes).toEqual([expect.stringMatching(/^1 unknown value:/)]);
  });
});

describe("JSON", () => {
  it.each([
    ['{"formatVersion": 1,\n"rules": [,]}', fault(2, "expected a value", 11)],
    ['{\n"formatVersion": 4, "other": 1}', fault(2, "upgrade")],
    ["{}", fault(1, '"formatVersion": 1')],
    ['{"formatVersion": 1, "rules": [],\n"rules": []}', fault(2, "given twice")],
    ['{"formatVersion": 1,\n"rule": []}', fault(2, 'unknown key "rule"')],
    [
      '{"formatVersion": 1, "objects": [\n{"class": "A",\n"id": 7}]}',
      fault(3, "objects[0].id: expected string"),
    ],
    ['{"formatVersion": 1, "objects": [\n{"class": "A"}]}', fault(2, "missing")],
    ['{"formatVersion": 1, "objects": [\n{"class": "A", "id": "a"}]}', fault(2, 'unknown class "A"')],
    [
      '{"formatVersion": 1, "grants": [\n{"subject": "a", "resource": "a", "action": "b"}]}',
      fault(2, "unknown object"),
    ],
    ["[9007199254740993]", fault(1, "put it in quotes")],
    ["[".repeat(99), fault(1, "limit of 64")],
  ])("refuses %j", async (text, expected) => {
    expect(await faultsOf(load({ "a.json": text }))).toMatchObject([expected]);
  });
});

describe("loading", () => {
  it("takes each file once, and skips what is no data in a folder", async () => {
    const folder = folderOf({
      "M.ABAC_TXT": MODEL,
      "notes.md": "x",
      "._a.csv": "x",
      "orebac.config.json": "{}",
    });
    const { files, acl } = await loadDataset([folder, `${folder}/./M.ABAC_TXT`]);
    expect(files).toEqual([join(folder, "M.ABAC_TXT")]);
    expect(acl).toBeUndefined();
  });

  it("lets a given ACL replace those among the inputs", async () => {
    const acl = join(folderOf({ "grants.txt": CLEAN }), "grants.txt");
    const json = '{"formatVersion": 1, "grants": [{"subject": "ann", "resource": "d1", "action": "old"}]}';
    const dataset = await load({ "a.abac_txt": MODEL, "acl.csv": "damaged", "c.json": json }, { acl });
    expect(writeAclCsv(dataset.acl)).toBe(CLEAN);
    expect(dataset.files).toHaveLength(4);
  });

  it("says why a path cannot be read", async () => {
    const folder = folderOf({ "a.txt": "" });
    const faults = await faultsOf(loadDataset([join(folder, "b.oral"), join(folder, "a.txt"), folder]));
    expect(faults.map(({ message }) => message).join("\n")).toMatch(
      /no such file.*\nunknown format.*\n.*has no file/,
    );
  });

  it("uses a plugin's reader", async () => {
    const reader = {
      name: "names",
      extensions: [".names"],
      read: (file) => ({ classes: [{ name: file.text(), fields: [] }] }),
    };
    const { objects } = await load({ "a.names": "Team" }, { readers: [...builtinReaders, reader] });
    expect(objects.classes.names).toEqual(["Team"]);
  });

  it("takes only the rules of a policy file, and no ACL for one", async () => {
    const { objects } = await loadAcl("");
    const folder = folderOf({
      "p.abac_txt": "class(Other; )\nrule(User; id in {bo}; Doc; ; ; {read})",
      "p.csv": CLEAN,
    });
    const { rules, warnings } = await loadRules(join(folder, "p.abac_txt"), objects);
    expect(rules).toHaveLength(1);
    expect(warnings).toMatchObject([{ at: { line: 2 } }]);
    await expect(loadRules(join(folder, "p.csv"), objects)).rejects.toThrow("is an ACL");
  });
});
