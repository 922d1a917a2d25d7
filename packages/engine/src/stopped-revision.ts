/** What becomes of kept rules when the search for new ones was stopped. */
import { InputError } from "@orebac/model";
import { type MinedRules, remarksOnStopping } from "@orebac/plugin";
import type { Revision } from "@orebac/revise";

export const KEPT_UNREVISED =
  "stopped early: the kept rules stay as they were, and all that departs from them is a finding";

/**
 * An exact policy cannot keep a rule that grants too much, and a longer search might have found its mend.
 * @throws InputError if a rule was dropped.
 */
export function requireNoneDropped({ changes }: Revision): void {
  const numbers = changes.flatMap(({ kind, from }) => (kind === "dropped" ? [from + 1] : []));
  if (numbers.length === 0) return;
  const which =
    numbers.length === 1 ? `rule ${numbers[0]}, which grants` : `rules ${numbers.join(", ")}, which grant`;
  throw new InputError(
    `stopped early, with no mend yet for the kept ${which} more than the ACL: let the search finish, or take out what no longer holds`,
  );
}

/** The miner's own remark on stopping counts the ids in its rules, of which the revision may have taken none. */
export function remarksOnStoppedRevision(
  { changes }: Revision,
  { remarks = [], statistics = {} }: MinedRules,
): string[] {
  const outdated = remarksOnStopping(statistics);
  const hasNewRules = changes.some(({ kind }) => kind !== "kept");
  const rest = hasNewRules ? ", and its new rules may list grants by id" : "";
  return [
    `stopped early: this is the best exact policy so far${rest}`,
    ...remarks.filter((remark) => !outdated.includes(remark)),
  ];
}
