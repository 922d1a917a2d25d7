import type { Catalogue, IndexedRule } from "@orebac/evaluator";
import {
  addRelation,
  atomKey,
  type Condition,
  type Field,
  isSet,
  normalizeRule,
  type Path,
  type Relation,
  typePath,
} from "@orebac/model";
import { relationKey } from "@orebac/model/internal";

/** Names for a new relation, the best first. */
export type RelationNamer = (
  relation: Relation,
  memberType: string,
  subjectType: string,
) => readonly string[];

/** One more demand on the rows of a relation that a rule uses. */
export interface RelationMend {
  readonly relation: Relation;
  /** All the conditions on its rows, once it is mended. */
  readonly conditions: readonly Condition[];
  /** Absent if the mend only takes a constant away. */
  readonly added?: Condition;
}

/** Of each field, so many of the commonest values are tried as a filter. That is both sides of a flag. */
const VALUES_TRIED = 2;

/**
 * Mends a rule inside its relations. An atom beside a relation may be met by another row than the one that grants, so
 * it can fit today's data and still be wrong: a revoked admin who is an admin elsewhere.
 */
export class RelationMends {
  readonly #catalogue: Catalogue;
  readonly #namer: RelationNamer | undefined;
  /** The hidden fields of the relations that were tried, by definition. */
  readonly #tried = new Map<string, string>();

  constructor(catalogue: Catalogue, namer: RelationNamer | undefined) {
    this.#catalogue = catalogue;
    this.#namer = namer;
  }

  /** The ways to make one of the rule's relations one edit narrower. */
  of(rule: IndexedRule): RelationMend[] {
    const { evaluator } = this.#catalogue;
    const paths = [
      ...[...rule.subjectCondition, ...rule.resourceCondition].map(({ operand }) => operand),
      ...rule.constraint.flatMap(({ subjectPath, resourcePath }) => [
        evaluator.path(rule.subjectType, subjectPath),
        evaluator.path(rule.resourceType, resourcePath),
      ]),
    ];
    const relations = new Set(
      paths.flatMap(({ steps }) => steps.flatMap(({ field }) => field.relation ?? [])),
    );
    return [...relations].flatMap((relation) => [
      ...this.#withFewerConstants(relation).map((conditions) => ({ relation, conditions })),
      ...this.#filters(relation).map((added) => ({
        relation,
        conditions: [...relation.conditions, added],
        added,
      })),
    ]);
  }

  /** The mended rule, only to be judged: its relation is hidden, so that no later search or guard comes upon it. */
  trial(rule: IndexedRule, mend: RelationMend): IndexedRule {
    const definition = definitionOf(mend);
    const key = relationKey(definition);
    const name = this.#tried.get(key) ?? this.#define(definition, [`${definition.name}-trial`], true);
    this.#tried.set(key, name);
    return this.#using(rule, mend.relation, name);
  }

  /** The mended rule, with a relation that a policy can state. The old one stays, since other rules may use it. */
  adopt(rule: IndexedRule, mend: RelationMend): IndexedRule {
    const { classes } = this.#catalogue.evaluator.objects;
    const definition = definitionOf(mend);
    const isSame = ({ relation }: Field): boolean =>
      relation !== undefined && relationKey(relation) === relationKey(definition);
    const present = classes.fields(definition.owner).find(isSame);
    if (present) return this.#using(rule, mend.relation, present.name);
    const { type } = typePath(classes, definition.source, definition.target);
    const names = this.#namer?.(definition, type, rule.subjectType) ?? [definition.name];
    return this.#using(rule, mend.relation, this.#define(definition, names, false));
  }

  #withFewerConstants({ conditions }: Relation): Condition[][] {
    const { language } = this.#catalogue.evaluator.objects.classes;
    return conditions.flatMap((atom) => {
      const { operator, value } = atom;
      if (!language.operator(operator).condition?.selectsMembers || !isSet(value) || value.length < 2)
        return [];
      return value.map((gone) =>
        conditions.with(conditions.indexOf(atom), { ...atom, value: value.filter((each) => each !== gone) }),
      );
    });
  }

  /** Tests of the rows' own flags and labels. A reference to anything more would pick rows by identity. */
  #filters({ source, link, target, conditions }: Relation): Condition[] {
    const { evaluator } = this.#catalogue;
    const { classes } = evaluator.objects;
    const taken = new Set([link, target[0], ...conditions.map(({ path }) => path[0])]);
    const isFlagOrLabel = ({ type, isReference }: Field): boolean =>
      isReference ? classes.storedFields(type).length === 0 : type === "Boolean";
    const fields = classes
      .storedFields(source)
      .filter((field) => !taken.has(field.name) && isFlagOrLabel(field));
    return fields.flatMap(({ name, isReference }) =>
      this.#catalogue
        .conditionsOn(source, evaluator.path(source, isReference ? [name, "id"] : [name]))
        .filter(({ definition }) => definition.condition?.selectsMembers)
        .map((atom) => ({ atom, rows: evaluator.select(source, [atom]).size }))
        .sort((a, b) => b.rows - a.rows)
        .slice(0, VALUES_TRIED)
        .map(({ atom: { path, operator, value } }) => ({ path, operator, value })),
    );
  }

  /** Adds the relation under the first of the names that is free, or else a numbered one, and gives that name. */
  #define(definition: Relation, names: readonly string[], isHidden: boolean): string {
    const { objects } = this.#catalogue.evaluator;
    const isFree = (name: string): boolean => objects.classes.isFree(definition.owner, name);
    let name = names.find(isFree);
    for (let number = 2; name === undefined; number++) name = [names[0] + number].find(isFree);
    addRelation(objects, { ...definition, name }, { isHidden });
    return name;
  }

  /** The rule with the field `name` wherever it had the relation. */
  #using(rule: IndexedRule, relation: Relation, name: string): IndexedRule {
    const { evaluator } = this.#catalogue;
    const { subjectType, resourceType, ...parts } = normalizeRule(rule);
    const renamed = (type: string, path: Path): Path => {
      const { steps } = evaluator.path(type, path);
      return path.map((step, at) =>
        steps[at]?.field.relation === relation ? name + step.slice(relation.name.length) : step,
      );
    };
    const conditions = (type: string, atoms: readonly Condition[]): Condition[] =>
      atoms.map((atom) => ({ ...atom, path: renamed(type, atom.path) }));
    return evaluator.index({
      subjectType,
      subjectCondition: conditions(subjectType, parts.subjectCondition),
      resourceType,
      resourceCondition: conditions(resourceType, parts.resourceCondition),
      constraint: parts.constraint.map(({ subjectPath, operator, resourcePath }) => ({
        subjectPath: renamed(subjectType, subjectPath),
        operator,
        resourcePath: renamed(resourceType, resourcePath),
      })),
      actions: rule.actions,
    });
  }
}

function definitionOf({ relation, conditions }: RelationMend): Relation {
  return { ...relation, conditions: conditions.toSorted((a, b) => (atomKey(a) < atomKey(b) ? -1 : 1)) };
}
