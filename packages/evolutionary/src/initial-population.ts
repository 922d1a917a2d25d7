import type { ConditionAtom, GrantSet } from "@orebac/evaluator";
import type { VariationContext } from "@orebac/genetic-operators";
import { DerivationTree, type Part, parts } from "@orebac/grammar-generator";
import { candidateRules } from "@orebac/greedy";
import type { Evolution } from "./evolution.js";
import { Population } from "./population.js";

/** Draws from a condition's atoms this often in search of one on a single-valued path. */
const SINGLE_VALUED_TRIES = 10;

/** A method may have fewer distinct rules to give than it has places to fill, so it gets this many draws for each. */
const DRAWS_PER_PLACE = 10;

/** initialPopulation: the greedy miner's candidates for the seed with variants of them, and random rules. */
export function initialPopulation(
  evolution: Evolution,
  seed: number,
  uncovered: GrantSet,
  context: VariationContext,
): Population {
  const { search, grammar, random, parameters } = evolution;
  const population = new Population(evolution, uncovered);
  const trees = [...candidateRules(search, seed, uncovered)].map((rule) => {
    // As it stands the candidate is valid, so the search has a result even if the grammar lacks one of its atoms.
    population.judge(rule);
    return DerivationTree.of(grammar, rule);
  });
  for (const tree of trees) population.add(tree);
  const fill = (size: number, draw: () => DerivationTree): void => {
    for (let draws = size * DRAWS_PER_PLACE; draws > 0; draws--) {
      if ((parameters.shortPopulation ? trees : population.members).length >= size) return;
      const tree = draw();
      if (population.add(tree) >= 0 || parameters.shortPopulation) trees.push(tree);
    }
  };
  fill(parameters.populationSize * parameters.greedyShare, () => variant(evolution, random.pick(trees)));
  const source = parameters.focusedRandomRules ? context : evolution.contextFor(seed, false);
  fill(parameters.populationSize, () => randomRule(evolution, source));
  return population;
}

/** Method 1: a few of the tree's atoms. */
function variant({ random, parameters }: Evolution, tree: DerivationTree): DerivationTree {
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
  { grammar, random, parameters }: Evolution,
  { seed, deriver, acl }: VariationContext,
): DerivationTree {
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
