import { assessTrust } from "@orebac/metrics";
import { type Acl, counted } from "@orebac/model";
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
      return { ...result, remarks: remarksOn(result, acl) };
    },
  }),
};

function remarksOn({ rules, statistics }: CoverResult, acl: Acl): string[] {
  const { candidates, provedBest, grantsById, stoppedEarly } = statistics;
  const remarks: string[] = [];
  if (stoppedEarly) {
    const rest = grantsById > 0 ? `, and lists by id ${counted(grantsById, "grant")} not yet explained` : "";
    remarks.push(`stopped early: this is the best exact policy so far${rest}`);
  }
  // The best choice among coincidences is nothing to go by.
  if (candidates > 0 && assessTrust(acl, rules).verdict !== "bad")
    remarks.push(
      `the choice among ${counted(candidates, "candidate rule")} is ${provedBest ? "" : "not "}proved best`,
    );
  return remarks;
}
