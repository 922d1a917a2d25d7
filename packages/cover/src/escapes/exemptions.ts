import type { Evaluator } from "@orebac/evaluator";
import { Acl, type Rule } from "@orebac/model";
import { ownGrants } from "../own-grants.js";
import { MOST_EXEMPT } from "../parameters.js";
import type { End } from "./barriers.js";
import { bitsToChoose } from "./bits-to-choose.js";

/**
 * The rules, less those that only let a few objects past one guard of another rule, and pick them out by coincidence.
 * Two confidential documents that their projects still read are two mistakes, not a rule on their owners' teams.
 */
export function withoutExemptions(
  evaluator: Evaluator,
  acl: Acl,
  rules: readonly Rule[],
  bitsOf: (rule: Rule) => number,
): Rule[] {
  const owned = ownGrants(evaluator, acl, rules);
  return rules.filter((rule, i) => {
    const own = owned[i];
    const hosts = rules.filter((each) => each !== rule && each.actions.some((a) => rule.actions.includes(a)));
    const isExemptionAt = (end: End): boolean => {
      const objectOf = acl[`${end}Of`];
      const exempt = new Set<number>();
      for (const grant of own) if (exempt.add(objectOf[grant]).size > MOST_EXEMPT) return false;
      if (exempt.size === 0) return false;
      const given = new Acl(
        acl.objects,
        own.map((grant) => acl.grant(grant)),
      );
      const escapes = hosts.flatMap((host) => escapesFrom(evaluator, acl, host, end, given));
      return escapes.some(({ unguarded, bits }) => bits < bitsOf(rule) - bitsOf(unguarded));
    };
    return !(isExemptionAt("subject") || isExemptionAt("resource"));
  });
}

/** A rule without one of its guards, and the bits that name those who escape it. */
interface Escape {
  readonly unguarded: Rule;
  readonly bits: number;
}

/** For each guard of a rule whose lapse would give these grants, and nothing else to their holders. */
function escapesFrom(evaluator: Evaluator, acl: Acl, host: Rule, end: End, given: Acl): Escape[] {
  const part = `${end}Condition` as const;
  const objectsOf = (grants: Acl): Set<number> => new Set(grants[`${end}Of`]);
  const exempt = objectsOf(given);
  return host[part].flatMap((guard) => {
    const unguarded = { ...host, [part]: host[part].filter((each) => each !== guard) };
    const opened = evaluator.grants([unguarded]);
    if (given.without(opened).size > 0) return [];
    const stopped = objectsOf(opened.without(acl));
    const admitted = objectsOf(evaluator.grants([host]));
    const isGuard = exempt.size < stopped.size && stopped.size <= admitted.size;
    const isWhole = ![...exempt].some((object) => stopped.has(object));
    return isGuard && isWhole
      ? { unguarded, bits: bitsToChoose(stopped.size + exempt.size, exempt.size) }
      : [];
  });
}
