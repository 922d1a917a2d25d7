import { type Expectation, type Fragment, joinPreambles, type Location } from "@orebac/model";
import type { Reader, SourceFile } from "../contracts.js";
import { checkShape } from "./shape.js";
import { walkJson } from "./walk.js";

export const jsonReader: Reader = {
  name: "json",
  extensions: [".json"],
  async read(source: SourceFile): Promise<Fragment> {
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
