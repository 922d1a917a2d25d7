/** The part of the page's script that keeps what the reviewer decided, across reloads, and knows what is in no file yet. */
export const decisionsScript: string = `
const ticked = new Set();
/** The findings to be mended, each with its note. None of them is ticked. */
const mended = new Map();
/** What the files that were saved or loaded hold. */
const filed = { ticked: new Set(), mended: new Map() };
/** Findings are stored by number, so the key must change whenever they do. */
const STORAGE_KEY = "orebac-review-" + byId("audit-data").dataset.digest;
let isStored = true;

const unsavedTicks = () => findings.filter((each) => ticked.has(each) !== filed.ticked.has(each)).length;
const unsavedMends = () => findings.filter((each) => mended.get(each) !== filed.mended.get(each)).length;

function remember() {
  const numbered = (state) => ({ ticked: [...state.ticked].map(({ number }) => number), mended: [...state.mended].map(([{ number }, note]) => [number, note]) });
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify([{ ticked, mended }, filed].map(numbered)));
    isStored = true;
  } catch {
    isStored = false;
  }
  showDecisions();
}

function recall() {
  try {
    const stored = JSON.parse(localStorage.getItem(STORAGE_KEY));
    for (const [i, state] of [{ ticked, mended }, filed].entries()) {
      state.ticked.clear();
      state.mended.clear();
      for (const number of stored?.[i].ticked ?? []) state.ticked.add(findings[number]);
      for (const [number, note] of stored?.[i].mended ?? []) state.mended.set(findings[number], note);
    }
  } catch {
    isStored = false;
  }
}

function mend(finding, note) {
  ticked.delete(finding);
  mended.set(finding, note);
}

function showDecisions() {
  for (const refresh of refreshers) refresh();
  const hidden = [...ticked].filter((each) => !matching.has(each)).length;
  byId("ticked").textContent = figure(ticked.size) + " ticked" + (hidden > 0 ? ", " + figure(hidden) + " of them filtered out" : "") + (mended.size > 0 ? "; " + figure(mended.size) + " to mend" : "");
  const [ticks, mends] = [unsavedTicks(), unsavedMends()];
  const unsaved = [ticks > 0 && counted(ticks, "change") + " to the ticks", mends > 0 && counted(mends, "change") + " to the list to mend"].filter(Boolean);
  byId("unsaved").textContent = unsaved.length > 0 ? "Unsaved: " + unsaved.join(", ") + (isStored ? "." : ". This browser will not keep them.") : "";
  byId("save").disabled = ticked.size + ticks === 0;
  byId("save-mends").disabled = mended.size + mends === 0;
}

// Another tab with the same page would otherwise write over this one's decisions.
addEventListener("storage", ({ key }) => { if (key === STORAGE_KEY) { recall(); showDecisions(); } });
addEventListener("beforeunload", (event) => { if (!isStored && unsavedTicks() + unsavedMends() > 0) event.preventDefault(); });
`;
