import { definePlugin } from "@orebac/engine/plugin";

export default definePlugin({
  name: "my-loop",
  initializations: [{ name: "candidates", initialize: (candidates) => candidates }],
  terminations: [
    {
      name: "stalled",
      isDone: (_population, { generation, generationOfBest }) => generation - generationOfBest >= 300,
    },
  ],
});
