import { Html } from "../page/html.js";
import { decisionsScript } from "./decisions-script.js";
import { filesScript } from "./files-script.js";
import { listScript } from "./list-script.js";
import { matrixScript } from "./matrix-script.js";

/** Unpacks the findings, and filters them for the list and the matrix. */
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
    const finding = { ...Object.fromEntries(words), number: i, confidence: data.confidence[i], rule: data.rule[i], row: data.row[i], column: data.column[i] };
    finding.text = [...words.map(([, text]) => text), cause.description].join(" ").toLowerCase();
    // An object whose name is Class:id goes by its id too.
    finding.ids = [finding.subject, finding.resource].flatMap((name) => [name, name.slice(name.indexOf(":") + 1)]).map((id) => id.toLowerCase());
    findings.push(finding);
    return finding;
  });
}
const ids = new Set(findings.flatMap((each) => each.ids));
let matching = new Set();

${decisionsScript}
${filesScript}
${listScript}
${matrixScript}

/** A whole id finds that object's findings alone. Other words are sought in all the text, but never end inside a number. */
function testFor(word) {
  if (ids.has(word)) return (each) => each.ids.includes(word) || each.action.toLowerCase() === word;
  const pattern = new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&") + (/\d$/.test(word) ? "(?!\\d)" : ""));
  return (each) => pattern.test(each.text);
}

/** Narrows the list and the matrix to what the controls say and, if one is given, to a cell of the matrix. */
function applyFilters(cell) {
  const query = byId("finding-search").value.trim().toLowerCase();
  const tests = (ids.has(query) ? [query] : query.split(/\s+/)).filter(Boolean).map(testFor);
  const kind = byId("kind").value;
  const action = data.matrix.actions[byId("layer").value];
  const fitting = findings.filter((each) => (!kind || each.kind === kind) && (action === undefined || each.action === action) && tests.every((test) => test(each)));
  matching = new Set(cell ? fitting.filter(({ row, column }) => row === cell.row && column === cell.column) : fitting);
  byId("matching").textContent = figure(matching.size) + " of " + counted(findings.length, "finding") + (cell ? " at this place in the matrix" : "") + ", most suspect first.";
  byId("unfilter").hidden = matching.size === findings.length;
  listCauses();
  if (!cell) drawMatrix(fitting);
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
recall();
applyFilters();
byId("audit").removeAttribute("aria-busy");
})();
`);
