import { AclJudge, type Evaluator } from "@orebac/evaluator";
import type { Acl, Rule } from "@orebac/model";

/** For each rule, the numbers of the ACL's grants that no other of them gives. */
export function ownGrants(evaluator: Evaluator, acl: Acl, rules: readonly Rule[]): number[][] {
  const judge = new AclJudge(evaluator, acl);
  const covered = rules.map((rule) => [...judge.covered(evaluator.index(rule))]);
  const givers = new Int32Array(acl.size);
  for (const grants of covered) for (const grant of grants) givers[grant]++;
  return covered.map((grants) => grants.filter((grant) => givers[grant] === 1));
}
