import { statesSources } from "@orebac/grammar/internal";
import {
  type Acl,
  type ClassDeclaration,
  type ClassModel,
  type Condition,
  type Dataset,
  datasetPreambleOf,
  type Expectation,
  escapeControls,
  isSet,
  type OralObject,
  type Preamble,
  preambleOf,
  type Relation,
  type Rule,
  type Scalar,
  type Value,
} from "@orebac/model";
import type { Writer } from "../contracts.js";
import { namedGrants, requireRoomFor } from "../named-grants.js";
import type { JsonDocument } from "./schema.js";

const BETWEEN_ITEMS = ",\n    ";

/** Writes one class, object, rule or grant a line, so that files compare well. */
export const jsonWriter: Writer = {
  name: "json",
  extension: ".json",
  holdsAcl: true,
  writeRules(rules: readonly Rule[], classes: ClassModel, details?: Record<string, unknown>): string {
    const preamble = preambleOf(rules, classes);
    return writeDocument(versionFor(preamble), {
      summary: details && JSON.stringify(details),
      use: writeUse(preamble),
      expect: preamble?.expectations && writeList(preamble.expectations.map(writeExpectation)),
      ignoreTables: preamble?.ignoredTables && JSON.stringify(preamble.ignoredTables.map(({ name }) => name)),
      relations: preamble?.relations && writeList(preamble.relations.map(writeRelation)),
      rules: writeList(rules.map(writeRule)),
    });
  },
  writeDataset({ objects, rules, acl }: Dataset): string {
    const { classes } = objects;
    const preamble = datasetPreambleOf(rules, classes);
    return writeDocument(preamble || objects.hasUnknowns ? 2 : 1, {
      use: writeUse(preamble),
      classes: writeList(classes.names.map((name) => writeClass(classes.storedDeclaration(name)))),
      objects: writeList(objects.all.map((object) => writeObject(object, classes))),
      relations: preamble?.relations && writeList(preamble.relations.map(writeRelation)),
      rules: writeList(rules.map(writeRule)),
      grants: acl && writeList(writeGrants(acl)),
    });
  },
};

export function versionFor(preamble: Preamble | undefined): JsonDocument["formatVersion"] {
  if (!preamble) return 1;
  return preamble.ignoredTables || preamble.expectations?.some(statesSources) ? 3 : 2;
}

function writeDocument(
  version: JsonDocument["formatVersion"],
  sections: Readonly<Record<string, string | undefined>>,
): string {
  const members = Object.entries(sections).flatMap(([key, json]) => (json ? `,\n  "${key}": ${json}` : []));
  return escapeControls(`{\n  "formatVersion": ${version}${members.join("")}\n}\n`);
}

function writeList(items: readonly string[]): string {
  return items.length === 0 ? "[]" : `[\n    ${items.join(BETWEEN_ITEMS)}\n  ]`;
}

function writeClass(declaration: ClassDeclaration): string {
  return JSON.stringify(declaration, ["name", "parent", "fields", "type", "multiplicity"]);
}

function writeExpectation({ name, parent, source, fields, ignored }: Expectation): string {
  return JSON.stringify({
    name,
    parent,
    source,
    fields: fields.map(({ name, type, multiplicity, source }) => ({ name, type, multiplicity, source })),
    ignored: ignored?.length ? ignored : undefined,
  });
}

function writeObject({ className, id, fields, unknown }: OralObject, classes: ClassModel): string {
  // The class's order, since the object's own follows its input.
  const entries = classes.storedFields(className).flatMap(({ name }) => {
    const value = fields.get(name);
    return value === undefined ? [] : [[name, representable(value)]];
  });
  const open =
    unknown && classes.storedFields(className).flatMap(({ name }) => (unknown.has(name) ? name : []));
  return JSON.stringify({
    class: className,
    id,
    fields: Object.fromEntries(entries),
    unknown: open?.length ? open : undefined,
  });
}

function writeUse(preamble: Preamble | undefined): string | undefined {
  return preamble?.extensions && JSON.stringify(preamble.extensions.map(({ name }) => name));
}

function plainCondition({ path, operator, value }: Condition): Condition {
  return { path, operator, value: representable(value) };
}

function writeRelation({ owner, name, source, link, conditions, target }: Relation): string {
  return JSON.stringify({ owner, name, source, link, conditions: conditions.map(plainCondition), target });
}

function writeRule(rule: Rule): string {
  return JSON.stringify({
    subjectType: rule.subjectType,
    subjectCondition: rule.subjectCondition.map(plainCondition),
    resourceType: rule.resourceType,
    resourceCondition: rule.resourceCondition.map(plainCondition),
    constraint: rule.constraint.map(({ subjectPath, operator, resourcePath }) => ({
      subjectPath,
      operator,
      resourcePath,
    })),
    actions: rule.actions,
  } satisfies Rule);
}

function writeGrants(acl: Acl): string[] {
  const row = (subject: string, resource: string, action: string): string =>
    `{"subject":${subject},"resource":${resource},"action":${action}}`;
  requireRoomFor([acl], (row('""', '""', '""') + BETWEEN_ITEMS).length);
  return namedGrants(acl, { row, separator: BETWEEN_ITEMS, spell: JSON.stringify });
}

/** JSON would turn an infinite number into `null`; its datatype reads it back from text. */
function representable(value: Value): Value {
  const scalar = (member: Scalar): Scalar =>
    typeof member === "number" && !Number.isFinite(member) ? String(member) : member;
  return isSet(value) ? value.map(scalar) : scalar(value);
}
