import type { Language } from "@orebac/model";
import type { DatabaseOptions } from "@orebac/sql";
import type { AclOptions } from "@orebac/tables";
import type { LogReading, Reader } from "./contracts.js";

export interface LoadOptions extends AclOptions, DatabaseOptions {
  /** ORAL as published by default. */
  readonly language?: Language;
  /**
   * Whether the bundled extensions are added to `language`. By default they are if a class is inferred from tables.
   * Those that an input names are added in any case.
   */
  readonly extensions?: boolean;
  /** The built-in ones by default. */
  readonly readers?: readonly Reader[];
  /** A file whose grants replace any among the inputs. It is CSV unless its ending says otherwise. */
  readonly acl?: string;
  /** An access log, which comes back as `log`. Any ACL among the inputs is then passed over. */
  readonly log?: string;
  /** The logs that are recognised by their fields; the built-in ones by default. Of several that fit, the last is taken. */
  readonly logReadings?: readonly LogReading[];
  /** A policy file. Tables are read as it needs them, and its rules come back as `policy`. */
  readonly policy?: string;
  /** Whether rules will be mined beside those of `policy`. All tables are then read, and not only those that it names. */
  readonly extendsPolicy?: boolean;
  /** Adds, for each field that refers to objects, a field that leads back. */
  readonly reverseFields?: boolean;
  /**
   * Does without each large table that neither the ACL, `policy` nor another table names. Those come back as
   * `passedOver`, and rules that are loaded later cannot use them. It implies `onlyForPolicy`.
   */
  readonly passOverLargeTables?: boolean;
  /** Where `policy` carries its reading, reads only the tables and columns that it names, unless the ACL calls for more. */
  readonly onlyForPolicy?: boolean;
  /** Passes over the log and any ACL among the inputs, if `policy` carries its reading or there is no policy. */
  readonly withoutAcl?: boolean;
}
