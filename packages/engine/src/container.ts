import "reflect-metadata";
import { Language, type LanguageParts, type Random, seededRandom } from "@orebac/model";
import type { ExtensionPoints, Factory, PointName, Services } from "@orebac/plugin";
import { container, instanceCachingFactory } from "tsyringe";
import { blamed } from "./blame.js";
import { builtins } from "./builtins.js";
import { pointNames, points } from "./points.js";
import { checkMethods, type Registry } from "./registry.js";

const LANGUAGE = "language";
const LANGUAGE_POINTS = ["datatypes", "operators", "operatorModifiers", "pathModifiers"] as const;
const RANDOM = "random";

/** A fresh container for one run, behind the face that factories see. Everything in it is made on first use. */
export function wire(registry: Registry, seed: number): Services {
  const run = container.createChildContainer();
  const provide = (token: string, make: () => unknown): void => {
    run.register(token, { useFactory: instanceCachingFactory(make) });
  };
  const services: Services = {
    get language(): Language {
      return run.resolve<Language>(LANGUAGE);
    },
    get random(): Random {
      return run.resolve<Random>(RANDOM);
    },
    all: <P extends PointName>(point: P): ExtensionPoints[P][] =>
      registry.enabled(point).map(({ name }) => run.resolve(`${point}:${name}`)),
    chosen: <P extends PointName>(point: P): ExtensionPoints[P] =>
      run.resolve(`${point}:${registry.chosen(point).name}`),
  };
  provide(RANDOM, () => seededRandom(seed));
  provide(LANGUAGE, () => {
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
  for (const entry of pointNames.flatMap((point) => registry.enabled(point))) {
    const { point, name, plugin, contribution } = entry;
    const token = `${point}:${name}`;
    // A built-in that throws is a defect of ours, and keeps its stack trace.
    const guard = <T extends object>(made: T): T =>
      plugin === builtins.name ? made : blamed(made, plugin, token, points[point].checks);
    const make = (): object => {
      if (!("create" in contribution)) return guard(contribution);
      const made = guard(contribution as Factory<object>).create(services);
      checkMethods(made, entry);
      return Object.assign(guard(made), { name });
    };
    provide(token, points[point].isWeighted ? () => ({ ...make(), weight: registry.weight(entry) }) : make);
  }
  return services;
}
