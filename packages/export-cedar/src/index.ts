import { printRelation } from "@orebac/grammar/printer";
import { type Path, Reliance } from "@orebac/model";
import { blameTranslations } from "@orebac/model/internal";
import type { Export, Exporter, ExportInput, Plugin } from "@orebac/plugin";
import { openAuthorizer } from "./authorizer.js";
import { changesSince } from "./changes.js";
import type { CedarDatatype } from "./datatypes.js";
import { writeEntities } from "./entities.js";
import { Layout } from "./layout.js";
import { writePolicies } from "./policies.js";
import { writeSchema } from "./schema.js";
import { refuseGrantsOnUnknowns } from "./unknown-values.js";

export type { CedarDatatype, CedarValue } from "./datatypes.js";

declare module "@orebac/model" {
  interface DatatypeTranslations {
    readonly cedar?: CedarDatatype;
  }
  interface Translations {
    /** From an atom's two sides to a Boolean expression, all in Cedar. Neither side lacks a value. */
    readonly cedar?: (left: string, right: string) => string;
  }
}

/**
 * The rules and objects as `policies.cedar`, `schema.cedarschema` and `entities.json`. Only the last
 * depends on the objects.
 * @throws InputError for an operator that has no translation, text that is not valid Unicode, or a rule
 * that could grant on an unknown value.
 */
export function exportCedar({
  objects,
  rules,
  options,
}: ExportInput): Export & Required<Pick<Export, "notes" | "open">> {
  refuseGrantsOnUnknowns(objects, rules);
  const { relations } = new Reliance(objects.classes, rules);
  const layout = new Layout(objects.classes, relations);
  const policies = writePolicies(layout, relations, rules);
  const [schema, entities] = [writeSchema(layout, rules), writeEntities(layout, objects)];
  const paths = rules.flatMap((rule): Path[] => [
    ...[...rule.subjectCondition, ...rule.resourceCondition].map(({ path }) => path),
    ...rule.constraint.flatMap(({ subjectPath, resourcePath }) => [subjectPath, resourcePath]),
  ]);
  const depth = paths.reduce((most, path) => Math.max(most, path.filter((step) => step !== "id").length), 0);
  const files = new Map([
    ["policies.cedar", policies],
    ["schema.cedarschema", schema],
    ["entities.json", entities],
  ]);
  const changes = options?.since === undefined ? undefined : changesSince(options.since, files);
  return {
    files: new Map([...files, ...(changes?.files ?? [])]),
    notes: [...notesOn(layout), ...(changes?.notes ?? [])],
    open: () =>
      openAuthorizer({ policies, schema, entities }, depth).catch((error: Error) => {
        throw blameTranslations(error, { objects, rules }, "cedar");
      }),
  };
}

function notesOn(layout: Layout): string[] {
  return layout.classes.names.flatMap((name) => {
    const type = layout.typeName(name);
    const attributes = layout.attributesOf(name);
    const split = attributes.filter(({ isDerived, name: own, path }) => !isDerived && own !== path[0]);
    return [
      ...(type === name
        ? []
        : [`the class ${name} is the entity type ${type}, since Cedar does not allow its name`]),
      ...[...new Set(split.map(({ path }) => path[0]))].map(
        (field) =>
          `${type}.${field} is split by class into ${split
            .filter(({ path }) => path[0] === field)
            .map((each) => each.name)
            .join(", ")}`,
      ),
      ...attributes.flatMap(({ name: own, relation }) =>
        relation
          ? `the application must keep ${type}.${own} up to date: ${printRelation(relation, layout.classes)}`
          : [],
      ),
      ...attributes
        .filter(({ isDerived }) => isDerived)
        .map(
          (each) =>
            `the application must keep ${type}.${each.name} up to date: each ${each.type} at ${each.path.join(".")}`,
        ),
    ];
  });
}

const cedar: Exporter = { name: "cedar", takes: ["since"], export: exportCedar };

export default { name: "@orebac/export-cedar", exporters: [cedar] } satisfies Plugin;
