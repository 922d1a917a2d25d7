import { type Factory, type Miner, remarksOnStopping } from "@orebac/plugin";
import { mineCover } from "./cover.js";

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
      return { ...result, remarks: [...remarksOnStopping(result.statistics), ...(result.remarks ?? [])] };
    },
  }),
};
