import type { Evaluator } from "@orebac/evaluator";
import { grantsAmong } from "@orebac/evaluator/internal";
import { Acl, type Grant, type Rule } from "@orebac/model";
import { mostStrays } from "@orebac/routes/internal";
import { ALIKE } from "../parameters.js";
import { type Barrier, type End, likeliestBarrier } from "./barriers.js";
import { bitsToChoose } from "./bits-to-choose.js";

export interface EscapeSearch {
  /** The rules that an ACL seems meant to follow, or nothing if the search was stopped. */
  readonly read: (acl: Acl) => Promise<Reading | undefined>;
  /** In bits. */
  readonly lengthOf: (rules: readonly Rule[]) => number;
}

export interface Reading {
  /** The ACL without the grants of those who escaped a guard. */
  readonly acl: Acl;
  readonly rules: readonly Rule[];
  /** What the rules give. */
  readonly given: Acl;
  /** It knows the relations that the rules use. Each search may add some to the objects. */
  readonly evaluator: Evaluator;
}

/**
 * Three deactivated users who kept 210 grants are three mistakes. Priced as 210, they are cheaper to explain by
 * invented rules. So the search is repeated without their grants, and the shorter account of the ACL wins.
 */
export async function allowingForEscapes(first: Reading, search: EscapeSearch): Promise<Reading> {
  let best = first;
  for (const end of ["subject", "resource"] as const) {
    const barrier = likeliestBarrier(withoutStrays(best, end), end);
    if (barrier) best = (await shorterReading(best, barrier, search)) ?? best;
  }
  return best;
}

/** A grant or two that no rule gives do not make a holder, if others have as many by chance. */
function withoutStrays({ acl, given }: Reading, end: End): Acl {
  const unexplained = acl.without(given);
  const countOf = countsAt(unexplained, end);
  const most = mostStrays(unexplained.size / new Set(acl[`${end}Of`]).size);
  return acl.without(filtered(unexplained, (grant) => countOf(grant[end]) <= most));
}

function countsAt(acl: Acl, end: End): (object: number) => number {
  const counts = new Map<number, number>();
  for (const object of acl[`${end}Of`]) counts.set(object, (counts.get(object) ?? 0) + 1);
  return (object) => counts.get(object) ?? 0;
}

async function shorterReading(
  rival: Reading,
  barrier: Barrier,
  search: EscapeSearch,
): Promise<Reading | undefined> {
  const { end, holders, actions, barred } = barrier;
  const { objects } = rival.acl;
  const isSuspect = (grant: Grant): boolean => holders.has(grant[end]) && actions.includes(grant.action);
  const suspect = filtered(rival.acl, isSuspect);
  const unexplained = suspect.without(rival.given).size;
  const isHeeded = unexplained === suspect.size;
  if (isHeeded) return undefined;
  // Naming the holders must cost less than all that it could spare: the rules, and the holders' other mistakes.
  const atStake = search.lengthOf(rival.rules) + bitsToChoose(requestsIn(rival.acl), unexplained);
  const isHopeless = holders.size * Math.log2(barred.size) >= atStake;
  if (isHopeless || !keepsAnyOut(rival, barrier)) return undefined;
  const strict = await search.read(rival.acl.without(suspect));
  if (!strict) return undefined;

  const { evaluator } = strict;
  const unguarded = strict.rules.map((rule) => withoutGuard(rule, barrier));
  const opened = filtered(grantsAmong(evaluator, unguarded, end, holders), isSuspect);
  const escapees = escapeesAmong(suspect, opened, barrier);
  if (escapees.size === 0) return undefined;
  // A holder that is no escapee shows which rules have no guard. What those give an escapee is its due.
  const exempting = unguarded
    .flatMap((rule) => rule.actions.map((action) => evaluator.grants([{ ...rule, actions: [action] }])))
    .filter((given) => given.without(rival.acl).size === 0)
    .map((given) => [...filtered(given, isSuspect)])
    .filter((given) => given.some((grant) => !escapees.has(grant[end])));
  const due = new Acl(objects, exempting.flat());
  const escaped = filtered(suspect, (grant) => escapees.has(grant[end])).without(due);
  const reading = escaped.size === suspect.size ? strict : await search.read(rival.acl.without(escaped));
  if (!reading) return undefined;
  const bits = bitsOf(reading, search) + escapees.size * Math.log2(barred.size);
  return bits < bitsOf(rival, search) ? reading : undefined;
}

/** If those who hold nothing would get nothing even with no condition on them, no route leads there, and no guard is at work. */
function keepsAnyOut({ rules, evaluator }: Reading, { end, barred, holders, actions }: Barrier): boolean {
  const unconditional = rules
    .filter((rule) => rule.actions.some((action) => actions.includes(action)))
    .map((rule) => ({ ...rule, [`${end}Condition`]: [] }));
  const empty = [...barred].filter((object) => !holders.has(object));
  return new Set(grantsAmong(evaluator, unconditional, end, empty)[`${end}Of`]).size > 1;
}

function filtered(acl: Acl, isKept: (grant: Grant) => boolean): Acl {
  return new Acl(acl.objects, (add) => {
    for (const grant of acl) if (isKept(grant)) add(grant.subject, grant.resource, grant.action);
  });
}

function withoutGuard(rule: Rule, { end, field }: Barrier): Rule {
  const part = `${end}Condition` as const;
  return { ...rule, [part]: rule[part].filter(({ path }) => path[0] !== field) };
}

/** The holders that have just about what the rules would give them but for the guard. */
function escapeesAmong(held: Acl, due: Acl, { end, holders }: Barrier): Set<number> {
  const [own, strays, missing] = [held, held.without(due), due.without(held)].map((acl) =>
    countsAt(acl, end),
  );
  return new Set(
    [...holders].filter((each) => own(each) - strays(each) >= ALIKE * (own(each) + missing(each))),
  );
}

/** The length of the rules and of their mistakes. */
function bitsOf({ acl, rules, given }: Reading, { lengthOf }: EscapeSearch): number {
  return lengthOf(rules) + bitsOfMistakes(acl, given);
}

/** The length of the list of requests in which an ACL departs from what some rules give. */
function bitsOfMistakes(acl: Acl, given: Acl): number {
  const excess = bitsToChoose(requestsIn(acl), acl.without(given).size);
  const lacking = bitsToChoose(given.size, given.without(acl).size);
  return excess + lacking;
}

function requestsIn({ subjectOf, resourceOf, actions }: Acl): number {
  return new Set(subjectOf).size * new Set(resourceOf).size * actions.length;
}
