import { type ClassDeclaration, type ClassModel, isName } from "./class-model.js";
import type { ConditionDraft, RelationDraft, RuleDraft } from "./drafts.js";
import { type Diagnostic, InputError, type Location, quote } from "./input/diagnostic.js";
import { Problems, unknownName } from "./input/problems.js";
import { unknownIds } from "./input/unknown-constants.js";
import type { ObjectModel } from "./object-model.js";
import { areRelated, typePath } from "./path.js";
import { type Relation, relationKey } from "./relation.js";
import { addRelation } from "./relation-members.js";
import type { Path } from "./rule.js";
import { normalizeConditions } from "./rule.js";
import { checkCondition } from "./well-formedness.js";

/**
 * The relations of one policy, as fields of some objects. Where the objects use a name for something else, the field
 * gets a number after its name, and the policy's paths are led to it.
 * @internal
 */
export class RelationScope {
  readonly warnings: Diagnostic[] = [];
  readonly #objects: ObjectModel;
  readonly #drafts: readonly RelationDraft[];
  readonly #fieldNames = new Map<RelationDraft, string>();

  /**
   * Adds the relations that the objects lack. None may have the name of a field in `stated`, the classes that come
   * with the policy.
   * @throws InputError with the faults of each relation.
   */
  constructor(
    objects: ObjectModel,
    drafts: readonly RelationDraft[],
    stated: readonly ClassDeclaration[] = [],
  ) {
    this.#objects = objects;
    this.#drafts = drafts;
    const problems = new Problems();
    for (const draft of drafts) {
      problems.attempt(() => {
        this.#checkHead(draft, stated);
        this.#define(draft, this.#checked(draft));
      });
    }
    problems.throwIfAny();
  }

  /** A rule of the policy, in the objects' names. */
  rule(draft: RuleDraft): RuleDraft {
    const { subjectType, resourceType } = draft;
    return {
      ...draft,
      subjectCondition: draft.subjectCondition.map((atom) => this.#condition(subjectType, atom)),
      resourceCondition: draft.resourceCondition.map((atom) => this.#condition(resourceType, atom)),
      constraint: draft.constraint.map((atom) => ({
        ...atom,
        subjectPath: this.path(subjectType, atom.subjectPath),
        resourcePath: this.path(resourceType, atom.resourcePath),
      })),
    };
  }

  /** A path of the policy, in the objects' names. Steps that are not type-correct stay, for `typePath` to report. */
  path(className: string, path: Path, at?: Location): Path {
    const { classes } = this.#objects;
    let type: string | undefined = className;
    return path.map((step) => {
      const from = type;
      if (from === undefined || !classes.has(from)) return step;
      const written = step.replace(/[*+?^~]$/, "");
      const meant = this.#drafts.find(
        ({ owner, name }) => name === written && classes.has(owner) && classes.isA(from, owner),
      );
      const name = meant ? this.#fieldNames.get(meant) : written;
      if (name === undefined) {
        const cause = "a relation can use only sound ones that stand before it, and never itself";
        throw new InputError(`the relation ${quote(written)} is not defined yet: ${cause}`, at);
      }
      type = classes.field(from, name)?.type;
      return name + step.slice(written.length);
    });
  }

  #condition(className: string, atom: ConditionDraft): ConditionDraft {
    return { ...atom, path: this.path(className, atom.path, atom.at) };
  }

  #checkHead(draft: RelationDraft, stated: readonly ClassDeclaration[]): void {
    const { classes } = this.#objects;
    const { owner, name, source, at, ownerAt = at, sourceAt = at } = draft;
    const problems = new Problems();
    if (!classes.has(owner)) problems.add(unknownName("class", owner, classes.names), ownerAt);
    if (!classes.has(source)) problems.add(unknownName("class", source, classes.names), sourceAt);
    if (name === "id" || !isName(name)) problems.add(`${quote(name)} cannot name a relation`, ownerAt);
    problems.throwIfAny();
    const isKin = (other: string): boolean => classes.has(other) && areRelated(classes, owner, other);
    const first = this.#drafts.find((other) => other.name === name && isKin(other.owner));
    if (first && first !== draft)
      throw new InputError(`the relation ${first.owner}.${name} is defined already`, ownerAt);
    const holder = stated.find(
      (each) => isKin(each.name) && each.fields.some((field) => field.name === name),
    );
    if (holder)
      throw new InputError(
        `class ${holder.name} has a field ${quote(name)} already: rename the relation`,
        ownerAt,
      );
  }

  #checked(draft: RelationDraft): Relation {
    const { classes } = this.#objects;
    const { owner, name, source } = draft;
    const problems = new Problems();
    const link = problems.attempt(() => this.#link(draft)) as string;
    const conditions = draft.conditions.flatMap(({ at = draft.at, ...atom }) => {
      const checked = problems.attempt(() =>
        checkCondition(classes, source, this.#condition(source, { ...atom, at })),
      );
      if (checked && this.#objects.all.length > 0)
        this.warnings.push(...unknownIds(this.#objects, source, checked, "relation", at));
      return checked ?? [];
    });
    const target = problems.attempt(() => this.#target(draft)) as Path;
    problems.throwIfAny();
    return { owner, name, source, link, conditions: normalizeConditions(conditions), target };
  }

  #link({ owner, source, link, linkOperator, at, linkAt = at }: RelationDraft): string {
    const { classes } = this.#objects;
    const { steps, type, isReference, multiplicity } = typePath(
      classes,
      source,
      this.path(source, [link], linkAt),
      linkAt,
    );
    if (steps[0]?.modifier) throw new InputError(`a link is one plain field, not ${quote(link)}`, linkAt);
    if (!isReference || !areRelated(classes, type, owner))
      throw new InputError(
        `the link ${source}.${link} has the type ${type}, and cannot hold this ${owner}`,
        linkAt,
      );
    const [holds, operator] = multiplicity === "many" ? ["a set", "contains"] : ["one object", "="];
    const isMeant = (written: string): boolean =>
      classes.language.operatorsSpelt(written).some(({ spellings }) => spellings?.includes(operator));
    if (linkOperator !== undefined && linkOperator !== operator && !isMeant(linkOperator))
      throw new InputError(`${source}.${link} holds ${holds}: write "${link} ${operator} this"`, linkAt);
    return steps[0].field.name;
  }

  #target({ source, target, at, targetAt = at }: RelationDraft): Path {
    const { path, type, isReference } = typePath(
      this.#objects.classes,
      source,
      this.path(source, target, targetAt),
      targetAt,
    );
    if (isReference) return path;
    throw new InputError(
      `a relation holds objects, but ${quote(target.join("."))} has the type ${type}`,
      targetAt,
    );
  }

  #define(draft: RelationDraft, relation: Relation): void {
    const { classes } = this.#objects;
    const { owner } = relation;
    let { name } = relation;
    const rival = classes.field(owner, name);
    for (let number = 2; !classes.isFree(owner, name) && !isDefinedAs(classes, name, relation); number++)
      name = relation.name + number;
    if (classes.isFree(owner, name)) addRelation(this.#objects, { ...relation, name });
    this.#fieldNames.set(draft, name);
    if (!rival || rival.relation || rival.reverseOf !== undefined) return;
    this.warnings.push({
      message: `the input has a field ${rival.owner}.${rival.name} too; this policy means its own relation, which is shown as ${quote(name)}`,
      at: draft.ownerAt ?? draft.at,
    });
  }
}

function isDefinedAs(classes: ClassModel, name: string, relation: Relation): boolean {
  const present = classes.field(relation.owner, name)?.relation;
  return present !== undefined && relationKey(present) === relationKey(relation);
}
