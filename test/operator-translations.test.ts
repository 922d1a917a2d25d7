import { readFileSync } from "node:fs";
import { exportCedar } from "@orebac/export-cedar";
import { exportOpenFga, exportSpiceDb } from "@orebac/export-zanzibar";
import { parsePolicy } from "@orebac/grammar";
import { expect, it } from "vitest";
import { disagreementsOf, language } from "../packages/export-zanzibar/test/policies.js";
import { repoPath } from "./support/cli.js";

const [, example] = /```js\n(.*?)```/s.exec(
  readFileSync(repoPath("docs/extending.md"), "utf8").split("## Exporting an operator")[1],
);
const near = new Function(example.replace("export default", "return"))();

const policyWith = (plugin) =>
  parsePolicy(
    `class P { level: Integer? } P a { level: -1 } P b { level: 0 } P c { level: 2 } P d {}
    permit P to meet on P when subject.level near resource.level;
    permit P to avoid on P when subject.level not near resource.level;
    permit P to enter on P when subject.level near -2 and resource.level near 1;`,
    { language: language.with([plugin]) },
  );

const targets = [
  ["Cedar", exportCedar],
  ["SpiceDB", exportSpiceDb],
  ["OpenFGA", exportOpenFga],
];

it.each(targets)("the manual's operator and its negation export to %s", async (_, exportTo) => {
  const policy = policyWith(near);
  expect(await disagreementsOf(policy, await exportTo(policy))).toEqual([]);
});

it.each(targets)("a translation for %s that throws, or gives no text, is refused", async (_, exportTo) => {
  const translatedBy = (translate) => async () =>
    exportTo(
      policyWith({
        ...near,
        operators: [{ ...near.operators[0], translations: { cedar: translate, zanzibar: translate } }],
      }),
    );
  await expect(translatedBy(() => undefined)).rejects.toThrow("gave no expression");
  await expect(translatedBy((left) => left.no.such)).rejects.toThrow(/plugin "near".*threw/);
});
