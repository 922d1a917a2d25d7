import { InputError } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { randomPolicy, testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { parseOral, parsePolicy, printDataset } from "../src/index.js";

function errorsOf(text, parse = parseOral) {
  try {
    parse(text);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.map(({ at, message }) => `${at?.line}:${at?.column} ${message}`);
  }
}
const BARE = "permit A to r on B;";
const RULE = "permit A to r on B when ";

describe("syntax errors", () => {
  it.each([
    ["permt A to r on B;", '1:1 unknown keyword "permt"; did you mean "permit"?'],
    ["clas A extends B {}", 'did you mean "class"?'],
    ["clas A { f: B? }", 'did you mean "class"?'],
    ["class A extend B {}", 'did you mean "extends"?'],
    ["permit A too r on B;", 'did you mean "to"?'],
    ["permit A to r on B wehn subject = resource;", 'did you mean "when"?'],
    [`${RULE}subjct.f = x;`, 'did you mean "subject"?'],
    [`${RULE}subject.f = resorce.f;`, 'did you mean "resource"?'],
    [`${RULE}subject.f = x adn subject.g = y;`, 'did you mean "and"?'],
    [`${RULE}subject.f = x or subject.g = y;`, "write two rules"],
    [`${RULE}subject.f = subject.g;`, "not the subject to itself"],
    [`${RULE}subject.f = ;`, "expected a value or a path"],
    [`${RULE}subject.f;`, "expected an operator"],
    [`${RULE}subject.f = null;`, "only a whole field can be null"],
    [`${RULE}subject.f = “x”;`, "straight double quotes"],
    [`${RULE}subject.f = x`, '1:38 expected "and" or ";", but found the end of the file'],
    [`${RULE}subject.f = x\n${RULE}subject.f = y;`, '1:38 expected "and" or ";"'],
    [`${RULE}subject.f = x\nA a { f: x }`, "1:38 this statement is unfinished"],
    ["permit A to ;", "expected an action"],
    ["class A { f: B\nclass B {}", '1:15 expected "," or "}"'],
    ["class A { f B }", 'expected ":"'],
    ["class A { f: }", "expected a type"],
    ["class A { f: B+ }", "unknown multiplicity"],
    ["A { f: x }", "expected an id"],
    ["A a { f: me@example.org }", "goes in double quotes"],
    ['A a { f: "open }\nA b {}', "no closing quote"],
    ['A "C:\\users" {}', "unknown escape"],
    ["A a\u200B {}", "invisible character U+200B"],
    ["{", 'expected "class", "permit" or an object'],
    ["}", '1:1 this "}" closes no block'],
    [`when subject.f = x {\n${BARE}`, '1:1 this block has no closing "}"'],
    [`when subject.f = x\n${BARE}\n}`, '1:19 expected "and" or "{"'],
    [`${BARE} when subject.f = x;`, 'expected "and" or "{", but found ";"'],
    [`when subject.f = { ${BARE} }`, "1:18 expected a value or a path"],
    [`when { ${BARE} }`, '1:6 expected "resource" or "subject"'],
    [`wehn subject.f = x {\n${BARE}\n}`, '1:1 unknown keyword "wehn"; did you mean "when"?'],
    [`when subject.f = x or subject.g = y { ${BARE} }`, "write two rules"],
    [`when subject.f = x adn subject.g = y { ${BARE} }`, 'did you mean "and"?'],
    [`when subject.f in {Bo Li} { ${BARE} }`, '1:23 expected "," or "}"'],
    [`when subject.f = x { ${RULE}subject.g = y }\n${BARE}`, '1:60 expected "and" or ";"'],
    [`when subject.f = x { permit A to r on B }`, '1:41 expected ";" or "when"'],
    [`when subject.f = x {\n${BARE}\nclass A {}\nA a {}`, "3:1 a block holds only rules, and that of line 1"],
    [`${"when subject.f = x {\n".repeat(9)}${BARE}${"}".repeat(9)}`, "4:1 blocks go 3 deep at most"],
  ])("explains %j", (text, message) => expect(errorsOf(text)).toEqual([expect.stringContaining(message)]));

  it("reports every error once, within a statement too", () => {
    const lines = [
      "class A { f B, g: B, h: }",
      "A a { f: , g: {x y}, h: z }",
      "A sound { f: x }",
      "permit A to r on B",
      "  when subject.f = ",
      "   and subject.g = y",
      "   and subject..h = z;",
      "permit A to r on B when resource = resource;",
    ];
    const places = errorsOf(lines.join("\n")).map((error) => error.split(" ")[0]);
    expect(places).toEqual(["1:13", "1:25", "2:10", "2:18", "6:4", "7:16", "8:25"]);
  });

  it("goes on through a faulty block", () => {
    const lines = [
      "when subject.f = and subject..g = y {",
      `  ${RULE}subject.h;`,
      "  when resource.f { permit A to ; }",
      "}",
      "when resource = resource { permit A to r on B; }",
    ];
    const places = errorsOf(lines.join("\n")).map((error) => error.split(" ")[0]);
    expect(places).toEqual(["1:18", "1:30", "2:36", "3:19", "3:33", "5:6"]);
  });

  it("reports a fault in a guard's meaning once, at the guard", () => {
    const text = `class A {} class B {}\nwhen subject.f = x { ${BARE.repeat(3)} }`;
    expect(errorsOf(text, parsePolicy)).toEqual([expect.stringMatching(/^2:6 .*"f"/)]);
  });

  it("quotes the line, for syntax and for meaning", () => {
    expect(() => parseOral("\uFEFFclass A { f B }\r\n", "a.oral")).toThrow(
      'a.oral:1:13: expected ":", but found "B"\n    class A { f B }\n                ^',
    );
    expect(() => parsePolicy("class Note {}\npermit Note to r on Noet;", { file: "a.oral" })).toThrow(
      'a.oral:2:21: unknown class "Noet"; did you mean "Note"?\n    permit Note to r on Noet;',
    );
  });

  it.each(["{", "(", '"', "\0", "a ", "class\n", "; when subject ", "permit A to r on B when and "])(
    "refuses a flood of %j",
    (piece) => {
      const { length } = errorsOf(`A a { f: ${piece.repeat(20_000)}`);
      expect(length).toBeGreaterThan(0);
      expect(length).toBeLessThanOrEqual(201);
    },
  );

  it("refuses input past its limits", () => {
    expect(() => parseOral(" ".repeat(50_000_001))).toThrow("at most 50000000 characters");
    expect(() => parseOral("{".repeat(1_100_000))).toThrow("this statement is too long");
    expect(() => parseOral(`when subject.f = ${"x".repeat(100_000)} { ${BARE.repeat(501)} }`)).toThrow(
      "written out in each rule",
    );
  });

  it("suggests quotes for a constant of several words", () => {
    expect(() => parsePolicy("class A {} permit A to r on A when subject.id = Bo Li;")).toThrow(
      "double quotes",
    );
  });

  it("answers damaged policies in plain words", () => {
    const random = testRandom(1);
    const pieces = ["", "", "{", "}", ";", ",", ":", ".", '"', " and ", " class ", "\npermit ", " to ", "\n"];
    const errors = Array.from({ length: swept(600) }, (_, seed) => {
      let text = printDataset(randomPolicy(seed % 40, { awkward: true, size: 1 }));
      for (let edits = 3; edits > 0; edits--) {
        const at = random.integer(0, text.length);
        text = text.slice(0, at) + random.pick(pieces) + text.slice(at + random.pick([0, 1, 4, 999]));
      }
      return errorsOf(text, parsePolicy);
    }).flat();
    expect(errors.length).toBeGreaterThan(swept(500));
    expect(errors.filter((error) => /undefined|expected ,|<EOF>|viable/.test(error))).toEqual([]);
  });
});
