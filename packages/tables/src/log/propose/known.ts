import type { GrantsReading, NameSource } from "@orebac/model";
import { SIDES } from "../../acl/entries.js";
import type { Register } from "../../acl/naming/register.js";
import { nameReaderOf, type Sample, valuesOf } from "../sample.js";
import { shareHeld } from "./pieces.js";

/** How one system's log is read. Each statement applies to a log that has the fields which it is known by. */
export interface KnownLog {
  readonly name: string;
  readonly statements: readonly GrantsReading[];
}

/**
 * The reading of the first known log that the sample is one of. Each clause comes from the first statement that applies
 * and has it. But a subject or a resource comes from the one whose names the tables hold best.
 */
export function recognise(
  sample: Sample,
  known: readonly KnownLog[],
  register: Register,
): { name: string; reading: GrantsReading } | undefined {
  const applies = ({ kind, knownBy = [] }: GrantsReading): boolean =>
    kind === "log" && knownBy.length > 0 && knownBy.every((field) => sample.columns.find(field) >= 0);
  const log = known.find(({ statements }) => statements.some(applies));
  if (!log) return undefined;
  const statements = log.statements.filter(applies);
  const fitOf = (source: NameSource): number => {
    const names = valuesOf(sample, nameReaderOf(sample.columns, source));
    return names.length === 0 ? -1 : shareHeld(names, register);
  };
  const [subject, resource] = SIDES.map((side) => {
    const sources = statements.map((each) => each[side]).filter((source) => source !== undefined);
    const fits = sources.map(fitOf);
    return sources[fits.indexOf(Math.max(...fits))];
  });
  const clauses: GrantsReading = Object.assign({}, ...statements.toReversed());
  return { name: log.name, reading: { ...clauses, subject, resource } };
}
