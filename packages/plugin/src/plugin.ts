import type { Datatype, Language, Operator, OperatorModifier, PathModifier, Random } from "@orebac/model";
import type { Exporter } from "./exporter.js";

/**
 * Each extension point, with the contract of its contributions. The package that calls a contract declares it,
 * and adds it here by augmenting this interface.
 */
export interface ExtensionPoints {
  datatypes: Datatype;
  operators: Operator;
  operatorModifiers: OperatorModifier;
  pathModifiers: PathModifier;
  exporters: Exporter;
}

export type PointName = keyof ExtensionPoints;

/** What a factory may ask for. */
export interface Services {
  /** Not yet there for contributions to the language itself. */
  readonly language: Language;
  /** The run's seeded generator. */
  readonly random: Random;
  /** The enabled contributions to a point. */
  all<P extends PointName>(point: P): readonly ExtensionPoints[P][];
  /** The contribution that the user chose, at a point that takes one. */
  chosen<P extends PointName>(point: P): ExtensionPoints[P];
}

/** A contribution that needs services. It is made once per run, on first use. */
export interface Factory<T> {
  readonly name: string;
  create(services: Services): T;
}

/** With `replaces`, a contribution takes the place of the earlier one of its name; without, that is an error. */
export type Contribution<T> = (T | Factory<T>) & { readonly replaces?: boolean };

/** The default export of a plugin module. */
export type Plugin = { readonly name: string } & {
  readonly [P in PointName]?: readonly Contribution<ExtensionPoints[P]>[];
};

/** Type-checks a plugin and returns it. A plain object works as well. */
export function definePlugin<const P extends Plugin>(plugin: P): P {
  return plugin;
}
