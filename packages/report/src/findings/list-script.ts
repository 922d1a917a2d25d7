/** The part of the page's script that lists the findings by cause, a few at a time, and all at once for print. */
export const listScript: string = `
const BATCH = 10;
const MAX_PRINTED = 2000;
const CAUSES = { subject: "One subject", resource: "One resource", attribute: "One attribute", unknown: "Unknown value", scattered: "Scattered" };
const points = (share) => Math.floor(share * 100 + 1e-9);
const percent = (share) => points(share) + "%";
/** Each brings one control of the list up to date with the decisions. */
const refreshers = [];

/** It never accepts a finding that is to be mended. */
function checkbox(label, members) {
  const box = element("input", { type: "checkbox", ariaLabel: label });
  box.addEventListener("change", () => {
    const open = members.filter((each) => !mended.has(each));
    const isFull = open.every((each) => ticked.has(each));
    for (const each of open) isFull ? ticked.delete(each) : ticked.add(each);
    remember();
  });
  keepFresh(() => {
    const count = members.filter((each) => ticked.has(each)).length;
    box.checked = count === members.length;
    box.indeterminate = count > 0 && !box.checked;
    box.disabled = members.every((each) => mended.has(each));
  });
  return box;
}

function keepFresh(refresh) {
  refreshers.push(refresh);
  refresh();
}

function mendControls(finding, name) {
  const button = element("button", { type: "button", ariaLabel: "Mend " + name }, "Mend: " + changeFor(finding));
  const note = element("input", { type: "text", placeholder: "Note", ariaLabel: "Note on " + name });
  button.addEventListener("click", () => {
    if (!mended.delete(finding)) mend(finding, note.value);
    remember();
  });
  note.addEventListener("input", () => { mend(finding, note.value); remember(); });
  keepFresh(() => {
    button.ariaPressed = mended.has(finding);
    note.hidden = !mended.has(finding);
    if (!note.hidden && note.value !== mended.get(finding)) note.value = mended.get(finding);
  });
  return element("p", { className: "mend" }, button, note);
}

/** A list that grows on request, by as much as it has already. */
function growingList(items, noun, render) {
  const list = element("ul", {});
  const more = element("button", { type: "button", className: "more" });
  const grow = () => {
    const start = list.children.length;
    list.append(...items.slice(start, start + Math.max(BATCH, start)).map(render));
    const left = items.length - list.children.length;
    more.textContent = "Show more (" + counted(left, noun) + " left)";
    more.hidden = left === 0;
    return list.children[start];
  };
  more.addEventListener("click", () => grow().querySelector("input").focus());
  grow();
  return [list, more];
}

function wordsOf({ kind, subject, action, resource, confidence }) {
  return [
    element("span", { className: "key " + kind }), kind + ": ",
    element("code", {}, subject), " ", element("b", {}, action), " ", element("code", {}, resource), " ",
    element("span", { className: "confidence", title: "Confidence" }, percent(confidence)),
  ];
}

function findingItem(finding) {
  const { kind, subject, action, resource, reason, rule } = finding;
  const link = rule > 0 && (byId("rule-" + rule) ? element("a", { href: "#rule-" + rule }, "Rule " + rule) : "Rule " + rule);
  const name = [kind, subject, action, resource].join(" ");
  const item = element("li", { className: "finding" },
    element("label", {}, checkbox("Accept " + name, [finding]), element("span", {}, ...wordsOf(finding))),
    element("p", { className: "facts" }, reason, " ", link), mendControls(finding, name));
  for (const event of ["focusin", "pointerenter"]) item.addEventListener(event, () => point(finding));
  return item;
}

function causeItem({ cause, members }) {
  const share = members.length < cause.size ? figure(members.length) + " of " : "";
  const amount = share + counted(cause.size, "finding");
  const details = element("details", {}, element("summary", {},
    element("span", { className: "description" }, cause.description),
    element("span", { className: "facts" }, CAUSES[cause.kind] + " · " + amount + " · confidence up to " + percent(members[0].confidence))));
  const fill = () => { if (details.children.length === 1) details.append(...growingList(members, "finding", findingItem)); };
  details.addEventListener("toggle", fill);
  if (members.length === matching.size || matching.size <= BATCH) { details.open = true; fill(); }
  return element("li", { className: "cause" }, checkbox("Accept " + amount + ": " + cause.description, members), details);
}

function matchingCauses() {
  return data.causes
    .map((cause) => ({ cause, members: cause.findings.filter((each) => matching.has(each)) }))
    .filter(({ members }) => members.length > 0)
    // Causes that show the same confidence keep the audit's order.
    .sort((a, b) => points(b.members[0].confidence) - points(a.members[0].confidence));
}

function listCauses() {
  refreshers.length = 0;
  byId("causes").replaceChildren(...growingList(matchingCauses(), "cause", causeItem));
  showDecisions();
}

function printedItem(finding) {
  const decision = mended.has(finding) ? "To " + changeFor(finding) + ". " + mended.get(finding) : ticked.has(finding) && "Accepted.";
  return element("li", { className: "finding" }, ...wordsOf(finding), element("p", { className: "facts" }, finding.reason, " ", element("b", {}, decision)));
}

addEventListener("beforeprint", () => {
  const parts = [];
  let room = MAX_PRINTED;
  for (const { cause, members } of matchingCauses()) {
    if (room <= 0) break;
    parts.push(element("h3", {}, cause.description), element("ul", {}, ...members.slice(0, room).map(printedItem)));
    room -= members.length;
  }
  const left = matching.size - MAX_PRINTED;
  if (left > 0) parts.push(element("p", {}, "Not printed: " + counted(left, "more finding") + ". Filter the list to print them."));
  byId("printed").replaceChildren(...parts);
});
addEventListener("afterprint", () => byId("printed").replaceChildren());
`;
