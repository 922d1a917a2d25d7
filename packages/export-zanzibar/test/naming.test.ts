import fc from "fast-check";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { encodeId } from "../src/naming/ids.js";
import { namesFor } from "../src/naming/names.js";
import { commentLines, quoted } from "../src/naming/text.js";
import { SPICEDB_IDS } from "../src/spicedb/relationship.js";

const pieces = [
  "a",
  "A",
  "_",
  "|",
  "7c",
  "/",
  "*",
  " ",
  "é",
  "e",
  "字",
  "\ud800",
  "\ufffd",
  "self",
  "x".repeat(600),
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(""));
const texts = fc.uniqueArray(text, { maxLength: 60, size: "max" });
const forAll = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), { seed: 1 });

it("gives distinct legal names, whatever their order", () => {
  forAll(texts, (names) => {
    const mapped = namesFor(names, ["the_a"]);
    expect(new Set([...mapped.values(), "the_a", "self"]).size).toBe(names.length + 2);
    for (const name of mapped.values()) expect(name).toMatch(/^[a-z][a-z0-9_]{1,48}[a-z0-9]$/);
    expect(namesFor(names.toReversed(), ["the_a"])).toEqual(mapped);
  });
});

it("spells names as the manual says", () => {
  expect([...namesFor(["MedicalRecord", "ís", "relation", "read", "Read"]).values()]).toEqual([
    "medical_record",
    "the_is",
    "the_relation",
    "read",
    "read_94d00df6",
  ]);
});

it("gives distinct legal ids", () => {
  forAll(texts, (ids) => {
    const encoded = ids.map((id) => encodeId(id, SPICEDB_IDS));
    expect(new Set(encoded).size).toBe(ids.length);
    for (const id of encoded) expect(id).toMatch(/^[a-zA-Z0-9/_|=+-]{1,1024}$/);
  });
  expect(encodeId("ann@example.org", SPICEDB_IDS)).toBe("ann|40|example|2e|org");
});

it("keeps text inside its comment or string", () => {
  const hostile = 'a\r\u2028\u0085\0\u202e": #\nb';
  expect(commentLines("#", hostile)).toEqual(['# a\\u000d\\u2028\\u0085\\u0000\\u202e": #', "# b"]);
  expect(quoted(hostile)).not.toMatch(/[\p{Cc}\u2028]/u);
  expect(parse(`key: ${quoted(hostile)}`)).toEqual({ key: hostile });
});
