import { definePlugin } from "@orebac/engine/plugin";

export default definePlugin({
  name: "my-selection",
  selections: [
    {
      name: "top-tenth",
      select(population, count, { random }) {
        const best = population.slice(0, Math.ceil(population.length / 10));
        return Array.from({ length: count }, () => random.pick(best));
      },
    },
  ],
});
