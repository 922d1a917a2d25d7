import {
  type ClassModel,
  type Condition,
  type Constraint,
  membersOf,
  type Path,
  type Rule,
  typePath,
} from "@orebac/model";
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

  ofPolicy(rules: readonly Rule[]): number {
    return rules.reduce((sum, rule) => sum + this.ofRule(rule), 0);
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

  #size(operator: string, steps: Path): number {
    const { language } = this.#classes;
    const modifierCost = (step: string): number =>
      language.pathModifiers.find(({ suffix }) => step.endsWith(suffix))?.cost ?? 0;
    return steps.reduce((sum, step) => sum + 1 + modifierCost(step), language.operator(operator).cost ?? 0);
  }
}
