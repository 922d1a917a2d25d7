import { strToU8, zipSync } from "fflate";

const escaped = (text) => text.replace(/[<&]/g, (found) => `&#${found.charCodeAt(0)};`);

function cellXml(value, address) {
  if (value instanceof Date) return `<c r="${address}" s="1"><v>${value / 86_400_000 + 25_569}</v></c>`;
  if (typeof value === "boolean") return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  if (typeof value !== "string") return `<c r="${address}"><v>${value}</v></c>`;
  return value === ""
    ? `<c r="${address}" s="0"/>`
    : `<c r="${address}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
}

/** An xlsx file of these sheets, each a list of rows. `edit` may change a sheet's XML. */
export function workbook(sheets, edit = (xml) => xml) {
  const names = Object.keys(sheets);
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, i) => cellXml(cell, String.fromCharCode(65 + i) + (row + 1))).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relation}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="s${i}" Type="${relation}/worksheet" Target="worksheets/s${i}.xml"/>`).join("")}<Relationship Id="st" Type="${relation}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/s${i}.xml`,
        edit(`<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData></worksheet>`),
      ]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
      mtime: "2020-01-01",
    }),
  );
}
