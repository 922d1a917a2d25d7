import type { ConditionAtom, Evaluator, IndexedPath, IndexedRule } from "@orebac/evaluator";
import { atomsOf, filterOf, type Placed } from "@orebac/metrics/internal";
import {
  areComparable,
  type Field,
  type Path,
  type PathStep,
  type Relation,
  Reliance,
  truthOnOverlap,
} from "@orebac/model";
import { pathsOf } from "../atoms.js";
import { otherConstants } from "./constants.js";

/** A rule with one thing changed. */
export interface Variant {
  readonly kind: "closure" | "guard" | "constant" | "route";
  /** The atom that goes, or whose relation changes. */
  readonly old?: Placed;
  readonly fresh?: Placed;
  /** Another filter for one of the relations in `old`. */
  readonly refiltered?: { readonly relation: Relation; readonly filter: readonly ConditionAtom[] };
  /** The rules, counted from 1, that are written this way. */
  readonly like?: readonly number[];
}

const textOf = ({ field, modifier }: PathStep): string => field.name + (modifier?.suffix ?? "");

/** A rule that repeats a field, and where it goes from there. */
interface Use {
  readonly rule: number;
  readonly onwards: Field | string | undefined;
}

/** Relations over one table, such as viewers and editors, go the same way. */
const onwardsOf = (step: PathStep | undefined): Use["onwards"] => step?.field.relation?.source ?? step?.field;

/** Proposes what else an owner may have meant by a rule, mostly from what the policy's other rules say. */
export class Variants {
  readonly #evaluator: Evaluator;
  readonly #rules: readonly IndexedRule[];
  readonly #relations: readonly Relation[];
  /** The repeated steps of the policy, by their fields, with the rules that have them. */
  readonly #closures = new Map<Field, Use[]>();

  constructor(evaluator: Evaluator, rules: readonly IndexedRule[]) {
    this.#evaluator = evaluator;
    this.#rules = rules;
    this.#relations = new Reliance(evaluator.objects.classes, rules).relations;
    rules.forEach((rule, i) => {
      for (const { steps } of atomsOf(rule).flatMap(pathsOf))
        for (const [at, { field, modifier }] of steps.entries()) {
          const use = { rule: i + 1, onwards: onwardsOf(steps.at(at + 1)) };
          if (modifier && !this.#closures.get(field)?.push(use)) this.#closures.set(field, [use]);
        }
    });
  }

  /** A step with the closure that other rules have, or without its own. */
  *closure(rule: IndexedRule): Generator<Variant> {
    const { classes } = this.#evaluator.objects;
    const [star, plus] = [0, 1].map((links) =>
      classes.language.pathModifiers.find(({ reachesAllFrom }) => reachesAllFrom === links),
    );
    for (const { old, className, path, steps, withPath } of this.#sites(rule)) {
      const vary = (at: number, removed: number, added: string[], like?: readonly Use[]): Variant[] =>
        withPath(path.toSpliced(at, removed, ...added)).map((fresh) => ({
          kind: "closure",
          old,
          fresh,
          like: like && [...new Set(like.map((use) => use.rule))],
        }));
      for (let at = 0; at <= steps.length; at++) {
        const step = steps.at(at);
        const type = steps[at - 1]?.field.type ?? className;
        if (step?.modifier) yield* vary(at, 1, step.modifier === star ? [] : [step.field.name]);
        else if (step && plus && this.#closures.has(step.field))
          yield* vary(at, 1, [step.field.name + plus.suffix], this.#closures.get(step.field));
        for (const [field, uses] of star && classes.has(type) ? this.#closures : []) {
          const isBeside = step?.field === field || steps[at - 1]?.field === field;
          const fits = classes.isA(type, field.owner) && (!step || classes.isA(field.type, step.field.owner));
          const like = uses.filter(({ onwards }) => onwards === onwardsOf(step));
          if (fits && !isBeside && like.length > 0)
            yield* vary(at, 0, [textOf({ field, modifier: star })], like);
        }
      }
    }
  }

  /** Without one of its atoms, or with one that most rules on the same classes have. */
  *guard(rule: IndexedRule): Generator<Variant> {
    const own = atomsOf(rule);
    for (const old of own) yield { kind: "guard", old };
    const siblings = this.#rules.flatMap((other, i) =>
      other !== rule && other.subjectType === rule.subjectType && other.resourceType === rule.resourceType
        ? [{ other, number: i + 1 }]
        : [],
    );
    const holders = new Map<string, { fresh: Placed; like: number[] }>();
    for (const { other, number } of siblings) {
      for (const fresh of atomsOf(other)) {
        const key = `${fresh.part} ${fresh.atom.number}`;
        if (!holders.get(key)?.like.push(number)) holders.set(key, { fresh, like: [number] });
      }
    }
    for (const { fresh, like } of holders.values()) {
      const isOwn = own.some(({ part, atom }) => part === fresh.part && atom === fresh.atom);
      if (!isOwn && like.length > 1 && 2 * like.length >= siblings.length)
        yield { kind: "guard", fresh, like };
    }
  }

  /** With other constants in a condition, or in the filter of a relation that a constraint passes. */
  *constant(rule: IndexedRule): Generator<Variant> {
    const evaluator = this.#evaluator;
    for (const old of atomsOf(rule)) {
      if (old.part !== "constraint") {
        const className = old.part === "subjectCondition" ? rule.subjectType : rule.resourceType;
        for (const atom of otherConstants(evaluator, old.atom, evaluator.select(className, []).toArray()))
          yield { kind: "constant", old, fresh: { part: old.part, atom } };
        continue;
      }
      for (const {
        field: { relation },
        modifier,
      } of pathsOf(old).flatMap(({ steps }) => steps))
        if (relation && !modifier)
          for (const filter of this.#otherFilters(relation))
            yield { kind: "constant", old, refiltered: { relation, filter } };
    }
  }

  /** With another field that leads to the same class, in the place of one step of a constraint. */
  *route(rule: IndexedRule): Generator<Variant> {
    const { classes } = this.#evaluator.objects;
    for (const { old, path, steps, withPath } of this.#sites(rule)) {
      if (old.part !== "constraint") continue;
      for (const [at, { field, modifier }] of steps.entries()) {
        if (modifier || !field.isReference) continue;
        for (const other of classes.fields(field.owner)) {
          // A relation that the policy does not define would mean nothing to its reader.
          const isKnown = !other.relation || this.#relations.includes(other.relation);
          if (other === field || other.type !== field.type || !isKnown) continue;
          for (const fresh of withPath(path.with(at, other.name))) yield { kind: "route", old, fresh };
        }
      }
    }
  }

  /** Without a condition, or with other constants in it. A relation that has none gets one like those of its table's others. */
  #otherFilters(relation: Relation): ConditionAtom[][] {
    const evaluator = this.#evaluator;
    const own = filterOf(evaluator, relation);
    const { column } = evaluator.path(relation.source, [relation.link]);
    const rows = evaluator
      .select(relation.source, [])
      .toArray()
      .filter((row) => column.at(row) >= 0);
    if (own.length > 0)
      return own.flatMap((atom, i) => [
        own.toSpliced(i, 1),
        ...otherConstants(evaluator, atom, rows).map((other) => own.with(i, other)),
      ]);
    const theirs = this.#relations
      .filter(({ source }) => source === relation.source)
      .flatMap((other) => filterOf(evaluator, other))
      .filter((atom) => !atom.definition.complementOf);
    const added = new Set(theirs.flatMap((atom) => [atom, ...otherConstants(evaluator, atom, rows)]));
    const isPartial = (atom: ConditionAtom): boolean => !rows.every((row) => atom.holds(row));
    return [...added].filter(isPartial).map((atom) => [atom]);
  }

  /** Each path of a rule, and how to make its atom with another. */
  *#sites(rule: IndexedRule): Generator<Site> {
    const evaluator = this.#evaluator;
    const { operators } = evaluator.objects.classes.language;
    for (const old of atomsOf(rule)) {
      if (old.part !== "constraint") {
        const { part, atom } = old;
        const className = part === "subjectCondition" ? rule.subjectType : rule.resourceType;
        const withPath = (path: Path): Placed[] => {
          const operand = evaluator.path(className, path);
          return atom.definition.condition?.accepts(operand)
            ? [{ part, atom: evaluator.condition(operand, atom.definition, atom.value) }]
            : [];
        };
        yield { old, className, path: atom.path, steps: atom.operand.steps, withPath };
        continue;
      }
      const { left, right, definition } = old.atom;
      // One value may become a set, or a set one value, which the same test spells otherwise.
      const truth = truthOnOverlap(definition, "constraint");
      const alike =
        truth === undefined ? [] : operators.filter((each) => truthOnOverlap(each, "constraint") === truth);
      const relate = (a: IndexedPath, b: IndexedPath): Placed[] => {
        const operator = [definition, ...alike].find(({ constraint }) => constraint?.accepts(a, b));
        const isComparable = areComparable(evaluator.objects.classes, a, b);
        return operator && isComparable
          ? [{ part: "constraint", atom: evaluator.constraint(a, operator, b) }]
          : [];
      };
      const { subjectType, resourceType } = rule;
      yield {
        old,
        className: subjectType,
        path: left.path,
        steps: left.steps,
        withPath: (path) => relate(evaluator.path(subjectType, path), right),
      };
      yield {
        old,
        className: resourceType,
        path: right.path,
        steps: right.steps,
        withPath: (path) => relate(left, evaluator.path(resourceType, path)),
      };
    }
  }
}

interface Site {
  readonly old: Placed;
  readonly className: string;
  readonly path: Path;
  readonly steps: readonly PathStep[];
  /** The atom with this path in the place of `path`, if that is well-formed. */
  withPath(path: Path): Placed[];
}
