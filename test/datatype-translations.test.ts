import { readFileSync } from "node:fs";
import { exportCedar } from "@orebac/export-cedar";
import { exportOpenFga, exportSpiceDb } from "@orebac/export-zanzibar";
import { loadDataset } from "@orebac/formats";
import { parsePolicy } from "@orebac/grammar";
import { InputError, meaningOf } from "@orebac/model";
import { describe, expect, it, onTestFinished } from "vitest";
import addresses from "../examples/custom-datatype.mjs";
import { copyStatements } from "../packages/export-sql/src/check/copy.js";
import { compilePolicy } from "../packages/export-sql/src/compile/policy.js";
import { ENGINES } from "../packages/export-sql/test/engines.js";
import { disagreementsOf, language } from "../packages/export-zanzibar/test/policies.js";
import { repoPath, workspace } from "./support/cli.js";

const [, example] = /```js\n(.*?)```/s.exec(
  readFileSync(repoPath("docs/extending.md"), "utf8").split("## Exporting a datatype")[1],
);
const hours = new Function(example.replace("export default", "return"))();

function policyWith(plugin, values) {
  const [[{ name: type }], [{ name: operator }]] = [plugin.datatypes, plugin.operators];
  return parsePolicy(
    `class P { at: ${type}?, all: ${type}* }  P none {}
    P few { all: {"${values[0]}"} }
    ${values.map((value, i) => `P p${i} { at: "${value}", all: {"${values[0]}", "${value}"} }`).join(" ")}
    permit P to meet on P when subject.at ${operator} resource.at;
    permit P to avoid on P when subject.at not ${operator} resource.at;
    permit P to hold on P when resource.at ${operator} subject.at;
    permit P to miss on P when resource.at not ${operator} subject.at;
    permit P to span on P when resource.all supseteq subject.all;
    permit P to lack on P when resource.all not supseteq subject.all;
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

it.each(ENGINES.filter(({ isInstalled }) => isInstalled))(
  "$name agrees with ORAL on the manual's addresses",
  async ({ dialect, start }) => {
    const { path } = workspace({
      "hosts.csv": `id,at\nnone,\n${[...NETWORKS, "10.1.0.4/32"].map((at, i) => `h${i},${at}\n`).join("")}`,
      "policy.oral": `use negation;
      expect class Host from hosts key id { at: Address? from at }
      permit Host to meet on Host when subject.at within resource.at;
      permit Host to hold on Host when resource.at within subject.at;
      permit Host to miss on Host when resource.at not within subject.at;
      permit Host to match on Host when subject.at = resource.at;
      permit Host to enter on Host when subject.at within 10.1.0.0/16 and resource.at not within 10.0.0.0/8;`,
    });
    const {
      objects,
      policy: rules,
      source,
    } = await loadDataset([path("hosts.csv")], {
      language: language.with([addresses]),
      policy: path("policy.oral"),
    });
    const { tables, grants } = compilePolicy({ objects, rules, source: source() }, dialect);
    const engine = await start();
    onTestFinished(engine.stop);
    const database = await engine.create(copyStatements(tables, dialect));
    const expected = Array.from(meaningOf(objects, rules), ({ subject, resource, action }) => [
      objects.nameOf(subject),
      objects.nameOf(resource),
      action,
    ]);
    expect(expected.length).toBeGreaterThan(20);
    expect((await database.rows(grants)).sort()).toEqual(expected.sort());
  },
);
