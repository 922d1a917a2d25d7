import { quote } from "@orebac/model";
import { digestOfPlugins } from "../plugin-digest.js";
import type { Work } from "../run.js";
import { orebacVersion } from "../version.js";
import type { Call } from "./protocol.js";

/** The code that a worker has, to be held against what an experiment asks for. */
export class Stock {
  readonly #version: string = orebacVersion();
  readonly #digests: ReadonlyMap<string, string>;
  /** Threads load a plugin when they start, so after an edit nobody knows which text they have. */
  readonly #edited = new Set<string>();

  constructor(modules: readonly string[]) {
    this.#digests = new Map(modules.map((module) => [module, digestOfPlugins([module])]));
  }

  /** Why the worker's results would not be the experiment's own, if they would not. */
  refusalOf(call: Call): string | undefined {
    if (call.version !== this.#version)
      return `it is Orebac ${this.#version}, and the experiment is ${call.version}`;
    for (const { name, digest } of call.plugins) {
      const module = this.#moduleWith(digest);
      if (module === undefined)
        return `it lacks the plugin ${quote(name)}, or its copy differs: start it with --plugin and the same files`;
      if (digestOfPlugins([module]) !== digest) this.#edited.add(module);
      if (this.#edited.has(module))
        return `its plugin ${quote(name)} has changed since it started: restart it`;
    }
    return undefined;
  }

  /** This machine's copies of the plugins of a call that is not refused. */
  pluginsFor({ plugins }: Call): Work["plugins"] {
    return plugins.map((plugin) => ({ ...plugin, module: this.#moduleWith(plugin.digest) as string }));
  }

  #moduleWith(digest: string): string | undefined {
    return [...this.#digests].find(([, own]) => own === digest)?.[0];
  }
}
