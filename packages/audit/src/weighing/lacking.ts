import type { Evaluator } from "@orebac/evaluator";
import { counted, type Finding, type Grant, withCommas } from "@orebac/model";
import { type Attributes, whose } from "../attributes.js";
import { groupBy } from "../group-by.js";
import { gives, type PolicyRule } from "../policy.js";
import type { Side, Sides } from "../side.js";
import { peersOf, type Testimony, testimonyOf } from "./peers.js";
import { doubted, textPool } from "./weighed.js";

/** How many pairs of a rule each object is in, on each side. */
type PairCounts = Record<Side["name"], Map<number, number>>;

/** Grants of the rules that are not held, each weighed by its best supported rule and by its peers. */
export function weighLacking(
  lacking: readonly Grant[],
  policy: readonly PolicyRule[],
  evaluator: Evaluator,
  sides: Sides,
  attributes: Attributes,
): Finding[] {
  const best = new Map<Grant, Testimony & { rule: number; doubt?: string }>();
  for (const rule of policy) {
    const own = lacking.filter((grant) => gives(rule, grant));
    if (own.length === 0) continue;
    const pairs = countPairs(evaluator, rule);
    const size = [...pairs.subject.values()].reduce((sum, count) => sum + count, 0) * rule.actions.length;
    const held = size - own.length;
    const reason = `rule ${rule.number} gives this, and ${withCommas(held)} of its ${counted(size, "grant")} ${held === 1 ? "is" : "are"} held`;
    const weight = held / (size + 1);
    const doubts = missingGuards(own, own.length / size, pairs, sides, attributes);
    for (const grant of own) {
      if (weight > (best.get(grant)?.weight ?? -1))
        best.set(grant, { weight, reason, rule: rule.number, doubt: doubts.get(grant) });
    }
  }
  const peersAt = peersOf(lacking, sides, attributes);
  const shared = textPool();
  return lacking.map((grant, i) => {
    const byRule = best.get(grant);
    if (!byRule) throw new Error("no rule gives a grant of the rules");
    const byPeers = testimonyOf(grant, false, peersAt(i));
    const mostAgree = byPeers !== undefined && byPeers.weight > 0.5;
    const confidence = Math.max(byRule.weight, byPeers?.weight ?? 0);
    const reason = mostAgree ? `${byRule.reason}; ${byPeers.reason}` : byRule.reason;
    const { subject, resource, action } = grant;
    const finding = doubted(
      { subject, resource, action, kind: "lacking", confidence, reason, rule: byRule.rule },
      byRule.doubt,
    );
    return { ...finding, reason: shared(finding.reason) };
  });
}

function countPairs(evaluator: Evaluator, rule: PolicyRule): PairCounts {
  const matches = evaluator.matches(rule);
  const { start, end } = matches.resources.range;
  const byResource = new Int32Array(end - start);
  const pairs: PairCounts = { subject: new Map(), resource: new Map() };
  for (const subject of matches.subjects.toArray()) {
    if (!matches.select(subject)) continue;
    let count = 0;
    matches.visitWhile((resource) => {
      byResource[resource - start]++;
      count++;
      return true;
    });
    if (count > 0) pairs.subject.set(subject, count);
  }
  for (const [i, count] of byResource.entries()) if (count > 0) pairs.resource.set(start + i, count);
  return pairs;
}

/** A pattern counts if chance would bring it about less often than this. */
const BY_CHANCE = 0.01;

/** If several objects share a value, and a rule's action is held for none with that value, the rule may need a guard. */
function missingGuards(
  lacking: readonly Grant[],
  lackingShare: number,
  pairs: PairCounts,
  sides: Sides,
  attributes: Attributes,
): Map<Grant, string> {
  const doubts = new Map<Grant, string>();
  for (const { name, held } of [sides.subject, sides.resource]) {
    for (const grants of groupBy(lacking, ({ action }) => action).values()) {
      const byObject = groupBy(grants, (grant) => grant[name]);
      const shutOut = [...byObject.keys()].filter(
        (object) => byObject.get(object)?.length === pairs[name].get(object),
      );
      const excluded = new Set(shutOut);
      for (const attribute of new Set(shutOut.flatMap((object) => attributes.of(object)))) {
        const groups = groupBy(shutOut, attribute.groupOf);
        groups.delete(-1);
        for (const object of pairs[name].keys())
          if (!excluded.has(object)) groups.delete(attribute.groupOf(object));
        for (const members of groups.values()) {
          const own = members.flatMap((object) => byObject.get(object) ?? []);
          if (members.length < 2 || attribute.sizes.length * lackingShare ** own.length > BY_CHANCE) continue;
          const group = held.objects.all[members[0]].className + whose(held.objects, members[0], attribute);
          for (const grant of own)
            doubts.set(grant, `the rule may need a guard: this is held for no ${group}`);
        }
      }
    }
  }
  return doubts;
}
