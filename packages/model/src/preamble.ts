import type { ClassModel, Field } from "./class-model.js";
import type { Preamble } from "./drafts.js";
import type { Expectation, ExpectedField } from "./expectation.js";
import { InputError, quote } from "./input/diagnostic.js";
import { Reliance } from "./reliance.js";
import type { Rule } from "./rule.js";

/** All their statements; `undefined` if there are none. @internal */
export function joinPreambles(preambles: readonly (Preamble | undefined)[]): Preamble | undefined {
  const extensions = preambles.flatMap((each) => each?.extensions ?? []);
  const expectations = preambles.flatMap((each) => each?.expectations ?? []);
  const relations = preambles.flatMap((each) => each?.relations ?? []);
  const ignoredTables = preambles.flatMap((each) => each?.ignoredTables ?? []);
  const all = { extensions, expectations, ignoredTables, relations };
  const kinds = Object.entries(all).filter(([, list]) => list.length > 0);
  return kinds.length > 0 ? Object.fromEntries(kinds) : undefined;
}

/**
 * What a policy calls a plugin: `closure` for Orebac's own `@orebac/plugin-closure`, and any other by its name.
 * @internal
 */
export function extensionName(plugin: string): string {
  return plugin.replace(/^@orebac\/plugin-/, "");
}

/**
 * The preamble to write before these rules, if they need one.
 * @throws InputError if they cannot be written.
 */
export function preambleOf(rules: readonly Rule[], classes: ClassModel): Preamble | undefined {
  const reliance = new Reliance(classes, rules);
  return joinPreambles([definitionsOf(reliance), { expectations: expectationsOf(rules, reliance, classes) }]);
}

/**
 * The preamble of a file that declares the classes too. It has all their relations, and expects nothing.
 * @throws InputError if the rules cannot be written.
 */
export function datasetPreambleOf(rules: readonly Rule[], classes: ClassModel): Preamble | undefined {
  const fields = classes.names.flatMap((name) => classes.fields(name));
  return joinPreambles([definitionsOf(new Reliance(classes, rules, fields))]);
}

/**
 * @throws InputError if a rule uses a hidden field, which no reader of the rule would have.
 * @internal
 */
export function requireWritable(rules: readonly Rule[], classes: ClassModel): void {
  refuseHidden(new Reliance(classes, rules));
}

function refuseHidden({ fields }: Reliance): void {
  const hidden = [...fields].find(({ isHidden }) => isHidden);
  if (!hidden) return;
  throw new InputError(
    `the rules cannot be written: ${quote(hidden.name)} holds values from another reading of the tables; load the tables with that policy alone`,
  );
}

function definitionsOf(reliance: Reliance): Preamble {
  refuseHidden(reliance);
  const names = [...reliance.extensions].map(extensionName).sort();
  return { extensions: names.map((name) => ({ name })), relations: reliance.relations };
}

function expectationsOf(
  rules: readonly Rule[],
  { fields, relations }: Reliance,
  classes: ClassModel,
): Expectation[] {
  const rangedOver = new Set([
    ...rules.flatMap(({ subjectType, resourceType }) => [subjectType, resourceType]),
    ...relations.map(({ source }) => source),
  ]);
  const used = new Set(
    [...fields, ...[...rangedOver].flatMap((type) => sourcesOf(type, classes))].map((field) =>
      field.reverseOf === undefined ? field : (classes.field(field.type, field.reverseOf) as Field),
    ),
  );
  const stored = [...used].filter(({ relation }) => !relation);
  const needsStatement = ({ owner, type, isReference }: Field): boolean =>
    isReference &&
    (hasTable(type, classes) || isInTree(type, classes) || !classes.declaration(owner).isInferred);
  const targets = stored.filter(needsStatement).map(({ type }) => type);
  // A whole tree is named, since its members decide what a parent stands for, and which ids get a prefix.
  const roots = new Set(
    [...rangedOver, ...[...used].map(({ owner }) => owner), ...targets].map((name) => classes.root(name)),
  );
  const expectations = classes.names
    .filter((name) => roots.has(classes.root(name)))
    .flatMap((name) => expectationOf(name, stored, classes));
  // Declared classes need no reading while each field is plainly a column of their own tables.
  const isNeeded = expectations.some(
    ({ name, fields }) => classes.declaration(name).isInferred || fields.some(({ source }) => source?.link),
  );
  return isNeeded ? expectations : [];
}

/** What the reading says of a class and of those of its fields that are used. */
function expectationOf(name: string, used: readonly Field[], classes: ClassModel): Expectation[] {
  const { reading, isInferred, parent } = classes.declaration(name);
  if (!reading && !isInferred && !isInTree(name, classes)) return [];
  const fields = classes.storedFields(name).flatMap((field): ExpectedField[] => {
    const source = reading?.fields.find((each) => each.name === field.name)?.source;
    if (!used.includes(field) || (field.owner !== name && !source)) return [];
    const multiplicity = field.multiplicity === "many" ? "many" : "one";
    return [{ name: field.name, type: field.type, multiplicity, ...(source && { source }) }];
  });
  const source = reading?.source?.isFromAcl ? { isFromAcl: true } : reading?.source;
  return [{ name, parent, fields, ...(source && { source }) }];
}

function hasTable(name: string, classes: ClassModel): boolean {
  return classes.declaration(name).reading?.source !== undefined;
}

function isInTree(name: string, classes: ClassModel): boolean {
  return classes.parent(name) !== undefined || classes.children(name).length > 0;
}

/** A class with no fields may be a category, whose objects are the values of the fields that refer to it. */
function sourcesOf(type: string, classes: ClassModel): Field[] {
  const isForward = ({ reverseOf }: Field): boolean => reverseOf === undefined;
  const mayBeCategory = classes.declaration(type).isInferred && !hasTable(type, classes);
  if (!mayBeCategory || classes.storedFields(type).some(isForward)) return [];
  return classes.names
    .flatMap((name) => classes.storedFields(name))
    .filter((each) => each.type === type && isForward(each));
}
