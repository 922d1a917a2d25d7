import { comment, DIALECTS, Query, Tables, united } from "@orebac/export-sql/internal";
import { InputError, isKnown, type ObjectModel, type Path } from "@orebac/model";
import type { ExportInput, Source } from "@orebac/plugin";
import type { LoweredRelation, LoweredType, SubjectType } from "../lowered.js";
import type { Origin } from "../origin.js";
import { selectionsOf } from "./selects.js";

/** How a stored relation follows from the tables. */
export interface RelationQuery {
  /** `type#relation`, as the target spells it. */
  readonly name: string;
  /** Each as `table.column`. */
  readonly columns: readonly string[];
  readonly answer: { readonly sql: string } | { readonly refusal: string };
}

/** Tables that remember which of their columns were asked for. */
class WatchedTables extends Tables {
  readonly columns = new Set<string>();

  override cell(...[row, heading]: Parameters<Tables["cell"]>): ReturnType<Tables["cell"]> {
    const term = super.cell(row, heading);
    this.columns.add([...row.table.path, row.table.column(heading)?.name].join("."));
    return term;
  }
}

/** For each stored relation of a model whose names are legal. */
export function queriesFor(
  types: readonly LoweredType[],
  { objects }: ExportInput,
  source: Source,
): RelationQuery[] {
  const dialect = DIALECTS[source.dialect ?? "sqlite"];
  return types.flatMap(({ name: type, relations }) =>
    relations.map((relation): RelationQuery => {
      const tables = new WatchedTables(objects.classes, source, dialect);
      let answer: RelationQuery["answer"];
      try {
        for (const origin of relation.origins) refuseUnknowns(objects, origin);
        answer = { sql: selectOf(new Query(tables, false), type, relation) };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        answer = { refusal: error.message };
      }
      return {
        name: `${type}#${relation.name}`,
        columns: relation.origins.some(unknownPath) ? [] : [...tables.columns].sort(),
        answer,
      };
    }),
  );
}

function unknownPath(origin: Origin): { readonly className: string; readonly path: Path } | undefined {
  const path = origin.kind === "holders" && origin.holding.unknown;
  return path ? { className: origin.className, path } : undefined;
}

/** A database has no unknown value, so the query for a flag that marks them gives no rows. Files may have some. */
function refuseUnknowns(objects: ObjectModel, origin: Origin): void {
  const unknown = unknownPath(origin);
  if (
    unknown &&
    objects.instances(unknown.className).some((object) => !isKnown(objects, object, unknown.path))
  )
    throw new InputError("SQL cannot tell which values are unknown");
}

function selectOf(query: Query, type: string, { name, subjects, origins }: LoweredRelation): string {
  const { terms } = query.tables;
  const hasSubjectRelation = subjects.some(({ relation }) => relation !== undefined);
  const selectsFor = (subject: SubjectType, origin: Origin): string[] =>
    selectionsOf(query, origin).map((selection) => {
      const columns = [
        `${terms.literal(type)} AS resource_type, ${selection.resource} AS resource_id`,
        `${terms.literal(name)} AS relation`,
        `${terms.literal(subject.type)} AS subject_type, ${selection.subject} AS subject_id`,
        ...(hasSubjectRelation ? [`${terms.literal(subject.relation ?? "")} AS subject_relation`] : []),
        ...(subject.caveat
          ? [`${terms.literal(subject.caveat)} AS caveat, ${selection.value} AS value`]
          : []),
      ];
      return selection.scope.select(`DISTINCT ${columns.join(",\n  ")}`);
    });
  const selects = origins.flatMap((origin, at) => selectsFor(subjects[at], origin));
  const leftOut = origins.flatMap((origin, at) =>
    origin.kind === "path"
      ? (origin.except ?? []).flatMap((path) => selectsFor(subjects[at], { ...origin, path }))
      : [],
  );
  if (selects.length === 0) throw new InputError("no column holds its field");
  return query.finish([united(selects, "UNION"), ...leftOut].join("\nEXCEPT\n"));
}

/** The model's notes, where each on a stored relation names its columns and says if it has no query. */
export function withColumns(notes: readonly string[], queries: readonly RelationQuery[]): string[] {
  const start = (name: string): string => `the application must keep ${name} up to date`;
  const unmatched = new Set(notes);
  const upkeep = queries.map(({ name, columns, answer }) => {
    const own = notes.find((note) => note.startsWith(`${start(name)}:`));
    if (own) unmatched.delete(own);
    const from = columns.length > 0 ? ` from ${columns.join(", ")}` : "";
    const lack = "refusal" in answer ? `; relationships.sql has no query for it: ${answer.refusal}` : "";
    // A query says all that the definition does, and in the names of the tables.
    const definition = own && (lack || !from) ? own.slice(start(name).length) : "";
    return `${start(name)}${from}${definition}${lack}`;
  });
  return [...upkeep, ...unmatched];
}

/** The text of `relationships.sql`. */
export function writeQueries(queries: readonly RelationQuery[], source: Source): string {
  const head = comment(
    `The relationships of each stored relation, for ${source.dialect ?? "sqlite"}. Ids are as the tables have them:\nescape them as names.json says. A subject_id of * is every subject, where the model allows that.`,
  );
  const blocks = queries.map(({ name, columns, answer }) => {
    const title = comment(columns.length > 0 ? `${name}, from ${columns.join(", ")}` : name);
    return `${title}\n${"sql" in answer ? `${answer.sql};` : comment(`No query: ${answer.refusal}`)}`;
  });
  return `${[head, ...blocks].join("\n\n")}\n`;
}
