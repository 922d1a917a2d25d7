import { MOST_SHOWN, MOST_SURPRISE, SLIGHT_CORRELATION } from "../parameters.js";
/** Of the requests that the rules give (all of a rule's, or those with one action on one resource), how many a log shows. */
export interface Tally {
  shown: number;
  given: number;
}

/**
 * The share that a log would show of each tally's true grants. Where some resources and actions are far busier than
 * others, each has its own. Where use is even, all have the common one, and a gap speaks against a rule.
 */
export function sharesShown<K>(tallies: ReadonlyMap<K, Tally>): Map<K, number> {
  const all = [...tallies.values()];
  const total = (part: (tally: Tally) => number): number => all.reduce((sum, tally) => sum + part(tally), 0);
  const common = total(({ shown }) => shown) / total(({ given }) => given);
  const variance = common * (1 - common);

  // How alike two requests of one tally fare, by the method of moments.
  const surplus = total(({ shown, given }) => (shown - common * given) ** 2 - variance * given);
  const correlation = surplus / (variance * total(({ given }) => given * (given - 1)));
  if (!(correlation > SLIGHT_CORRELATION)) return new Map();
  const priorWeight = Math.max(0.5, 1 / correlation - 1);
  const shareOf = ({ shown, given }: Tally): number => (shown + priorWeight * common) / (given + priorWeight);
  return new Map([...tallies].map(([key, tally]) => [key, Math.min(MOST_SHOWN, shareOf(tally))]));
}

/** Whether chance can account for so few of a rule's grants in a log that shows `share` of all grants. */
export function isEnoughShown({ shown, given }: Tally, share: number): boolean {
  const bitsOf = (seen: number, chance: number): number =>
    seen === 0 ? 0 : seen * Math.log2(seen / (chance * given));
  const surprise = bitsOf(shown, share) + bitsOf(given - shown, 1 - share);
  return shown >= share * given || surprise < MOST_SURPRISE;
}
