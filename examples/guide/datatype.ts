import { definePlugin } from "@orebac/engine/plugin";

const levels = ["public", "internal", "secret"];
const rank = (level: unknown): number => levels.indexOf(String(level));

export default definePlugin({
  name: "my-datatype",
  datatypes: [
    {
      name: "Level",
      expected: "public, internal or secret",
      singleValued: true,
      parse: (text) => (levels.includes(text) ? text : undefined),
    },
  ],
  operators: [
    {
      name: "clears",
      holds: (left, right) => rank(left) >= rank(right),
      constraint: {
        accepts: (left, right) =>
          [left, right].every(({ type, multiplicity }) => type === "Level" && multiplicity !== "many"),
      },
    },
  ],
});
