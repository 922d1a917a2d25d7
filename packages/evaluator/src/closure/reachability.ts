import type { ObjectRange } from "@orebac/model";
import { Grouping } from "../storage/grouping.js";
import { isVast, type Spans, unionOf } from "../storage/spans.js";
import { componentsOf } from "./components.js";

/**
 * What each object reaches along links, as spans of one order of the objects. The order follows a spanning forest, so
 * a chain takes one span for each object, and a tree, in either direction, about log n at most. This is the interval
 * labelling of Agrawal, Borgida and Jagadish (1989).
 */
export class Reachability {
  /** The objects by position. Those of a cycle stand together. */
  readonly order: Int32Array;
  /** Whether the reached sets are too large to write out. */
  readonly isVast: boolean;
  /** The object that reaches most. */
  readonly widest: number;
  readonly #first: number;
  readonly #links: Grouping;
  readonly #componentOf: Int32Array;
  readonly #members: Grouping;
  readonly #successors: Grouping;
  readonly #spans: Spans[] = [];

  /** Links must stay within the range. */
  constructor({ start: first, end }: ObjectRange, next: (object: number) => Iterable<number>) {
    const size = end - first;
    const links = new Grouping(size, (add) => {
      for (let node = 0; node < size; node++)
        for (const other of next(first + node)) add(node, other - first);
    });
    const { of, count } = componentsOf(size, links);
    this.#first = first;
    this.#links = links;
    this.#componentOf = of;
    this.#members = new Grouping(count, (add) => {
      for (let node = 0; node < size; node++) add(of[node], first + node);
    });
    this.#successors = new Grouping(count, (add) => {
      for (let node = 0; node < size; node++) {
        for (let i = links.starts[node]; i < links.starts[node + 1]; i++)
          if (of[links.items[i]] !== of[node]) add(of[node], of[links.items[i]]);
      }
    });

    const positions = this.#layOut(count);
    this.order = new Int32Array(size);
    let [reached, most, widest] = [0, 0, first];
    for (let component = 0; component < count; component++) {
      const members = this.#members.get(component);
      this.order.set(members, positions[component]);
      const parts: Spans[] = [[positions[component], positions[component] + members.length]];
      for (const other of this.#successors.get(component)) parts.push(this.#spans[other]);
      const spans = unionOf(parts);
      this.#spans.push(spans);
      let width = 0;
      for (let i = 0; i < spans.length; i += 2) width += spans[i + 1] - spans[i];
      reached += members.length * width;
      if (width > most) {
        most = width;
        widest = members[0];
      }
    }
    this.widest = widest;
    this.isVast = isVast(size, reached);
  }

  /** The positions of the objects that are at least so many links away. */
  from(object: number, fewestLinks: 0 | 1): Spans {
    const node = object - this.#first;
    if (fewestLinks === 0) return this.#spans[this.#componentOf[node]];
    return unionOf(Array.from(this.#links.get(node), (other) => this.#spans[this.#componentOf[other]]));
  }

  /** Calls `pass` along enough pairs, and in such an order, that what it hands on comes to all that each object reaches. */
  flow(pass: (from: number, to: number) => void): void {
    const { starts, items } = this.#members;
    const successors = this.#successors;
    for (let component = this.#spans.length - 1; component >= 0; component--) {
      const leader = items[starts[component]];
      for (let i = starts[component] + 1; i < starts[component + 1]; i++) pass(items[i], leader);
      for (let i = starts[component] + 1; i < starts[component + 1]; i++) pass(leader, items[i]);
      for (let i = successors.starts[component]; i < successors.starts[component + 1]; i++)
        pass(leader, items[starts[successors.items[i]]]);
    }
  }

  /** Where each component starts. It lies in the span of its heaviest predecessor: the one that most ways lead to. */
  #layOut(count: number): Int32Array {
    const { starts, items } = this.#successors;
    const weights = new Float64Array(count);
    const heaviest = new Int32Array(count).fill(-1);
    for (let component = count - 1; component >= 0; component--) {
      weights[component] += this.#members.count(component);
      for (let i = starts[component]; i < starts[component + 1]; i++) {
        const other = items[i];
        weights[other] += weights[component];
        if (heaviest[other] < 0 || weights[component] > weights[heaviest[other]]) heaviest[other] = component;
      }
    }
    const widths = new Int32Array(count);
    for (let component = 0; component < count; component++) {
      widths[component] += this.#members.count(component);
      if (heaviest[component] >= 0) widths[heaviest[component]] += widths[component];
    }
    const positions = new Int32Array(count);
    // The next free position under each component, after that for those under none.
    const free = new Int32Array(count + 1);
    for (let component = count - 1; component >= 0; component--) {
      positions[component] = free[heaviest[component] + 1];
      free[heaviest[component] + 1] += widths[component];
      free[component + 1] = positions[component] + this.#members.count(component);
    }
    return positions;
  }
}
