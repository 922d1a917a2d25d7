import { type Acl, counted, type Finding, type Grant, type ObjectModel } from "@orebac/model";
import { type Attributes, shownGroup } from "../attributes.js";
import { groupBy } from "../group-by.js";
import type { Sides } from "../side.js";
import { type Peers, peersOf, testimonyOf } from "./peers.js";
import { doubted, textPool } from "./weighed.js";

/** Held grants that no rule gives, each weighed by its peers. */
export function weighExcess(excess: readonly Grant[], sides: Sides, attributes: Attributes): Finding[] {
  const { held, given } = sides.subject;
  const peersAt = peersOf(excess, sides, attributes);
  const unruled = unruledKinds(excess, held, given);
  const shared = textPool();
  return excess.map((grant, i) => {
    const { subject, resource, action } = grant;
    const peers = peersAt(i);
    const testimony = testimonyOf(grant, true, peers);
    const reason = `no rule gives this, and ${testimony?.reason ?? "no peer speaks against it"}`;
    const finding = doubted(
      { subject, resource, action, kind: "excess", confidence: testimony?.weight ?? 0, reason },
      wholeBlock(held.objects, grant, peers) ?? unruled.get(grant),
    );
    return { ...finding, reason: shared(finding.reason) };
  });
}

/** A group of subjects that all hold the access and a group of resources that are all held look like a small rule. */
function wholeBlock(
  objects: ObjectModel,
  { subject, resource }: Grant,
  [{ unanimous: subjects }, { unanimous: resources }]: readonly Peers[],
): string | undefined {
  if (!subjects || !resources || subjects.size * resources.size === 1) return undefined;
  const who = shownGroup(objects, subject, subjects.attribute);
  return `it may be a small rule, for the ${who} on the ${shownGroup(objects, resource, resources.attribute)}`;
}

/** A kind of grant has more than its share of the excess if it has this many times as much. */
const OUT_OF_PROPORTION = 3;

/**
 * A kind of grant is an action between two classes. If the rules give the lesser part of a kind, and it has far more
 * excess than other kinds, for its grants and for its requests alike, a rule may be missing.
 */
function unruledKinds(excess: readonly Grant[], held: Acl, given: Acl): Map<Grant, string> {
  const { objects } = held;
  const classOf = (object: number): string => objects.all[object].className;
  const kindOf = ({ subject, resource, action }: Grant): string =>
    `${classOf(subject)} ${classOf(resource)} ${action}`;
  const kinds = [...groupBy(excess, kindOf).values()].map((grants) => {
    const [{ subject, resource, action }] = grants;
    const [subjects, resources] = [subject, resource].map((object) => objects.range(classOf(object)));
    const number = given.actionNumber(action);
    let ruled = 0;
    for (let each = subjects.start; each < subjects.end; each++)
      ruled += given.seek(each, number, resources.end) - given.seek(each, number, resources.start);
    return { grants, ruled, requests: (subjects.end - subjects.start) * (resources.end - resources.start) };
  });
  const allRequests = kinds.reduce((sum, { requests }) => sum + requests, 0);
  const doubts = new Map<Grant, string>();
  for (const { grants, ruled, requests } of kinds) {
    const [{ resource, action }] = grants;
    // Noise does not outnumber the rules' own grants, and brings no action of its own.
    const elsewhere =
      given.actionNumber(action) < 0 ? 0 : Math.min(excess.length - grants.length, given.size);
    const proportion = Math.max(ruled / (given.size - ruled || 1), requests / (allRequests - requests || 1));
    if (grants.length <= Math.max(1, ruled, OUT_OF_PROPORTION * elsewhere * proportion)) continue;
    const doubt = `a rule may be missing: the rules give ${counted(ruled, "grant")} of ${action} on ${classOf(resource)}, and leave out ${grants.length}`;
    for (const grant of grants) doubts.set(grant, doubt);
  }
  return doubts;
}
