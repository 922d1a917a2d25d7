import { expect, it } from "vitest";
import { plotsOf } from "../src/plots.js";

it("spells out the characters that XML forbids", async () => {
  const name = "a\x00\x1b\u202e\uffff\ud800<z";
  const run = { input: name, configuration: name, model: 1, seconds: 1, scores: { rules: 1, wsc: 2 } };
  const [[, svg]] = await plotsOf([run]);
  expect(svg).toContain("a\\u0000\\u001b\\u202e\\uffff\\ud800&lt;z");
  expect(svg).not.toMatch(/[\p{Cs}\u202e\uffff]|[^\P{Cc}\n]/u);
});
