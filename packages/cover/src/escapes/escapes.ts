import { Evaluator } from "@orebac/evaluator";
import { Acl, type Grant, type Rule } from "@orebac/model";
import { mostStrays } from "@orebac/routes/internal";
import { ALIKE } from "../parameters.js";
import { type Barrier, bitsToChoose, type End, likeliestBarrier } from "./barriers.js";

export interface EscapeSearch {
  /** The rules that an ACL seems meant to follow, or nothing if the search was stopped. */
  readonly rulesOf: (acl: Acl) => Promise<readonly Rule[] | undefined>;
  /** In bits. */
  readonly lengthOf: (rules: readonly Rule[]) => number;
}

interface Reading {
  /** The ACL without the grants of those who escaped a guard. */
  readonly acl: Acl;
  readonly rules: readonly Rule[];
}

/**
 * Three deactivated users who kept 210 grants are three mistakes. Priced as 210, they are cheaper to explain by
 * invented rules. So the search is repeated without their grants, and the shorter account of the ACL wins.
 */
export async function allowingForEscapes(first: Reading, search: EscapeSearch): Promise<readonly Rule[]> {
  let best = first;
  for (const end of ["subject", "resource"] as const) {
    const barrier = likeliestBarrier(withoutStrays(best, end), end);
    if (barrier) best = (await shorterReading(best, barrier, search)) ?? best;
  }
  return best.rules;
}

/** A grant or two that no rule gives do not make a holder, if others have as many by chance. */
function withoutStrays({ acl, rules }: Reading, end: End): Acl {
  const unexplained = acl.without(new Evaluator(acl.objects).grants(rules));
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
  const isHeeded = suspect.without(new Evaluator(objects).grants(rival.rules)).size === suspect.size;
  if (isHeeded || !keepsAnyOut(rival, barrier)) return undefined;
  const strict = await search.rulesOf(rival.acl.without(suspect));
  if (!strict) return undefined;

  // Afresh, since the objects may have gained relations.
  const evaluator = new Evaluator(objects);
  const unguarded = strict.map((rule) => withoutGuard(rule, barrier));
  const escapees = escapeesAmong(suspect, filtered(evaluator.grants(unguarded), isSuspect), barrier);
  if (escapees.size === 0) return undefined;
  // A holder that is no escapee shows which rules have no guard. What those give an escapee is its due.
  const exempting = unguarded
    .flatMap((rule) => rule.actions.map((action) => evaluator.grants([{ ...rule, actions: [action] }])))
    .filter((given) => given.without(rival.acl).size === 0)
    .map((given) => [...filtered(given, isSuspect)])
    .filter((given) => given.some((grant) => !escapees.has(grant[end])));
  const due = new Acl(objects, exempting.flat());
  const escaped = filtered(suspect, (grant) => escapees.has(grant[end])).without(due);
  const acl = rival.acl.without(escaped);
  const rules = escaped.size === suspect.size ? strict : await search.rulesOf(acl);
  if (!rules) return undefined;
  const bits = bitsOf({ acl, rules }, search) + escapees.size * Math.log2(barred.size);
  return bits < bitsOf(rival, search) ? { acl, rules } : undefined;
}

/** If those who hold nothing would get nothing even with no condition on them, no route leads there, and no guard is at work. */
function keepsAnyOut({ acl, rules }: Reading, { end, barred, holders, actions }: Barrier): boolean {
  const unconditional = rules.map((rule) => ({ ...rule, [`${end}Condition`]: [] }));
  const due = filtered(new Evaluator(acl.objects).grants(unconditional), ({ action }) =>
    actions.includes(action),
  );
  const keptOut = [...new Set(due[`${end}Of`])].filter(
    (object) => barred.has(object) && !holders.has(object),
  );
  return keptOut.length > 1;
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
function bitsOf({ acl, rules }: Reading, { lengthOf }: EscapeSearch): number {
  return lengthOf(rules) + bitsOfMistakes(acl, new Evaluator(acl.objects).grants(rules));
}

/** The length of the list of requests in which an ACL departs from what some rules give. */
function bitsOfMistakes(acl: Acl, given: Acl): number {
  const requests = new Set(acl.subjectOf).size * new Set(acl.resourceOf).size * acl.actions.length;
  const excess = bitsToChoose(requests, acl.without(given).size);
  const lacking = bitsToChoose(given.size, given.without(acl).size);
  return excess + lacking;
}
