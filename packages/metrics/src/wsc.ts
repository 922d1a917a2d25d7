import {
  type ClassModel,
  type Condition,
  type Constraint,
  membersOf,
  type Path,
  type Relation,
  Reliance,
  type Rule,
  typePath,
} from "@orebac/model";
import { inBlocks, type Part } from "@orebac/model/internal";
import type {} from "@orebac/plugin";

export interface WscOptions {
  /**
   * `published` (the default) counts a closing `id` on each constraint path that leads to objects, as the paper's
   * results do; `formal` does not, as its definition.
   */
  readonly convention?: "published" | "formal";
  /** w₁ */
  readonly conditionWeight?: number;
  /** w₂ */
  readonly constraintWeight?: number;
  /** w₃ */
  readonly actionWeight?: number;
}

declare module "@orebac/plugin" {
  interface Settings {
    readonly wsc?: WscOptions;
  }
  interface MiningProblem {
    readonly wsc: Wsc;
  }
}

/** Weighted structural complexity: the size of a policy. */
export class Wsc {
  readonly #classes: ClassModel;
  readonly #options: Required<WscOptions>;
  /** A search asks about the same atoms again and again. */
  readonly #costs = new WeakMap<Condition | Constraint, number>();

  constructor(
    classes: ClassModel,
    {
      convention = "published",
      conditionWeight = 1,
      constraintWeight = 1,
      actionWeight = 1,
    }: WscOptions = {},
  ) {
    this.#classes = classes;
    this.#options = { convention, conditionWeight, constraintWeight, actionWeight };
  }

  /** The rules, and once each the relations that they use. In a rule, a relation is one step like any field. */
  ofPolicy(rules: readonly Rule[]): number {
    return this.#ofParts(rules, this.#ofDefinitions(rules));
  }

  /** As `ofPolicy`, but a guard counts once for each block that `printRules` writes. */
  ofPolicyInBlocks(rules: readonly Rule[]): number {
    return this.#ofParts(inBlocks(rules, this.#classes), this.#ofDefinitions(rules));
  }

  /** A definition: its link and its target, weighed as a constraint's paths are, and its conditions. */
  ofRelation({ link, conditions, target }: Relation): number {
    const paths = this.#options.constraintWeight * this.#length([link, ...target]);
    return conditions.reduce((sum, atom) => sum + this.ofCondition(atom), paths);
  }

  ofRule(rule: Rule): number {
    let sum = this.#options.actionWeight * rule.actions.length;
    for (const atom of rule.subjectCondition) sum += this.ofCondition(atom);
    for (const atom of rule.resourceCondition) sum += this.ofCondition(atom);
    for (const atom of rule.constraint) sum += this.ofConstraint(atom, rule.subjectType);
    return sum;
  }

  ofCondition(atom: Condition): number {
    let cost = this.#costs.get(atom);
    if (cost === undefined) {
      cost =
        this.#options.conditionWeight * (this.#size(atom.operator, atom.path) + membersOf(atom.value).length);
      this.#costs.set(atom, cost);
    }
    return cost;
  }

  ofConstraint(atom: Constraint, subjectType: string): number {
    let cost = this.#costs.get(atom);
    if (cost === undefined) {
      const { convention, constraintWeight } = this.#options;
      const countsIds =
        convention === "published" && typePath(this.#classes, subjectType, atom.subjectPath).isReference;
      const size = this.#size(atom.operator, [...atom.subjectPath, ...atom.resourcePath]);
      cost = constraintWeight * (size + (countsIds ? 2 : 0));
      this.#costs.set(atom, cost);
    }
    return cost;
  }

  #ofDefinitions(rules: readonly Rule[]): number {
    const { relations } = new Reliance(this.#classes, rules);
    return relations.reduce((sum, relation) => sum + this.ofRelation(relation), 0);
  }

  #ofParts(parts: readonly Part[], start: number): number {
    return parts.reduce(
      (sum, part) =>
        "guard" in part ? this.#ofParts(part.parts, sum + this.ofRule(part.guard)) : sum + this.ofRule(part),
      start,
    );
  }

  #size(operator: string, steps: Path): number {
    return this.#length(steps) + (this.#classes.language.operator(operator).cost ?? 0);
  }

  #length(steps: Path): number {
    const { language } = this.#classes;
    const modifierCost = (step: string): number =>
      language.pathModifiers.find(({ suffix }) => step.endsWith(suffix))?.cost ?? 0;
    return steps.reduce((sum, step) => sum + 1 + modifierCost(step), 0);
  }
}
