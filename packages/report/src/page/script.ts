import { Html } from "./html.js";

/** Search, filters and the marking of paths. The page reads whole without it. */
export const script: Html = new Html(`
const byId = (id) => document.getElementById(id);
const cards = [...document.querySelectorAll(".rule")];
const whole = byId("diagram");
const wholeView = whole?.getAttribute("viewBox");
const closeUps = new Map([...document.querySelectorAll("#model template")].map(({ dataset, content }) => [dataset.parts, content.firstElementChild]));
let selected;

function facetsOf(card) {
  try { return JSON.parse(card.dataset.facets); } catch { return { tags: [], actions: [], types: [] }; }
}

function filter() {
  const words = byId("search").value.toLowerCase().split(/\\s+/);
  for (const card of cards) {
    const text = card.textContent.toLowerCase();
    const fits = Object.entries(facetsOf(card)).every(([name, values]) => !byId(name).value || values.includes(byId(name).value));
    card.hidden = !fits || !words.every((word) => text.includes(word));
  }
  byId("count").textContent = cards.filter((card) => !card.hidden).length + " of " + cards.length + " rules shown";
}

function select(card) {
  selected = card;
  for (const each of cards) {
    each.classList.toggle("selected", each === card);
    each.querySelector("button").setAttribute("aria-pressed", each === card);
  }
  byId("marked").textContent = card ? "Rule " + card.id.slice(5) : "";
  byId("marked").href = "#" + (card?.id ?? "rules");
  byId("marked").hidden = byId("whole").hidden = !card;
  if (!whole) return;
  const diagram = closeUps.get(card?.dataset.parts) ?? whole;
  document.querySelector("#model .pan").replaceChildren(diagram);
  const parts = card?.dataset.parts.split(" ") ?? [];
  const marked = [...diagram.querySelectorAll("[data-part]")].filter((part) => part.classList.toggle("on", parts.includes(part.dataset.part)));
  diagram.classList.toggle("marking", marked.length > 0);
  if (marked.length === 0) return view(wholeView.split(" "));
  const boxes = marked.map((part) => part.getBBox());
  const [[x, width], [y, height]] = [["x", "width"], ["y", "height"]].map(([start, size]) => {
    const from = Math.min(...boxes.map((box) => box[start]));
    const to = Math.max(...boxes.map((box) => box[start] + box[size]));
    const span = Math.max(to - from + 40, 400);
    return [(from + to - span) / 2, span];
  });
  view([x, y, width, height]);
}

function view(box) {
  const diagram = byId("diagram");
  diagram.setAttribute("viewBox", box.join(" "));
  diagram.style.setProperty("--width", box[2] + "px");
}

function follow() {
  const card = cards.find(({ id }) => location.hash === "#" + id);
  if (!card) return;
  if (card.hidden) { byId("filters").reset(); filter(); }
  select(card);
  card.focus();
}

for (const card of cards) {
  card.addEventListener("click", (event) => {
    if (card !== selected) select(card);
    if (event.target.closest("button")) byId("model").scrollIntoView({ block: "nearest" });
  });
}
byId("whole").addEventListener("click", () => { const card = selected; select(); card.focus({ preventScroll: true }); });
byId("filters").addEventListener("input", filter);
byId("filters").addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", follow);
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.closest("input[type=search], select")) return;
  event.preventDefault();
  document.querySelector("input[type=search]").focus();
});
filter();
follow();
`);
