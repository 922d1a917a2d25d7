import { type Expectation, joinPreambles, type Location } from "@orebac/model";
import type { Findings } from "@orebac/tables";
import type { Reader, SourceFile } from "../contracts.js";
import { readJsonRecords } from "../records/reader.js";
import { opensAsJson } from "../records/record.js";
import { checkShape } from "./shape.js";
import { walkJson } from "./walk.js";

/** Tells records from Orebac's own JSON, which is known by its version or, if that was forgotten, by its first key. */
export function holdsRecords(text: string): boolean {
  const isObject = /^\s*\{/.test(text);
  const startsAsOwn =
    /^\s*\{\s*(\}|"(\$schema|use|classes|expect|relations|rules)"|"objects"\s*:\s*\[\s*\{\s*"class")/.test(
      text,
    );
  return opensAsJson(text) && !startsAsOwn && !(isObject && text.includes('"formatVersion"'));
}

export const jsonReader: Reader = {
  name: "json",
  extensions: [".json", ".json.gz"],
  async read(source: SourceFile): Promise<Findings> {
    if (holdsRecords(source.text())) return readJsonRecords(source, "wrapper");
    const file = source.path;
    const places = new Map<string, Location>();
    // Grants come by the million, so they get a line each and no more.
    const lines: number[] = [];
    walkJson(source.text(), file, (path, line, column) => {
      if (path[0] === "grants") {
        if (path.length === 2) lines.push(line);
      } else if (path.length === 2 || path.length === 4) places.set(path.join("/"), { file, line, column });
    });
    const { use, classes, objects, expect, ignoreTables, relations, rules, grants } = await checkShape(
      JSON.parse(source.text()),
      source,
    );
    const placed = <T>(items: readonly T[] | undefined, path: string): (T & { at?: Location })[] =>
      (items ?? []).map((item, i) => ({ ...item, at: places.get(`${path}/${i}`) }));
    const placedClasses = (declarations: typeof expect, path: string): Expectation[] =>
      placed(declarations, path).map((declaration, i) => ({
        ...declaration,
        fields: placed(declaration.fields, `${path}/${i}/fields`),
      }));
    return {
      classes: placedClasses(classes, "classes"),
      preamble: joinPreambles([
        {
          extensions: placed(
            use?.map((name) => ({ name })),
            "use",
          ),
          expectations: placedClasses(expect, "expect"),
          ignoredTables: placed(
            ignoreTables?.map((name) => ({ name })),
            "ignoreTables",
          ),
          relations: placed(relations, "relations").map((relation, i) => ({
            ...relation,
            conditions: placed(relation.conditions, `relations/${i}/conditions`),
            target: relation.target ?? [],
          })),
        },
      ]),
      objects: placed(objects, "objects").map(({ class: className, id, fields = {}, unknown, at }, i) => ({
        className,
        id,
        fields: Object.entries(fields).map(
          ([name, value]) => [name, value, places.get(`objects/${i}/fields/${name}`)] as const,
        ),
        unknown,
        at,
      })),
      rules:
        rules &&
        placed(rules, "rules").map((rule, i) => ({
          ...rule,
          subjectCondition: placed(rule.subjectCondition, `rules/${i}/subjectCondition`),
          resourceCondition: placed(rule.resourceCondition, `rules/${i}/resourceCondition`),
          constraint: placed(rule.constraint, `rules/${i}/constraint`),
        })),
      grants: grants && {
        file,
        subjects: grants.map(({ subject }) => subject),
        resources: grants.map(({ resource }) => resource),
        actions: grants.map(({ action }) => action),
        lines,
      },
    };
  },
};
