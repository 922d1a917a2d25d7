import type { Random } from "@orebac/model";
import type { Body } from "../body.js";
import { PairTable } from "../gathering/pair-table.js";
import type { Scope } from "../sampling/scope.js";

export interface Sampled {
  readonly table: PairTable;
  /** How many pairs each one in the table stands for. It is 1 if they are all there. */
  readonly weight: number;
}

/** How many times more pairs are passed over than are kept, before the rest is only estimated. */
const OVERSCAN = 16;

/** About `most` of the pairs that satisfy a body, drawn evenly. */
export function samplePairs(scope: Scope, body: Body, most: number, random: Random): Sampled {
  const matches = scope.matches(body);
  const table = new PairTable();
  const all = matches.subjects.toArray();
  if (body.constraint.length === 0 && all.length * matches.resources.size > most) {
    const resources = matches.resources.toArray();
    while (table.size < most) table.add(random.pick(all), random.pick(resources));
    return { table, weight: (all.length * resources.length) / most };
  }

  const pairs: number[] = [];
  let visited = 0;
  for (const subject of random.sample(all, all.length)) {
    if (pairs.length > 2 * OVERSCAN * most) break;
    visited++;
    if (matches.select(subject)) matches.visitWhile((resource) => pairs.push(subject, resource) > 0);
  }
  const count = pairs.length / 2;
  const stride = Math.max(1, count / most);
  for (let at = 0; at < count; at += stride)
    table.add(pairs[2 * Math.floor(at)], pairs[2 * Math.floor(at) + 1]);
  return { table, weight: visited === 0 ? 1 : (stride * all.length) / visited };
}
