import type { Catalogue, IndexedRule } from "@orebac/evaluator";
import { Additions } from "./additions.js";
import { areAlike } from "./difference.js";
import { withoutIndividuals } from "./exceptions.js";
import { narrowingsOf, SIDES, withCondition } from "./narrowings.js";
import type { Prices } from "./prices.js";
import { type RelationMend, RelationMends, type RelationNamer } from "./relation-mends.js";
import type { Standard } from "./standard.js";

/** More edits than this make another rule. */
const MAX_EDITS = 3;

/** A possible mend, with how many of the needed grants it keeps and how many wrong ones it gives. */
interface Trial {
  readonly rule: IndexedRule;
  readonly kept: number;
  readonly wrong: number;
  /** Present if the edit lies in a relation. */
  readonly inRelation?: RelationMend;
}

/** Mends rules that grant too much. Grants go by their numbers among the permitted ones. */
export class Mender {
  readonly #standard: Standard;
  readonly #mined: readonly IndexedRule[];
  readonly #catalogue: Catalogue;
  readonly #prices: Prices;
  readonly #relations: RelationMends;

  constructor(
    standard: Standard,
    mined: readonly IndexedRule[],
    catalogue: Catalogue,
    prices: Prices,
    namer?: RelationNamer,
  ) {
    this.#standard = standard;
    this.#mined = mined;
    this.#catalogue = catalogue;
    this.#prices = prices;
    this.#relations = new RelationMends(catalogue, namer);
  }

  /**
   * What takes the rule's place: nothing, one rule, or two if only some actions need narrowing. It is the rule itself
   * if no change pays. `left` are the grants that no rule gives yet.
   */
  mend(rule: IndexedRule, left: ReadonlySet<number>): IndexedRule[] {
    const standard = this.#standard;
    const { judge } = standard;
    const isSound = (body: IndexedRule, action: string): boolean =>
      standard.wrongGrants({ ...body, actions: [action] }) === 0;
    const hasOnlyDrifted = (single: IndexedRule): boolean =>
      standard.allowsDrift && this.#leastChange(single, left) === single;
    const stays = (action: string): boolean =>
      isSound(rule, action) || hasOnlyDrifted({ ...rule, actions: [action] });
    const sound = { ...rule, actions: rule.actions.filter(stays) };
    if (sound.actions.length === rule.actions.length) return [rule];
    const soundPart = sound.actions.length > 0 ? [sound] : [];
    const worthMending = rule.actions.filter(
      (action) => !sound.actions.includes(action) && this.#gain({ ...rule, actions: [action] }, left) > 0,
    );
    const mended = worthMending.length > 0 && this.#leastChange({ ...rule, actions: worthMending }, left);
    if (!mended) return soundPart;
    if (standard.isPartial) return [...soundPart, mended];

    const fitting = rule.actions.filter((action) => worthMending.includes(action) || isSound(mended, action));
    const stillGiven = new Set(judge.covered({ ...mended, actions: fitting }));
    if (judge.covered(sound).every((grant) => stillGiven.has(grant)))
      return [{ ...mended, actions: fitting }];
    return [sound, { ...mended, actions: fitting.filter((action) => !sound.actions.includes(action)) }];
  }

  /**
   * Of the versions that keep most of the needed grants, the least changed, counting new rules for the rest. It must
   * hold or, in an audit, pay for each independent case that it leaves as a finding.
   */
  #leastChange(rule: IndexedRule, left: ReadonlySet<number>): IndexedRule | undefined {
    const standard = this.#standard;
    if (standard.holds(rule)) return rule;
    const { judge } = standard;
    const needed = new Set(judge.covered(rule).filter((grant) => left.has(grant)));
    const variants = this.#mined
      .filter((other) => rule.actions.every((action) => other.actions.includes(action)))
      .filter((other) => areAlike(rule, other, judge.acl.objects.classes))
      .map((other) => ({ ...other, actions: rule.actions }));
    // The first of equal mends wins, and one in a relation cannot be met by another row.
    const trials = [
      ...this.#inRelations(rule, needed),
      ...this.#narrowed(rule, needed),
      ...this.#tried(variants, needed),
      ...this.#tried(standard.isExact ? withoutIndividuals(rule, standard) : [], needed),
    ];

    const prices = this.#prices;
    const { allowsDrift } = standard;
    const additions = new Additions(standard, prices, this.#mined, needed);
    const costOfRest = (given: Iterable<number>): number => {
      const reached = new Set(given);
      const added = additions.beyond(reached);
      if (!allowsDrift) return added.reduce((sum, each) => sum + prices.ofRule(each), 0);
      for (const each of added) for (const grant of judge.covered(each)) reached.add(grant);
      const lost = standard.casesAmong([...needed].filter((grant) => !reached.has(grant)));
      return added.reduce((sum, each) => sum + prices.ofNovelty(each, judge.covered(each)), lost);
    };
    const costOfDropping = (allowsDrift ? 1 : prices.ofRule(rule)) + costOfRest([]);
    const costOfKeeping = allowsDrift ? standard.wrongCases(rule) : Number.POSITIVE_INFINITY;
    let best: Trial | undefined;
    let least = Math.min(costOfDropping, costOfKeeping);
    const eligible = trials
      .filter((trial) => allowsDrift || standard.holds(trial.rule, trial.wrong))
      .sort((a, b) => a.wrong - b.wrong || b.kept - a.kept);
    for (const trial of eligible) {
      const edit = trial.inRelation
        ? prices.ofRelationEdit(trial.inRelation)
        : prices.ofEdit(rule, trial.rule);
      if (edit >= least) continue;
      let cost = edit + costOfRest(judge.covered(trial.rule));
      if (cost < least && allowsDrift && trial.wrong > 0) cost += standard.wrongCases(trial.rule);
      if (cost < least) [best, least] = [trial, cost];
    }
    if (!best) return costOfKeeping <= costOfDropping ? rule : undefined;
    const mended = best.inRelation ? this.#relations.adopt(rule, best.inRelation) : best.rule;
    return standard.isPartial ? mended : this.#withoutReplaced(mended, left);
  }

  #inRelations(rule: IndexedRule, needed: ReadonlySet<number>): Trial[] {
    const wrong = this.#standard.wrongGrants(rule);
    return this.#relations.of(rule).flatMap((inRelation) =>
      this.#tried([this.#relations.trial(rule, inRelation)], needed)
        .filter((trial) => trial.wrong < wrong)
        .map((trial) => ({ ...trial, inRelation })),
    );
  }

  /** Narrows the rule one edit at a time, going on from the edit that gains most, and gives all that were tried. */
  #narrowed(rule: IndexedRule, needed: ReadonlySet<number>): Trial[] {
    const standard = this.#standard;
    const { judge } = standard;
    const all: Trial[] = [];
    let current: Trial = { rule, kept: needed.size, wrong: standard.wrongGrants(rule) };
    for (let edits = 0; edits < MAX_EDITS; edits++) {
      const given = judge.covered(current.rule).filter((grant) => needed.has(grant));
      const grants = Array.from(given, (grant) => judge.acl.grant(grant));
      const narrowings = narrowingsOf(current.rule, grants, this.#catalogue, standard);
      const trials = this.#tried(narrowings, needed).filter(({ wrong }) => wrong < current.wrong);
      all.push(...trials);
      const open = trials.filter(({ wrong }) => wrong > 0);
      if (open.length === 0 || trials.some(({ kept, wrong }) => wrong === 0 && kept === needed.size)) break;
      const gain = (trial: Trial): number => trial.kept * Math.log2(precision(trial) / precision(current));
      current = open.reduce((a, b) => (gain(b) > gain(a) ? b : a));
    }
    return all;
  }

  /** Those of the rules that keep most of the needed grants. */
  #tried(rules: readonly IndexedRule[], needed: ReadonlySet<number>): Trial[] {
    return rules.flatMap((rule) => {
      // The judge remembers the grants of a rule as long as that lives, so it gets a copy.
      const copy = { ...rule };
      const kept = this.#gain(copy, needed);
      return 2 * kept > needed.size ? [{ rule, kept, wrong: this.#standard.wrongGrants(copy) }] : [];
    });
  }

  /** A new atom has replaced an old one if the rule holds without that, and then gives more of what is left. */
  #withoutReplaced(rule: IndexedRule, left: ReadonlySet<number>): IndexedRule {
    const wider = [
      ...SIDES.flatMap((side) =>
        allButOne(rule[`${side}Condition`]).map((atoms) => withCondition(rule, side, atoms)),
      ),
      ...allButOne(rule.constraint).map((constraint) => ({ ...rule, constraint })),
    ];
    const wrong = this.#standard.wrongGrants(rule);
    return wider
      .filter((each) => this.#standard.wrongGrants(each) <= wrong)
      .reduce((a, b) => (this.#gain(b, left) > this.#gain(a, left) ? b : a), rule);
  }

  #gain(rule: IndexedRule, wanted: ReadonlySet<number>): number {
    return this.#standard.judge.covered(rule).reduce((sum, grant) => sum + (wanted.has(grant) ? 1 : 0), 0);
  }
}

function precision({ kept, wrong }: Trial): number {
  return kept / (kept + wrong);
}

function allButOne<T>(items: readonly T[]): T[][] {
  return items.map((item) => items.filter((other) => other !== item));
}
