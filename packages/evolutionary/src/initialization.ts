import type { ConditionAtom } from "@orebac/evaluator";
import type { VariationContext } from "@orebac/genetic-operators";
import { DerivationTree, type Deriver, type Part, parts } from "@orebac/grammar-generator";
import type {} from "@orebac/plugin";
import type { EvolutionDepartures } from "./departures.js";
import type { EvolutionParameters } from "./parameters.js";
import { SeenTrees } from "./seen-trees.js";

export interface InitializationContext extends VariationContext {
  readonly parameters: EvolutionParameters & EvolutionDepartures;
  /** Draws from all atoms, where `deriver` draws those that the seed satisfies. */
  readonly unfocusedDeriver: Deriver;
}

/** Makes the first population of a search. */
export interface Initialization {
  readonly name: string;
  /** One or more trees; repeats are dropped. `candidates` are the greedy miner's rules for the seed. */
  initialize(
    candidates: readonly DerivationTree[],
    context: InitializationContext,
  ): readonly DerivationTree[];
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    initializations: Initialization;
  }
}

/** Draws from a condition's atoms this often in search of one on a single-valued path. */
const SINGLE_VALUED_TRIES = 10;

/** A method may have fewer distinct rules to give than it has places to fill, so it gets this many draws for each. */
const DRAWS_PER_PLACE = 10;

/** initialPopulation: the greedy miner's candidates for the seed with variants of them, and random rules. */
export const seededInitialization: Initialization = {
  name: "seeded",
  initialize(candidates, context) {
    const { random, parameters } = context;
    const trees = [...candidates];
    const seen = new SeenTrees();
    const takesPlace = (tree: DerivationTree): boolean => parameters.shortPopulation || seen.add(tree);
    let places = trees.filter(takesPlace).length;
    const fill = (size: number, draw: () => DerivationTree): void => {
      for (let draws = size * DRAWS_PER_PLACE; draws > 0 && places < size; draws--) {
        const tree = draw();
        if (!takesPlace(tree)) continue;
        trees.push(tree);
        places++;
      }
    };
    fill(parameters.populationSize * parameters.greedyShare, () => variant(context, random.pick(trees)));
    const deriver = parameters.focusedRandomRules ? context.deriver : context.unfocusedDeriver;
    fill(parameters.populationSize, () => randomRule(context, deriver));
    return trees;
  },
};

/** Method 1: a few of the tree's atoms. */
function variant({ random, parameters }: InitializationContext, tree: DerivationTree): DerivationTree {
  return parts.reduce((current, part) => {
    const most = part === "constraint" ? parameters.variantConstraints : parameters.variantConjuncts;
    const units = parameters.variantsByConstant
      ? tree.atomsOf(part).map((atom) => [atom])
      : tree.conjuncts(part);
    return current.withPart(part, random.sample(units, random.integer(1, most)).flat());
  }, tree);
}

/** Method 2: random types, conditions and constraint, for the seed's action. */
function randomRule(
  { random, parameters, seed, acl }: InitializationContext,
  deriver: Deriver,
): DerivationTree {
  const { grammar } = deriver;
  const typeOf = (object: number): string => {
    const [own, ...ancestors] = acl.objects.classes.lineage(acl.objects.all[object].className);
    return ancestors.length === 0 || random.chance(parameters.ownTypeProbability)
      ? own
      : random.pick(ancestors);
  };
  const withCondition = (tree: DerivationTree, part: Part): DerivationTree => {
    const kind = random.pick(["none", "single-valued", "any"]);
    if (kind === "any") return deriver.regenerate(tree, { part });
    for (let tries = 0; kind === "single-valued" && tries < SINGLE_VALUED_TRIES; tries++) {
      const atom = deriver.atom(tree, part) as ConditionAtom | undefined;
      if (atom && atom.operand.multiplicity !== "many") return tree.with({ part, atom });
    }
    return tree;
  };
  const bare = DerivationTree.bare(grammar, typeOf(seed.subject), typeOf(seed.resource), [seed.action]);
  return deriver.regenerate(withCondition(withCondition(bare, "subjectCondition"), "resourceCondition"), {
    part: "constraint",
  });
}
