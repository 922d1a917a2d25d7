/** The part of the page's script that saves the reviewer's decisions as CSV, and loads them back. */
export const filesScript: string = String.raw`
const ACCEPTED = ["subject", "resource", "action", "finding", "confidence", "reason"];
/** With no column "subject", --accepted refuses this list, and cannot accept what was to be mended. */
const MENDS = ["grantee", "resource", "action", "change", "note"];
const changeFor = ({ kind }) => (kind === "lacking" ? "add" : "revoke");
const spellings = new Map(data.csvCells);
const cellOf = (text) => spellings.get(text) ?? text;
const requestCells = ({ subject, resource, action }) => [subject, resource, action].map(cellOf);
/** The apostrophe keeps a spreadsheet from running a note. */
const noteCell = (note) => '"' + note.replace(/^(?=['\s=+\-@])/, "'").replaceAll('"', '""') + '"';
const linesOf = (rows) => rows.map((cells) => cells.join() + "\n").join("");

/** The time is in the name, so that no file takes the place of an earlier one. */
function download(name, text) {
  const now = new Date();
  const local = new Date(now - 60000 * now.getTimezoneOffset()).toISOString();
  const stamp = local.slice(0, 19).replace("T", "-").replaceAll(":", "");
  element("a", { href: URL.createObjectURL(new Blob([text], { type: "text/csv" })), download: name + "-" + stamp + ".csv" }).click();
}

function saveAccepted() {
  const rows = findings.filter((each) => ticked.has(each)).map((each) => [...requestCells(each), each.kind, each.confidence, cellOf(each.reason)]);
  download("accepted", linesOf([ACCEPTED]) + data.acceptedEarlier + linesOf(rows));
  filed.ticked = new Set(ticked);
  remember();
}

function saveMends() {
  const rows = findings.filter((each) => mended.has(each)).map((each) => [...requestCells(each), changeFor(each), noteCell(mended.get(each))]);
  download("to-mend", linesOf([MENDS, ...rows]));
  filed.mended = new Map(mended);
  remember();
}

/** A spreadsheet picks its delimiter by locale, and the first line shows which. */
function parseCsv(text) {
  const delimiter = /[,;\t]/.exec(text)?.[0] ?? ",";
  const cells = new RegExp('(?: *"([^"]*(?:""[^"]*)*)" *|([^' + delimiter + '\\r\\n]*))(' + delimiter + '|\\r\\n?|\\n|$)', "g");
  const rows = [[]];
  for (const [, quoted, bare, end] of text.matchAll(cells)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (end !== delimiter) rows.push([]);
  }
  return rows.filter((row) => row.some((cell) => cell.trim()));
}

/** A title, or a spreadsheet's "sep=;", may stand above the line that names the columns. */
function fromHeader(text) {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const isHeader = (line) => ["resource", "action"].every((name) => parseCsv(line)[0]?.some((cell) => cell.trim().toLowerCase() === name));
  return lines.slice(Math.max(0, lines.findIndex(isHeader))).join("");
}

/** Adds a file's decisions to those on the page, and says what came of it. */
function loadDecisions(text) {
  const [header = [], ...rows] = parseCsv(fromHeader(text));
  const headings = header.map((cell) => cell.trim().toLowerCase());
  const isMends = MENDS.slice(0, 4).every((name) => headings.includes(name));
  const columns = (isMends ? MENDS : ACCEPTED).map((name) => headings.indexOf(name));
  if (columns.slice(0, 3).includes(-1)) return "Nothing was loaded: the file must be CSV with a line that names the columns subject, resource and action.";
  const unguarded = new Map(data.csvCells.map(([plain, cell]) => [parseCsv(cell + ",-")[0][0], plain]).filter(([read, plain]) => read === "'" + plain));
  const keyOf = (cells) => JSON.stringify(cells.slice(0, 3).map((cell) => unguarded.get(cell) ?? cell));
  const byRequest = new Map(findings.map((each) => [JSON.stringify([each.subject, each.resource, each.action]), each]));
  const earlier = new Set(parseCsv(linesOf([ACCEPTED]) + data.acceptedEarlier).map(keyOf));
  const passed = [];
  let loaded = 0;
  for (const row of rows) {
    const cells = columns.map((column) => row[column] ?? "");
    // A name may differ from another only by its spaces or accents, so it is tidied only if it is unknown as it stands.
    const spelt = [cells, cells.map((cell) => cell.trim()), cells.map((cell) => cell.trim().normalize())];
    const key = spelt.map(keyOf).find((each) => byRequest.has(each) || earlier.has(each));
    const finding = byRequest.get(key);
    const word = cells[3].trim().toLowerCase();
    if (finding && isMends && word === changeFor(finding)) {
      mend(finding, cells[4].replace(/^'/, ""));
      filed.mended.set(finding, mended.get(finding));
      loaded++;
    } else if (finding && !isMends && !mended.has(finding) && (!word || word === finding.kind)) {
      ticked.add(finding);
      filed.ticked.add(finding);
      loaded++;
    } else if (isMends || finding || !earlier.has(key)) passed.push(cells.slice(0, 3).join(", "));
  }
  remember();
  return "Loaded " + counted(loaded, isMends ? "mark" : "tick") + "." + (passed.length > 0 ? " Left out: " + counted(passed.length, "row") + " with no open finding on this page, such as “" + passed[0] + "”." : "");
}

byId("save").addEventListener("click", saveAccepted);
byId("save-mends").addEventListener("click", saveMends);
byId("load").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", async ({ target }) => {
  if (target.files.length === 0) return;
  const bytes = new Uint8Array(await target.files[0].arrayBuffer());
  // Without this, choosing the same file again would raise no event.
  target.value = "";
  byId("loaded").textContent = loadDecisions(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
});
`;
