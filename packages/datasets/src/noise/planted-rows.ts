import { type Grant, isSet, type Value } from "@orebac/model";
import type { NoisyDataset } from "./noise.js";

const COLUMNS = [
  "error",
  "subject",
  "resource",
  "action",
  "former",
  "object",
  "field",
  "true",
  "shown",
] as const;
type Row = Partial<Record<(typeof COLUMNS)[number], string>>;

/** The planted errors as a table: a header, and a row for each grant or value. @internal */
export function plantedRows({ objects, planted }: NoisyDataset): string[][] {
  const grantRow = (error: string, { subject, resource, action }: Grant): Row => ({
    error,
    subject: objects.nameOf(subject),
    resource: objects.nameOf(resource),
    action,
  });
  const rows: Row[] = [
    ...Array.from(planted.removed, (grant) => grantRow("removed", grant)),
    ...Array.from(planted.added, (grant) => grantRow("added", grant)),
    ...planted.movers.flatMap(({ former, grants }) =>
      grants.map((grant) => ({ ...grantRow("mover", grant), former: objects.nameOf(former) })),
    ),
    ...(planted.causes ?? []).flatMap(({ kind, object, field, grants }) =>
      grants.map((grant) => ({ ...grantRow(kind, grant), object: objects.nameOf(object), field })),
    ),
    ...planted.values.map(({ object, field, truth, shown }) => ({
      error: shown === undefined ? "unknown" : "wrong",
      object: objects.nameOf(object),
      field,
      true: spell(truth),
      shown: spell(shown ?? null),
    })),
  ];
  return [[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => row[column] ?? ""))];
}

function spell(value: Value | null): string {
  if (value === null) return "";
  return isSet(value) ? JSON.stringify(value) : String(value);
}
