import type { PointName } from "./plugin.js";

/**
 * What a configuration file or flags may set. Limits go by the paper's symbols.
 * A package with settings of its own adds them by augmenting this interface.
 */
export interface Settings {
  /** A miner's name. */
  readonly algorithm?: string;
  readonly seed?: number;
  /** Whether rules keep the guards that the data did not need, and so err toward denying. */
  readonly cautious?: boolean;
  /** Seconds after which the search ends with the best exact policy so far. */
  readonly timeLimit?: number;
  /** The most threads that a miner may use; all cores by default. */
  readonly threads?: number;
  /** Whether the bundled extensions of the language are on. By default they are if a class is inferred from tables. */
  readonly extensions?: boolean;
  /** Adds to the input, for each field that refers to objects, a field that leads back. */
  readonly reverseFields?: boolean;
  /** In tables and ACLs, passes over references to objects that do not exist, with a warning. */
  readonly skipUnknown?: boolean;
  /** Gives a group's grants to its members, at any depth, and not to the group. */
  readonly expandGroups?: boolean;
  /** The only tables or views of a database to read, besides its ACL. `*` stands for any characters. */
  readonly tables?: readonly string[];
  readonly skipTables?: readonly string[];
  /** Reads a database's views too. */
  readonly views?: boolean;
  /** A SELECT whose rows are the ACL. */
  readonly aclQuery?: string;
  /** Which columns of the ACL are what, such as `subject=user_id,resource=schema+table`. */
  readonly aclColumns?: string;
  readonly mspl?: number;
  readonly mrpl?: number;
  readonly sped?: number;
  readonly rped?: number;
  readonly mtpl?: number;
  readonly mcse?: number;
  /**
   * Settings to start from: `paper` (gives the published results), `paper-literal` (with the fitness as printed),
   * `classic` (the paper's ablation) or `paper-classic` (`paper` and `classic`).
   */
  readonly preset?: string;
  /** The weights of genetic operators, each named as `name` or `point:name`. */
  readonly weights?: Readonly<Record<string, number>>;
  /** Contributions to leave out, each as `name` or `point:name`. */
  readonly disable?: readonly string[];
  /** The contribution to use at each point that takes one. */
  readonly use?: Readonly<Partial<Record<PointName, string>>>;
}
