import type { ConditionAtom, ConstraintAtom, IndexedRule } from "@orebac/evaluator";
import { type Rule, setOf } from "@orebac/model";
import { groupSets, joinSets, splitSets } from "./constant-sets.js";
import type { RuleGrammar } from "./rule-grammar.js";

export type Atom = ConditionAtom | ConstraintAtom;

/** The three children of rule(t₁,t₂). */
export const parts = ["subjectCondition", "resourceCondition", "constraint"] as const;
export type Part = (typeof parts)[number];

/** A part's own non-terminal or, with `atom`, the child of it that derives that atom or nothing. */
export interface NonTerminal {
  readonly part: Part;
  readonly atom?: Atom;
}

/** An atom where it stands in a tree. */
export interface Leaf extends NonTerminal {
  readonly atom: Atom;
}

type Children = Readonly<Record<Part, readonly Atom[]>>;

const NONE: readonly Atom[] = Object.freeze([]);
const NO_CHILDREN: Children = { subjectCondition: NONE, resourceCondition: NONE, constraint: NONE };

/**
 * One derivation of a rule. A part has thousands of optional children, so only the non-empty ones are stored.
 * A tree never changes: each edit gives a new one, and refuses what the grammar cannot derive.
 */
export class DerivationTree {
  readonly grammar: RuleGrammar;
  readonly subjectType: string;
  readonly resourceType: string;
  readonly actions: readonly string[];
  readonly #children: Children;
  /** Whether the grammar is known to derive it. Each edit keeps that true, but for a change of types. */
  #isDerived = false;
  #rule: IndexedRule | undefined;

  /** The tree of a rule, less any atoms that the grammar lacks. @throws RangeError if it lacks a type or action. */
  static of(grammar: RuleGrammar, rule: Rule): DerivationTree {
    const { evaluator } = grammar.catalogue;
    const indexed = evaluator.index(rule);
    let tree = DerivationTree.bare(grammar, rule.subjectType, rule.resourceType, rule.actions);
    for (const part of parts) {
      const atoms: readonly Atom[] =
        part === "constraint" ? indexed[part] : splitSets(evaluator, indexed[part]);
      tree = tree.#replace(
        part,
        atoms.filter((atom) => tree.admits({ part, atom })),
      );
    }
    return tree;
  }

  /** The tree with no atoms. @throws RangeError if the grammar lacks a type or action. */
  static bare(
    grammar: RuleGrammar,
    subjectType: string,
    resourceType: string,
    actions: readonly string[],
  ): DerivationTree {
    if (!grammar.hasTypes(subjectType, resourceType)) {
      throw new RangeError(`the grammar has no rule from ${subjectType} to ${resourceType}`);
    }
    const tree = new DerivationTree(grammar, subjectType, resourceType, NO_CHILDREN, []).withActions(actions);
    tree.#isDerived = true;
    return tree;
  }

  /** Whether a value is a tree that the grammar derives, however it was made. */
  static isWellFormed(value: unknown, grammar: RuleGrammar): value is DerivationTree {
    if (typeof value !== "object" || value === null || !(#children in value) || value.grammar !== grammar)
      return false;
    return (
      value.#isDerived ||
      (value.actions.length > 0 &&
        value.actions.every((action) => grammar.actions.includes(action)) &&
        value.withTypes(value.subjectType, value.resourceType) !== undefined)
    );
  }

  private constructor(
    grammar: RuleGrammar,
    subjectType: string,
    resourceType: string,
    children: Children,
    actions: readonly string[],
  ) {
    this.grammar = grammar;
    this.subjectType = subjectType;
    this.resourceType = resourceType;
    this.#children = children;
    this.actions = actions;
    Object.freeze(this);
  }

  /** The atoms of all three parts. */
  atoms(): Leaf[] {
    // V8's array methods are slow on frozen lists, and the search calls this most.
    const leaves: Leaf[] = [];
    for (const part of parts) {
      const atoms = this.#children[part];
      for (let i = 0; i < atoms.length; i++) leaves.push({ part, atom: atoms[i] });
    }
    return leaves;
  }

  atomsOf(part: Part): readonly Atom[] {
    return this.#children[part];
  }

  /** A part's atomic conditions or constraints, each as the atoms that stand for it: `p in {a, b}` has two. */
  conjuncts(part: Part): Atom[][] {
    return groupSets(this.#children[part]);
  }

  /** Every atom that the grammar has in this part, for the tree's types. */
  choices(part: Part): readonly Atom[] {
    const { catalogue } = this.grammar;
    if (part === "constraint") return catalogue.constraints(this.subjectType, this.resourceType);
    return part === "subjectCondition"
      ? catalogue.conditions("subject", this.subjectType)
      : catalogue.conditions("resource", this.resourceType);
  }

  has({ part, atom }: Leaf): boolean {
    return this.#children[part].includes(atom);
  }

  /** Whether the grammar has this atom in this part, for the tree's types. */
  admits({ part, atom }: Leaf): boolean {
    const { grammar, subjectType, resourceType } = this;
    if (part === "constraint")
      return grammar.hasConstraint(subjectType, resourceType, atom as ConstraintAtom);
    return part === "subjectCondition"
      ? grammar.hasCondition("subject", subjectType, atom as ConditionAtom)
      : grammar.hasCondition("resource", resourceType, atom as ConditionAtom);
  }

  /** @throws RangeError if the grammar lacks the atom there. */
  with(leaf: Leaf): DerivationTree {
    this.#require(leaf);
    return this.has(leaf) ? this : this.#replace(leaf.part, [...this.#children[leaf.part], leaf.atom]);
  }

  without({ part, atom }: Leaf): DerivationTree {
    return this.#replace(
      part,
      this.#children[part].filter((other) => other !== atom),
    );
  }

  /** The tree with these atoms, and no others, in one part. @throws RangeError if the grammar lacks one. */
  withPart(part: Part, atoms: readonly Atom[]): DerivationTree {
    for (const atom of atoms) this.#require({ part, atom });
    return this.#replace(part, [...new Set(atoms)]);
  }

  /** @throws RangeError if there are none, or the ACL lacks one. */
  withActions(actions: readonly string[]): DerivationTree {
    if (actions.length === 0 || !actions.every((action) => this.grammar.actions.includes(action))) {
      throw new RangeError(`a tree needs one or more of the ACL's actions, not ${JSON.stringify(actions)}`);
    }
    return this.#edited(this.#children, Object.freeze(setOf(actions)));
  }

  /** The same atoms under other types, or `undefined` if that is ill-formed. `edit` comes before the check. */
  withTypes(
    subjectType: string,
    resourceType: string,
    edit: (retyped: DerivationTree) => DerivationTree | undefined = (retyped) => retyped,
  ): DerivationTree | undefined {
    if (!this.grammar.hasTypes(subjectType, resourceType)) return undefined;
    const tree = edit(
      new DerivationTree(this.grammar, subjectType, resourceType, this.#children, this.actions),
    );
    if (!tree?.atoms().every((leaf) => tree.admits(leaf))) return undefined;
    tree.#isDerived ||= this.#isDerived;
    return tree;
  }

  /** Whether both trees have this non-terminal: a part's depends on the types. */
  shares({ part }: NonTerminal, other: DerivationTree): boolean {
    return (
      (part === "resourceCondition" || this.subjectType === other.subjectType) &&
      (part === "subjectCondition" || this.resourceType === other.resourceType)
    );
  }

  /** The tree with the donor's subtree at a non-terminal that they share. */
  graft({ part, atom }: NonTerminal, donor: DerivationTree): DerivationTree {
    if (!this.shares({ part }, donor))
      throw new RangeError(`the trees do not share the non-terminal of ${part}`);
    if (!atom) {
      const tree = this.#replace(part, donor.#children[part]);
      tree.#isDerived &&= donor.#isDerived && donor.grammar === this.grammar;
      return tree;
    }
    return donor.has({ part, atom }) ? this.with({ part, atom }) : this.without({ part, atom });
  }

  toRule(): IndexedRule {
    const { evaluator } = this.grammar.catalogue;
    const { subjectCondition, resourceCondition, constraint } = this.#children;
    this.#rule ??= Object.freeze({
      subjectType: this.subjectType,
      subjectCondition: Object.freeze(joinSets(evaluator, subjectCondition as ConditionAtom[])),
      resourceType: this.resourceType,
      resourceCondition: Object.freeze(joinSets(evaluator, resourceCondition as ConditionAtom[])),
      constraint: constraint as ConstraintAtom[],
      actions: this.actions,
    });
    return this.#rule;
  }

  #require(leaf: Leaf): void {
    if (!this.admits(leaf))
      throw new RangeError(`the grammar has no such atom in the ${leaf.part} of this tree`);
  }

  #replace(part: Part, atoms: readonly Atom[]): DerivationTree {
    const { subjectCondition, resourceCondition, constraint } = this.#children;
    const children = { subjectCondition, resourceCondition, constraint };
    children[part] = Object.freeze(atoms);
    return this.#edited(children, this.actions);
  }

  #edited(children: Children, actions: readonly string[]): DerivationTree {
    const tree = new DerivationTree(this.grammar, this.subjectType, this.resourceType, children, actions);
    tree.#isDerived = this.#isDerived;
    return tree;
  }
}
