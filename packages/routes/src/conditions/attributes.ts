import TinyQueue from "tinyqueue";
import { ATTRIBUTE_CELLS, FEW_VALUES, PARTY_REACH, RIGHTS_REACH, ROW_REACH } from "../budgets.js";
import { distancesTo } from "../graph/distances.js";
import { bitsOf, countToOne, type Graph, type Hop, isIdle, numbersOf } from "../graph/graph.js";
import { isSetValued } from "../graph/meetings.js";
import { type Frontier, fingerprint, keep, type Walker } from "../graph/walker.js";
import type { Topic } from "../prices.js";
import { type Attribute, type Filter, holds, type Test, tabulate } from "./attribute.js";
import { type Own, ownAttributes } from "./own-attributes.js";
import { Probes } from "./probes.js";
import { holdersOfRights } from "./purpose.js";
import { formsOf, memberTest } from "./tests.js";

/** Hops that lead to more attributes, and where the probes were before the last. */
interface Path {
  readonly hops: readonly Hop[];
  readonly bits: number;
  readonly before: Frontier;
}

/** An attribute that has not been worked out yet. */
interface End extends Omit<Path, "before"> {
  readonly own: Own;
  readonly pick?: Test;
}

type Lead = Path | End;

/** Which attributes to list: so many, at the end of hops that cost so much. */
interface Quest {
  readonly bits: number;
  readonly attributes: number;
  isSought(end: Attribute): boolean;
  /** The least that the hops from a class to such an end can cost. */
  distanceOf(className: string): number;
}

/** A side table with more fields than this has no rows that are told apart by two of them. */
const NARROW = 4;
/** So many leads are tried, in so many cells. Most say nothing, or the same as a cheaper one. */
const MOST_TRIES = 2400;
const TRIED_CELLS = 8 * ATTRIBUTE_CELLS;

/** The attributes of each class, the cheapest first. Of those that say the same, the first stands for all. */
export class Attributes {
  readonly #graph: Graph;
  readonly #walker: Walker;
  readonly #isOpen: (hop: Hop) => boolean;
  readonly #topics: readonly Topic[];
  readonly #toRights: ReadonlyMap<string, number>;
  readonly #own = new Map<string, readonly Own[]>();
  readonly #lists = new Map<string, readonly Attribute[]>();

  constructor(graph: Graph, walker: Walker, isOpen: (hop: Hop) => boolean, topics: readonly Topic[]) {
    this.#topics = topics;
    this.#toRights = distancesTo(graph, holdersOfRights(graph, topics), isOpen);
    this.#graph = graph;
    this.#walker = walker;
    this.#isOpen = isOpen;
  }

  ofParty(className: string): readonly Attribute[] {
    return this.#listed(className, PARTY_REACH);
  }

  ofRows(className: string): readonly Attribute[] {
    return this.#listed(className, ROW_REACH);
  }

  /** The attribute with one more filter on its way, which costs so many `bits`. */
  filtered(className: string, attribute: Attribute, filter: Filter, bits: number): Attribute {
    const filters = [...attribute.filters, filter];
    const frontier = this.#walkBack(this.#endOf(attribute), attribute.hops, filters, 0);
    const range = this.#graph.evaluator.objects.range(className);
    const key = `${attribute.key}[${filter.position} ${filter.test.key}]`;
    return { ...attribute, key, filters, bits: attribute.bits + bits, ...tabulate(range, frontier) };
  }

  /** The rows, so many hops along its way, through which a condition holds. */
  rowsBehind({ attribute, accepts }: Test, position: number): Set<number> {
    const { rows, masks, width } = this.#walkBack(
      this.#endOf(attribute),
      attribute.hops,
      attribute.filters,
      position,
    );
    const accepted = [...accepts.keys()].filter((code) => accepts[code]);
    return new Set(
      rows.filter((_, i) => accepted.some((code) => masks[i * width + (code >>> 5)] & (1 << code))),
    );
  }

  #endOf({ hops, values }: Attribute): Frontier {
    const owns = this.#ownOf((hops.at(-1) as Hop).to);
    return (owns.find(({ attribute }) => attribute.values === values) as Own).frontier;
  }

  /** Carries the values at the end of some hops back to the rows at a position, through the filters. */
  #walkBack(end: Frontier, hops: readonly Hop[], filters: readonly Filter[], position: number): Frontier {
    let frontier = end;
    for (let at = hops.length; ; at--) {
      for (const { test } of filters.filter((filter) => filter.position === at))
        frontier = keep(frontier, (row) => holds(test, row));
      if (at === position) return frontier;
      frontier = this.#walker.follow(frontier, hops[at - 1].reverse);
    }
  }

  #listed(className: string, reach: typeof ROW_REACH): readonly Attribute[] {
    const key = `${className} ${reach.bits}`;
    const list = this.#lists.get(key) ?? this.#listAll(className, reach);
    this.#lists.set(key, list);
    return list;
  }

  /** What names the actions is sought further off than the rest, as a right that a user has through groups and roles. */
  #listAll(className: string, reach: typeof ROW_REACH): Attribute[] {
    const seen = new Set<string>();
    const near = this.#list(className, { ...reach, isSought: () => true, distanceOf: () => 0 }, seen);
    const rights = this.#list(
      className,
      {
        bits: reach.bits + RIGHTS_REACH.bits,
        attributes: RIGHTS_REACH.attributes,
        isSought: ({ purpose }) => purpose === "rights",
        distanceOf: (from) => this.#toRights.get(from) ?? Number.POSITIVE_INFINITY,
      },
      seen,
    );
    return [...near, ...rights].sort((a, b) => a.bits - b.bits);
  }

  #list(className: string, quest: Quest, seen: Set<string>): Attribute[] {
    const most = Math.min(
      quest.attributes,
      Math.max(FEW_VALUES, ATTRIBUTE_CELLS / this.#graph.sizeOf(className)),
    );
    const lastWork = this.#walker.work + TRIED_CELLS;
    const queue = new TinyQueue<Lead & { order: number }>([], (a, b) => a.bits - b.bits || a.order - b.order);
    let [order, tries] = [0, 0];
    const probes = new Probes(this.#graph, this.#walker, className);
    const attributes: Attribute[] = [];
    let lead: Lead | undefined = { hops: [], bits: 0, before: probes.start };
    for (; lead && attributes.length < most && tries++ < MOST_TRIES; lead = queue.pop()) {
      if (lead.hops.length > 0 && this.#walker.work > lastWork) continue;
      if ("own" in lead) attributes.push(...this.#workOut(className, lead, seen));
      else
        for (const next of this.#beyond(className, lead, quest, probes))
          queue.push({ ...next, order: order++ });
    }
    return attributes;
  }

  /** The ends and the longer paths that a path leads to, unless a cheaper one has led to the same rows. */
  #beyond(className: string, { hops, bits, before }: Path, quest: Quest, probes: Probes): Lead[] {
    const last = hops.at(-1);
    const reached = last ? probes.follow(before, last) : before;
    if (!reached) return [];
    const at = last?.to ?? className;
    const ends = this.#endsAt(at, last, quest.isSought).map((end) => ({
      ...end,
      hops,
      bits: bits + end.bits,
    }));
    const onward = this.#graph
      .from(at)
      .filter(
        (hop) => this.#leadsOn(at, hops, hop) && bits + hop.bits + quest.distanceOf(hop.to) <= quest.bits,
      );
    return [
      ...ends,
      ...onward.map((hop) => ({ hops: [...hops, hop], bits: bits + hop.bits, before: reached })),
    ];
  }

  /** The attribute, unless it says nothing, or the same as one that has been `seen`. */
  #workOut(className: string, { hops, bits, own, pick }: End, seen: Set<string>): Attribute[] {
    const filters = pick ? [{ position: hops.length, test: pick }] : [];
    const frontier = this.#walkBack(own.frontier, hops, filters, 0);
    const { field, key, operand } = own.attribute;
    const print = `${field.type} ${fingerprint(frontier)}`;
    if (seen.has(print) || this.#isConstant(className, frontier)) return [];
    seen.add(print);
    const keyAfter = (start: number): string => `${numbersOf(hops.slice(start))}[${pick?.key ?? ""}]${key}`;
    const outer = countToOne(hops);
    const attribute: Attribute = {
      ...own.attribute,
      key: keyAfter(0),
      core: { key: keyAfter(outer), bits: bits - bitsOf(hops.slice(0, outer)) },
      hops,
      filters,
      operand: hops.some(isSetValued) ? { ...operand, multiplicity: "many" } : operand,
      bits,
      ...tabulate(this.#graph.evaluator.objects.range(className), frontier),
    };
    return [attribute];
  }

  #leadsOn(className: string, hops: readonly Hop[], hop: Hop): boolean {
    const graph = this.#graph;
    const last = hops.at(-1);
    // A row's siblings, such as the other members of its project, say nothing of it.
    const turnsBack = last?.field === hop.field || isIdle(last, hop);
    return (
      this.#isOpen(hop) && !turnsBack && graph.classes.isA(className, hop.from) && !graph.isCategory(hop.to)
    );
  }

  /** The fields that a path can end in. Where it has come to side rows, one field may pick the row that another is read of. */
  #endsAt(
    className: string,
    last: Hop | undefined,
    isSought: (end: Attribute) => boolean,
  ): { own: Own; pick?: Test; bits: number }[] {
    const owns = this.#ownOf(className);
    const plain = owns
      .filter(({ attribute }) => isSought(attribute))
      .map((own) => ({ own, bits: own.attribute.bits }));
    const varied = owns.filter(({ attribute }) => attribute.values.length > 1);
    if (!last?.isBackward || last.modifier || varied.length > NARROW) return plain;
    const picked = varied.flatMap(({ attribute }) => {
      const { operand, values, bits } = attribute;
      const { member } = formsOf(this.#graph.classes.language, operand, values);
      if (!member || values.length > FEW_VALUES || attribute.purpose === "rights") return [];
      const picks = values.map((_, code) => memberTest(attribute, member, [code]));
      const others = varied.filter((own) => own.attribute !== attribute && isSought(own.attribute));
      return others.flatMap((own) => picks.map((pick) => ({ own, pick, bits: own.attribute.bits + bits })));
    });
    return [...plain, ...picked];
  }

  #ownOf(className: string): readonly Own[] {
    let owns = this.#own.get(className);
    if (!owns) {
      owns = ownAttributes(this.#graph, this.#topics, className);
      this.#own.set(className, owns);
    }
    return owns;
  }

  #isConstant(className: string, { rows, masks, width }: Frontier): boolean {
    if (rows.length === 0) return true;
    return (
      rows.length === this.#graph.sizeOf(className) && masks.every((word, i) => word === masks[i % width])
    );
  }
}
