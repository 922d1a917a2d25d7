import { AclJudge, Evaluator, type IndexedRule } from "@orebac/evaluator";
import { type Acl, type Condition, type Constraint, type Field, type Rule, setOf } from "@orebac/model";
import { Evidence, type Placed, spread } from "../evidence/evidence.js";
import { type Cache, cachesAmong } from "./caches.js";
import { type Focus, focusOf } from "./focus.js";
import { Identifiers } from "./identifiers.js";
import { Support } from "./support.js";

/** Why a rule may not hold on other data: it names ids, or values that stand in for ids, or it rests on few facts. */
export type Weakness = "ids" | "standIns" | "few";

/** How far rules can be trusted beyond the data that they fit. */
export interface Trust {
  /** `good` if every grant has a supported rule and no guard is weak, `bad` if the data explains the ACL badly, and otherwise `fair`. */
  readonly verdict: "good" | "fair" | "bad";
  /** All of the ACL's grants, and those that a supported rule gives. */
  readonly grants: number;
  readonly supported: number;
  /** The rules with each weakness, counted from 1, and the grants that no better rule gives. */
  readonly weak: Readonly<Record<Weakness, { readonly rules: readonly number[]; readonly grants: number }>>;
  /** The fields that stand in for ids, as `Class.field`. */
  readonly standIns: readonly string[];
  /** The atoms of supported rules that keep grants back on few facts, those that keep back most first. */
  readonly guards?: readonly Guard[];
  /** Where the grants that have no supported rule lie. */
  readonly focus?: Focus;
  /** The tables that the rules lean on, and that look like caches of the answer. */
  readonly caches?: readonly Cache[];
}

export interface Guard {
  readonly part: "subjectCondition" | "resourceCondition" | "constraint";
  readonly atom: Condition | Constraint;
  /** The rules that have it, counted from 1, and about how much they would grant beyond the ACL without it. */
  readonly rules: readonly number[];
  readonly grants: number;
}

interface Assessed {
  readonly number: number;
  readonly rule: IndexedRule;
  readonly standIns: readonly Field[];
  weakness: Weakness | undefined;
}

/** The data explains the ACL badly if more than this share of the grants turn on weak rules and guards. */
const TOLERATED = 0.2;
/** Less is tolerated where half of the rules are weak: a search that needed so many patches has missed the policy. */
const TOLERATED_IF_PATCHED = 0.05;

/**
 * Judges rules by the data alone. It does not check that they grant nothing beyond the ACL. `isExact` promises that
 * they give all of its grants, as mined rules do, which spares most of the work on a large ACL.
 */
export function assessTrust(
  acl: Acl,
  given: readonly Rule[],
  { isExact = false }: { readonly isExact?: boolean } = {},
): Trust {
  const evaluator = new Evaluator(acl.objects);
  const evidence = new Evidence(evaluator, acl);
  const support = new Support(evaluator, acl, evidence);
  const identifiers = new Identifiers(evaluator, acl, evidence.schema);
  const rules = given.map((each, i): Assessed => {
    const rule = evaluator.index(each);
    const namesIds = identifiers.namesIds(rule);
    const standIns = namesIds ? [] : identifiers.standIns(rule);
    const weakness: Weakness | undefined = namesIds ? "ids" : standIns.length > 0 ? "standIns" : undefined;
    return { number: i + 1, rule, standIns, weakness };
  });
  const isPlain =
    isExact && rules.every(({ weakness }) => !weakness) && sampleBears(acl, evaluator, support, rules);
  const { supported, weak, doubtful } = isPlain ? allSupported(acl) : credit(acl, evaluator, support, rules);
  const sound = rules.filter(({ weakness }) => !weakness);
  const guards = support
    .weakGuards(new Map(sound.map(({ number, rule }) => [number, rule])))
    .map(
      ({ placed, rules: numbers, grants }): Guard => ({
        part: placed.part,
        atom: plainAtom(placed),
        rules: numbers,
        grants,
      }),
    )
    .sort((a, b) => b.grants - a.grants);
  const atStake = [...Object.values(weak), ...guards].reduce((sum, { grants }) => sum + grants, 0);
  const tolerated = 2 * sound.length > rules.length ? TOLERATED : TOLERATED_IF_PATCHED;
  const isGood = supported === acl.size && guards.length === 0;
  return {
    verdict: atStake > tolerated * acl.size ? "bad" : isGood ? "good" : "fair",
    grants: acl.size,
    supported,
    weak,
    standIns: setOf(rules.flatMap((each) => each.standIns.map(({ owner, name }) => `${owner}.${name}`))),
    guards,
    focus: focusOf(acl, doubtful),
    caches: cachesAmong(
      rules.map(({ rule }) => rule),
      evaluator,
      acl,
      evidence.schema,
    ),
  };
}

interface Credit extends Pick<Trust, "supported" | "weak"> {
  /** The grants that only weak rules give, by number. */
  readonly doubtful: Int32Array;
}

function allSupported({ size }: Acl): Credit {
  const none = { rules: [], grants: 0 };
  return { supported: size, weak: { ids: none, standIns: none, few: none }, doubtful: new Int32Array() };
}

/** Whether a few grants are enough to show that every rule is supported. False proves nothing. */
function sampleBears(acl: Acl, evaluator: Evaluator, support: Support, rules: readonly Assessed[]): boolean {
  const own = new Map(rules.map(({ rule }) => [rule, [] as number[]]));
  const tried = spread(acl.size);
  if (tried.length * rules.length > acl.size) return false;
  for (const grant of tried) {
    const { subject, resource, action } = acl.grant(grant);
    const givers = rules.filter(
      ({ rule }) => rule.actions.includes(action) && evaluator.mayGrant(rule, subject, resource),
    );
    // Only a grant that no other rule may give is sure to be credited to this one.
    if (givers.length === 1) own.get(givers[0].rule)?.push(grant);
  }
  return [...own].every(([rule, grants]) => support.bears(rule, grants));
}

/** Credits each grant to its best rule, and marks the rules that are left with too few. */
function credit(acl: Acl, evaluator: Evaluator, support: Support, rules: readonly Assessed[]): Credit {
  const judge = new AclJudge(evaluator, acl);
  const isSettled = new Uint8Array(acl.size);
  const openOf = ({ rule }: Assessed): Int32Array => judge.covered(rule).filter((grant) => !isSettled[grant]);
  const settle = (grants: Int32Array): number => {
    for (let i = 0; i < grants.length; i++) isSettled[grants[i]] = 1;
    return grants.length;
  };
  // Larger rules go first, so a rule gets no credit for grants that a supported one has explained.
  let supported = 0;
  const sizeOf = ({ rule }: Assessed): number => judge.covered(rule).length;
  for (const each of rules.filter(({ weakness }) => !weakness).sort((a, b) => sizeOf(b) - sizeOf(a))) {
    const open = openOf(each);
    if (support.bears(each.rule, open)) supported += settle(open);
    else if (open.length > 0) each.weakness = "few";
  }
  const doubtful = new Int32Array(acl.size - supported);
  let count = 0;
  const tally = (weakness: Weakness): Trust["weak"][Weakness] => {
    const own = rules.filter((each) => each.weakness === weakness);
    const before = count;
    for (const each of own) {
      const open = openOf(each);
      doubtful.set(open, count);
      count += settle(open);
    }
    return { rules: own.map(({ number }) => number), grants: count - before };
  };
  const [few, standIns, ids] = [tally("few"), tally("standIns"), tally("ids")];
  return { supported, weak: { ids, standIns, few }, doubtful: doubtful.subarray(0, count) };
}

/** Without its evaluator, so that it can be saved. */
function plainAtom({ part, atom }: Placed): Condition | Constraint {
  const { operator } = atom;
  return part === "constraint"
    ? { subjectPath: atom.subjectPath, operator, resourcePath: atom.resourcePath }
    : { path: atom.path, operator, value: atom.value };
}
