import { bitCount } from "@orebac/evaluator";
import { countOf, countShared, type Matrix } from "../search/matrix.js";
import type { Sample } from "../search/sample.js";
import type { Graph } from "./graph.js";
import type { Listed } from "./list-routes.js";

/** How many standard deviations from chance the grants on a route must be, for its tables to say something. */
const TELLING = 4;

/**
 * The tables that hang on to others, that routes pass, and whose rows say nothing about the grants on any of those. To
 * drop them makes room for longer routes through the rest.
 */
export function silentTables(graph: Graph, sample: Sample, routes: readonly Listed[]): Set<string> {
  const judges = [...sample.granted.values()].map((granted) => judgeOf(sample, granted));
  const isLeaf = (className: string): boolean =>
    !graph.parties.has(className) && graph.from(className).every(({ isBackward }) => !isBackward);
  const [passed, telling] = [new Set<string>(), new Set<string>()];
  for (const { route, pairs } of routes) {
    const tables = route.hops.map(({ to }) => to).filter(isLeaf);
    // A table gets no credit for what a cheaper route has shown of another, unless it is the first to pass several.
    const untold = tables.filter((table) => !telling.has(table));
    const isJudged =
      untold.length > 0 && !(untold.length < tables.length && untold.every((table) => passed.has(table)));
    if (isJudged && judges.some((judge) => judge(pairs) > TELLING))
      for (const table of untold) telling.add(table);
    for (const table of tables) passed.add(table);
  }
  return new Set([...passed].filter((table) => !telling.has(table)));
}

/** Tells how far the grants among some pairs are from what their subjects' and resources' own shares would give. */
function judgeOf(sample: Sample, granted: Matrix): (pairs: Matrix) => number {
  const { width } = sample;
  const [ofSubject, ofResource] = [sample.bySubject(granted), sample.byResource(granted)];
  const total = countOf(granted);
  return (pairs) => {
    let [expected, count] = [0, 0];
    for (let word = 0; word < pairs.length; word++) {
      const share = ofResource[Math.floor(word / width)] / total;
      count += bitCount(pairs[word]);
      for (let bits = pairs[word]; bits !== 0; bits &= bits - 1)
        expected += Math.min(1, share * ofSubject[(word % width) * 32 + 31 - Math.clz32(bits & -bits)]);
    }
    // One row of a join table may give many pairs, so they count for no more than their subjects and resources do.
    const { subjects, resources } = sample.spanOf(pairs, pairs);
    const repeats = count / Math.min(count, subjects + resources);
    const variance = repeats * expected * (1 - expected / count);
    return Math.abs(countShared(pairs, granted) - expected) / Math.sqrt(variance + repeats ** 2);
  };
}
