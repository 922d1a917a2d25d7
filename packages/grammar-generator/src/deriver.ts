import type { ConditionAtom } from "@orebac/evaluator";
import type { Random } from "@orebac/model";
import { joinsSiblings } from "./constant-sets.js";
import { type Atom, DerivationTree, type NonTerminal, type Part, parts } from "./derivation-tree.js";
import type { RuleGrammar } from "./rule-grammar.js";

/** The pair of objects that a search is meant to cover. */
export interface Focus {
  readonly subject: number;
  readonly resource: number;
}

/** How many atoms a part gets when it is derived anew. */
const PART_SIZES = [0, 0, 1, 1, 1, 2, 2, 3];

/**
 * Random derivation from any non-terminal. A coin flip for each of thousands of atoms would give rules that cover
 * nothing, so a part gets only a few and, with a focus, only ones that the focus satisfies.
 */
export class Deriver {
  readonly grammar: RuleGrammar;
  readonly #random: Random;
  readonly #focus: Focus | undefined;
  readonly #choices = new Map<string, readonly (readonly Atom[])[]>();

  constructor(grammar: RuleGrammar, random: Random, focus?: Focus) {
    this.grammar = grammar;
    this.#random = random;
    this.#focus = focus;
  }

  /** A derivation from the start symbol. */
  rule(): DerivationTree {
    const { grammar } = this;
    const focus = this.#focus;
    const { objects } = grammar.catalogue.evaluator;
    const isA = (object: number, type: string): boolean =>
      objects.classes.isA(objects.all[object].className, type);
    const [subjectType, resourceType] = this.#random.pick(
      grammar.typePairs.filter(
        ([left, right]) => !focus || (isA(focus.subject, left) && isA(focus.resource, right)),
      ),
    );
    return this.body(DerivationTree.bare(grammar, subjectType, resourceType, this.actions()));
  }

  /** A derivation from act. */
  actions(): string[] {
    return this.#random.sample(this.grammar.actions, this.#random.integer(1, 3));
  }

  /** The tree with rule(t₁,t₂) derived anew. */
  body(tree: DerivationTree): DerivationTree {
    return parts.reduce((current, part) => this.regenerate(current, { part }), tree);
  }

  /** The tree with one subtree derived anew. An atom's non-terminal has two alternatives, and takes the other. */
  regenerate(tree: DerivationTree, { part, atom }: NonTerminal): DerivationTree {
    if (atom) return tree.has({ part, atom }) ? tree.without({ part, atom }) : tree.with({ part, atom });
    const atoms: Atom[] = [];
    for (let count = this.#random.pick(PART_SIZES); count > 0; count--) {
      const drawn = this.atom(tree, part);
      if (drawn) atoms.push(drawn);
    }
    return tree.withPart(part, atoms);
  }

  /** One of a part's non-terminals: its own, a non-empty child's, or one that stands for all the empty children. */
  nonTerminal(tree: DerivationTree, part: Part): NonTerminal {
    const present = tree.atomsOf(part);
    const choice = this.#random.integer(-2, present.length - 1);
    if (choice >= 0) return { part, atom: present[choice] };
    return choice === -1 ? { part } : { part, atom: this.#sibling(tree, part) ?? this.atom(tree, part) };
  }

  /** An atom for this part, if there is one. Each length of path is as likely, though long paths are far more. */
  atom(tree: DerivationTree, part: Part): Atom | undefined {
    const key = `${part} ${tree.subjectType} ${tree.resourceType}`;
    let groups = this.#choices.get(key);
    if (!groups) {
      const byLength: Atom[][] = [];
      for (const atom of this.#atomsFor(tree, part)) {
        const length = "path" in atom ? atom.path.length : atom.subjectPath.length + atom.resourcePath.length;
        byLength[length] ??= [];
        byLength[length].push(atom);
      }
      groups = byLength.filter(Boolean);
      this.#choices.set(key, groups);
    }
    return groups.length > 0 ? this.#random.pick(this.#random.pick(groups)) : undefined;
  }

  /** Half the time, another constant for a set that the condition has. It widens the rule, so the focus stays in. */
  #sibling(tree: DerivationTree, part: Part): Atom | undefined {
    if (part === "constraint" || tree.atomsOf(part).length === 0 || this.#random.chance(0.5))
      return undefined;
    const present = this.#random.pick(tree.atomsOf(part)) as ConditionAtom;
    if (!joinsSiblings(present)) return undefined;
    const className = part === "subjectCondition" ? tree.subjectType : tree.resourceType;
    const other = this.#random.pick(this.grammar.catalogue.conditionsOn(className, present.operand));
    return other.definition === present.definition ? other : undefined;
  }

  #atomsFor({ subjectType, resourceType }: DerivationTree, part: Part): readonly Atom[] {
    const { catalogue } = this.grammar;
    const focus = this.#focus;
    if (part === "constraint") {
      return catalogue
        .constraints(subjectType, resourceType)
        .filter((atom) => !focus || atom.holds(focus.subject, focus.resource));
    }
    const [side, className] =
      part === "subjectCondition"
        ? (["subject", subjectType] as const)
        : (["resource", resourceType] as const);
    return focus
      ? catalogue.conditionsHolding(side, className, focus[side])
      : catalogue.conditions(side, className);
  }
}
