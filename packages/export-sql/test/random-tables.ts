import { randomPolicy } from "@orebac/conformance";
import { ClassModel, checkRules, Language, membersOf, ObjectModel, seededRandom } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";

const language = Language.oral(numbers, sets, negation, closure);
const samples = { Integer: [-3, 0, 10], Date: ["2024-02-29", "1999-12-31"] };
const KINDS = { Boolean: "boolean", Integer: "integer", Date: "date" };
const ODD_ENDINGS = ["", " select", '"; --', "`x", "'s", "\\", " ?", "é.%"];

/**
 * A random policy with tables for its objects, whose names no other seed has. The keys are numbers for an even seed, and
 * awkward texts for an odd one. A set is a link table or a JSON list.
 */
export function randomTables(seed) {
  const hasNumbers = seed % 2 === 0;
  const made = randomPolicy(seed, { awkward: !hasNumbers, language, samples, size: 4 });
  const random = seededRandom(seed);
  const old = made.objects.classes;
  const odd = (name) => name + random.pick(ODD_ENDINGS);
  const renumbered = (value) =>
    Array.isArray(value)
      ? value.map(renumbered)
      : hasNumbers && /^o\d+$/.test(value)
        ? value.slice(1)
        : value;
  const drafts = made.objects.all.map(({ className, id, fields }) => ({
    className,
    id: renumbered(id),
    fields: new Map([...fields].map(([name, value]) => [name, renumbered(value)])),
  }));

  const tables = new Map();
  const addTable = (name, headings, rows) => {
    const columns = headings.map(([heading, kind], i) => ({
      name: heading,
      kind,
      declared: seed % 3 === 0 ? undefined : kind,
      cells: rows.map((row) => String(row[i] ?? "")),
    }));
    tables.set(name, {
      path: [name],
      columns,
      column: (heading) => columns.find((each) => each.name === heading),
    });
  };
  const keyKind = hasNumbers ? "integer" : "text";
  const kindOf = (type) => KINDS[type] ?? keyKind;
  const sources = new Map();
  for (const owner of old.names)
    for (const { name, type, multiplicity } of old.declaration(owner).fields) {
      const columns = [odd(name)];
      if (multiplicity !== "many") sources.set(name, { columns });
      else if (random.chance(0.3)) sources.set(name, { columns, syntax: "json" });
      else {
        const link = { table: odd(`s${seed}_${name}`), column: odd("owner") };
        const rows = drafts.flatMap(({ id, fields }) =>
          membersOf(fields.get(name) ?? []).map((each) => [id, each]),
        );
        addTable(
          link.table,
          [
            [link.column, keyKind],
            [columns[0], kindOf(type)],
          ],
          [...rows, ...rows.slice(0, 1)],
        );
        sources.set(name, { columns, link });
      }
    }
  const declarations = old.names.map((name) => {
    const [table, key] = [odd(`s${seed}_${name}`), odd("id")];
    const own = old.fields(name).filter((field) => !sources.get(field.name).link);
    const isList = (field) => field.multiplicity === "many";
    const cellOf = (field, value) =>
      isList(field) && (value || random.chance(0.5)) ? JSON.stringify(value ?? []) : value;
    addTable(
      table,
      [
        [key, keyKind],
        ...own.map((field) => [
          sources.get(field.name).columns[0],
          isList(field) ? "text" : kindOf(field.type),
        ]),
      ],
      drafts
        .filter(({ className }) => className === name)
        .map(({ id, fields }) => [id, ...own.map((field) => cellOf(field, fields.get(field.name)))]),
    );
    const declaration = old.declaration(name);
    const fields = declaration.fields.map((field) => ({ ...field, source: sources.get(field.name) }));
    return { ...declaration, reading: { name, source: { table, key: [key] }, fields } };
  });

  const classes = new ClassModel(declarations, language);
  const conditions = (some) => some.map((each) => ({ ...each, value: renumbered(each.value) }));
  const rules = made.rules.map((rule) => ({
    ...rule,
    subjectCondition: conditions(rule.subjectCondition),
    resourceCondition: conditions(rule.resourceCondition),
  }));
  return {
    objects: new ObjectModel(classes, drafts, undefined, true),
    rules: checkRules(classes, rules),
    source: { table: (name) => tables.get(name) },
  };
}
