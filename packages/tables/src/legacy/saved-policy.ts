import { printExpectedField } from "@orebac/grammar/internal";
import {
  checkRules,
  type Diagnostic,
  type Field,
  membersOf,
  type ObjectModel,
  type PolicyDraft,
  Problems,
  quote,
  type Reliance,
} from "@orebac/model";
import type { Population } from "../apply/population.js";
import { nameKey } from "../names.js";
import type { Habits } from "../propose/habits.js";
import type { Proposal } from "../propose/propose.js";
import { PLAIN, THOROUGH } from "../propose/today.js";
import { relianceOn } from "../reading/pinned.js";
import { type Reading, slotOf } from "../reading/reading.js";
import { withReverseFields } from "../reverse-fields.js";
import type { Sheet } from "../sheets/sheet.js";
import { findColumn, type Shelf } from "../sheets/shelf.js";
import { FORMAT_1, sheetsInFormat1 } from "./format1.js";
import { graftRules } from "./graft.js";

interface Read extends Proposal {
  readonly objects: ObjectModel;
  readonly populations: readonly Population[];
  readonly warnings: readonly Diagnostic[];
}

interface Options {
  readonly extendsPolicy?: boolean;
  readonly reverseFields?: boolean;
}

const UPGRADE = `leave the other table out, with one more input that says "ignore table NAME;", and save the policy with its reading: orebac describe INPUT --policy OLD -o NEW.oral`;

/**
 * The tables as a policy needs them that does not say where its fields come from. Format 1 has no preamble, and rests
 * on the guesses of its day. Format 2 names its fields, and takes each column for what it plainly is. A policy that fits
 * neither was written against today's proposal.
 * @throws InputError if two tables could give one of its fields.
 */
export function readForUnsourced<T extends Read>(
  policy: PolicyDraft,
  stated: Reading,
  {
    shelf,
    declarations,
  }: { readonly shelf: Shelf; readonly declarations: readonly { readonly name: string }[] },
  { extendsPolicy, reverseFields }: Options,
  read: (approach: { habits: Habits; sheets?: readonly Sheet[]; isWithoutExtensions?: boolean }) => T,
): T {
  const fitting = (tables: T | undefined): { tables: T; reliance: Reliance } | undefined => {
    const reliance = tables && relianceOn(tables.objects.classes, policy, reverseFields);
    return reliance && { tables, reliance };
  };
  const attempt = (approach: Parameters<typeof read>[0]): T | undefined =>
    new Problems().attempt(() => read(approach));
  const asFormat1 = (): T | undefined => {
    if (stated.classes.length > 0 || policy.preamble?.relations) return undefined;
    const names = declarations.map(({ name }) => name);
    const tables = attempt({
      habits: FORMAT_1,
      sheets: sheetsInFormat1(shelf.sheets, names),
      isWithoutExtensions: true,
    });
    // Declared classes fit the rules even where all their rows are in a database.
    const hasDatabase = shelf.sheets.some(({ schema, undeclared }) => schema && !undeclared);
    if (!tables || (hasDatabase && !hasParties(tables.objects, policy))) return undefined;
    const message = 'the policy has no "expect" lines, so the tables get the reading of format 1';
    return { ...tables, remarks: [...tables.remarks, { kind: "note", table: "", message }] };
  };
  const saved = fitting(asFormat1()) ?? fitting(attempt({ habits: PLAIN }));
  if (!saved) return fitting(attempt({ habits: THOROUGH }))?.tables ?? read({ habits: PLAIN });

  refuseDoubtfulFields(saved.tables, saved.reliance, policy);
  const today = extendsPolicy ? fitting(attempt({ habits: THOROUGH })) : undefined;
  const isSame =
    today &&
    (stated.classes.length > 0
      ? sharesSources(saved, today)
      : agree(saved.tables, today.tables, policy, reverseFields));
  const { tables, reliance } = isSame ? today : saved;
  return { ...tables, warnings: [...tables.warnings, ...turnedLinks(tables, reliance, policy)] };
}

/** The order of its columns gives a link within one class its direction. One that runs against its name may have been turned. */
function turnedLinks({ reading }: Read, { fields }: Reliance, { rules = [] }: PolicyDraft): Diagnostic[] {
  return [...fields].flatMap(({ owner, name, type }) => {
    const field = reading.classes
      .find((each) => each.name === owner)
      ?.fields.find((each) => each.name === name);
    const link = field?.source?.link;
    if (!field || !link || type !== owner || nameKey(link.column) !== nameKey(name)) return [];
    const message = `the policy does not say which way ${owner}.${name} runs, and the order of the columns gives ${quote(printExpectedField(field))}: if that is the wrong way, write the right one into its "expect" line`;
    return [{ message, at: rules[0].at }];
  });
}

/** Whether every rule has some subjects and resources to apply to. */
function hasParties({ classes, all }: ObjectModel, { rules = [] }: PolicyDraft): boolean {
  const types = rules.flatMap(({ subjectType, resourceType }) => [subjectType, resourceType]);
  return types.every(
    (type) => classes.has(type) && all.some(({ className }) => classes.isA(className, type)),
  );
}

function refuseDoubtfulFields(
  { rivals, populations, objects }: Read,
  { fields, relations }: Reliance,
  policy: PolicyDraft,
): void {
  const { rules = [] } = policy;
  const conditions = [
    ...rules.flatMap((rule) => [...rule.subjectCondition, ...rule.resourceCondition]),
    ...relations.flatMap((relation) => relation.conditions),
  ];
  const problems = new Problems();
  for (const field of [...fields].map((each) => forwardOf(each, objects))) {
    const { owner, name, type, multiplicity } = field;
    const lines = rivals
      .get(`${owner}.${name}`)
      ?.map((source) => printExpectedField({ name, type, multiplicity, source }));
    if (lines)
      problems.add(
        `the policy does not say which table gives ${owner}.${name}, and it could be ${lines.map(quote).join(" or ")}: ${UPGRADE}`,
        rules[0].at,
      );
    const constants = conditions
      .filter(({ path }) => path.filter((step) => step !== "id").at(-1) === name)
      .flatMap(({ value }) => membersOf(value).map(String));
    const lost = constants.find((constant) => wasCategory(constant, field, populations, objects));
    if (lost !== undefined)
      problems.add(
        `the policy compares ${owner}.${name} with ${quote(lost)}, which its column holds, but a table now makes ${type} a class of rows with other ids: ${UPGRADE}`,
        rules[0].at,
      );
  }
  problems.throwIfAny();
}

function forwardOf(field: Field, { classes }: ObjectModel): Field {
  return field.reverseOf === undefined ? field : (classes.field(field.type, field.reverseOf) ?? field);
}

/** Whether a rule's constant is a cell of the field's column, but no object of the table that the field now refers to. */
function wasCategory(
  constant: string,
  { owner, name, type }: Field,
  populations: readonly Population[],
  objects: ObjectModel,
): boolean {
  const home = populations.find(({ statement }) => statement.name === owner);
  const { source } = home?.statement.fields.find((field) => field.name === name) ?? {};
  if (!home || !source || source.isCategory || !objects.classes.has(type)) return false;
  if (objects.numberOf(type, constant) !== undefined) return false;
  const { columns } = source.link ? home.find(source.link.table) : home.grid;
  return findColumn(columns, source.columns[0])?.cells.includes(constant) === true;
}

/** Whether the fields that the policy relies on come from the same cells, read alike, in both readings. */
function sharesSources(...both: readonly { tables: Read; reliance: Reliance }[]): boolean {
  const [saved, today] = both.map(({ tables, reliance }) =>
    [...reliance.fields].map(({ owner, name, type }) => {
      const statement = tables.reading.classes.find((each) => each.name === owner);
      const source = statement?.fields.find((field) => field.name === name)?.source;
      return [owner, name, type, statement?.source, source && slotOf(source), source?.syntax, source?.by];
    }),
  );
  return JSON.stringify(saved) === JSON.stringify(today);
}

/** Whether each path of the rules yields the same in both readings. */
function agree(saved: Read, today: Read, policy: PolicyDraft, hasReverseFields: boolean = false): boolean {
  if (policy.preamble?.relations) return false;
  const [before, after] = [saved, today].map(
    (each) => (hasReverseFields ? withReverseFields(each) : each).objects,
  );
  const graft = new Problems().attempt(() =>
    graftRules(checkRules(before.classes, policy.rules ?? []), before, after),
  );
  return graft?.differences.length === 0;
}
