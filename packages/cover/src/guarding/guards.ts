import {
  AclJudge,
  Catalogue,
  type ConditionAtom,
  Evaluator,
  type IndexedPath,
  type PathLimits,
} from "@orebac/evaluator";
import { type Acl, type Grant, type Guards, normalizeRule, pinnedValue, type Rule } from "@orebac/model";
import { bodyOf, type Literal, literalsOf, ruleOf } from "../body.js";
import { customaryGuards } from "./customs.js";
import { Duty } from "./duty.js";

export interface GuardOptions {
  /** Bound the paths of a constraint that no rule has yet. */
  readonly limits?: Partial<PathLimits>;
  /** Those of the rules that must stay as they are. Their atoms may still guard the others. */
  readonly fixed?: readonly Rule[];
  /** Requests that turn on an unknown value, and must still do so. */
  readonly undecided?: readonly Grant[];
}

export interface GuardedRules {
  /** In the order given. */
  readonly rules: Rule[];
  /** An entry for each rule that got any. */
  readonly guards: Guards[];
}

/**
 * Adds to well-formed rules the atoms that they probably lost because the data did not need them. Each rule still
 * gives the grants of `needed` that it gave. Its other grants are never listed.
 */
export function addGuards(
  rules: readonly Rule[],
  needed: Acl,
  { limits, fixed = [], undecided = [] }: GuardOptions = {},
): GuardedRules {
  const evaluator = new Evaluator(needed.objects);
  const judge = new AclJudge(evaluator, needed);
  const duties = rules.map((rule) => new Duty(evaluator.index(rule), judge, undecided));
  const customary = customaryGuards(
    duties.filter(({ isEmpty }) => !isEmpty),
    judge,
  );
  const catalogue = Catalogue.forAcl(evaluator, needed, limits);

  const result: GuardedRules = { rules: [...rules], guards: [] };
  for (const [i, duty] of duties.entries()) {
    const { rule } = duty;
    if (duty.isEmpty || fixed.includes(rules[i])) continue;
    const added = guardsOf(duty, customary.get(duty) ?? [], catalogue);
    if (added.length === 0) continue;
    result.rules[i] = normalizeRule(ruleOf(bodyOf(rule, [...literalsOf(rule), ...added]), rule.actions));
    const { subjectCondition, resourceCondition, constraint } = normalizeRule(
      ruleOf(bodyOf(rule, added), []),
    );
    result.guards.push({ rule: i + 1, subjectCondition, resourceCondition, constraint });
  }
  return result;
}

/** The customary guards, or failing a constraint among them a link, without those that could never refuse anything. */
function guardsOf(duty: Duty, customary: readonly Literal[], catalogue: Catalogue): Literal[] {
  const { rule } = duty;
  const guarded = bodyOf(rule, [...literalsOf(rule), ...customary]);
  const link = guarded.constraint.length === 0 ? shortestLink(duty, catalogue) : [];
  return [...customary, ...link].filter(({ part, atom }) =>
    part === "constraint"
      ? !(pins(guarded.subjectCondition, atom.left) && pins(guarded.resourceCondition, atom.right))
      : !pins(rule[`${part}Condition`], atom.operand),
  );
}

/**
 * A rule with no constraint pairs each of its subjects with each of its resources. If all those pairs are linked even
 * so, as when the data has one tenant, the link is probably meant, though no other rule may have it.
 */
function shortestLink(duty: Duty, catalogue: Catalogue): Literal[] {
  const { subjectType, resourceType } = duty.rule;
  const link = catalogue
    .constraints(subjectType, resourceType)
    .filter(({ definition }) => definition.constraint?.whenOverlapping)
    .map((atom): Literal => ({ part: "constraint", atom }))
    .find((literal) => duty.survives(literal));
  return link ? [link] : [];
}

/** Whether one of the conditions leaves the path a single value. */
function pins(conditions: readonly ConditionAtom[], { column }: IndexedPath): boolean {
  return conditions.some(
    ({ operand, definition, value }) =>
      operand.column === column && pinnedValue(definition, value) !== undefined,
  );
}
