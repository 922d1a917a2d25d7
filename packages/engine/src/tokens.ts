import type { PointName } from "@orebac/plugin";

/** What a class can `@inject`. They are strings, so they mean the same in every copy of this package. */
export const tokens = {
  /** The `Language`. Not yet there for contributions to the language itself. */
  language: "orebac:language",
  /** The run's seeded `Random`. */
  random: "orebac:random",
  /** The options of the plugin that brought the class. */
  options: "orebac:options",
  /** The enabled contributions to a point, as a list. */
  all: (point: PointName): string => `orebac:all:${point}`,
  /** The contribution that the user chose, at a point that takes one. */
  chosen: (point: PointName): string => `orebac:chosen:${point}`,
  /** One enabled contribution. */
  named: (point: PointName, name: string): string => `${point}:${name}`,
} as const;
