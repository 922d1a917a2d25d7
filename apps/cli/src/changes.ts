import { printRule } from "@orebac/grammar/printer";
import type { ClassModel, Rule } from "@orebac/model";
import type { Revision, RuleChange } from "@orebac/revise";

/** A rule's number in its policy, from 1, and its text on one line. */
interface Listed {
  readonly number: number;
  readonly rule: string;
}

/** A revision as the JSON results give it. */
export type Changes = Record<RuleChange["kind"], { readonly old?: Listed; readonly new?: Listed }[]>;

export function changesOf({ before, rules, changes }: Revision, classes: ClassModel): Changes {
  const listed = (policy: readonly Rule[], at: number | undefined): Listed | undefined =>
    at === undefined
      ? undefined
      : { number: at + 1, rule: printRule(policy[at], classes).replace(/\n +/g, " ") };
  const byKind: Changes = { kept: [], changed: [], dropped: [], added: [] };
  for (const { kind, from, to } of changes)
    byKind[kind].push({ old: listed(before, from), new: listed(rules, to) });
  return byKind;
}

export function countChanges({ kept, changed, dropped, added }: Changes): string {
  const mended = new Set(changed.map(({ old }) => old?.number)).size;
  return `${kept.length} kept, ${mended} changed, ${dropped.length} dropped, ${added.length} added`;
}

/** For each rule that was not kept, a heading and its old and new text, as a diff has them. */
export function listChanges(changes: Changes): string[] {
  return (["changed", "dropped", "added"] as const).flatMap((kind) =>
    changes[kind].map(({ old, new: now }, at) => {
      const gained = now ? [`  + ${now.rule}`] : [];
      const isSecondPart = old && old.number === changes[kind][at - 1]?.old?.number;
      const heading = [`${kind} rule ${(old ?? now)?.number}:`, ...(old ? [`  - ${old.rule}`] : [])];
      return [...(isSecondPart ? [] : heading), ...gained].join("\n");
    }),
  );
}
