import { builtinReaders, writeAclCsv } from "@orebac/formats";
import { printClasses, printObjects } from "@orebac/grammar/printer";
import { InputError, Language } from "@orebac/model";
import numbers from "@orebac/plugin-numbers";
import { strToU8, Zip, ZipDeflate } from "fflate";
import { describe, expect, it } from "vitest";
import { load } from "./scratch.js";
import { partsOf, workbook, zipped } from "./workbook.js";

const SHEET = "xl/worksheets/s0.xml";
const BOOK = "xl/workbook.xml";
const RELATIONSHIPS = "xl/_rels/workbook.xml.rels";

const reader = builtinReaders.find(({ name }) => name === "xlsx");
const read = (bytes) => reader.read({ path: "in/staff.xlsx", bytes });
const split = (...lines) => lines.map((line) => line.split(","));
const whole = ({ objects, acl }) => printClasses(objects.classes) + printObjects(objects) + writeAclCsv(acl);
const messagesOf = ({ warnings }) => warnings.map(({ message }) => message);
const edited = (parts, name, from, to) => ({ ...parts, [name]: parts[name].replace(from, to) });

function rowsOf({ sheets: [sheet] }, most) {
  const rows = [];
  sheet.forEachRow((cells, line) => {
    rows[line - 1] = cells;
  }, most);
  return rows;
}

const grants = split("user,object,permission", "ann,d1,read", "Zoë,d2,write");
const plain = partsOf({ acl: grants });

describe("a workbook", () => {
  const office = {
    teams: [
      ["team_id", "site"],
      [1, "Zürich"],
      [2, "Oslo"],
    ],
    users: [
      ["id", "team_id", "Is Admin"],
      ["ann", 2, true],
      ["bo", 1, false],
      ["cy", "", false],
    ],
    docs: split("id,owner", "007,bo", "1e5,ann", "__proto__,ann"),
    acl: split("user,object,permission", "ann,007,read;write", "bo,teams:1,join"),
  };
  const filesOf = (ending, write) =>
    Object.fromEntries(Object.entries(office).map(([name, rows]) => [name + ending, write(rows)]));

  it("reads as the same tables do, and so does a workbook for each", async () => {
    const expected = whole(await load(filesOf(".csv", (rows) => rows.join("\n"))));
    expect(whole(await load({ "office.xlsx": workbook({ ...office, Empty: [] }) }))).toBe(expected);
    expect(whole(await load(filesOf(".xlsx", (rows) => workbook({ Sheet1: rows, Sheet2: [] }))))).toBe(
      expected,
    );
  });

  it("keeps dates and long numbers", async () => {
    const docs = [
      ["id", "due"],
      [12345678901234567891n, new Date("2024-02-29")],
    ];
    const { objects } = await load({ "a.xlsx": workbook({ docs }) }, { language: Language.oral(numbers) });
    expect(printObjects(objects)).toBe("Doc 12345678901234567891 { due: 2024-02-29 }\n");
  });

  it("gives blank rows too, all at one width, as often as asked", async () => {
    const found = await read(workbook({ a: [[], ["a"], ["", "b", ""]] }));
    rowsOf(found)[1][0] = "changed";
    expect(rowsOf(found, 2)).toEqual(split(",", "a,"));
    expect(rowsOf(found)).toEqual(split(",", "a,", ",b"));
  });

  it("keeps text whole wherever the stream is cut", async () => {
    const rows = Array.from({ length: 3000 }, (_, i) => [`€😀<${i}>&`]);
    const bytes = workbook({ a: rows }, (xml) => xml.replaceAll("<row ", `<row x="${">".repeat(99)}" `));
    expect(rowsOf(await read(bytes))).toEqual(rows);
  });
});

describe("the sheets", () => {
  const two = partsOf({ old: [["x"]], Sheet1: grants });

  it.each(["chartsheet", "dialogsheet", "xlMacrosheet"])("do not include a %s", async (kind) => {
    const found = await read(zipped(edited(two, RELATIONSHIPS, '/worksheet"', `/${kind}"`)));
    expect(found).toMatchObject({ sheets: [{ name: "staff" }], warnings: [] });
  });

  it.each(["hidden", "veryHidden"])("do not include a %s one, which is named", async (state) => {
    const hide = (parts) => zipped(edited(parts, BOOK, "<sheet ", `<sheet state="${state}" `));
    const found = await read(hide(two));
    expect(found.sheets).toMatchObject([{ name: "staff" }]);
    expect(messagesOf(found)).toEqual([expect.stringContaining('hidden sheet "old"')]);
    await expect(read(hide(plain))).rejects.toThrow(/no visible sheet.*hidden sheet "acl"/s);
  });

  it.each(["Sheet", "Sheet 1", "Tabelle1", "Feuil2", "Лист1", "工作表1"])(
    "take the file's name for %s",
    async (tab) => {
      const { sheets } = await read(workbook({ [tab]: grants }));
      expect(sheets).toMatchObject([{ name: "staff", tab, file: `in/staff.xlsx[${tab}]` }]);
    },
  );

  it.each([[["Plan"]], [["Timesheet1"]], [["Sheet1", "Sheet2"]]])("keep the names %j", async (tabs) => {
    const { sheets } = await read(workbook(Object.fromEntries(tabs.map((tab) => [tab, grants]))));
    expect(sheets.map(({ name }) => name)).toEqual(tabs);
  });
});

describe("a cell", () => {
  const inline = (xml) => `<c t="inlineStr"><is>${xml}</is></c>`;
  const runs = '<r><rPr><b/></rPr><t>山田</t></r>\n<r><t> 太郎</t></r><rPh sb="0" eb="2"><t>ヤマダ</t></rPh>';
  const withCell = (xml) => ({
    ...partsOf({ a: [[{ xml }]] }),
    "xl/sharedStrings.xml": `<sst><si/><si>${runs}</si></sst>`,
  });
  const textOf = async (parts) => rowsOf(await read(zipped(parts)))[0][0];

  it.each([
    [inline(runs), "山田 太郎"],
    ['<c t="s"><v>1</v></c>', "山田 太郎"],
    [inline('<t xml:space="preserve"> a_x000D_\nb_x0009_c </t>'), "a\nb\tc"],
    [inline("<t>_x005F_x000D_</t>"), "_x000D_"],
    [inline("<t>&amp;lt;&#x1F600;&#233;<!-- no --><![CDATA[<v>&amp;]]></t>"), "&lt;😀é<v>&amp;"],
    [inline('<t>&lt;c r="XFD1048576"/></t>'), '<c r="XFD1048576"/>'],
    [inline("<t>#N/A</t>"), "#N/A"],
    ['<c t="str" s="1"><f>A9</f><v>12</v></c>', "12"],
    ["<c><f>1-1</f><v>0</v></c>", "0"],
    ["<c><v>1.0000001E7</v></c>", "1.0000001E7"],
    ['<c t="b"><v>0</v></c>', "false"],
    ['<c s="1"><v>45000.4166666666</v></c>', "2023-03-15T10:00:00.000Z"],
    ['<c s="1"><v>99999999999</v></c>', "99999999999"],
    ['<c t="d"><v>2024-02-29T00:00:00</v></c>', "2024-02-29"],
    ['<c t="d"><v>2024-02-29T10:00:00+01:00</v></c>', "2024-02-29T09:00:00.000Z"],
  ])("%j reads as %j", async (xml, text) => {
    expect(await textOf(withCell(xml))).toBe(text);
  });

  const dated = withCell('<c s="1"><v>45000</v></c>');

  it.each([
    ["1", "2027-03-16"],
    ["true", "2027-03-16"],
    ["false", "2023-03-15"],
  ])("follows date1904=%s", async (flag, text) => {
    expect(await textOf(edited(dated, BOOK, "<sheets>", `<workbookPr date1904="${flag}"/><sheets>`))).toBe(
      text,
    );
  });

  it.each([
    ["DD.MM.YYYY", true],
    ["[$-409]d\\-mmm\\-yy;@", true],
    ["yyyy&quot;年&quot;m&quot;月&quot;", true],
    ["yyyy-mm-dd h:mm:ss.000 AM/PM", true],
    ["General", false],
    ["0 days", false],
    ["[Red]&quot;day&quot;@", false],
    ["0.00E+00", false],
  ])("in the format %s is a date: %s", async (code, isDate) => {
    const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="164"/></cellXfs>
      <dxfs><dxf><numFmt numFmtId="164" formatCode="yy"/></dxf></dxfs></styleSheet>`;
    expect(await textOf({ ...dated, "xl/styles.xml": styles })).toBe(isDate ? "2023-03-15" : "45000");
  });

  it("with an error or an uncalculated formula is empty, listed and warned of", async () => {
    const cells = [
      '<c t="str"><f>""</f><v></v></c>',
      '<c t="e"><f>X1</f><v>#N/A</v></c>',
      '<c t="e"><v>#REF!</v></c>',
      "<c><f>X2</f><v/></c>",
      '<c t="str"><f>X3</f></c>',
      "<c><f>X4</f><v>0</v></c>",
    ];
    const parts = partsOf({ a: [["id"], cells.map((xml) => ({ xml }))] });
    const found = await read(
      zipped(edited(parts, BOOK, "</sheets>", '</sheets><calcPr fullCalcOnLoad="1"/>')),
    );
    expect(rowsOf(found)[1]).toEqual(cells.map(() => ""));
    expect(found.sheets[0].errorCells).toEqual(
      ["#N/A", "#REF!", "=X2", "=X3", "=X4"].map((text, i) => ({ line: 2, column: i + 1, text })),
    );
    expect(found.warnings).toEqual(
      [/B2 holds the error "#N\/A" \(2 in all/, /D2 holds a formula with no result \(3 in all/].map(
        (text) => ({
          message: expect.stringMatching(text),
          at: { file: "in/staff.xlsx[a]", line: 2 },
        }),
      ),
    );
  });
});

describe("merged cells", () => {
  const merged = (lines, ranges) => {
    const xml = ranges.split(" ").map((range) => `<mergeCell ref="${range}"/>`);
    const edit = (sheet) => sheet.replace("</sheetData>", `$&<mergeCells>${xml.join("")}</mergeCells>`);
    return read(workbook({ a: split(...lines.split(" ")) }, edit));
  };

  it.each([
    ["down", "id,dept a,x b, c,y", "B2:B3", "id,dept a,x b,x c,y"],
    ["across", "u,d,e a,r, b,w,r c,w,", "B2:C2 B4:C4", "u,d,e a,r,r b,w,r c,w,w"],
    ["both ways", "u,d,e a,r, b,,", "B2:C3", "u,d,e a,r,r b,r,r"],
    ["beside others", "u,d,e a,r,r ,w,", "A2:A3 B3:C3", "u,d,e a,r,r a,w,w"],
    ["to the sheet's end", "id,dept a,x b,", "B2:XFD1048576", "id,dept a,x b,x"],
  ])("have their value %s", async (_, lines, ranges, expected) => {
    const found = await merged(lines, ranges);
    expect(rowsOf(found).join(" ")).toBe(expected);
    expect(found.warnings).toEqual([]);
  });

  it.each([
    ["a title", "Staff,,2024 ,, id,x,y a,1,2", "A1:B2"],
    ["headings over headings", "Who,,What, a,b,c,d", "A1:B1 C1:D1"],
    ["a tall header", "id,x , a,1", "A1:A2 B1:B2"],
    ["a wide column", "id,,x a,,1 b,,2", "A1:B1 A2:B2 A3:B3"],
    ["a section and a note", "id,x Sales, a,1 Draft,", "A2:B2 A4:B4"],
  ])("stay as they are in %s", async (_, lines, ranges) => {
    const found = await merged(lines, ranges);
    expect(rowsOf(found).join(" ")).toBe(lines);
    expect(found.warnings).toEqual([]);
  });

  it.each([
    ["u,o,p a,d,r Total,,1", "A3:B3"],
    ["u,o,p a,d,r ,, Note:,draft,", "B4:C4"],
  ])("make no row of data out of the end of %j, and say so", async (lines, range) => {
    const found = await merged(lines, range);
    expect(rowsOf(found).join(" ")).toBe(lines);
    expect(messagesOf(found)).toEqual([expect.stringContaining(`${range} (1 in all) look like a note`)]);
  });

  it("are read as shown if they cover other values", async () => {
    const found = await merged("id,x a,1 b,2", "B2:B3");
    expect(rowsOf(found).join(" ")).toBe("id,x a,1 b,1");
    expect(messagesOf(found)).toEqual([expect.stringContaining("cover other values")]);
  });

  it("must not overlap", async () => {
    await expect(merged("a,b c,d", "A2:B2 B1:B2")).rejects.toThrow("B1:B2 overlap");
  });
});

describe("the file", () => {
  const everywhere = (change) =>
    Object.fromEntries(Object.entries(plain).map(([name, xml]) => [name, change(xml)]));

  function streamed(parts) {
    const chunks = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    for (const [name, xml] of Object.entries(parts)) {
      const part = new ZipDeflate(name);
      zip.add(part);
      part.push(strToU8(xml), true);
    }
    zip.end();
    return Buffer.concat(chunks);
  }

  function declaring(size) {
    const bytes = zipped(plain);
    // The size stands 22 bytes before the name in the directory.
    bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22);
    return bytes;
  }

  it.each(
    Object.entries({
      "no addresses": zipped(edited(plain, SHEET, / r="\w+"/g, "")),
      "hidden rows": zipped(edited(plain, SHEET, /<row /g, '<row hidden="1" ')),
      "far formatting": zipped(
        edited(plain, SHEET, "</sheetData>", '<row><c r="XFD1048576" s="1"/></row>$&'),
      ),
      prefixes: zipped(everywhere((xml) => xml.replace(/<\/?/g, "$&x:").replace("r:id", "rel:id"))),
      indentation: zipped(everywhere((xml) => xml.replaceAll("><", ">\r\n  <"))),
      "strict namespaces": zipped(
        everywhere((xml) =>
          xml.replaceAll(
            "schemas.openxmlformats.org/officeDocument/2006",
            "purl.oclc.org/ooxml/officeDocument",
          ),
        ),
      ),
      "UTF-16": zipped(everywhere((xml) => Buffer.from(`\ufeff${xml}`, "utf16le"))),
      "an absolute target": zipped(edited(plain, RELATIONSHIPS, "worksheets/", "/XL/Worksheets/")),
      "its parts elsewhere": zipped({
        "_rels/.rels":
          '<Relationships><Relationship Type="x/officeDocument" Target="a/b.xml"/></Relationships>',
        "a/b.xml": plain[BOOK],
        "a/_rels/b.xml.rels": plain[RELATIONSHIPS].replace("worksheets/", "../my%20sheets/"),
        "my sheets/s0.xml": plain[SHEET],
      }),
      "an embedded workbook": zipped(
        { ...plain, "xl/embeddings/a.xlsx": workbook({ acl: [["x"]] }) },
        { level: 0 },
      ),
      "data descriptors": streamed(plain),
      "bytes after its end": Buffer.concat([zipped(plain), Buffer.from("\r\n")]),
    }),
  )("reads the same with %s", async (_, bytes) => {
    expect(rowsOf(await read(bytes))).toEqual(grants);
  });

  const changed = zipped(plain, { level: 0 });
  changed.write("b", changed.indexOf(">ann<") + 1);
  const sheetWith = (from, to) => zipped(edited(plain, SHEET, from, to));

  it.each(
    Object.entries({
      "limit of 1000 MB": declaring(1.1e9),
      "limit of 50000000 cells": sheetWith('"A2"', '"XFD1048576"'),
      "too many bytes": declaring(10),
      "longer than any cell's": sheetWith("ann", "a".repeat(5e6)),
      "nested too deeply": sheetWith("ann", "<a>".repeat(200)),
      "cut short": zipped(plain).subarray(0, 500),
      "checksum is wrong": changed,
      "s0.xml, unexpected end": sheetWith("</sheetData></worksheet>", ""),
      "s9.xml is missing": zipped(edited(plain, RELATIONSHIPS, "s0.xml", "s9.xml")),
      "cell A2 occurs twice": sheetWith('"A3"', '"A2"'),
      "cell A1 refers to a text that is missing": sheetWith("inlineStr", "s"),
      "no cell's address": sheetWith('"A2"', '"2A"'),
      "no xlsx workbook": zipped({ "content.xml": "<a/>" }),
    }),
  )("is refused with %j", async (cause, bytes) => {
    const error = await read(bytes).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(cause);
  });
});
