import { Html } from "../page/html.js";
import { listScript } from "./list-script.js";
import { matrixScript } from "./matrix-script.js";

/** Unpacks the findings, filters them for the list and the matrix, and saves those that are ticked. */
export const findingsScript: Html = new Html(String.raw`
(async () => {
const byId = (id) => document.getElementById(id);
const figure = (count) => count.toLocaleString("en");
const counted = (count, noun) => figure(count) + " " + noun + (count === 1 ? "" : "s");

/** Strings among the children become text, never markup. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

const packed = Uint8Array.from(atob(byId("audit-data").textContent), (byte) => byte.charCodeAt(0));
const data = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
const findings = [];
for (const cause of data.causes) {
  cause.findings = Array.from({ length: cause.size }, () => {
    const i = findings.length;
    const words = Object.entries(data.worded).map(([name, column]) => [name, data.texts[column[i]]]);
    const finding = { ...Object.fromEntries(words), confidence: data.confidence[i], rule: data.rule[i], row: data.row[i], column: data.column[i] };
    finding.text = [...words.map(([, text]) => text), cause.description].join(" ").toLowerCase();
    findings.push(finding);
    return finding;
  });
}
const ticked = new Set();
let matching = new Set();
let isSaved = true;

${listScript}
${matrixScript}

/** Narrows the list and the matrix to what the controls say and, if one is given, to a cell of the matrix. */
function applyFilters(cell) {
  const words = byId("finding-search").value.toLowerCase().split(/\s+/);
  const kind = byId("kind").value;
  const action = data.matrix.actions[byId("layer").value];
  const fitting = findings.filter((each) => (!kind || each.kind === kind) && (action === undefined || each.action === action) && words.every((word) => each.text.includes(word)));
  matching = new Set(cell ? fitting.filter(({ row, column }) => row === cell.row && column === cell.column) : fitting);
  byId("matching").textContent = figure(matching.size) + " of " + counted(findings.length, "finding") + (cell ? " at this place in the matrix" : "") + ", most suspect first.";
  byId("unfilter").hidden = matching.size === findings.length;
  listCauses();
  if (!cell) drawMatrix(fitting);
}

function save() {
  const cells = new Map(data.csvCells);
  const cell = (text) => cells.get(text) ?? text;
  const lines = findings
    .filter((each) => ticked.has(each))
    .map(({ subject, resource, action, kind, confidence, reason }) => [cell(subject), cell(resource), cell(action), kind, confidence, cell(reason)].join() + "\n");
  const file = new Blob(["subject,resource,action,finding,confidence,reason\n", lines.join("")], { type: "text/csv" });
  element("a", { href: URL.createObjectURL(file), download: "accepted.csv" }).click();
  isSaved = true;
}

for (const [i, action] of data.matrix.actions.entries()) byId("layer").append(element("option", { value: i }, action));
for (const id of ["finding-filters", "layer"]) byId(id).addEventListener("input", () => applyFilters());
byId("finding-filters").addEventListener("submit", (event) => event.preventDefault());
byId("unfilter").addEventListener("click", () => {
  byId("finding-filters").reset();
  byId("layer").value = "";
  applyFilters();
  byId("finding-search").focus();
});
byId("save").addEventListener("click", save);
addEventListener("beforeunload", (event) => { if (!isSaved && ticked.size > 0) event.preventDefault(); });
applyFilters();
byId("audit").removeAttribute("aria-busy");
})();
`);
