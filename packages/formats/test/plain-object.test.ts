import { Language } from "@orebac/model";
import { expect, it } from "vitest";
import { testRandom } from "../../../test/support/random-policy.js";
import { plainObject } from "../src/abac-txt/plain-object.js";
import { abacTxtReader } from "../src/abac-txt/reader.js";

const WORDS = ["a", "b7", "null", "unknown", "id", "é", "a#b", "#", "x+unknown"];
const MARKS = [...' ;,{}()=":*?\u00a0', "", "+unknown", " +unknown"];

const listed = (draft) => ({ ...draft, fields: [...draft.fields] });

it("reads a plain object as the scanner does, places included", async () => {
  const random = testRandom(19);
  const word = () => random.pick(WORDS);
  const some = (make) => Array.from({ length: random.integer(0, 3) }, make);
  const field = () => `; ${word()}=${random.chance(0.3) ? `{${some(word).join(", ")}}` : word()}`;
  const language = Language.oral();
  let taken = 0;
  for (let i = 0; i < 3000; i++) {
    const whole = `object(${word()}; id=${word()}${some(field).join("")})`;
    const cut = random.integer(0, 2 * whole.length);
    const text =
      cut > whole.length
        ? whole
        : whole.slice(0, cut) + random.pick(MARKS) + whole.slice(cut + random.integer(0, 1));
    const plain = plainObject(text, "a.abac_txt", 1);
    if (!plain) continue;
    taken++;
    // The space at the end sends the line to the scanner.
    const { objects } = await abacTxtReader.read(
      { path: "a.abac_txt", text: () => `${text} ` },
      { language },
    );
    expect(listed(plain), text).toEqual(listed(objects[0]));
  }
  expect(taken).toBeGreaterThan(1000);
});
