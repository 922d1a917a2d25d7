import { editPolicy, printRules } from "@orebac/grammar";
import { placesInBlocks } from "@orebac/grammar/internal/editor";
import { inBlockOrder } from "@orebac/model/internal";
import { expect, it } from "vitest";
import { declared, inferred, randomRules, rulesIn } from "../../../test/support/guarded-rules.js";
import { testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { arranged, editFor } from "../src/kept-order.js";

/** `mends` has what takes the place of a rule, by its position. */
function revised(text, mends, added = [], arranges = true) {
  const before = rulesIn(text);
  const rules = [];
  const place = (rule) => rules.push(rule) - 1;
  const changes = before.flatMap((rule, from) => {
    if (!mends[from]) return { kind: "kept", from, to: place(rule) };
    if (mends[from].length === 0) return { kind: "dropped", from };
    return mends[from].map((part) => ({ kind: "changed", from, to: place(part) }));
  });
  for (const rule of added) changes.push({ kind: "added", to: place(rule) });
  const placeOf = placesInBlocks(text, declared);
  const revision = arranges ? arranged({ before, rules, changes }, placeOf) : { before, rules, changes };
  for (const [i, { to }] of changes.entries()) expect(revision.rules[revision.changes[i].to]).toBe(rules[to]);
  return { revision, text: editPolicy(text, editFor(revision, placeOf), declared) };
}

const TEXT = `# Staff only.
when subject.active = true {
  permit User to a on Doc;

  # About b.
  permit User to b on Doc;  # And more.

  when resource.open = true {
    permit User to c on Doc;
  }
}

permit User to d on Doc;
`;
const rule = (action, ...atoms) =>
  rulesIn(`permit User to ${action} on Doc${atoms.length > 0 ? ` when ${atoms.join(" and ")}` : ""};`);
const [ACTIVE, OPEN, OWNER] = ["subject.active = true", "resource.open = true", "subject = resource.owner"];

it("changes a rule within its block", () => {
  expect(revised(TEXT, { 0: rule("x", ACTIVE, OWNER) }).text).toBe(
    TEXT.replace("to a on Doc;", `to x on Doc\n    when ${OWNER};`),
  );
});

it("parts a block around a rule that loses the guard, which keeps its number and comments", () => {
  expect(revised(TEXT, { 1: rule("b") }).text).toBe(`# Staff only.
when subject.active = true {
  permit User to a on Doc;
}

  # About b.
permit User to b on Doc;  # And more.

when subject.active = true {
  when resource.open = true {
    permit User to c on Doc;
  }
}

permit User to d on Doc;
`);
});

it("takes out an emptied block, but not one that was empty", () => {
  const empty = `when ${OWNER} {\n  # permit User to e on Doc;\n}\n`;
  expect(revised(TEXT + empty, { 2: [] }).text).toBe(TEXT.replace(/\n {2}when resource[^}]*}\n/, "") + empty);
});

it("adds a rule to the block that has most of its atoms, and numbers it there", () => {
  const added = [...rule("x"), ...rule("y", ACTIVE), ...rule("z", ACTIVE, OPEN)];
  const { text, revision } = revised(TEXT, {}, added);
  const inside = "Doc;\n\n    permit User to z on Doc;\n  }\n\n  permit User to y on Doc;\n}";
  expect(text).toBe(`${TEXT.replace("Doc;\n  }\n}", inside)}\npermit User to x on Doc;\n`);
  expect(revision.rules.map(({ actions }) => actions).join("")).toBe("abczydx");
});

it("gives exactly the revised rules in their order, and loses no comment, however the file is laid out", () => {
  const random = testRandom(1);
  for (let run = 0; run < swept(150); run++) {
    const before = inBlockOrder(randomRules(random, random.integer(1, 10)), inferred);
    const lines = printRules(before, inferred)
      .split("\n")
      .filter((line) => !line.startsWith("expect"));
    const ending = random.pick(["\n", "\r\n", "\r"]);
    const breaks = random.pick([["\n"], [" "], ["\n", " ", "  # N;\n", "\n// N; }\n", "\n\n"]]);
    const text = lines
      .map((line, i) => line + random.pick(breaks).replace("N", `note${i}`).replaceAll("\n", ending))
      .join("");
    const alike = (each) => random.pick([{ ...each, actions: ["new"] }, ...randomRules(random, 1)]);
    const some = (each) => Array.from({ length: random.integer(0, 2) }, () => alike(each));
    const mends = before.map((each) => (random.integer(0, 9) < 5 ? some(each) : undefined));
    const added = [...some(random.pick(before)), ...some(random.pick(before))];

    const { text: edited, revision } = revised(text, mends, added, run % 4 > 0);

    expect(rulesIn(edited), edited).toEqual(revision.rules);
    for (const note of text.match(/note\d+;/g) ?? []) expect(edited).toContain(note);
    for (const [at, written] of text.match(/permit \w+ to (?:[^;]|(?<=note\d+);)*(?<!note\d+);/g).entries())
      if (!mends[at]) expect(edited).toContain(written);
    expect(edited.replace(/(#|\/\/) (note|\().*/g, ""), edited).not.toMatch(/\{\s*\}/);
    expect(revised(text, {}).text).toBe(text);
  }
});
