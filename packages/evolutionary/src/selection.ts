import type { DerivationTree } from "@orebac/grammar-generator";
import type { Score } from "@orebac/metrics";
import type { Random } from "@orebac/model";
import type {} from "@orebac/plugin";

export interface Individual {
  readonly tree: DerivationTree;
  readonly fitness: Score;
}

/** Chooses parents. */
export interface Selection {
  readonly name: string;
  /** `count` members of the population, which is sorted fittest first. One may be chosen twice. */
  select(
    population: readonly Individual[],
    count: number,
    context: { readonly random: Random; readonly tournamentSize: number },
  ): readonly Individual[];
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    selections: Selection;
  }
}

/** The fittest of a random sample. */
export const tournamentSelection: Selection = {
  name: "tournament",
  select: (population, count, { random, tournamentSize }) => {
    const winners: Individual[] = [];
    // Walking down the ranks, each joins the sample with the chance that is left; the first to join win.
    let places = Math.max(count, tournamentSize);
    for (let rank = 0; rank < population.length && winners.length < count; rank++) {
      if (!random.chance(places / (population.length - rank))) continue;
      winners.push(population[rank]);
      places--;
    }
    while (winners.length < count) winners.push(winners[0]);
    return winners;
  },
};
