import { definePlugin } from "@orebac/engine/plugin";

export default definePlugin({
  name: "my-fitness",
  fitnesses: [
    {
      name: "grants-per-size",
      score: (_rule, { granted, allowed, wanted, wsc }) => [granted - allowed, -wanted / wsc],
    },
  ],
});
