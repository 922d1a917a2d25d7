import { type Grant, withCommas } from "@orebac/model";
import { type Attribute, type Attributes, shownGroup } from "../attributes.js";
import { groupBy } from "../group-by.js";
import { partnersIn, type Side, type Sides } from "../side.js";

/** A request's subject among similar subjects, or its resource among similar resources. */
export interface Peers {
  readonly side: Side;
  readonly attribute: Attribute;
  /** The group's size and how many in it have the access, the request's own object included. */
  readonly size: number;
  readonly holders: number;
  /** The largest group by any attribute in which the object lies and all have the access. */
  readonly unanimous?: { readonly attribute: Attribute; readonly size: number };
}

/** What speaks for calling a request a mistake. */
export interface Testimony {
  /** From 0 to 1. */
  readonly weight: number;
  readonly reason: string;
}

/** Peers of whom this share differ leave little doubt. */
const SURE = 0.95;

/** Gives the peers of the request at a position: on the subject's side, and on the resource's. */
export function peersOf(
  requests: readonly Grant[],
  sides: Sides,
  attributes: Attributes,
): (position: number) => [Peers, Peers] {
  const [subjects, resources] = [sides.subject, sides.resource].map((side) =>
    peersOn(side, sides[side.other], requests, attributes),
  );
  return (position) => [subjects(position), resources(position)];
}

function peersOn(
  side: Side,
  other: Side,
  requests: readonly Grant[],
  attributes: Attributes,
): (position: number) => Peers {
  const { all } = side.held.objects;
  // Columns, since an object for each request would take more memory than the findings do.
  const attributeAt = new Array<Attribute>(requests.length);
  const unanimousAt = new Array<Attribute | undefined>(requests.length);
  const holdersAt = new Int32Array(requests.length);
  const tallies = new Map<Attribute, Int32Array>();
  const tallyOf = (attribute: Attribute): Int32Array => {
    if (!tallies.has(attribute)) tallies.set(attribute, new Int32Array(attribute.sizes.length));
    return tallies.get(attribute) as Int32Array;
  };
  const accessOf = (i: number): string =>
    `${requests[i][side.other]} ${all[requests[i][side.name]].className} ${requests[i].action}`;

  for (const positions of groupBy(requests.keys(), accessOf).values()) {
    const first = requests[positions[0]];
    const holders = partnersIn(other.held, first[side.other], first.action);
    const ranked = attributes
      .of(first[side.name])
      .map((attribute) => ({ attribute, ...tallyHolders(holders, attribute, tallyOf(attribute)) }))
      .sort((a, b) => b.telling - a.telling);
    for (const position of positions) {
      const object = requests[position][side.name];
      let peersSize = 0;
      let unanimousSize = 0;
      for (const { attribute, counts } of ranked) {
        const group = attribute.groupOf(object);
        if (group < 0) continue;
        const size = attribute.sizes[group];
        // The most telling group, but one with other members goes before one without.
        if (peersSize <= 1 && size > peersSize) {
          peersSize = size;
          attributeAt[position] = attribute;
          holdersAt[position] = counts[group];
        }
        if (counts[group] === size && !attribute.identifies && size > unanimousSize) {
          unanimousSize = size;
          unanimousAt[position] = attribute;
        }
      }
    }
    for (const { counts, touched } of ranked) for (const group of touched) counts[group] = 0;
  }
  return (position) => {
    const groupIn = (attribute: Attribute): { attribute: Attribute; size: number } => ({
      attribute,
      size: attribute.sizes[attribute.groupOf(requests[position][side.name])],
    });
    const { attribute, size } = groupIn(attributeAt[position]);
    const unanimous = unanimousAt[position];
    return {
      side,
      attribute,
      size,
      holders: holdersAt[position],
      unanimous: unanimous && groupIn(unanimous),
    };
  };
}

/**
 * Counts the holders in each group. An attribute is telling as far as each holder's peers are holders too, which
 * gives no credit for a group of one.
 */
function tallyHolders(
  holders: Int32Array,
  { groupOf, sizes }: Attribute,
  counts: Int32Array,
): { counts: Int32Array; touched: number[]; telling: number } {
  const touched: number[] = [];
  for (let i = 0; i < holders.length; i++) {
    const group = groupOf(holders[i]);
    if (group >= 0 && counts[group]++ === 0) touched.push(group);
  }
  let telling = 0;
  for (const group of touched)
    if (sizes[group] > 1) telling += (counts[group] * (counts[group] - 1)) / (sizes[group] - 1);
  return { counts, touched, telling };
}

/** The side on which the larger share of peers differ from the request, if any do. */
export function testimonyOf(request: Grant, isHeld: boolean, both: readonly Peers[]): Testimony | undefined {
  const differing = ({ size, holders }: Peers): number => (isHeld ? size - holders : holders);
  const weightOf = (peers: Peers): number => differing(peers) / peers.size;
  const [strongest] = both.toSorted((a, b) => weightOf(b) - weightOf(a));
  if (differing(strongest) === 0) return undefined;
  // A group that shares a value says more to a reader than a whole class, if it is as good as sure too.
  const peers =
    both.find((each) => each.attribute.field && weightOf(each) >= Math.min(SURE, weightOf(strongest))) ??
    strongest;
  const { objects } = peers.side.held;
  const count = differing(peers);
  const group = `${withCommas(count)} of the ${shownGroup(objects, request[peers.side.name], peers.attribute)}`;
  const [lack, have] = count === 1 ? ["lacks", "has"] : ["lack", "have"];
  const reason =
    peers.side.name === "subject"
      ? `${group} ${isHeld ? lack : have} this access`
      : `${objects.nameOf(request.subject)} ${isHeld ? "lacks" : "has"} this access to ${group}`;
  return { weight: weightOf(peers), reason };
}
