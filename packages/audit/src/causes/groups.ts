import type { Evaluator } from "@orebac/evaluator";
import type { Cause, Finding, ObjectModel, Rule } from "@orebac/model";
import { type Attribute, type Attributes, shownGroup } from "../attributes.js";
import { groupBy } from "../group-by.js";
import type { PolicyRule } from "../policy.js";
import { partnersIn, type Sides } from "../side.js";
import { IN_DOUBT, twoPlaces } from "../weighing/weighed.js";
import { causesOf } from "./causes.js";
import { FEWEST } from "./suspect.js";

/** A right on more resources than this is no single favour. */
const FEW = 3;
const DOUBT = "the data cannot tell whether that is a mistake or meant";

/** Subjects that share a value, and all hold one action on one resource. */
interface Favour {
  readonly attribute: Attribute;
  readonly findings: readonly Finding[];
}

/** The causes, groups among them. A stale attribute comes first, since it also explains who lacks the right. */
export function causesWithGroups(
  findings: readonly Finding[],
  policy: readonly PolicyRule[],
  sides: Sides,
  attributes: Attributes,
): { named: Cause[]; scattered: Cause[] } {
  const plain = causesOf(findings, policy, sides, attributes);
  const keyOf = ({ subject, resource, action }: Finding): string => `${subject} ${resource} ${action}`;
  const stale = plain.named.filter(({ kind }) => kind === "attribute");
  const explained = new Set(stale.flatMap((cause) => cause.findings.map(keyOf)));
  const open = stale.length === 0 ? findings : findings.filter((finding) => !explained.has(keyOf(finding)));
  const { groups, rest } = withoutGroups(open, sides, attributes);
  if (groups.length === 0) return plain;
  const { named, scattered } = causesOf(rest, policy, sides, attributes);
  return {
    named: [...stale, ...groups, ...named].sort((a, b) => b.findings.length - a.findings.length),
    scattered,
  };
}

/** Parts the findings into those of groups that were each given one extra right, and the rest. */
function withoutGroups(
  all: readonly Finding[],
  sides: Sides,
  attributes: Attributes,
): { groups: Cause[]; rest: readonly Finding[] } {
  const { objects } = sides.subject.held;
  const excess = all.filter(({ kind }) => kind === "excess");
  const rightOf = ({ subject, resource, action }: Finding): string =>
    `${objects.all[subject].className} ${resource} ${action}`;
  const favours = [...groupBy(excess, rightOf).values()].flatMap((same) => favourIn(same, sides, attributes));
  const keyOf = ({ attribute, findings: [{ subject, action }] }: Favour): string =>
    `${objects.all[subject].className} ${attribute.field?.name} ${attribute.groupOf(subject)} ${action}`;
  const alike = [...groupBy(favours, keyOf).values()].filter(({ length }) => length <= FEW);
  const explained = new Set(alike.flat().flatMap(({ findings }) => findings));
  return {
    groups: alike.map((each) => causeOf(each, objects)).sort((a, b) => b.findings.length - a.findings.length),
    rest: all.filter((finding) => !explained.has(finding)),
  };
}

/** The group that accounts for most of the excess holders of one right, if all its members hold it. */
function favourIn(same: readonly Finding[], sides: Sides, attributes: Attributes): Favour[] {
  if (same.length < FEWEST) return [];
  const [{ subject: first, resource, action }] = same;
  const holders = partnersIn(sides.resource.held, resource, action);
  const favours = attributes.of(first).flatMap((attribute) => {
    const { groupOf, sizes } = attribute;
    const isWhole = (group: number): boolean =>
      holders.filter((holder) => groupOf(holder) === group).length === sizes[group];
    return [...groupBy(same, ({ subject }) => groupOf(subject))]
      .filter(([group, { length }]) => length >= FEWEST && 2 * length > same.length && isWhole(group))
      .map(([, findings]) => ({ attribute, findings }));
  });
  return favours.sort((a, b) => b.findings.length - a.findings.length).slice(0, 1);
}

function causeOf(favours: readonly Favour[], objects: ObjectModel): Cause {
  const [{ attribute }] = favours;
  const findings = favours.flatMap((favour) => favour.findings);
  const [{ subject, action }] = findings;
  const resources = favours.map((favour) => objects.nameOf(favour.findings[0].resource)).join(", ");
  const description = `all ${shownGroup(objects, subject, attribute)} hold ${action} on ${resources}, which the rules do not give that group; ${DOUBT}`;
  // One decision gave them all, so their number is no evidence against it.
  const told = findings.map((finding) => ({
    ...finding,
    confidence: twoPlaces(Math.min(finding.confidence, IN_DOUBT)),
    reason: description,
  }));
  return { kind: "attribute", description, findings: told };
}

/** Whether a rule reaches only a few resources, and picks them by an id: their own, or a neighbour's. */
export function namesFewResources(rule: Rule, evaluator: Evaluator): boolean {
  const namesId = rule.resourceCondition.some(({ path }) => path.at(-1) === "id");
  return namesId && new Set(evaluator.grants([rule]).resourceOf).size <= FEW;
}

/** Several resources that share a neighbour are a kind of resource, and true small rules speak of those. */
export function mayBeFavour(rule: Rule, evaluator: Evaluator): boolean {
  if (!namesFewResources(rule, evaluator)) return false;
  const isListed = rule.resourceCondition.some(({ path }) => path.join() === "id");
  return isListed || new Set(evaluator.grants([rule]).resourceOf).size === 1;
}

/** A stale attribute is a cause of the same kind. */
export function isGroupCause({ description }: Cause): boolean {
  return description.endsWith(DOUBT);
}
