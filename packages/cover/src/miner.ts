import { counted } from "@orebac/model";
import type { Factory, Miner } from "@orebac/plugin";
import { type CoverResult, mineCover } from "./cover.js";

export const coverMiner: Factory<Miner> = {
  name: "cover",
  create: (services) => ({
    name: "cover",
    canStop: true,
    async mine({ acl, settings, ...problem }) {
      const result = await mineCover(acl, {
        ...problem,
        threads: settings.threads,
        random: services.random,
        policyQuality: services.chosen("policyQualities"),
      });
      return { ...result, remarks: remarksOn(result) };
    },
  }),
};

function remarksOn({ statistics }: CoverResult): string[] {
  const { candidates, provedBest, grantsById, rulesById, smallRules, stoppedEarly } = statistics;
  const remarks: string[] = [];
  if (stoppedEarly) remarks.push("stopped early: this is the best exact policy so far");
  if (candidates > 0)
    remarks.push(
      `the choice among ${counted(candidates, "candidate rule")} is ${provedBest ? "" : "not "}proved best`,
    );
  if (grantsById > 0) {
    const cause = stoppedEarly ? "not yet explained, listed by id" : "explained only by ids";
    remarks.push(
      `needs a second look: ${counted(grantsById, "grant")} ${cause}, in ${counted(rulesById, "rule")}`,
    );
  }
  if (smallRules > 0)
    remarks.push(`possible coincidences: ${counted(smallRules, "rule")} with only a few grants`);
  return remarks;
}
