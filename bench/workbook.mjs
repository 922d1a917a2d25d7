import { strToU8, zipSync } from "fflate";

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** An xlsx file of these rows of plain text, whose `strings` are "shared" as Excel's are, or "inline". */
export function workbookOf(rows, strings) {
  const numbers = new Map();
  const cellXml = (text, address) => {
    if (strings === "inline") return `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    return `<c r="${address}" t="s"><v>${numbers.get(text)}</v></c>`;
  };
  const rowsXml = rows.map((cells, row) => {
    const cellsXml = cells.map((text, column) => cellXml(text, String.fromCharCode(65 + column) + (row + 1)));
    return `<row r="${row + 1}" spans="1:${cells.length}">${cellsXml.join("")}</row>`;
  });
  const textsXml = [...numbers.keys()].map((text) => `<si><t>${text}</t></si>`);
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}"><sheets><sheet name="acl" sheetId="1" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="${RELATION}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${RELATION}/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${rowsXml.join("")}</sheetData></worksheet>`,
    "xl/sharedStrings.xml": `<sst>${textsXml.join("")}</sst>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level: 1,
  });
}
