import { InputError, quote, unknownName } from "@orebac/model";
import type { Plugin, PointName, Settings } from "@orebac/plugin";
import { checkContribution, type Origin, PluginError, readingPlugin } from "./blame.js";
import { fileOf, placeInSource } from "./plugin-source.js";
import { pointNames, points } from "./points.js";

export interface Registration {
  readonly point: PointName;
  readonly name: string;
  /** The name of the plugin that it came from. */
  readonly plugin: string;
  readonly enabled: boolean;
  /** Whether a run uses it, at a point that takes one contribution. */
  readonly chosen: boolean;
  /** At a point whose contributions are drawn at random. */
  readonly weight?: number;
}

export interface Entry extends Origin {
  readonly contribution: object;
  /** The one whose place it took. */
  readonly replaced?: Entry;
}

/** Who contributes what, after replacements and the user's choices. It creates nothing. */
export class Registry {
  readonly #entries: Entry[] = [];
  readonly #disabled = new Set<Entry>();
  readonly #weights = new Map<Entry, number>();
  readonly #choices: Readonly<Partial<Record<string, string>>>;

  constructor(plugins: readonly Plugin[], { disable = [], use = {}, weights = {}, algorithm }: Settings) {
    for (const plugin of plugins) readingPlugin(plugin, () => this.#add(plugin, fileOf(plugin)));
    for (const reference of disable) for (const entry of this.find(reference)) this.#disabled.add(entry);
    for (const [reference, weight] of Object.entries(weights)) {
      const weighted = this.find(reference).filter(({ point }) => points[point].isWeighted);
      if (weighted.length === 0)
        throw new InputError(`${quote(reference)} is no genetic operator, and has no weight`);
      for (const entry of weighted) this.#weights.set(entry, weight);
    }
    this.#choices = { ...use, ...(algorithm === undefined ? {} : { miners: algorithm }) };
    const choicePoints: readonly string[] = pointNames.filter((point) => points[point].isChoice);
    for (const point of Object.keys(this.#choices)) {
      if (!choicePoints.includes(point)) {
        throw new InputError(
          `${unknownName("point", point, choicePoints)} (choose at ${choicePoints.join(", ")})`,
        );
      }
      this.chosen(point as PointName);
    }
  }

  /** The entries that `name` or `point:name` means; there is at least one. */
  find(reference: string): Entry[] {
    const found = this.#entries.filter(
      ({ point, name }) => reference === name || reference === `${point}:${name}`,
    );
    if (found.length > 0) return found;
    const known = this.#entries.flatMap(({ point, name }) => [name, `${point}:${name}`]);
    throw new InputError(`${unknownName("contribution", reference, known)} ("orebac plugins" lists them)`);
  }

  enabled(point: PointName): Entry[] {
    return this.#entries.filter((entry) => entry.point === point && !this.#disabled.has(entry));
  }

  chosen(point: PointName): Entry {
    const entries = this.enabled(point);
    const wanted = this.#choices[point];
    const entry = wanted === undefined ? entries[0] : entries.find(({ name }) => name === wanted);
    if (entry) return entry;
    if (wanted === undefined) throw new InputError(`all ${point} are disabled, and a run needs one`);
    const names = entries.map(({ name }) => name);
    throw new InputError(`${point}: ${unknownName("name", wanted, names)} (there are ${names.join(", ")})`);
  }

  /** The user's weight, or else the contribution's own. */
  weight(entry: Entry): number {
    const weight: unknown = this.#weights.get(entry) ?? Reflect.get(entry.contribution, "weight") ?? 1;
    if (typeof weight === "number" && Number.isFinite(weight) && weight >= 0) return weight;
    throw new PluginError(
      entry.plugin,
      `the weight of ${entry.point}:${entry.name} must be a number, 0 or more`,
    );
  }

  list(): Registration[] {
    return this.#entries.map((entry) => {
      const { point, name, plugin } = entry;
      const enabled = !this.#disabled.has(entry);
      return {
        point,
        name,
        plugin,
        enabled,
        chosen: enabled && !!points[point].isChoice && this.chosen(point) === entry,
        weight: points[point].isWeighted ? this.weight(entry) : undefined,
      };
    });
  }

  #add(
    { name: plugin, options: _options, provides: _provides, ...contributions }: Plugin,
    file: string | undefined,
  ): void {
    const fault = (problem: string, culprit: string): PluginError =>
      new PluginError(plugin, problem, undefined, placeInSource(file, { culprit }));
    for (const [key, list] of Object.entries(contributions)) {
      const point = pointNames.find((name) => name === key);
      if (!point)
        throw fault(
          `${unknownName("extension point", key, pointNames)} (there are ${pointNames.join(", ")})`,
          key,
        );
      if (!Array.isArray(list)) throw fault(`${quote(point)} must be a list`, key);
      for (const contribution of list) {
        const name: unknown = contribution?.name;
        if (typeof contribution !== "object" || typeof name !== "string" || name === "") {
          throw fault(`each of its ${point} must be an object with a name`, key);
        }
        const entry = { point, name, plugin, file, contribution };
        checkContribution(contribution, entry);
        this.#place(entry, contribution.replaces === true);
      }
    }
  }

  #place(entry: Entry, replaces: boolean): void {
    const { point, name, plugin } = entry;
    const at = this.#entries.findIndex((other) => other.point === point && other.name === name);
    if (at >= 0 && !replaces) {
      const owner = quote(this.#entries[at].plugin);
      throw new PluginError(
        plugin,
        `${point}:${name} repeats a name from ${owner}; rename it, or set "replaces: true" to take its place`,
      );
    }
    if (at < 0 && replaces) throw new PluginError(plugin, `${point}:${name} has nothing to replace`);
    if (at < 0) this.#entries.push(entry);
    else this.#entries[at] = { ...entry, replaced: this.#entries[at] };
  }
}
