import type { ClassDeclaration, ClassModel, Field, FieldDeclaration } from "./class-model.js";
import { InputError, quote } from "./input/diagnostic.js";
import { type TypedPath, typePath } from "./path.js";
import type { Rule } from "./rule.js";
import type { RuleDraft } from "./well-formedness.js";

/** What a policy says before its rules, so that they mean the same wherever it is read. Each kind is a list. */
export interface Preamble {
  /** The parts of inferred classes that the rules rely on. A single value may always be missing. */
  readonly expectations?: readonly ClassDeclaration[];
}

/** A policy as written. Those of format 1 have no preamble. */
export interface PolicyDraft {
  readonly preamble?: Preamble;
  readonly rules?: readonly RuleDraft[];
}

/** All their statements; `undefined` if there are none. */
export function joinPreambles(preambles: readonly (Preamble | undefined)[]): Preamble | undefined {
  const expectations = preambles.flatMap((each) => each?.expectations ?? []);
  return expectations.length > 0 ? { expectations } : undefined;
}

/**
 * The preamble to write before these rules, if they need one.
 * @throws InputError if they cannot be written.
 */
export function preambleOf(rules: readonly Rule[], classes: ClassModel): Preamble | undefined {
  requireWritable(rules, classes);
  return joinPreambles([{ expectations: expectationsOf(rules, classes) }]);
}

/** @throws InputError if a rule uses a hidden field, which no reader of the rule would have. */
export function requireWritable(rules: readonly Rule[], classes: ClassModel): void {
  const hidden = fieldsUsedBy(rules, classes).find(({ isHidden }) => isHidden);
  if (!hidden) return;
  throw new InputError(
    `the rules cannot be written: ${quote(hidden.name)} holds values from another reading of the tables; load the tables with that policy alone`,
  );
}

function fieldsUsedBy(rules: readonly Rule[], classes: ClassModel): Field[] {
  const pathsOf = ({ subjectType, resourceType, ...atoms }: Rule): TypedPath[] => [
    ...atoms.subjectCondition.map(({ path }) => typePath(classes, subjectType, path)),
    ...atoms.resourceCondition.map(({ path }) => typePath(classes, resourceType, path)),
    ...atoms.constraint.map(({ subjectPath }) => typePath(classes, subjectType, subjectPath)),
    ...atoms.constraint.map(({ resourcePath }) => typePath(classes, resourceType, resourcePath)),
  ];
  return [...new Set(rules.flatMap(pathsOf).flatMap(({ steps }) => steps.map(({ field }) => field)))];
}

function expectationsOf(rules: readonly Rule[], classes: ClassModel): ClassDeclaration[] {
  const isInferred = (name: string): boolean =>
    classes.has(name) && classes.declaration(name).isInferred === true;
  const ruleTypes = new Set(rules.flatMap(({ subjectType, resourceType }) => [subjectType, resourceType]));
  const used = new Set(
    [...fieldsUsedBy(rules, classes), ...[...ruleTypes].flatMap((type) => sourcesOf(type, classes))].map(
      (field) =>
        field.reverseOf === undefined ? field : (classes.field(field.type, field.reverseOf) as Field),
    ),
  );
  const named = [
    ...ruleTypes,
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
        .fields(name)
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
  if (!classes.declaration(type).isInferred || classes.fields(type).some(isForward)) return [];
  return classes.names
    .flatMap((name) => classes.fields(name))
    .filter((each) => each.type === type && isForward(each));
}

function asExpected({ name, type, multiplicity }: Field): FieldDeclaration {
  return { name, type, multiplicity: multiplicity === "many" ? "many" : "one" };
}
