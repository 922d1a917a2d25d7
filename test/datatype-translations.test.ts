import { readFileSync } from "node:fs";
import { exportCedar } from "@orebac/export-cedar";
import { exportOpenFga, exportSpiceDb } from "@orebac/export-zanzibar";
import { parsePolicy } from "@orebac/grammar";
import { InputError, meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
import addresses from "../examples/custom-datatype.mjs";
import { disagreementsOf, language } from "../packages/export-zanzibar/test/policies.js";
import { repoPath } from "./support/cli.js";

const [, example] = /```js\n(.*?)```/s.exec(
  readFileSync(repoPath("docs/extending.md"), "utf8").split("## Exporting a datatype")[1],
);
const hours = new Function(example.replace("export default", "return"))();

function policyWith(plugin, values) {
  const [[{ name: type }], [{ name: operator }]] = [plugin.datatypes, plugin.operators];
  return parsePolicy(
    `class P { at: ${type}?, all: ${type}* }  P none {}
    ${values.map((value, i) => `P p${i} { at: "${value}", all: {"${values[0]}", "${value}"} }`).join(" ")}
    permit P to meet on P when subject.at ${operator} resource.at;
    permit P to avoid on P when subject.at not ${operator} resource.at;
    permit P to match on P when subject.at in resource.all and subject.at != "${values[0]}";
    permit P to enter on P when subject.at ${operator} "${values[1]}" and resource.at ${operator} "${values[2]}";`,
    { language: language.with([plugin]) },
  );
}
const NETWORKS = ["10.1.0.4", "10.1.0.0/16", "10.0.0.0/8", "10.2.0.0", "0.0.0.0/0", "255.255.255.255"];
const SHIFTS = ["9-12", "8-17", "0-24", "13-18"];
const hoursWith = (translations) =>
  policyWith({ ...hours, datatypes: [{ ...hours.datatypes[0], translations }] }, SHIFTS);

describe.each([
  ["Cedar", exportCedar, "cedar"],
  ["SpiceDB", exportSpiceDb, "zanzibar"],
  ["OpenFGA", exportOpenFga, "zanzibar"],
])("%s", (_, exportTo, member) => {
  it.each([
    ["addresses", addresses, NETWORKS],
    ["intervals", hours, SHIFTS],
  ])("agrees with ORAL on the manual's %s", async (_, plugin, values) => {
    const policy = policyWith(plugin, values);
    expect(meaningOf(policy.objects, policy.rules).size).toBeGreaterThan(20);
    expect(await disagreementsOf(policy, await exportTo(policy))).toEqual([]);
  });

  it("blames a datatype that stays text though its operator needs more", async () => {
    const error = await (await exportTo(hoursWith(undefined))).open().catch((each) => each);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(`"Hours" of the plugin "hours" is exported as text`);
    expect(error.message).toContain(`give it translations.${member} = { type, value }`);
  });

  it("refuses a translation that throws, gives no value, or makes two values one", async () => {
    const translatedBy = (value) => async () =>
      exportTo(hoursWith({ [member]: { ...hours.datatypes[0].translations[member], value } }));
    await expect(translatedBy((value) => value.no.such)).rejects.toThrow(/plugin "hours".*threw/);
    await expect(translatedBy(() => [0.5])).rejects.toThrow(/plugin "hours".*gives no /);
    await expect(translatedBy(() => [1, 2])).rejects.toThrow(/gives \[1,2\] for both/);
  });
});
