import { Catalogue, type IndexedRule } from "@orebac/evaluator";
import { Wsc } from "@orebac/metrics";
import { normalizeRule, type PathLimits, type Rule } from "@orebac/model";
import { Additions } from "./additions.js";
import { pairAlike } from "./difference.js";
import { forIndividuals } from "./exceptions.js";
import { Mender } from "./mender.js";
import { Prices } from "./prices.js";
import type { RelationNamer } from "./relation-mends.js";
import type { Revision, RuleChange } from "./revision.js";
import { type Evidence, Standard, uncovered } from "./standard.js";

export interface ReviseOptions {
  /** They bound the atoms that a mend may add. */
  readonly limits?: Partial<PathLimits>;
  readonly wsc?: Wsc;
  /** Names a mended relation, which the objects gain as a field. By default it gets the old name and a number. */
  readonly nameRelation?: RelationNamer;
}

/**
 * Keeps the rules that still hold, mends or drops the others, and adds those of `mined` that the rest needs. `mined`
 * are rules found afresh for the same evidence. If they are exact and it is not noisy, so is the result.
 */
export function revise(
  before: readonly Rule[],
  mined: readonly Rule[],
  evidence: Evidence,
  { limits, nameRelation, wsc = new Wsc(evidence.permitted.objects.classes) }: ReviseOptions = {},
): Revision {
  const standard = new Standard(evidence, mined);
  const { evaluator, judge } = standard;
  const fresh = mined.map((rule) => evaluator.index(rule));
  const old = before.map((rule) => evaluator.index(rule));
  const prices = new Prices(standard, wsc, old);
  const broken = new Map([...old.entries()].filter(([, rule]) => !standard.holds(rule)));
  const rest = uncovered(
    judge,
    old.filter((_, from) => !broken.has(from)),
  );
  const left = new Set(standard.explained.filter((grant) => rest.has(grant)));

  const mends = new Map<number, IndexedRule[]>();
  let mender: Mender | undefined;
  for (const [from, rule] of broken) {
    mender ??= new Mender(
      standard,
      fresh,
      Catalogue.forAcl(evaluator, evidence.permitted, limits),
      prices,
      nameRelation,
    );
    const mended = mender.mend(rule, left);
    for (const part of mended) for (const grant of judge.covered(part)) left.delete(grant);
    if (mended[0] !== rule) mends.set(from, mended);
  }

  const exceptions = standard.isExact ? forIndividuals(old, left, standard) : [];
  const offered = [...fresh, ...exceptions.filter((rule) => !prices.isOnNewGround(rule))];
  // A new rule that is a version of a dropped one takes its place, though it may give other grants altogether.
  const added = new Map(new Additions(standard, prices, offered, left).beyond().entries());
  const dropped = new Map([...broken].filter(([from]) => mends.get(from)?.length === 0));
  for (const [from, at] of pairAlike(dropped, added, evaluator.objects.classes)) {
    mends.set(from, [added.get(at) as IndexedRule]);
    added.delete(at);
  }
  return assembled(before, mends, [...added.values()]);
}

function assembled(
  before: readonly Rule[],
  mends: ReadonlyMap<number, readonly Rule[]>,
  added: readonly Rule[],
): Revision {
  const rules: Rule[] = [];
  const place = (rule: Rule): number => rules.push(rule) - 1;
  const changes = before.flatMap((rule, from): RuleChange[] => {
    const mended = mends.get(from);
    if (!mended) return [{ kind: "kept", from, to: place(rule) }];
    if (mended.length === 0) return [{ kind: "dropped", from }];
    return mended.map((part) => ({ kind: "changed", from, to: place(normalizeRule(part)) }));
  });
  for (const rule of added) changes.push({ kind: "added", to: place(normalizeRule(rule)) });
  return { before, rules, changes };
}
