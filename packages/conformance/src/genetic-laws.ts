import { Catalogue, Evaluator } from "@orebac/evaluator";
import type { GeneticOperator } from "@orebac/genetic-operators";
import { DerivationTree, Deriver, RuleGrammar } from "@orebac/grammar-generator";
import { type Acl, normalizeRule, seededRandom } from "@orebac/model";
import { ensure } from "./violation.js";

const APPLICATIONS = 10;

/** Applies the operator to random trees for a grant of the ACL, twice over. */
export function checkGeneticLaws(operator: GeneticOperator, acl: Acl, seedNumber: number): void {
  const who = `genetic operator ${operator.name}`;
  const grammar = new RuleGrammar(Catalogue.forAcl(new Evaluator(acl.objects), acl), acl);
  const show = (tree: DerivationTree): string =>
    JSON.stringify([normalizeRule(tree.toRule()), tree.atoms().map(({ atom }) => atom.number)]);
  const history = (): string[] => {
    const random = seededRandom(seedNumber);
    const seed = acl.grant(random.integer(0, acl.size - 1));
    const context = { random, seed, acl, deriver: new Deriver(grammar, random, seed) };
    return Array.from({ length: APPLICATIONS }, () => {
      const [first, second] = [context.deriver.rule(), context.deriver.rule()];
      const before = show(first) + show(second);
      const offspring =
        "mutate" in operator
          ? [operator.mutate(first, context)].filter((tree) => tree !== undefined)
          : operator.cross(first, second, context);
      const example = { seed: seedNumber, parent: normalizeRule(first.toRule()) };
      ensure(
        offspring.every((tree) => DerivationTree.isWellFormed(tree, grammar)),
        who,
        "offspring must be trees of the grammar",
        example,
      );
      ensure(show(first) + show(second) === before, who, "parents must stay as they are", example);
      return offspring.map(show).join();
    });
  };
  const [first, second] = [history(), history()];
  ensure(first.join() === second.join(), who, "all chance must come from `random`", {
    seed: seedNumber,
  });
}
