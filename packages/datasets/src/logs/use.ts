import { Evaluator } from "@orebac/evaluator";
import type { Acl, Random, Rule } from "@orebac/model";

const BUSY_SHARE = 1 / 5;

/** How often each grant is used, by its number. A busy rule and a busy resource each multiply that by `skew`. */
export function drawRates(truth: Acl, rules: readonly Rule[], skew: number, random: Random): Float64Array {
  if (skew === 1) return new Float64Array(truth.size).fill(1);
  const busyOf = <T>(items: readonly T[]): T[] => random.sample(items, Math.ceil(BUSY_SHARE * items.length));
  const resources = new Set(busyOf([...new Set(truth.resourceOf)]));
  const actions = new Set(busyOf(truth.actions));
  const ofBusyRules = new Evaluator(truth.objects).grants(busyOf(rules));
  return Float64Array.from(truth, (grant) => {
    const isBusyWork = rules.length > 0 ? ofBusyRules.has(grant) : actions.has(grant.action);
    return (isBusyWork ? skew : 1) * (resources.has(grant.resource) ? skew : 1);
  });
}

/** Numbers of grants, drawn in proportion to their rates until `different` of them have come up. */
export function* drawUses(rates: Float64Array, different: number, random: Random): Iterable<number> {
  let total = 0;
  const ends = rates.map((rate) => {
    total += rate;
    return total;
  });
  const seen = new Uint8Array(rates.length);
  for (let left = different; left > 0; ) {
    const number = firstAbove(ends, random.next() * total);
    if (!seen[number]) left--;
    seen[number] = 1;
    yield number;
  }
}

function firstAbove(ascending: Float64Array, value: number): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
