import type { ConditionAtom } from "@orebac/evaluator";
import type { Random } from "@orebac/model";
import { joinsSiblings } from "./constant-sets.js";
import {
  type Atom,
  DerivationTree,
  type Leaf,
  type NonTerminal,
  type Part,
  parts,
} from "./derivation-tree.js";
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
  readonly #isUniform: boolean;
  readonly #choices = new Map<string, readonly (readonly Atom[])[]>();

  /** With `isUniform`, every non-terminal, atom and alternative is as likely as the next, as in the paper. */
  constructor(
    grammar: RuleGrammar,
    random: Random,
    focus?: Focus,
    { isUniform = false }: { isUniform?: boolean } = {},
  ) {
    this.#isUniform = isUniform;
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

  /** The tree with one subtree derived anew. An atom's non-terminal flips or, if the draw is uniform, may flip. */
  regenerate(tree: DerivationTree, { part, atom }: NonTerminal): DerivationTree {
    if (atom && this.#isUniform && this.#random.chance(0.5)) return tree;
    if (atom) return tree.has({ part, atom }) ? tree.without({ part, atom }) : tree.with({ part, atom });
    const atoms: Atom[] = [];
    for (let count = this.#random.pick(PART_SIZES); count > 0; count--) {
      const drawn = this.atom(tree, part);
      if (drawn) atoms.push(drawn);
    }
    return tree.withPart(part, atoms);
  }

  /**
   * One of a part's non-terminals: its own, a non-empty child's, or an empty child's.
   * Unless the draw is uniform, all the empty children count as one.
   */
  nonTerminal(tree: DerivationTree, part: Part): NonTerminal {
    if (this.#isUniform) return this.#anyNonTerminal(tree, part);
    const present = tree.atomsOf(part);
    const choice = this.#random.integer(-2, present.length - 1);
    if (choice >= 0) return { part, atom: present[choice] };
    return choice === -1 ? { part } : { part, atom: this.atom(tree, part) };
  }

  /** An atom for this part, if there is one. Unless the draw is uniform, each length of path is as likely. */
  atom(tree: DerivationTree, part: Part): Atom | undefined {
    const groups = this.#groupsFor(tree, part);
    return groups.length > 0 ? this.#random.pick(this.#random.pick(groups)) : undefined;
  }

  /** A further constant for one of the tree's sets, if the draw finds one. The focus stays within a wider set. */
  sibling(tree: DerivationTree): Leaf | undefined {
    const sets = tree.atoms().filter(({ atom }) => "path" in atom && joinsSiblings(atom));
    if (sets.length === 0) return undefined;
    const { part, atom } = this.#random.pick(sets);
    const { operand, definition } = atom as ConditionAtom;
    const className = part === "subjectCondition" ? tree.subjectType : tree.resourceType;
    const other = this.#random.pick(this.grammar.catalogue.conditionsOn(className, operand));
    return other.definition === definition ? { part, atom: other } : undefined;
  }

  #anyNonTerminal(tree: DerivationTree, part: Part): NonTerminal {
    const present = tree.atomsOf(part);
    const [drawable = []] = this.#groupsFor(tree, part);
    for (;;) {
      const choice = this.#random.integer(-1, present.length + drawable.length - 1);
      if (choice < 0) return { part };
      if (choice < present.length) return { part, atom: present[choice] };
      const atom = drawable[choice - present.length];
      // An atom that is present has had its chance.
      if (!present.includes(atom)) return { part, atom };
    }
  }

  /** The atoms to draw from, in groups that are equally likely. */
  #groupsFor(tree: DerivationTree, part: Part): readonly (readonly Atom[])[] {
    const key = `${part} ${tree.subjectType} ${tree.resourceType}`;
    let groups = this.#choices.get(key);
    if (!groups) {
      const byLength: Atom[][] = [];
      for (const atom of this.#atomsFor(tree, part)) {
        const length = "path" in atom ? atom.path.length : atom.subjectPath.length + atom.resourcePath.length;
        const group = this.#isUniform ? 0 : length;
        byLength[group] ??= [];
        byLength[group].push(atom);
      }
      groups = byLength.filter(Boolean);
      this.#choices.set(key, groups);
    }
    return groups;
  }

  /** The atoms that this deriver draws from. */
  #atomsFor(tree: DerivationTree, part: Part): readonly Atom[] {
    const focus = this.#focus;
    if (!focus) return tree.choices(part);
    const { catalogue } = this.grammar;
    const { subjectType, resourceType } = tree;
    if (part === "constraint") {
      return catalogue
        .constraints(subjectType, resourceType)
        .filter((atom) => atom.holds(focus.subject, focus.resource));
    }
    return part === "subjectCondition"
      ? catalogue.conditionsHolding("subject", subjectType, focus.subject)
      : catalogue.conditionsHolding("resource", resourceType, focus.resource);
  }
}
