import { datasetNames, generateDataset } from "@orebac/datasets";
import { Engine } from "@orebac/engine";
import { verify } from "@orebac/evaluator";
import { seededRandom } from "@orebac/model";
import { expect, it } from "vitest";
import { changesTo } from "./support/rule-changes.js";

/** With OREBAC_EVERY_RULE set, each rule of each dataset is changed, which takes minutes. */
const isFull = process.env.OREBAC_EVERY_RULE !== undefined;
const FATES = { narrowed: "changed", widened: "kept", "an action less": "changed", removed: "dropped" };

it.each(isFull ? datasetNames : ["emr", "university"])(
  "keeps every other rule of %s when one changes",
  async (name) => {
    const engine = await Engine.create({ threads: 1 });
    const { objects, rules } = generateDataset(name);
    const random = seededRandom(1);
    const places = [...rules.keys()];
    for (const at of isFull ? places : random.sample(places, 3)) {
      for (const [change, next] of changesTo(rules[at], objects, random)) {
        const others = rules.filter((_, from) => from !== at);
        const acl = engine.grants(objects, [...others, ...next]);
        const { rules: revised, revision } = await engine.mine(acl, { keep: rules });
        const kept = revision.changes.filter(({ kind, from }) => kind === "kept" && from !== at);
        expect(kept.map(({ to }) => revised[to])).toEqual(others);
        expect(verify(revised, acl).exact).toBe(true);
        if (!isFull) expect(revision.changes[at].kind).toBe(FATES[change]);
      }
    }
  },
  isFull ? 900_000 : undefined,
);

it("guards the added rules only, if it is cautious", async () => {
  const engine = await Engine.create({ threads: 1, cautious: true });
  const { objects, rules } = generateDataset("e-document", { size: 40 });
  const acl = engine.grants(objects, rules);
  const { rules: bare } = await (await Engine.create({ threads: 1 })).mine(acl);
  const keep = bare.filter((_, at) => at % 2 === 0);
  const { rules: revised, revision, guards } = await engine.mine(acl, { keep });
  expect(revised.slice(0, keep.length)).toEqual(keep);
  expect(guards.length).toBeGreaterThan(0);
  expect(revision.rules).toEqual(revised);
});
