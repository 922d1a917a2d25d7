import { Evaluator, verify } from "@orebac/evaluator";
import { Wsc } from "@orebac/metrics";
import { type Acl, InputError, type ObjectModel, type Rule } from "@orebac/model";
import type { Plugin, Services, Settings } from "@orebac/plugin";
import { builtins } from "./builtins.js";
import { wire } from "./container.js";
import { Registry } from "./registry.js";

const DEFAULT_SEED = 1;
/** The longest that a timer can wait, in ms. */
const MAX_DELAY = 2 ** 31 - 1;

/** What all runs of an engine share: its plugins and its settings. */
export class Setup {
  readonly plugins: readonly Plugin[];
  readonly settings: Settings;
  readonly registry: Registry;

  constructor(plugins: readonly Plugin[], settings: Settings) {
    this.plugins = plugins;
    this.settings = settings;
    this.registry = new Registry([builtins, ...plugins], settings);
  }

  get seed(): number {
    return this.settings.seed ?? DEFAULT_SEED;
  }

  wsc(objects: ObjectModel): Wsc {
    return new Wsc(objects.classes, this.settings.wsc);
  }

  startRun(): Services {
    return wire(this.registry, this.seed, this.plugins);
  }

  withTimeLimit(signal: AbortSignal | undefined): AbortSignal | undefined {
    const { timeLimit } = this.settings;
    if (timeLimit === undefined) return signal;
    // Node may collect an AbortSignal.timeout that only AbortSignal.any refers to, and then it never fires.
    const timeout = new AbortController();
    setTimeout(() => timeout.abort(), Math.min(Math.ceil(1000 * timeLimit), MAX_DELAY)).unref();
    return signal ? AbortSignal.any([timeout.signal, signal]) : timeout.signal;
  }

  requireExact(rules: readonly Rule[], acl: Acl, author: string): void {
    const { exact, extra, missing } = verify(rules, acl);
    if (exact) return;
    this.withhold(
      `the rules from ${author} differ from the ACL (${extra.size} extra grants, ${missing.size} missing)`,
    );
  }

  /** Without plugins, the fault is Orebac's own. */
  withhold(fault: string): never {
    const names = this.plugins.map(({ name }) => JSON.stringify(name)).join(", ");
    const message = `${fault}, so they are withheld`;
    throw names ? new InputError(`${message}; plugins in use: ${names}`) : new Error(message);
  }
}

/** What the rules grant, by no plugin's fast path. */
export function plainGrants(objects: ObjectModel, rules: readonly Rule[]): Acl {
  return new Evaluator(objects, { trustFastPaths: false }).grants(rules);
}
