import { readFileSync } from "node:fs";
import { builtinWriters, loadDataset, loadRules, writeAclCsv } from "@orebac/formats";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { caseStudies, corpusPath, describeCorpus } from "../../../test/support/corpus.js";

describeCorpus("the published files", () => {
  it("are read, and their ACLs and simplified rules are written as published", async () => {
    const writer = builtinWriters.find(({ name }) => name === "abac_txt");
    const words = (text) =>
      text
        .split(/[^\w.=-]+/)
        .filter(Boolean)
        .sort();
    expect(caseStudies()).toHaveLength(13);
    for (const study of caseStudies()) {
      const { objects, acl } = await loadDataset([`${study}.abac_txt`, `${study}.acl.csv`]);
      expect(writeAclCsv(acl)).toBe(readFileSync(`${study}.acl.csv`, "utf8"));
      const simplified = `${study}.simplified.abac_txt`;
      const { rules } = await loadRules(simplified, objects);
      expect(words(writer.writeRules(rules, objects.classes))).toEqual(
        words(readFileSync(simplified, "utf8")),
      );
    }
  });

  it("have rules that mean their ACL", async () => {
    const study = corpusPath("case-studies", "eWorkforce_10_5");
    const { objects, rules } = await loadDataset([`${study}.abac_txt`]);
    expect(writeAclCsv(meaningOf(objects, rules))).toBe(readFileSync(`${study}.acl.csv`, "utf8"));
  });

  it("may have unknown values", async () => {
    const { notes } = await loadDataset([corpusPath("case-studies-unknown")]);
    expect(notes[0]).toMatch(/^\d+ unknown values/);
  });
});
