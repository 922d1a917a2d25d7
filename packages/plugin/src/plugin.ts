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

// biome-ignore lint/suspicious/noExplicitAny: a constructor's parameters are whatever it injects.
export type Class<T> = new (...dependencies: any[]) => T;

/** The key of something in a run's container. */
export type Token<T = unknown> = string | symbol | Class<T>;

/** The services, with the run's container as one plugin sees it. */
export interface Injector extends Services {
  /** The run's one value for a token. */
  resolve<T>(token: Token<T>): T;
  /** A new instance, with its constructor's parameters injected. */
  construct<T>(made: Class<T>): T;
}

/** A contribution that needs services. It is made once per run, on first use. */
export interface Factory<T> {
  readonly name: string;
  create(services: Services): T;
}

/** What is known of a contribution before it is made. */
type Listed<T> = { readonly name: string } & ("weight" extends keyof T
  ? { readonly weight?: number }
  : unknown);

/** What a class or a factory need not say again. */
type Unnamed<T> = T extends unknown ? Omit<T, "name"> : never;

/** A contribution that the run's container makes, once per run: from a tsyringe class, or by a function. */
export type Injected<T> = Listed<T> &
  ({ readonly useClass: Class<Unnamed<T>> } | { create(services: Injector): Unnamed<T> });

/** A service for any plugin's classes and factories. It is made once per run, on first use. */
export type Provider =
  | Class<unknown>
  | { readonly token: Token; readonly useClass: Class<unknown> }
  | { readonly token: Token; create(services: Injector): unknown };

/** What a configuration or a design gives to a plugin. */
export type PluginOptions = Readonly<Record<string, unknown>>;

/** With `replaces`, a contribution takes the place of the earlier one of its name; without, that is an error. */
export type Contribution<T> = (T | Factory<T>) & { readonly replaces?: boolean };

/** The default export of a plugin module. */
export type Plugin = {
  readonly name: string;
  /** Every option that it takes, with the value in force. Any other option is then an error. */
  readonly options?: object;
  readonly provides?: readonly Provider[];
} & {
  readonly [P in PointName]?: readonly Contribution<ExtensionPoints[P]>[];
};

/** A plugin as it may be written: with classes, and with factories that use the whole container. */
export type PluginDefinition = Omit<Plugin, PointName> & {
  readonly [P in PointName]?: readonly ((ExtensionPoints[P] | Injected<ExtensionPoints[P]>) & {
    readonly replaces?: boolean;
  })[];
};

/** Type-checks a plugin and returns it. A plain object works as well. */
export function definePlugin<const P extends Plugin>(plugin: P): P {
  return plugin;
}
