import { strToU8, zipSync } from "fflate";

const escaped = (text) => text.replace(/[<&]/g, (found) => `&#${found.charCodeAt(0)};`);

function cellXml(value, address) {
  if (value.xml) return value.xml.replace(/^<c/, `<c r="${address}"`);
  if (value instanceof Date) return `<c r="${address}" s="1"><v>${value / 86_400_000 + 25_569}</v></c>`;
  if (typeof value === "boolean") return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  if (typeof value !== "string") return `<c r="${address}"><v>${value}</v></c>`;
  return value === ""
    ? `<c r="${address}" s="0"/>`
    : `<c r="${address}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
}

/** The parts of a workbook of these sheets, each a list of rows. A cell may be given as `{ xml }`. */
export function partsOf(sheets, edit = (xml) => xml) {
  const names = Object.keys(sheets);
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, i) => cellXml(cell, String.fromCharCode(65 + i) + (row + 1))).join("")}</row>`;
  return {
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
}

export function zipped(parts, options) {
  const entries = Object.entries(parts).map(([name, part]) => [
    name,
    typeof part === "string" ? strToU8(part) : part,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: "2020-01-01", ...options }));
}

/** An xlsx file of these sheets. `edit` may change a sheet's XML. */
export function workbook(sheets, edit) {
  return zipped(partsOf(sheets, edit));
}
