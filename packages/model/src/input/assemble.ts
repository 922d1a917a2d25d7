import { Acl, type Grant } from "../acl.js";
import { type ClassDeclaration, ClassModel } from "../class-model.js";
import type { PolicyDraft, Preamble, RuleDraft } from "../drafts.js";
import type { GrantsReading } from "../grants-reading.js";
import { Language } from "../language/language.js";
import { type ObjectDraft, ObjectModel, type Rereader } from "../object-model.js";
import { RelationScope } from "../relation-scope.js";
import type { Rule } from "../rule.js";
import { checkRules } from "../well-formedness.js";
import { type Diagnostic, quote } from "./diagnostic.js";
import { Problems, unknownName } from "./problems.js";
import { idsOf, unknownConstants } from "./unknown-constants.js";

/** Grants as written, in columns of equal length. Objects are named `id` or `Class:id`. */
export interface GrantTable {
  readonly file: string;
  readonly subjects: readonly string[];
  readonly resources: readonly string[];
  readonly actions: readonly string[];
  readonly lines?: readonly number[];
  /** Rows that deny. A denial outweighs a grant. */
  readonly isDenial?: readonly boolean[];
  /** Leaves out the rows that name no object, with a warning instead of an error. */
  readonly skipsUnknown?: boolean;
  /** Lists of classes, tried in turn, that decide among the objects that an ambiguous subject may mean. */
  readonly subjectTypes?: readonly (readonly string[])[];
  readonly resourceTypes?: readonly (readonly string[])[];
}

/** What a reader finds in one file, before it is checked against the others. */
export interface Fragment {
  readonly classes?: readonly ClassDeclaration[];
  readonly objects?: readonly ObjectDraft[];
  readonly preamble?: Preamble;
  readonly rules?: readonly RuleDraft[];
  readonly grants?: GrantTable;
  /** How the ACL or the log is read. No policy carries these. */
  readonly grantsReadings?: readonly GrantsReading[];
  readonly warnings?: readonly Diagnostic[];
  /** The language that its classes were inferred in. It takes the place of the one given to `assemble`. */
  readonly language?: Language;
  /** If its classes and objects came from tables, gives them as a policy needs them. */
  readonly reread?: (policy: PolicyDraft) => Fragment;
}

/** Everything that an input says: objects with their classes, and perhaps rules and an ACL. */
export interface Dataset {
  readonly objects: ObjectModel;
  readonly rules: readonly Rule[];
  readonly acl?: Acl;
}

/**
 * Checks fragments against each other and joins them.
 * @throws InputError with every fault found; faults in the classes hide the rest.
 */
export function assemble(
  fragments: readonly Fragment[],
  language: Language = Language.oral(),
): Dataset & { readonly warnings: readonly Diagnostic[] } {
  const warnings = fragments.flatMap((fragment) => fragment.warnings ?? []);
  const drafts = fragments.flatMap((fragment) => fragment.objects ?? []);
  const declarations = fragments.flatMap((fragment) => fragment.classes ?? []);
  const classes = new ClassModel(
    declarations,
    fragments.find((fragment) => fragment.language)?.language ?? language,
  );
  const ruleDrafts = fragments.flatMap((fragment) => fragment.rules ?? []);
  const problems = new Problems();
  const objects = problems.attempt(
    () => new ObjectModel(classes, drafts, rereaderOf(fragments, language)),
  ) as ObjectModel;
  const relations = fragments.flatMap((fragment) => fragment.preamble?.relations ?? []);
  // Relations need sound objects, and the rules need the relations.
  if (relations.length > 0) problems.throwIfAny();
  const scope = relations.length > 0 ? new RelationScope(objects, relations, declarations) : undefined;
  const rules = problems.attempt(() => checkRules(classes, ruleDrafts)) as Rule[];
  problems.throwIfAny();
  warnings.push(...(scope?.warnings ?? []));
  if (drafts.length > 0) {
    warnings.push(...rules.flatMap((rule, i) => unknownConstants(objects, rule, ruleDrafts[i].at)));
  }
  const tables = fragments.flatMap((fragment) => fragment.grants ?? []);
  return {
    objects,
    rules,
    acl: tables.length > 0 ? resolveGrants(objects, tables, warnings) : undefined,
    warnings,
  };
}

function rereaderOf(fragments: readonly Fragment[], language: Language): Rereader | undefined {
  if (!fragments.some(({ reread }) => reread)) return undefined;
  const parts = fragments.map(({ reread, classes, objects }) => reread ?? { classes, objects });
  return (policy) =>
    assemble(
      parts.map((part) => (typeof part === "function" ? part(policy) : part)),
      language,
    ).objects;
}

/**
 * @throws InputError for each row that names no object, or more than one.
 * @internal
 */
export function resolveGrants(
  objects: ObjectModel,
  tables: readonly GrantTable[],
  warnings: Diagnostic[] = [],
): Acl {
  const problems = new Problems();
  const reported = new Set<string>();
  const skipped: Diagnostic[] = [];
  const resolve = (
    name: string,
    { file, lines, skipsUnknown }: GrantTable,
    row: number,
    preferred: GrantTable["subjectTypes"],
  ): number | undefined => {
    let meant = objects.lookUp(name);
    for (const types of meant.length > 1 ? (preferred ?? []) : []) {
      const likely = meant.filter((number) =>
        types.some((type) => objects.classes.isA(objects.all[number].className, type)),
      );
      if (likely.length > 0) meant = likely;
    }
    if (meant.length === 1) return meant[0];
    if (reported.has(name)) return undefined;
    reported.add(name);
    if (meant.length === 0 && skipsUnknown) {
      skipped.push({ message: quote(name), at: { file, line: lines?.[row] } });
      return undefined;
    }
    const choices = meant.map((number) => quote(objects.nameOf(number))).join(" or ");
    const message = choices
      ? `${quote(name)} is ambiguous: write ${choices}`
      : unknownName("object", name, idsOf(objects));
    return problems.add(message, { file, line: lines?.[row] });
  };
  const denials: Grant[] = [];
  const acl = new Acl(objects, (add) => {
    for (const table of tables) {
      table.actions.forEach((action, row) => {
        const subject = resolve(table.subjects[row], table, row, table.subjectTypes);
        const resource = resolve(table.resources[row], table, row, table.resourceTypes);
        if (action === "")
          problems.add("an action cannot be empty", { file: table.file, line: table.lines?.[row] });
        else if (subject === undefined || resource === undefined) return;
        else if (table.isDenial?.[row]) denials.push({ subject, resource, action });
        else add(subject, resource, action);
      });
    }
  });
  problems.throwIfAny();
  for (const { message, at } of skipped.slice(0, 1)) {
    warnings.push({
      message: `the rows that name ${message} or another unknown object (${skipped.length} in all) are left out of the ACL`,
      at,
    });
  }
  return denials.length > 0 ? acl.without(new Acl(objects, denials)) : acl;
}
