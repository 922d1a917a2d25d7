import { FEW_VALUES } from "../budgets.js";
import type { Graph } from "../graph/graph.js";
import { isSetValued, resourceSide } from "../graph/meetings.js";
import { type Frontier, keep, type Walker } from "../graph/walker.js";
import { canSayAt, type RouteLiteral } from "../search/literal.js";
import { type Attribute, codeOf, holds, tabulate } from "./attribute.js";

/**
 * Rows among the subjects that stand for everybody, as a built-in "guest" or "non-member" does. Each has no grant, and
 * is the only one of its kind. What a route gives such a row can be a condition on the resource.
 */
export interface Proxies {
  /** The subjects' field that tells them apart. */
  readonly kind: Attribute;
  /** Each with the bit of its value. */
  readonly start: Frontier;
}

export function findProxies(
  attributes: readonly Attribute[],
  hasGrant: (subject: number) => boolean,
): Proxies[] {
  const kinds = attributes.filter(
    ({ hops, field, values }) =>
      hops.length === 0 && field.isReference && field.multiplicity === "one" && values.length <= FEW_VALUES,
  );
  return kinds.flatMap((kind) => {
    const holders = kind.values.map((): number[] => []);
    for (let subject = kind.first; subject < kind.first + kind.entries.length; subject++)
      holders[codeOf(kind, subject)]?.push(subject);
    const lone = [...holders.keys()].filter(
      (code) => holders[code].length === 1 && !hasGrant(holders[code][0]),
    );
    const isOfOneKind = holders.filter((rows) => rows.some(hasGrant)).length === 1;
    if (lone.length === 0 || !isOfOneKind) return [];
    const rows = Int32Array.from(lone, (code) => holders[code][0]);
    return { kind, start: { rows, masks: Int32Array.from(lone, (code) => 1 << code), width: 1 } };
  });
}

/** For each resource, the proxies that a route leads to it. Undefined if it leads none, or no path can say so. */
export function proxyAttribute(
  graph: Graph,
  walker: Walker,
  { kind, start }: Proxies,
  literal: RouteLiteral,
  resourceType: string,
  bits: number,
): Attribute | undefined {
  const { route, filters } = literal;
  if (!canSayAt(literal, 0)) return undefined;
  const reached = route.hops.reduce((frontier, hop, i) => {
    const tests = filters.filter(({ position }) => position === i + 1);
    return keep(walker.follow(frontier, hop), (row) => tests.every(({ test }) => holds(test, row)));
  }, start);
  if (reached.rows.length === 0) return undefined;
  const hops = resourceSide(route.hops, 0);
  const key = `${literal.key} ${kind.key}`;
  return {
    ...kind,
    key,
    hops,
    filters: filters.map(({ position, test }) => ({ position: hops.length - position, test })),
    operand: hops.some(isSetValued) ? { ...kind.operand, multiplicity: "many" } : kind.operand,
    bits,
    core: { key, bits },
    purpose: "proxy",
    ...tabulate(graph.evaluator.objects.range(resourceType), reached),
  };
}
