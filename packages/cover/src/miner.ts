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
      return { ...result, remarks: [...remarksOn(result), ...(result.remarks ?? [])] };
    },
  }),
};

function remarksOn({ statistics: { grantsById, stoppedEarly } }: CoverResult): string[] {
  const rest = grantsById > 0 ? `, and lists by id ${counted(grantsById, "grant")} not yet explained` : "";
  return stoppedEarly ? [`stopped early: this is the best exact policy so far${rest}`] : [];
}
