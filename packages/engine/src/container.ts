import "reflect-metadata";
import { Language, type LanguageParts, type Random, seededRandom } from "@orebac/model";
import type { ExtensionPoints, Factory, Plugin, PointName, Services } from "@orebac/plugin";
import { container, instanceCachingFactory } from "tsyringe";
import { blamed, blamedFactory } from "./blame.js";
import { builtins } from "./builtins.js";
import { Injection } from "./injection.js";
import { pointNames, points } from "./points.js";
import type { Entry, Registry } from "./registry.js";
import { tokens } from "./tokens.js";
import { Workshop } from "./workshop.js";

const LANGUAGE_POINTS = ["datatypes", "operators", "operatorModifiers", "pathModifiers"] as const;

/** A fresh container for one run, behind the face that factories see. Everything in it is made on first use. */
export function wire(registry: Registry, seed: number, plugins: readonly Plugin[]): Services {
  const run = container.createChildContainer();
  const provide = (token: string, make: () => unknown): void => {
    run.register(token, { useFactory: instanceCachingFactory(make) });
  };
  const services: Services = {
    get language(): Language {
      return run.resolve<Language>(tokens.language);
    },
    get random(): Random {
      return run.resolve<Random>(tokens.random);
    },
    all: <P extends PointName>(point: P): ExtensionPoints[P][] =>
      workshop.all(registry.enabled(point)) as ExtensionPoints[P][],
    chosen: <P extends PointName>(point: P): ExtensionPoints[P] =>
      run.resolve(`${point}:${registry.chosen(point).name}`),
  };
  provide(tokens.random, () => seededRandom(seed));
  provide(tokens.language, () => {
    const partsAt = (point: (typeof LANGUAGE_POINTS)[number]): LanguageParts[] =>
      registry.enabled(point).map(({ name, plugin }) => ({
        name: plugin === builtins.name ? undefined : plugin,
        [point]: [run.resolve(`${point}:${name}`)],
      }));
    // A plugin counts as present even if all that it brings is disabled, so that nothing turns that on again.
    const present = registry.list().filter(({ plugin }) => plugin !== builtins.name);
    return new Language(
      ...LANGUAGE_POINTS.flatMap(partsAt),
      ...present.map(({ plugin }) => ({ name: plugin })),
    );
  });
  const injection = new Injection(run, services, plugins);
  const make = (entry: Entry): object => {
    const { name, plugin, contribution } = entry;
    // A built-in that throws is a defect of ours, and keeps its stack trace.
    const isOurs = plugin === builtins.name;
    if (!("create" in contribution)) return isOurs ? contribution : blamed(contribution, entry);
    const factory = (isOurs ? contribution : blamedFactory(contribution, entry)) as Factory<object>;
    const all = (point: PointName): object[] => workshop.all(registry.enabled(point), entry);
    const made = factory.create(Object.assign(injection.servicesOf(plugin), { all }));
    return { ...(isOurs ? made : blamed(made, entry)), name };
  };
  const workshop = new Workshop((entry) =>
    points[entry.point].isWeighted ? { ...make(entry), weight: registry.weight(entry) } : make(entry),
  );
  for (const entry of pointNames.flatMap((point) => registry.enabled(point)))
    provide(tokens.named(entry.point, entry.name), () => workshop.get(entry));
  return services;
}
