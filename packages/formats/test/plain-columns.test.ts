import { InputError, Language } from "@orebac/model";
import { interpretSheets } from "@orebac/tables";
import { expect, it } from "vitest";
import { testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { rowsOf } from "../src/csv/rows.js";

const ODD_CELLS = [
  "",
  '""',
  " a",
  "a ",
  '" a"',
  '"a" ',
  '"a""b"',
  'a"b',
  '"a"b',
  '"a',
  '"a\nb"',
  "a\r",
  "'=a",
  "'a",
];
const PLAIN_CELLS = ["a b", '"a,b;c"', "é", "日本", "😀", "# note", "subject", "a\u00a0b"];
const ODD_LINES = ["", "# note", "(3 rows)", "a", "\u00a0", "sep=;"];

/** An ACL that is plain but for a few cells and lines. */
function randomText(random) {
  const delimiter = random.pick([",", ";", "\t", "|"]);
  const [oddness, quoting] = [random.pick([0, 0.02, 0.1]), random.pick([0, 0.3, 1])];
  const header = ["subject", "resource", "action"].join(delimiter);
  const cell = (text) => {
    if (random.chance(oddness)) return random.pick(random.pick([ODD_CELLS, PLAIN_CELLS]));
    return random.chance(quoting) ? `"${text}"` : text;
  };
  const lines = Array.from({ length: random.integer(0, 24) }, () => {
    if (random.chance(oddness))
      return random.pick([...ODD_LINES, header, delimiter.repeat(2), `${header}${delimiter}x`]);
    const cells = [`u${random.integer(0, 20)}`, `d${random.integer(0, 200)}`, random.pick(["read", "edit"])];
    return cells.map(cell).join(delimiter);
  });
  const top = random.pick([
    [header],
    [header],
    [],
    ["Export", header],
    [`"subject" ${header.slice(7)}`],
    [`sep=${delimiter}`, header],
  ]);
  return [...top, ...lines].join("\n") + random.pick(["", "\n", "\n\n"]);
}

function outcome(forEachRow) {
  try {
    const sheets = [{ name: "acl", file: "acl.csv", forEachRow }];
    const { acl, objects, notes, warnings } = interpretSheets([{ sheets }], { language: Language.oral() });
    return { grants: [...acl], ids: objects.all.map(({ id }) => id), notes, warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics;
  }
}

it("reads an ACL by column as it does row by row, faults and their lines included", () => {
  const random = testRandom(19);
  const taken = [];
  for (let i = 0; i < swept(500); i++) {
    const text = randomText(random);
    const rows = rowsOf(text, "acl.csv");
    const inColumns = (line, width) => {
      const columns = rows.inColumns(line, width);
      taken.push(columns !== undefined);
      return columns;
    };
    const byRow = () => (visit, most) => rows(visit, most);
    expect(outcome(Object.assign(byRow(), { inColumns })), text).toEqual(outcome(byRow()));
  }
  expect(taken.filter(Boolean).length).toBeGreaterThan(swept(150));
  expect(taken.filter((each) => !each).length).toBeGreaterThan(swept(100));
});

it.each([
  ["a comment that is padded to the width", "subject,resource,action\nann,d1,read\n# note,,\nbob,d2,read\n"],
  ["a heading of two lines", '"comment\n",subject,resource,"action"\nx,ann,d1,read\n'],
  ["a title of two lines", '"Export\nof May"\nsubject,resource,action\nann,d1,read\n'],
])("reads %s by column as it does row by row", (_, text) => {
  const rows = rowsOf(text, "acl.csv");
  expect(outcome(rows)).toEqual(outcome((visit, most) => rows(visit, most)));
});

it("has room for a text whose every letter takes three bytes", () => {
  const row = `${"日".repeat(99)},${"本".repeat(99)}`;
  const columns = rowsOf(`${row}\n`.repeat(3000), "acl.csv").inColumns(1, 2);
  expect(columns.map(({ values }) => values).join()).toBe(row);
});

it("keeps count of the rows across the parts of a long text, in any script", () => {
  const rows = Array.from({ length: 40_000 }, (_, i) => [`é${i % 7}😀`, "x".repeat(i % 23), `日${i % 1000}`]);
  const columns = rowsOf(rows.join("\n"), "acl.csv").inColumns(1, 3);
  expect(rows.map((_, row) => columns.map(({ values, codes }) => values[codes[row]])).join("\n")).toBe(
    rows.join("\n"),
  );
});

it("tells apart names whose hashes are equal", () => {
  // Among this many random names, some share all 32 bits.
  const random = testRandom(1);
  const names = Array.from({ length: 250_000 }, () => random.integer(36 ** 7, 36 ** 8 - 1).toString(36));
  const [{ values, codes }] = rowsOf(names.map((name) => `${name},x\n`).join(""), "acl.csv").inColumns(1, 2);
  expect(names.filter((name, row) => values[codes[row]] !== name)).toEqual([]);
});
