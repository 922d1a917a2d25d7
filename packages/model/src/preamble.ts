import type { ClassDeclaration, ClassModel, Field, FieldDeclaration } from "./class-model.js";
import type { Preamble } from "./drafts.js";
import { InputError, quote } from "./input/diagnostic.js";
import { Reliance } from "./reliance.js";
import type { Rule } from "./rule.js";

/** All their statements; `undefined` if there are none. */
export function joinPreambles(preambles: readonly (Preamble | undefined)[]): Preamble | undefined {
  const extensions = preambles.flatMap((each) => each?.extensions ?? []);
  const expectations = preambles.flatMap((each) => each?.expectations ?? []);
  const relations = preambles.flatMap((each) => each?.relations ?? []);
  const ignoredTables = preambles.flatMap((each) => each?.ignoredTables ?? []);
  const all = { extensions, expectations, ignoredTables, relations };
  const kinds = Object.entries(all).filter(([, list]) => list.length > 0);
  return kinds.length > 0 ? Object.fromEntries(kinds) : undefined;
}

/** What a policy calls a plugin: `closure` for Orebac's own `@orebac/plugin-closure`, and any other by its name. */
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

/** @throws InputError if a rule uses a hidden field, which no reader of the rule would have. */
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
): ClassDeclaration[] {
  const isInferred = (name: string): boolean =>
    classes.has(name) && classes.declaration(name).isInferred === true;
  const rangedOver = new Set([
    ...rules.flatMap(({ subjectType, resourceType }) => [subjectType, resourceType]),
    ...relations.map(({ source }) => source),
  ]);
  const used = new Set(
    [...fields, ...[...rangedOver].flatMap((type) => sourcesOf(type, classes))].map((field) =>
      field.reverseOf === undefined ? field : (classes.field(field.type, field.reverseOf) as Field),
    ),
  );
  const named = [
    ...rangedOver,
    ...[...used].flatMap(({ owner, type, isReference }) =>
      isReference && (!isInferred(owner) || isInTree(type, classes)) ? [owner, type] : [owner],
    ),
  ];
  // A whole tree is named, since its members decide what a parent stands for, and which ids get a prefix.
  const roots = new Set(named.map((name) => classes.root(name)));
  const inferredRoots = new Set(classes.names.filter(isInferred).map((name) => classes.root(name)));
  return classes.names
    .filter((name) => roots.has(classes.root(name)) && inferredRoots.has(classes.root(name)))
    .map((name) => ({
      name,
      parent: classes.parent(name),
      fields: classes
        .storedFields(name)
        .filter((field) => field.owner === name && used.has(field))
        .map(asExpected),
    }));
}

function isInTree(name: string, classes: ClassModel): boolean {
  return classes.parent(name) !== undefined || classes.children(name).length > 0;
}

/** A class with no fields may be a category, whose objects are the values of the fields that refer to it. */
function sourcesOf(type: string, classes: ClassModel): Field[] {
  const isForward = ({ reverseOf }: Field): boolean => reverseOf === undefined;
  if (!classes.declaration(type).isInferred || classes.storedFields(type).some(isForward)) return [];
  return classes.names
    .flatMap((name) => classes.storedFields(name))
    .filter((each) => each.type === type && isForward(each));
}

function asExpected({ name, type, multiplicity }: Field): FieldDeclaration {
  return { name, type, multiplicity: multiplicity === "many" ? "many" : "one" };
}
