import { AclJudge, Evaluator, type IndexedRule } from "@orebac/evaluator";
import { type Acl, type Field, type Rule, setOf } from "@orebac/model";
import { Identifiers } from "./identifiers.js";
import { isSupported, type Parties, sampleSupports } from "./support.js";

/** Why a rule may not hold on other data: it names ids, or values that stand in for ids, or it rests on few objects. */
export type Weakness = "ids" | "standIns" | "few";

/** How far rules can be trusted beyond the data that they fit. */
export interface Trust {
  /** `good` if every grant has a supported rule, `bad` if the data explains the ACL badly, and otherwise `fair`. */
  readonly verdict: "good" | "fair" | "bad";
  /** All of the ACL's grants, and those that a supported rule gives. */
  readonly grants: number;
  readonly supported: number;
  /** The rules with each weakness, counted from 1, and the grants that no better rule gives. */
  readonly weak: Readonly<Record<Weakness, { readonly rules: readonly number[]; readonly grants: number }>>;
  /** The fields that stand in for ids, as `Class.field`. */
  readonly standIns: readonly string[];
}

interface Assessed {
  readonly number: number;
  readonly rule: IndexedRule;
  readonly standIns: readonly Field[];
  weakness: Weakness | undefined;
}

/** The data explains the ACL badly if more than this share of the grants rest on weak rules. */
const TOLERATED = 0.2;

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
  const judge = new AclJudge(evaluator, acl);
  const identifiers = new Identifiers(evaluator, acl);
  const rules = given.map((each, i): Assessed => {
    const rule = evaluator.index(each);
    const namesIds = identifiers.namesIds(rule);
    const standIns = namesIds ? [] : identifiers.standIns(rule);
    const weakness: Weakness | undefined = namesIds ? "ids" : standIns.length > 0 ? "standIns" : undefined;
    return { number: i + 1, rule, standIns, weakness };
  });
  if (isExact && rules.every(({ weakness }) => !weakness) && sampleSupports(acl, given)) {
    const none = { rules: [], grants: 0 };
    const weak = { ids: none, standIns: none, few: none };
    return { verdict: "good", grants: acl.size, supported: acl.size, weak, standIns: [] };
  }

  // Larger rules go first, so a rule gets no credit for grants that a supported one has explained.
  const ledger = new Ledger(acl);
  const coveredBy = ({ rule }: Assessed): Int32Array => judge.covered(rule);
  let supported = 0;
  for (const each of rules.toSorted((a, b) => coveredBy(b).length - coveredBy(a).length)) {
    if (each.weakness) continue;
    const parties = ledger.partiesTo(coveredBy(each));
    if (isSupported(each.rule, parties)) supported += ledger.settle(coveredBy(each));
    else if (parties.subjects > 0) each.weakness = "few";
  }
  const tally = (weakness: Weakness): Trust["weak"][Weakness] => {
    const own = rules.filter((each) => each.weakness === weakness);
    return {
      rules: own.map(({ number }) => number),
      grants: own.reduce((sum, each) => sum + ledger.settle(coveredBy(each)), 0),
    };
  };
  const [few, standIns, ids] = [tally("few"), tally("standIns"), tally("ids")];
  const doubtful = few.grants + standIns.grants + ids.grants;
  return {
    verdict: doubtful > TOLERATED * acl.size ? "bad" : supported < acl.size ? "fair" : "good",
    grants: acl.size,
    supported,
    weak: { ids, standIns, few },
    standIns: setOf(rules.flatMap((each) => each.standIns.map(({ owner, name }) => `${owner}.${name}`))),
  };
}

/** Which grants have been credited to a rule. */
class Ledger {
  readonly #acl: Acl;
  readonly #isSettled: Uint8Array;

  constructor(acl: Acl) {
    this.#acl = acl;
    this.#isSettled = new Uint8Array(acl.size);
  }

  /** How many subjects and resources the open ones among these ascending grants have. */
  partiesTo(grants: Int32Array): Parties {
    const { subjectOf, resourceOf, objects } = this.#acl;
    const isSettled = this.#isSettled;
    const isSeen = new Uint8Array(objects.all.length);
    let [subjects, resources, lastSubject] = [0, 0, -1];
    for (let i = 0; i < grants.length; i++) {
      const grant = grants[i];
      if (isSettled[grant]) continue;
      if (subjectOf[grant] !== lastSubject) subjects++;
      lastSubject = subjectOf[grant];
      resources += 1 - isSeen[resourceOf[grant]];
      isSeen[resourceOf[grant]] = 1;
    }
    return { subjects, resources };
  }

  /** @returns how many of the grants were open. */
  settle(grants: Int32Array): number {
    const isSettled = this.#isSettled;
    let count = 0;
    for (let i = 0; i < grants.length; i++) {
      count += 1 - isSettled[grants[i]];
      isSettled[grants[i]] = 1;
    }
    return count;
  }
}
