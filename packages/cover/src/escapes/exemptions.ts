import { AclJudge, Evaluator } from "@orebac/evaluator";
import { Acl, type Rule } from "@orebac/model";
import { CLEARLY, MOST_EXEMPT } from "../parameters.js";
import { bitsToChoose, type End } from "./barriers.js";

/**
 * The rules, less those that only let a few objects past one guard of another rule, and pick them out by coincidence.
 * Two confidential documents that their projects still read are two mistakes, not a rule on their owners' teams.
 */
export function withoutExemptions(acl: Acl, rules: readonly Rule[], bitsOf: (rule: Rule) => number): Rule[] {
  const evaluator = new Evaluator(acl.objects);
  const judge = new AclJudge(evaluator, acl);
  const covered = rules.map((rule) => [...judge.covered(evaluator.index(rule))]);
  const givers = new Int32Array(acl.size);
  for (const grants of covered) for (const grant of grants) givers[grant]++;

  return rules.filter((rule, i) => {
    const own = covered[i].filter((grant) => givers[grant] === 1);
    const hosts = rules.filter((each) => each !== rule && each.actions.some((a) => rule.actions.includes(a)));
    const isExemptionAt = (end: End): boolean => {
      const exempt = new Set(own.map((grant) => acl[`${end}Of`][grant]));
      if (exempt.size === 0 || exempt.size > MOST_EXEMPT) return false;
      const given = new Acl(
        acl.objects,
        own.map((grant) => acl.grant(grant)),
      );
      const bits = hosts.flatMap((host) => escapeBits(evaluator, acl, host, end, given));
      return bits.length > 0 && CLEARLY * Math.min(...bits) < bitsOf(rule);
    };
    return !(isExemptionAt("subject") || isExemptionAt("resource"));
  });
}

/** For each guard of a rule whose lapse would give these grants, and nothing else to their holders: the bits that name those. */
function escapeBits(evaluator: Evaluator, acl: Acl, host: Rule, end: End, given: Acl): number[] {
  const part = `${end}Condition` as const;
  const objectsOf = (grants: Acl): Set<number> => new Set(grants[`${end}Of`]);
  const exempt = objectsOf(given);
  return host[part].flatMap((guard) => {
    const unguarded = evaluator.grants([{ ...host, [part]: host[part].filter((each) => each !== guard) }]);
    if (given.without(unguarded).size > 0) return [];
    const stopped = objectsOf(unguarded.without(acl));
    const admitted = objectsOf(evaluator.grants([host]));
    const isGuard = exempt.size < stopped.size && stopped.size <= admitted.size;
    const isWhole = ![...exempt].some((object) => stopped.has(object));
    return isGuard && isWhole ? bitsToChoose(stopped.size + exempt.size, exempt.size) : [];
  });
}
