import {
  atomKey,
  type ClassModel,
  type Condition,
  type Constraint,
  type Field,
  normalizeRule,
  type Path,
  type Relation,
  type Rule,
} from "@orebac/model";
import { relationKey } from "@orebac/model/internal";
import type { Attribute, Filter, Test } from "../conditions/attribute.js";
import type { Hop } from "../graph/graph.js";
import { type Meeting, resourceSide } from "../graph/meetings.js";
import {
  type Body,
  type ComparisonLiteral,
  meetingOf,
  type RouteLiteral,
  type Side,
} from "../search/literal.js";
import { namesFor } from "./relation-names.js";

type Definition = Omit<Relation, "name">;

/** A hop, with the conditions on the rows that it leads to. */
interface Step {
  readonly hop: Hop;
  readonly tests: readonly Test[];
}

/** Says bodies as rules of ORAL, and gathers the relations that those need and the classes lack. */
export class RuleWriter {
  /** Each after those that it uses. */
  readonly relations: Relation[] = [];
  readonly #classes: ClassModel;
  readonly #names = new Map<string, string>();
  readonly #subjectTypes = new Set<string>();

  constructor(classes: ClassModel) {
    this.#classes = classes;
    for (const field of classes.names.flatMap((name) => classes.fields(name))) {
      const definition = definitionBehind(field);
      if (definition) this.#names.set(relationKey(definition), field.name);
    }
  }

  write(body: Body, subjectType: string, resourceType: string, actions: readonly string[]): Rule {
    this.#subjectTypes.add(subjectType);
    const conditionsOn = (side: Side): Condition[] =>
      body.flatMap((literal) => (literal.kind === side ? this.#condition(literal.test) : []));
    return normalizeRule({
      subjectType,
      subjectCondition: conditionsOn("subject"),
      resourceType,
      resourceCondition: conditionsOn("resource"),
      constraint: body.flatMap((literal) => {
        if (literal.kind === "comparison") return this.#comparison(literal);
        return literal.kind === "route" ? this.#constraint(literal) : [];
      }),
      actions,
    });
  }

  #constraint(literal: RouteLiteral): Constraint {
    const { route, filters, isNegated } = literal;
    const { position: meeting, operator } = meetingOf(literal) as Meeting;
    const ofSubject = route.hops
      .slice(0, meeting)
      .map((hop, i) => ({ hop, tests: hop.isBackward && !hop.modifier ? testsAt(filters, i + 1) : [] }));
    const ofResource = resourceSide(route.hops, meeting).map((hop, i) => {
      const position = route.hops.length - 1 - i;
      const isSaid = position === meeting && (ofSubject.at(-1)?.tests.length ?? 0) > 0;
      return { hop, tests: isSaid ? [] : testsAt(filters, position) };
    });
    const negated = this.#classes.language.operators.find(({ complementOf }) => complementOf === operator);
    return {
      subjectPath: this.#path(ofSubject),
      operator: (isNegated && negated ? negated : operator).name,
      resourcePath: this.#path(ofResource),
    };
  }

  #comparison({ left, operator, right }: ComparisonLiteral): Constraint {
    return { subjectPath: this.#pathTo(left), operator: operator.name, resourcePath: this.#pathTo(right) };
  }

  #condition({ attribute, operator, constant }: Test): Condition {
    return { path: this.#pathTo(attribute), operator: operator.name, value: constant };
  }

  #pathTo({ hops, filters, field }: Attribute): Path {
    const steps = hops.map((hop, i) => ({ hop, tests: testsAt(filters, i + 1) }));
    return [...this.#path(steps), field.name, ...(field.isReference ? ["id"] : [])];
  }

  /** A hop backwards is a relation, which takes in the plain hop out of its rows. */
  #path(steps: readonly Step[]): Path {
    const path: string[] = [];
    for (let i = 0; i < steps.length; i++) {
      const { hop, tests } = steps[i];
      const suffix = hop.modifier?.suffix ?? "";
      if (!hop.isBackward) {
        path.push(hop.field.name + suffix);
        continue;
      }
      const exit = steps[i + 1]?.hop;
      const passes = exit !== undefined && !exit.isBackward && !exit.modifier && !hop.modifier;
      const conditions = tests.map((test) => this.#condition(test));
      const definition = {
        owner: hop.from,
        source: hop.to,
        link: hop.field.name,
        conditions,
        target: passes ? [exit.field.name] : [],
      };
      path.push(this.#nameOf(definition, passes ? exit.to : hop.to) + suffix);
      if (passes) i++;
    }
    return path;
  }

  /** `type` is the class of the relation's members. */
  #nameOf(definition: Definition, type: string): string {
    const known = this.#names.get(relationKey(definition));
    if (known !== undefined) return known;
    const classes = this.#classes;
    const isFree = (name: string): boolean =>
      classes.isFree(definition.owner, name) &&
      !this.relations.some(
        (each) => each.name === name && classes.root(each.owner) === classes.root(definition.owner),
      );
    const areSubjects = [...this.#subjectTypes].some((subject) => classes.isA(subject, type));
    const choices = namesFor(definition, { type, areSubjects }, classes.language);
    let name = choices.find(isFree);
    for (let number = 2; name === undefined; number++) name = [choices[0] + number].find(isFree);
    const conditions = definition.conditions.toSorted((a, b) => (atomKey(a) < atomKey(b) ? -1 : 1));
    this.relations.push({ ...definition, conditions, name });
    this.#names.set(relationKey(definition), name);
    return name;
  }
}

function testsAt(filters: readonly Filter[], position: number): Test[] {
  return filters.filter((each) => each.position === position).map(({ test }) => test);
}

function definitionBehind({ owner, type, relation, reverseOf }: Field): Definition | undefined {
  if (relation || reverseOf === undefined) return relation;
  return { owner, source: type, link: reverseOf, conditions: [], target: [] };
}
