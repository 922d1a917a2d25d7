import { type DerivationTree, parts } from "@orebac/grammar-generator";
import type { Score } from "@orebac/metrics";
import type { Individual } from "./selection.js";

/** Measures a population as its members come and go. A tree's features are its types, actions and atoms. */
export class Census {
  readonly #members: readonly Individual[];
  readonly #holders = new Map<string | number, number>();
  #features = 0;
  /** Over all ordered pairs of members, the features that both have. */
  #shared = 0;
  /** Most generations change no member. */
  #mean: Score | undefined;

  constructor(members: readonly Individual[]) {
    this.#members = members;
    for (const { tree } of members) this.count(tree, 1);
  }

  /** The mean fitness, component by component. */
  get mean(): Score {
    const members = this.#members;
    this.#mean ??= members[0].fitness.map(
      (_, at) => members.reduce((sum, { fitness }) => sum + fitness[at], 0) / members.length,
    );
    return this.#mean;
  }

  /** The chance that a feature of one member is missing from another. */
  get diversity(): number {
    const others = this.#members.length - 1;
    return others > 0 ? 1 - this.#shared / (others * this.#features) : 0;
  }

  /** Notes that a tree came (1) or went (-1). */
  count(tree: DerivationTree, change: 1 | -1): void {
    this.#mean = undefined;
    for (const feature of featuresOf(tree)) {
      const before = this.#holders.get(feature) ?? 0;
      const after = before + change;
      this.#holders.set(feature, after);
      this.#features += change;
      this.#shared += after * (after - 1) - before * (before - 1);
    }
  }
}

function featuresOf(tree: DerivationTree): (string | number)[] {
  return [
    `subject ${tree.subjectType}`,
    `resource ${tree.resourceType}`,
    ...tree.actions.map((action) => `action ${action}`),
    ...tree.atoms().map(({ part, atom }) => atom.number * parts.length + parts.indexOf(part)),
  ];
}
