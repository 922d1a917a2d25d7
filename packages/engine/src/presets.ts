import { InputError, unknownName } from "@orebac/model";
import { mergeSettings, type Settings } from "./settings.js";

const presets: Readonly<Record<string, Settings>> = {
  /** The paper's ablation: single mutation and crossover only, with crossover still drawn one time in ten. */
  classic: {
    algorithm: "evolutionary",
    weights: { double: 0, action: 0, simplify: 0, "type-single": 0, "type-double": 0, crossover: 1 / 9 },
  },
};

/** The settings on top of those of their preset. */
export function withPreset(settings: Settings): Settings {
  const { preset } = settings;
  if (preset === undefined) return settings;
  if (Object.hasOwn(presets, preset)) return mergeSettings(presets[preset], settings);
  const names = Object.keys(presets);
  throw new InputError(`${unknownName("preset", preset, names)} (there are ${names.join(", ")})`);
}
