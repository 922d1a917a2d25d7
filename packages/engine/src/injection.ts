import "reflect-metadata";
import { InputError, Language, quote, Random, unknownName } from "@orebac/model";
import type { Class, Injector, Plugin, Provider, Services, Token } from "@orebac/plugin";
import { type DependencyContainer, injectable, instanceCachingFactory } from "tsyringe";
import { PluginError, readingPlugin } from "./blame.js";
import { placeInSource } from "./plugin-source.js";
import { pointNames, points } from "./points.js";
import { tokens } from "./tokens.js";

/** What an interface or a primitive leaves of a parameter's type: nothing that the container could make. */
const ERASED: readonly unknown[] = [undefined, Object, Array, Function, String, Number, Boolean];

/** The part of a run's container that classes and services draw on. Each service is made once, on first use. */
export class Injection {
  readonly #run: DependencyContainer;
  readonly #services: Services;
  readonly #plugins: readonly Plugin[];
  /** The plugin that each service came from. */
  readonly #providers = new Map<Token, string>();
  readonly #underWay: Token[] = [];

  /** @throws PluginError if a plugin's `provides` is ill-formed, or repeats a token. */
  constructor(run: DependencyContainer, services: Services, plugins: readonly Plugin[]) {
    this.#run = run;
    this.#services = services;
    this.#plugins = plugins;
    for (const point of pointNames) {
      run.register(tokens.all(point), { useFactory: () => services.all(point) });
      if (points[point].isChoice)
        run.register(tokens.chosen(point), { useFactory: () => services.chosen(point) });
    }
    run.register(Language, { useFactory: () => services.language });
    run.register(Random as Class<Random>, { useFactory: () => services.random });
    for (const plugin of plugins) {
      const { name, provides = [] } = plugin;
      if (!Array.isArray(provides)) throw new PluginError(name, '"provides" must be a list');
      for (const provider of provides) readingPlugin(plugin, () => this.#provide(name, provider));
    }
  }

  /** What the factories of a plugin see. */
  servicesOf(plugin: string): Injector {
    const scope = this.#run.createChildContainer();
    const { options = {} } = this.#plugins.find(({ name }) => name === plugin) ?? {};
    scope.register(tokens.options, { useFactory: instanceCachingFactory(() => options) });
    const resolve = <T>(token: Token<T>): T => {
      if (typeof token === "function" && !this.#run.isRegistered(token)) this.#provide(plugin, token);
      if (scope.isRegistered(token, true)) return scope.resolve(token);
      const known = [...this.#providers.keys()].map(labelOf);
      throw new PluginError(plugin, `${unknownName("token", labelOf(token), known)}: nothing provides it`);
    };
    const construct = <T>(made: Class<T>): T => {
      // tsyringe would bury a dependency's error in its own, so each is made first.
      for (const token of dependenciesOf(made, plugin)) resolve(token);
      // The class may have been decorated by another copy of tsyringe, which keeps its notes to itself.
      injectable()(made);
      const own = Symbol(made.name);
      return scope.register(own, { useClass: made }).resolve(own);
    };
    return Object.assign(Object.create(this.#services), { resolve, construct });
  }

  #provide(plugin: string, provider: Provider): void {
    const entry = typeof provider === "function" ? { token: provider, useClass: provider } : Object(provider);
    const { token, useClass, create } = entry;
    if (
      !["string", "symbol", "function"].includes(typeof token) ||
      typeof (useClass ?? create) !== "function"
    ) {
      throw new PluginError(
        plugin,
        'each of "provides" must be a class, { token, useClass } or { token, create }',
      );
    }
    const service = `the service ${quote(labelOf(token))}`;
    if (this.#run.isRegistered(token) || token === tokens.options) {
      const owner = quote(this.#providers.get(token) ?? "built-in");
      throw new PluginError(plugin, `${service} is already provided by ${owner}`);
    }
    const make = (): unknown => {
      if (this.#underWay.includes(token)) {
        const circle = [...this.#underWay.slice(this.#underWay.indexOf(token)), token].map(labelOf);
        throw new PluginError(plugin, `${service} needs itself: ${circle.join(" → ")}`);
      }
      this.#underWay.push(token);
      try {
        const services = this.servicesOf(plugin);
        const made: unknown = useClass ? services.construct(useClass) : entry.create(services);
        if (made === undefined || made instanceof Promise)
          throw new PluginError(plugin, `${service} was made as ${made ? "a Promise" : "undefined"}`);
        return made;
      } catch (error) {
        if (error instanceof InputError) throw error;
        throw new PluginError(plugin, `${service} threw`, error, placeInSource(undefined, { thrown: error }));
      } finally {
        this.#underWay.pop();
      }
    };
    this.#providers.set(token, plugin);
    // This hides a `@singleton()` in tsyringe's global container, which would outlive the run.
    this.#run.register(token, { useFactory: instanceCachingFactory(make) });
  }
}

/** The tokens that a constructor cannot do without, from the metadata that tsyringe's decorators leave. */
function dependenciesOf(made: Class<unknown>, plugin: string): Token[] {
  const types: unknown[] = Reflect.getMetadata("design:paramtypes", made) ?? [];
  const injected: unknown[] = Object.assign([], Reflect.getOwnMetadata("injectionTokens", made));
  return Array.from({ length: Math.max(types.length, injected.length, made.length) }).flatMap((_, i) => {
    const wanted = injected[i] ?? types[i];
    const { token = wanted, isOptional = false } = typeof wanted === "object" ? Object(wanted) : {};
    if (ERASED.includes(token))
      throw new PluginError(plugin, `parameter ${i + 1} of the constructor of ${made.name} needs @inject(…)`);
    // An object here is tsyringe's `delay`, which is made later.
    return isOptional || typeof token === "object" ? [] : [token];
  });
}

function labelOf(token: Token): string {
  return typeof token === "function" ? token.name : String(token);
}
