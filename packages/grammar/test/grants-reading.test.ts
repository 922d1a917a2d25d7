import { parseOral } from "@orebac/grammar";
import { printGrantsReading } from "@orebac/grammar/internal";
import { seededRandom } from "@orebac/model";
import { expect, it } from "vitest";

const read = (text) => parseOral(text).grantsReadings.map(({ at, ...reading }) => reading);
function faults(text) {
  try {
    parseOral(text);
  } catch (error) {
    return error.diagnostics.map(({ at, message }) => `${at.line}:${at.column} ${message}`);
  }
  return [];
}

it("reads every clause, and prints it as it was", () => {
  const acl = `expect acl from "grants.csv" {
  shape: rows,
  header: yes,
  subject: user or always Group + group,
  resource: schema + target.0.name after "/" before "?",
  actions: (Read, "May edit" as write) hold marks,
  marks: { x: permit, "": ignore, like "r*": actions },
  effect: state { GRANT: permit, 403: deny },
  effect: deleted,
  where: kind != role,
  where: note not in (old, like "*gone*"),
  valid: from start until end on 2025-03-04,
  fill down: (folder),
  verbatim: yes,
  ignore comment,
}`;
  const log =
    "expect log {\n  known by: (a, b.c),\n  action: request word 1,\n  effect: none,\n  time: day + clock,\n}";
  const readings = read(`${acl}\n${log}`);
  expect(readings.map((each) => printGrantsReading(each))).toEqual([acl, log]);
  expect(readings[0].resource).toEqual([
    [{ column: "schema" }, { column: "target.0.name", after: "/", before: "?" }],
  ]);
  expect(readings[1]).toEqual({
    kind: "log",
    knownBy: ["a", "b.c"],
    action: [[{ column: "request", word: 1 }]],
    effects: [],
    time: ["day", "clock"],
  });
});

it("needs no spaces around signs", () => {
  expect(read("expect log{resource:a+b,effect:c{403:deny}}")).toEqual(
    read("expect log { resource: a + b, effect: c { 403: deny } }"),
  );
});

it("reads back whatever the columns and values are called", () => {
  const words =
    `always like none or word after before as hold from until on not in null class permit ignore expect
    acl a.b a.0.b 1.5 0.x a..b a. 1:deny 2 -1 + a+b * ? "q" é拒 a-> a.1_ a.class #x a.2e5`.split(/\s+/);
  const random = seededRandom(1);
  const word = () => random.pick([...words, "", "a b", "x\ny"]);
  for (let i = 0; i < 200; i++) {
    const reading = {
      kind: "acl",
      file: word(),
      subject: [[{ column: word() }, { column: word(), word: 2 }], [{ constant: word() }]],
      actionColumns: { columns: [{ column: word(), action: word() }], hold: "subjects" },
      marks: [{ value: word(), meaning: "deny" }],
      effects: [{ column: word(), meanings: [{ value: word(), isPattern: true, meaning: "permit" }] }],
      where: [{ column: word(), values: [{ value: word() }], isNegated: true }],
      period: { from: word(), until: word(), day: "2024-02-29" },
      ignored: [word()],
    };
    expect(read(printGrantsReading(reading))).toEqual([reading]);
  }
});

it("refuses a draft at each value that is still open", () => {
  const meanings = [{ value: "Ja" }, { value: "ok", meaning: "permit" }, { value: "Nie" }];
  const draft = printGrantsReading({ kind: "log", effects: [{ column: "s", meanings }] });
  expect(faults(draft)).toEqual([
    '2:19 write what "Ja" means for this "?": permit, deny, ignore',
    '2:39 write what "Nie" means for this "?": permit, deny, ignore',
  ]);
});

it.each([
  ["expect acl { subjet: a }", /^1:14 unknown clause "subjet".*did you mean "subject"/],
  ["expect acl { subject: ? }", /^1:23 write the column of the subject/],
  ["expect acl { subject: a, subject: b }", /^1:26 "subject" is given twice/],
  ["expect acl { subject: User name }", /^1:28 expected "," or "}"/],
  ["expect acl { effect: a { x: allow } }", /^1:29 unknown meaning "allow"/],
  ["expect acl { effect: a { x: deny, x: permit } }", /^1:35 the value "x" is given twice/],
  ["expect acl { effect: a, effect: none }", /^1:33 "effect: none" cannot/],
  ["expect acl { time: a }", /^1:14 only "expect log" takes "time"/],
  ["expect acl { valid: until a on 2025-02-30 }", /^1:32 expected a day/],
  ["expect log { subject: 'a' }", /^1:23 .*straight double quotes/],
  ["expect log {\n  subject: a,\nclass A {}\npermit A to b on A;", /^2:14 this statement is unfinished/],
])("places the fault of %s", (text, fault) => {
  expect(faults(text)).toEqual([expect.stringMatching(fault)]);
});

it("leaves its objects to a class called expect", () => {
  const { objects, grantsReadings } = parseOral("class expect { subject: A }\nexpect acl { subject: a }");
  expect(objects).toMatchObject([{ className: "expect", id: "acl" }]);
  expect(grantsReadings).toBeUndefined();
});
