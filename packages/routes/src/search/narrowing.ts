import type { Attribute, Test } from "../conditions/attribute.js";
import type { Weights, Worth } from "../conditions/ranking.js";
import { countToOne, type Hop } from "../graph/graph.js";
import type { Field } from "./field.js";
import type { Tariff } from "./tariff.js";

/**
 * A condition that passes through rows, with the best further filter on those: that a user has a subscription to the
 * plan, and that this same subscription is active. `weights` are those of the objects that the condition is about.
 */
export function narrowings(
  { attributes, ranker }: Field,
  test: Test,
  className: string,
  weights: Weights,
  worth: Worth,
  tariff: Tariff,
): Test[] {
  const { attribute } = test;
  if (test.isNegated || attribute.purpose === "proxy") return [];
  let reached = weights;
  return attribute.hops.flatMap((hop, i) => {
    const position = i + 1;
    reached = carried(reached, hop);
    if (!hop.isBackward || hop.modifier || hop.isToOne) return [];
    const passing = attributes.rowsBehind(test, position);
    reached = only(reached, (row) => passing.has(row));
    const ofRow = attributes.ofRows(hop.to).filter((each) => describesRow(each, hop));
    return ranker.best(ofRow, reached, worth, tariff, 1).map(({ test: filter }) => {
      const narrowed = attributes.filtered(
        className,
        attribute,
        { position, test: filter },
        tariff.ofTest(filter),
      );
      return { ...test, key: `${narrowed.key} ${test.operator.name} ${test.named}`, attribute: narrowed };
    });
  });
}

function describesRow({ hops }: Attribute, entry: Hop): boolean {
  return countToOne(hops) === hops.length && hops[0] !== entry.reverse;
}

/** Each row gets the weights of all that lead to it. */
function carried({ rows, wanted, unwanted }: Weights, hop: Hop): Weights {
  const { range, offsets, targets } = hop.adjacency();
  const slots = new Map<number, number>();
  const next = { rows: [] as number[], wanted: [] as number[], unwanted: [] as number[] };
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (row < range.start || row >= range.end || wanted[i] + unwanted[i] === 0) continue;
    for (let link = offsets[row - range.start]; link < offsets[row - range.start + 1]; link++) {
      const slot = slots.get(targets[link]) ?? next.rows.push(targets[link]) - 1;
      slots.set(targets[link], slot);
      next.wanted[slot] = (next.wanted[slot] ?? 0) + wanted[i];
      next.unwanted[slot] = (next.unwanted[slot] ?? 0) + unwanted[i];
    }
  }
  return next;
}

function only({ rows, wanted, unwanted }: Weights, passes: (row: number) => boolean): Weights {
  const masked = (weights: ArrayLike<number>): number[] =>
    Array.from(weights, (weight, i) => (passes(rows[i]) ? weight : 0));
  return { rows, wanted: masked(wanted), unwanted: masked(unwanted) };
}
