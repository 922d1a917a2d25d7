import { setOf } from "@orebac/model";
import { ID_RULE_OVERHEAD } from "../parameters.js";

/** Every member of one list is joined to every member of the other. Both are ascending. */
export type Biclique = [number[], number[]];

/** Members compared, in all passes together. */
const MAX_WORK = 100_000_000;

/** Bicliques whose union is exactly the given edges, with few members in all. */
export function bicliquesOf(
  edges: readonly (readonly [number, number])[],
  shouldFactor: boolean,
): Biclique[] {
  const [byLeft, byRight] = [0, 1].map((side) => {
    const stars = edges.map(([left, right]): Biclique => [[left], [right]]);
    const start = mergeTwins(mergeTwins(stars, side), 1 - side);
    return shouldFactor ? factor(start, side) : start;
  });
  return sizeOf(byLeft) <= sizeOf(byRight) ? byLeft : byRight;
}

function sizeOf(bicliques: readonly Biclique[]): number {
  return bicliques.reduce((sum, [left, right]) => sum + left.length + right.length + ID_RULE_OVERHEAD, 0);
}

/** Joins the bicliques that are equal on one side. */
function mergeTwins(bicliques: readonly Biclique[], side: number): Biclique[] {
  const groups = new Map<string, Biclique[]>();
  for (const biclique of bicliques) {
    const key = biclique[side].join();
    if (!groups.get(key)?.push(biclique)) groups.set(key, [biclique]);
  }
  return [...groups.values()].map((group) =>
    oriented(side, group[0][side], setOf(group.flatMap((each) => each[1 - side]))),
  );
}

function oriented(side: number, here: number[], there: number[]): Biclique {
  return side === 0 ? [here, there] : [there, here];
}

/** Where two bicliques share members on one side, moves those to a third, for as long as that saves anything. */
function factor(start: readonly Biclique[], first: number): Biclique[] {
  let current = [...start];
  const budget = { work: MAX_WORK };
  for (let before = Number.POSITIVE_INFINITY; sizeOf(current) < before && budget.work > 0; ) {
    before = sizeOf(current);
    for (const side of [1 - first, first]) current = mergeTwins(factorSide(current, side, budget), side);
  }
  return current;
}

/** One pass, in which each biclique takes part in one move at most, the most rewarding first. */
function factorSide(bicliques: readonly Biclique[], side: number, budget: { work: number }): Biclique[] {
  const holders = new Map<number, number[]>();
  const shared = new Int32Array(bicliques.length);
  const moves: { a: number; b: number; saving: number }[] = [];
  for (let a = 0; a < bicliques.length && budget.work > 0; a++) {
    const met: number[] = [];
    for (const member of bicliques[a][side]) {
      const earlier = holders.get(member) ?? [];
      budget.work -= earlier.length;
      for (const b of earlier) if (shared[b]++ === 0) met.push(b);
      earlier.push(a);
      holders.set(member, earlier);
    }
    const own = met.map((b) => {
      // The third has both other sides. A biclique that has nothing but the shared members disappears into it.
      let saving =
        shared[b] - bicliques[a][1 - side].length - bicliques[b][1 - side].length - ID_RULE_OVERHEAD;
      for (const each of [bicliques[a], bicliques[b]])
        if (each[side].length === shared[b]) saving += each[1 - side].length + ID_RULE_OVERHEAD;
      shared[b] = 0;
      return { a, b, saving };
    });
    moves.push(
      ...own
        .filter(({ saving }) => saving > 0)
        .sort((x, y) => y.saving - x.saving)
        .slice(0, 4),
    );
  }
  const result = [...bicliques];
  const isMoved = new Uint8Array(bicliques.length);
  for (const { a, b } of moves.sort((x, y) => y.saving - x.saving)) {
    if (isMoved[a] || isMoved[b]) continue;
    const ofB = new Set(bicliques[b][side]);
    const common = new Set(bicliques[a][side].filter((member) => ofB.has(member)));
    result.push(oriented(side, [...common], setOf([...bicliques[a][1 - side], ...bicliques[b][1 - side]])));
    for (const at of [a, b]) {
      isMoved[at] = 1;
      result[at] = oriented(
        side,
        bicliques[at][side].filter((member) => !common.has(member)),
        bicliques[at][1 - side],
      );
    }
  }
  return result.filter((biclique) => biclique[side].length > 0);
}
