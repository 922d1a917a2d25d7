import { Engine } from "@orebac/engine";
import { verify } from "@orebac/evaluator";
import { expect, it } from "vitest";
import { caseStudies, describeCorpus } from "./support/corpus.js";
import { sweptOf } from "./support/sweep.js";

/** A workforce file comes first, and then those of e-document, so that any two or more have both studies. */
const studies = () => [caseStudies().at(-1), ...caseStudies().slice(0, -1)];

describeCorpus("the published case studies", () => {
  it.each(["greedy", "evolutionary"])("are mined exactly by %s", async (algorithm) => {
    const engine = await Engine.create({ algorithm });
    expect(caseStudies()).toHaveLength(13);
    // One file of each study. The benchmarks mine all.
    for (const study of sweptOf(studies().slice(0, 2))) {
      const { acl } = await engine.load([`${study}.abac_txt`], { acl: `${study}.acl.csv` });
      expect(verify((await engine.mine(acl)).rules, acl).exact).toBe(true);
    }
  });

  it("are mined by default within 2% of the simplified original's size, naming no individual", async () => {
    const engine = await Engine.create();
    for (const study of sweptOf(studies())) {
      const { acl, objects } = await engine.load([`${study}.abac_txt`], { acl: `${study}.acl.csv` });
      const { rules, wsc } = await engine.mine(acl);
      const theirs = await engine.loadRules(`${study}.simplified.abac_txt`, objects);
      expect(wsc).toBeLessThanOrEqual(1.02 * engine.wsc(objects).ofPolicy(theirs.rules));
      const people = ["Employee", "Customer", "Technician"].flatMap((name) =>
        objects.classes.has(name) ? objects.instances(name) : [],
      );
      const named = rules
        .flatMap((rule) => [...rule.subjectCondition, ...rule.resourceCondition])
        .flatMap(({ value }) => value);
      expect(people.filter(({ id }) => named.includes(id))).toEqual([]);
    }
  });

  it("simplify to the authors' simplified rules, or within one unit of WSC", async () => {
    const engine = await Engine.create();
    for (const study of sweptOf(studies())) {
      const { objects, rules } = await engine.load([`${study}.abac_txt`]);
      const theirs = await engine.loadRules(`${study}.simplified.abac_txt`, objects);
      const { policy, reference, semanticSimilarity } = engine.compare(
        objects,
        engine.simplify(objects, rules),
        theirs.rules,
      );
      expect(Math.abs(policy.wsc - reference.wsc)).toBeLessThanOrEqual(1);
      expect(semanticSimilarity).toBe(1);
    }
  });
});
