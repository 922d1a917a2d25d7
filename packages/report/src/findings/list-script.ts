/** The part of the page's script that lists the findings by cause, a few at a time, and keeps their ticks. */
export const listScript: string = `
const BATCH = 10;
const CAUSES = { subject: "One subject", resource: "One resource", attribute: "One attribute", unknown: "Unknown value", scattered: "Scattered" };
const points = (share) => Math.floor(share * 100 + 1e-9);
const percent = (share) => points(share) + "%";
/** The checkboxes on the page, each with the findings that it stands for. */
const boxes = new Map();

function checkbox(label, members) {
  const box = element("input", { type: "checkbox", ariaLabel: label });
  box.addEventListener("change", () => {
    for (const each of members) box.checked ? ticked.add(each) : ticked.delete(each);
    isSaved = false;
    showTicks();
  });
  boxes.set(box, members);
  showTick(members, box);
  return box;
}

function showTick(members, box) {
  const count = members.filter((each) => ticked.has(each)).length;
  box.checked = count === members.length;
  box.indeterminate = count > 0 && !box.checked;
}

function showTicks() {
  boxes.forEach(showTick);
  const hidden = [...ticked].filter((each) => !matching.has(each)).length;
  byId("ticked").textContent = figure(ticked.size) + " ticked" + (hidden > 0 ? ", " + figure(hidden) + " of them filtered out" : "");
  byId("save").disabled = ticked.size === 0;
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
  const item = element("li", { className: "finding" },
    element("label", {}, checkbox(["Accept", kind, subject, action, resource].join(" "), [finding]), element("span", {}, ...wordsOf(finding))),
    element("p", { className: "facts" }, reason, " ", link));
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

function listCauses() {
  const causes = data.causes
    .map((cause) => ({ cause, members: cause.findings.filter((each) => matching.has(each)) }))
    .filter(({ members }) => members.length > 0)
    // Causes that show the same confidence keep the audit's order.
    .sort((a, b) => points(b.members[0].confidence) - points(a.members[0].confidence));
  boxes.clear();
  byId("causes").replaceChildren(...growingList(causes, "cause", causeItem));
  showTicks();
}
`;
