import { ACTION, FEW_SUBJECTS, MOVE } from "../parameters.js";
import type { Cells } from "./cells.js";
import type { Claim, Hypothesis } from "./hypotheses.js";
import type { Theory } from "./theory.js";

/**
 * Hypotheses that a subject has kept the access of a former job, which is what the rules give some other subject. They
 * are cheaper than the coincidence that a rule would need to single the subject out, and their grants stay mistakes.
 */
export function formerJobs(cells: Cells, theory: Theory): Hypothesis[] {
  const { acl, grants } = cells.scope;
  const rows = new Map(
    theory.claims.filter(({ owner }) => owner.body).map((claim) => [claim, rowsOf(cells, claim)]),
  );
  const holders = new Map<string, number[]>();
  const doubtful = new Map<number, string[]>();
  for (const grant of grants) {
    const subject = acl.subjectOf[grant];
    const permission = `${acl.actionOf[grant]} ${acl.resourceOf[grant]}`;
    const givers = theory.giversOf(cells.hopeOf(grant)).filter(({ owner }) => owner.body);
    if (givers.length > 0 && !holders.get(permission)?.push(subject)) holders.set(permission, [subject]);
    const isDoubtful = givers.every((claim) => (rows.get(claim)?.size ?? 0) <= FEW_SUBJECTS);
    if (isDoubtful && !doubtful.get(subject)?.push(permission)) doubtful.set(subject, [permission]);
  }

  return [...doubtful].flatMap(([subject, permissions]) => {
    const { className } = acl.objects.all[subject];
    const shared = new Map<number, number>();
    for (const other of permissions.flatMap((permission) => holders.get(permission) ?? []))
      if (other !== subject && acl.objects.all[other].className === className)
        shared.set(other, (shared.get(other) ?? 0) + 1);
    const { start, end } = acl.objects.range(className);
    const likeliest = [...shared].sort((a, b) => b[1] - a[1]).filter(([, count]) => count > 1);
    return likeliest.slice(0, 2).map(([other]) => {
      const hypothesis: Hypothesis = { bits: MOVE + 2 * Math.log2(end - start), claims: [] };
      for (const [{ action }, row] of rows) {
        const resources = row.get(other) ?? [];
        // A rule cannot be replaced by borrowing from itself.
        if (resources.length === 0 || row.get(subject)?.includes(resources[0])) continue;
        const borrowed = resources.flatMap((resource) => {
          const grant = acl.find(subject, action, resource);
          return grant < 0
            ? cells.ofOther(subject, action, resource)
            : [...new Set([cells.ofGrant(grant), cells.hopeOf(grant)])];
        });
        hypothesis.claims.push({
          owner: hypothesis,
          action,
          bits: ACTION,
          cells: Int32Array.from(borrowed).sort(),
        });
      }
      return hypothesis;
    });
  });
}

/** The resources that a claim gives each subject. */
function rowsOf({ subjects, resources, kinds }: Cells, claim: Claim): Map<number, number[]> {
  const rows = new Map<number, number[]>();
  for (const cell of claim.cells)
    if (kinds[cell] !== "undecided" && !rows.get(subjects[cell])?.push(resources[cell]))
      rows.set(subjects[cell], [resources[cell]]);
  return rows;
}
