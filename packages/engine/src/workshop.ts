import { PluginError } from "./blame.js";
import type { Entry } from "./registry.js";

/** Makes each contribution of a run once, and lets one be made from the others at its own point. */
export class Workshop {
  readonly #make: (entry: Entry) => object;
  readonly #made = new Map<Entry, object>();
  readonly #underWay: Entry[] = [];

  constructor(make: (entry: Entry) => object) {
    this.#make = make;
  }

  /** @throws PluginError that names the circle, if the contribution is needed to make itself. */
  get(entry: Entry): object {
    const known = this.#made.get(entry);
    if (known) return known;
    if (this.#underWay.includes(entry)) {
      const circle = [...this.#underWay.slice(this.#underWay.indexOf(entry)), entry];
      const labels = circle.map(({ point, name }) => `${point}:${name}`);
      throw new PluginError(entry.plugin, `${labels[0]} needs itself: ${labels.join(" → ")}`);
    }
    this.#underWay.push(entry);
    try {
      const made = this.#make(entry);
      this.#made.set(entry, made);
      return made;
    } finally {
      this.#underWay.pop();
    }
  }

  /** The contributions as `asker` sees them: in its own place is the one that it replaces or, until it is made, none. */
  all(entries: readonly Entry[], asker: Entry | undefined = this.#underWay.at(-1)): object[] {
    return entries.flatMap((entry) => {
      if (entry === asker && entry.replaced) return this.get(entry.replaced);
      if (!this.#underWay.includes(entry)) return this.get(entry);
      return entry === asker ? [] : this.#standInFor(entry);
    });
  }

  /** To pass over one that is still being made is no circle. To use it then is. */
  #standInFor(entry: Entry): object {
    const { name } = entry;
    return new Proxy(
      { name },
      { get: (_, key) => (key === "name" ? name : Reflect.get(this.get(entry), key)) },
    );
  }
}
