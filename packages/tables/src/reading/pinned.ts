import {
  ClassModel,
  checkRules,
  type Expectation,
  ObjectModel,
  type PolicyDraft,
  Problems,
  RelationScope,
  Reliance,
} from "@orebac/model";
import { withReverseFields } from "../reverse-fields.js";
import { type LanguageOptions, languageFor } from "./language.js";
import { overlay } from "./overlay.js";
import { declarationsOf, lineageOf, type Reading, readingIn } from "./reading.js";

/** What a policy relies on among some classes. Undefined if it does not fit them. */
export function relianceOn(
  classes: ClassModel,
  { preamble, rules = [] }: PolicyDraft,
  hasReverseFields: boolean = false,
): Reliance | undefined {
  return new Problems().attempt(() => {
    // The relations are tried on a copy.
    const copy = new ClassModel(
      classes.names.map((name) => classes.storedDeclaration(name)),
      classes.language,
    );
    const bare = { objects: new ObjectModel(copy, []) };
    const { objects } = hasReverseFields ? withReverseFields(bare) : bare;
    const scope = new RelationScope(objects, preamble?.relations ?? []);
    const drafts = rules.map((rule) => scope.rule(rule));
    return new Reliance(objects.classes, checkRules(objects.classes, drafts));
  });
}

/** The reading that a policy carries, if that says where each class and field of its rules comes from. */
export function pinnedReading(options: LanguageOptions): Reading | undefined {
  const { policy } = options;
  if (!policy?.rules?.length || !policy.preamble?.expectations) return undefined;
  const reading = overlay(readingIn(policy.preamble));
  if (!reading.classes.every((statement) => isWhole(statement, reading))) return undefined;
  const wider = languageFor(options, reading.classes);
  const isKnown = (type: string): boolean =>
    wider.datatype(type) !== undefined || reading.classes.some(({ name }) => name === type);
  const isTyped = reading.classes.every(({ fields }) =>
    fields.every(({ type, source }) => !source || source.isCategory || isKnown(type)),
  );
  const classes = new Problems().attempt(() => new ClassModel(declarationsOf(reading, [], wider), wider));
  return isTyped && classes && relianceOn(classes, policy) ? reading : undefined;
}

/** The tables' classes and fields that a policy relies on, and that `stated` gives no source for. */
export function unstatedIn(
  stated: Reading,
  classes: ClassModel,
  { fields }: Reliance,
  { rules = [] }: PolicyDraft,
): string[] {
  const hasTable = (name: string): boolean => classes.declaration(name).reading?.source?.table !== undefined;
  const types = rules.flatMap(({ subjectType, resourceType }) => [subjectType, resourceType]);
  const unstatedTypes = types.filter(
    (type) => hasTable(type) && !lineageOf(stated, type).some(({ source }) => source),
  );
  const unstatedFields = [...fields].filter(
    ({ owner, name, relation, reverseOf }) =>
      !relation &&
      reverseOf === undefined &&
      hasTable(owner) &&
      !lineageOf(stated, owner).some((each) =>
        each.fields.some((field) => field.name === name && field.source),
      ),
  );
  return [...new Set([...unstatedTypes, ...unstatedFields.map(({ owner, name }) => `${owner}.${name}`)])];
}

function isWhole({ name, source, fields }: Expectation, reading: Reading): boolean {
  const lineage = lineageOf(reading, name);
  const hasRows = lineage.some((each) => each.source?.table !== undefined);
  if (!hasRows) {
    const isParent = reading.classes.some(({ parent }) => parent === name);
    const isCategory = reading.classes.some((other) =>
      other.fields.some((field) => field.type === name && field.source?.isCategory),
    );
    return isParent || (isCategory && fields.length === 0);
  }
  const all = lineage.flatMap((each) => each.fields);
  const hasSource = (field: string): boolean => all.some((each) => each.name === field && each.source);
  return (
    (source?.table === undefined || source.key !== undefined) && all.every((field) => hasSource(field.name))
  );
}
