import type { Rule } from "@orebac/model";
import type {} from "@orebac/plugin";
import type { Score } from "./score.js";

/** Q_rul: ranks rules; the larger score is the better rule. */
export interface RuleQuality {
  readonly name: string;
  /** `covered` counts the rule's grants among those that matter at this point of the search. */
  score(rule: Rule, facts: { readonly covered: number; readonly wsc: number }): Score;
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    ruleQualities: RuleQuality;
  }
}

/** Grants per unit of size; then more atomic constraints; then shorter paths in them (1/TCPL). */
export const coveragePerSize: RuleQuality = {
  name: "coverage-per-size",
  score: ({ constraint }, { covered, wsc }) => [
    covered === 0 ? 0 : covered / wsc,
    constraint.length,
    1 / constraint.reduce((sum, atom) => sum + atom.subjectPath.length + atom.resourcePath.length, 0),
  ],
};
