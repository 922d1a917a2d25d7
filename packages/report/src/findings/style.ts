import { Html } from "../page/html.js";

/** Vermilion, blue and near black, on grey, stay apart under the common kinds of colour blindness. */
export const findingsStyle: Html = new Html(`
:root { --granted: #aeb6c2; --excess: #d55e00; --lacking: #0060b0; --undecided: #111; }
@media (prefers-color-scheme: dark) { :root { --granted: #5a6577; --excess: #f08a2c; --lacking: #56b4e9; --undecided: #fff; } }
html { scroll-padding-top: 7rem; }
#verdict.audit { border-left-color: var(--accent); }
#audit { margin-bottom: 1.5rem; }
#picture, .cause { background: var(--card); border: 1px solid var(--line); border-radius: 8px; padding: 0.6rem 0.75rem; margin-bottom: 0.6rem; }
#audit header { justify-content: space-between; margin-bottom: 0.4rem; }
#layer { max-width: 11rem; }
#matrix { display: block; width: 100%; height: clamp(14rem, min(62vh, 90vw), 40rem); }
#audit ul { list-style: none; margin: 0; padding: 0; font-size: inherit; }
#audit #legend { display: flex; flex-wrap: wrap; gap: 0 1rem; font-size: 0.9rem; }
#pointed { height: 4.5em; overflow: auto; margin: 0; font-size: 0.9rem; }
.key { display: inline-block; width: 0.7rem; height: 0.7rem; margin-right: 0.35rem; print-color-adjust: exact; }
.key.granted { background: var(--granted); }
.key.excess { background: var(--excess); }
.key.lacking { border: 3px solid var(--lacking); border-radius: 50%; }
.key.undecided { background: var(--undecided); clip-path: polygon(50% 0, 100% 100%, 0 100%); }
#saving { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.2rem 0.5rem; align-items: center; padding: 0.5rem 0; background: var(--page); }
#ticked { margin-right: auto; }
#unsaved { flex-basis: 100%; min-height: 1.5em; color: var(--warn); font-size: 0.9rem; }
#save:enabled { background: var(--accent); border-color: var(--accent); color: var(--card); }
#saving :disabled { cursor: default; opacity: 0.6; }
.cause, .finding label { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0.6rem; }
.cause input[type="checkbox"] { width: 1.25rem; height: 1.25rem; margin: 0.15rem 0 0; accent-color: var(--accent); }
.cause summary { padding: 0; font-size: 1rem; } .cause summary .facts { display: block; }
.finding { border-top: 1px solid var(--line); margin-top: 0.3rem; padding-top: 0.3rem; }
.finding p { margin: 0 0 0 1.85rem; }
.mend { display: flex; gap: 0.5rem; padding: 0.2rem 0; } .mend input { flex: 1; min-width: 0; padding-block: 0.1rem; }
.finding a { white-space: nowrap; }
.confidence { background: var(--tint); border-radius: 1rem; padding: 0 0.45rem; font-size: 0.8rem; font-weight: 600; white-space: nowrap; }
.more { margin-top: 0.4rem; }
#printed { display: none; }
@media print {
  #causes, #how { display: none; }
  #audit, #printed { display: block; }
  #audit #picture, #saving { position: static; }
  #picture, .finding { break-inside: avoid; }
  #printed h3 { margin-top: 0.8rem; break-after: avoid; }
}
@media (min-width: 60rem) {
  #picture { position: sticky; top: 0.75rem; }
}
`);
