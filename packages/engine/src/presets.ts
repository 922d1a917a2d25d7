import { classicPreset, evolutionaryPaperPreset } from "@orebac/evolutionary";
import { greedyPaperPreset } from "@orebac/greedy";
import { InputError, unknownName } from "@orebac/model";
import type { Settings } from "@orebac/plugin";
import { mergeSettings } from "./settings.js";

const paper = mergeSettings(greedyPaperPreset, evolutionaryPaperPreset);

const presets: Readonly<Record<string, Settings>> = {
  classic: classicPreset,
  paper,
  "paper-classic": mergeSettings(paper, classicPreset),
  "paper-literal": mergeSettings(paper, { use: { fitnesses: "disjoint" } }),
};

/** The settings on top of those of their preset. */
export function withPreset(settings: Settings): Settings {
  const { preset } = settings;
  if (preset === undefined) return settings;
  if (Object.hasOwn(presets, preset)) return mergeSettings(presets[preset], settings);
  const names = Object.keys(presets);
  throw new InputError(`${unknownName("preset", preset, names)} (there are ${names.join(", ")})`);
}
