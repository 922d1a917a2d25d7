import { Html } from "./html.js";

export const style: Html = new Html(`
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1b2330; --soft: #566173; --line: #d3d9e2; --accent: #1558c0; --tint: #e6efff; --good: #17693a; --bad: #b3261e; --warn: #6e4700; --amber: #ffefc7; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14181f; --card: #1d232d; --ink: #e6eaf0; --soft: #a3aebf; --line: #3a4454; --accent: #8ab8ff; --tint: #203350; --good: #72d69a; --bad: #ff9d94; --warn: #ffd98a; --amber: #463612; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; max-width: 90rem; padding: 1rem clamp(0.75rem, 2vw, 2rem) 3rem; background: var(--page); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.4rem; margin: 0.25rem 0 1rem; }
h2 { font-size: 1.15rem; margin: 0 0 0.5rem; }
h3 { font-size: 1rem; margin: 0; }
p { margin: 0.4rem 0; }
a { color: var(--accent); }
ul { margin: 0.25rem 0; padding-left: 1.25rem; }
pre, code { font: 0.85rem/1.5 ui-monospace, monospace; }
pre { margin: 0.5rem 0; padding: 0.5rem 0.75rem; background: var(--page); border-radius: 6px; white-space: pre-wrap; }
mark { background: var(--amber); color: var(--ink); }
summary { cursor: pointer; padding: 0.15rem 0; font-size: 0.9rem; }
details ul { font-size: 0.9rem; }
button, input, select { font: inherit; color: inherit; background: var(--card); border: 1px solid var(--soft); border-radius: 6px; padding: 0.3rem 0.6rem; }
button { cursor: pointer; font-size: 0.85rem; white-space: nowrap; }
button[aria-pressed="true"] { background: var(--tint); border-color: var(--accent); }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
#verdict, #questions, .rule, .relation, #model, #comparison { background: var(--card); border: 1px solid var(--line); border-radius: 8px; padding: 0.85rem 1rem; margin-bottom: 0.85rem; }
#verdict { border-left: 6px solid currentColor; margin-bottom: 1.5rem; }
#verdict.exact { border-left-color: var(--good); } .exact h2 { color: var(--good); }
#verdict.inexact { border-left-color: var(--bad); } .inexact h2 { color: var(--bad); }
#trust { margin: 0.6rem 0; } #trust p:first-child { font-weight: 600; }
#trust.bad { background: var(--amber); color: var(--warn); border-radius: 6px; padding: 0.3rem 0.75rem; }
#questions { margin-bottom: 1.5rem; } #questions ol { margin: 0; padding-left: 1.5rem; } #questions code { background: var(--page); border-radius: 4px; padding: 0.1rem 0.25rem; }
.looks { list-style: none; padding: 0; } .looks li { margin: 0.3rem 0; } .looks a { display: inline-block; min-width: 1.5rem; text-align: center; }
.flag { background: var(--amber); color: var(--warn); border-radius: 1rem; padding: 0.1rem 0.6rem; font-size: 0.8rem; font-weight: 600; }
.flag.extra { background: var(--bad); color: var(--card); }
.facts { color: var(--soft); font-size: 0.9rem; }
.columns { display: grid; gap: 0 1.25rem; grid-template-columns: minmax(0, 1fr); align-items: start; }
form { display: grid; gap: 0.5rem; grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr)); }
form label { display: grid; font-size: 0.85rem; color: var(--soft); min-width: 0; }
form input, form select { width: 100%; min-width: 0; height: 2.25rem; font-size: 1rem; color: var(--ink); }
header { display: flex; flex-wrap: wrap; gap: 0.3rem 0.6rem; align-items: center; }
header h2 { margin: 0; } header button { margin-left: auto; }
.rule.selected { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
.sentence ul { margin: 0.2rem 0 0.5rem; padding-left: 1.4rem; }
.pan { overflow-x: auto; }
#diagram { display: block; width: 100%; min-width: calc(0.75 * var(--width)); height: min(60vh, 32rem); font: 12px ui-monospace, monospace; }
#diagram.marking { min-width: 0; }
#diagram text { text-anchor: middle; fill: var(--ink); }
#diagram .name { font-weight: 700; }
.node rect { fill: var(--card); stroke: var(--soft); }
.node.rows rect { stroke-dasharray: 5 3; }
#relations { margin-top: 1.5rem; }
.edge path { fill: none; stroke: var(--soft); marker-end: url(#arrow); }
.edge text { paint-order: stroke; stroke: var(--card); stroke-width: 5px; }
.inherits path { stroke-dasharray: 4 4; }
#arrow path { fill: var(--soft); }
.marking [data-part]:not(.on) { opacity: 0.35; }
.node.on rect { fill: var(--tint); stroke: var(--accent); stroke-width: 2; }
.edge.on path { stroke: var(--accent); stroke-width: 2.5; }
#diagram .edge.on text, #diagram text.on { fill: var(--accent); font-weight: 700; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; }
th, td { text-align: left; vertical-align: top; padding: 0.2rem 0.4rem; border-top: 1px solid var(--line); }
@media (min-width: 60rem) {
  .columns { grid-template-columns: minmax(0, 6fr) minmax(0, 5fr); }
  #model { position: sticky; top: 0.75rem; }
  #diagram { height: min(72vh, 40rem); }
}
@media (max-width: 40rem) {
  th, td { display: block; padding: 0; }
  td + td, th + th { border-top: 0; }
  td::before { content: "This policy"; font-size: 0.8rem; color: var(--soft); }
  td + td::before { content: "Reference"; }
  td.facts::before { display: block; }
}
@media print { form, button { display: none; } .rule { break-inside: avoid; } }
`);
