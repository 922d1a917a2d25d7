import { printClasses } from "@orebac/grammar/printer";
import { type Acl, type ClassModel, counted, type Diagnostic } from "@orebac/model";
import type { Remark } from "../propose/remarks.js";
import { columnsNamedBy } from "../reading/reading.js";
import type { Material, Tables } from "./read-tables.js";

/** What there is to say of an input. */
export interface Account {
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

const MOST_DOUBTS = 4;
/** A table further than this from every subject and resource is in few rules. */
const NEAR = 2;

/** All that was inferred from the tables. */
export function fullAccount(
  { objects, remarks, warnings, populations }: Tables,
  { declarations, others }: Material,
): Account {
  const { classes } = objects;
  const inferred = printClasses(classes)
    .split(/(?=^class )/m)
    .filter((_, i) => !declarations.some(({ name }) => name === classes.names[i]));
  const isReplaced = others.some(({ className }) =>
    populations.some(({ statement }) => statement.name === className),
  );
  const listing = `${objects.isExcerpt ? "read" : "inferred"} from the tables:\n${inferred.join("").trimEnd().replace(/^/gm, "  ")}`;
  return {
    notes: [
      ...(inferred.length > 0 ? [listing] : []),
      ...remarks.filter(({ kind }) => kind !== "doubt").map(({ message }) => message),
      ...(isReplaced ? ["the tables replace the objects that other files give for their classes"] : []),
    ],
    warnings: [
      ...warnings,
      ...remarks.filter(({ kind }) => kind === "doubt").map(({ message, at }) => ({ message, at })),
    ],
  };
}

/** What was read, and the few doubts that are most likely to change the rules for this ACL. */
export function briefAccount(tables: Tables, acl: Acl | undefined): Account {
  const { reading, objects, populations, remarks } = tables;
  const tableCount = columnsNamedBy(reading).size;
  const fields = reading.classes.flatMap((each) => each.fields).filter(({ source }) => source);
  const read = `read ${counted(tableCount, "table")} as ${populations.length} ${populations.length === 1 ? "class" : "classes"} with ${counted(fields.length, "field")}`;
  if (objects.isExcerpt) return { notes: [`${read}, as the policy states`], warnings: tables.warnings };

  const ignored = reading.classes.flatMap((each) => each.ignored ?? []).length;
  const leftOut = [
    ...(ignored > 0 ? [counted(ignored, "column")] : []),
    ...(reading.ignoredTables.length > 0 ? [counted(reading.ignoredTables.length, "table")] : []),
  ];
  const doubts = nearestFirst(
    remarks.filter(({ kind }) => kind !== "note"),
    tables,
    acl,
  );
  const shown = doubts.slice(0, MOST_DOUBTS);
  const rest = remarks.filter(({ kind }) => kind !== "note").length - shown.length;
  const more = rest > 0 ? `, and ${counted(rest, shown.length > 0 ? "more doubt" : "doubt")}` : "";
  return {
    notes: [
      `${read}${leftOut.length > 0 ? `, leaving out ${leftOut.join(" and ")}` : ""}; "orebac describe" shows how${more}`,
      ...shown.filter(({ kind }) => kind === "choice").map(({ message }) => `a guess: ${message}`),
    ],
    warnings: [
      ...tables.warnings,
      ...shown.filter(({ kind }) => kind === "doubt").map(({ message, at }) => ({ message, at })),
    ],
  };
}

/** The remarks on tables that are near the ACL's subjects and resources. */
function nearestFirst(
  remarks: readonly Remark[],
  { objects, populations }: Tables,
  acl: Acl | undefined,
): Remark[] {
  if (!acl || remarks.length <= MOST_DOUBTS) return [...remarks];
  const distances = distancesFrom(partiesOf(acl), objects.classes);
  const distanceOf = ({ table }: Remark): number => {
    const className = populations.find(({ grid }) => grid.name === table)?.statement.name;
    // A link table has no class of its own.
    return className === undefined ? 1 : (distances.get(className) ?? Number.POSITIVE_INFINITY);
  };
  return remarks.filter((each) => distanceOf(each) <= NEAR).sort((a, b) => distanceOf(a) - distanceOf(b));
}

function partiesOf({ objects, firstGrant, resourceOf }: Acl): Set<string> {
  const isParty = new Uint8Array(objects.all.length);
  for (const resource of resourceOf) isParty[resource] = 1;
  const parties = objects.all.filter(
    (_, object) => isParty[object] || firstGrant[object + 1] > firstGrant[object],
  );
  return new Set(parties.map(({ className }) => className));
}

/** How many references, in either direction, part each class from the nearest of some. */
function distancesFrom(start: ReadonlySet<string>, classes: ClassModel): Map<string, number> {
  const edges = classes.names.flatMap((name) =>
    classes
      .fields(name)
      .flatMap(({ type, isReference }) =>
        isReference && classes.fields(type).length > 0 ? [[name, type]] : [],
      ),
  );
  const distances = new Map([...start].map((name) => [name, 0]));
  for (const [name, distance] of distances)
    for (const ends of edges.filter((each) => each.includes(name)))
      for (const end of ends) if (!distances.has(end)) distances.set(end, distance + 1);
  return distances;
}
