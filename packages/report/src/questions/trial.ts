import { AclJudge, type Evaluator, type IndexedPath, type IndexedRule } from "@orebac/evaluator";
import { atomsOf, Evidence, filterOf, type Placed, spread, Trails } from "@orebac/metrics/internal";
import { type Acl, truthOnOverlap } from "@orebac/model";
import { swapped } from "../atoms.js";
import type { Variant } from "./variants.js";

/** A difference that other rules make up for in so many independent cases is one that they make up for always. */
const ENOUGH_CASES = 3;
/** A rule with so many cases has little riding on one more. */
const MOST_COUNTED = 100;
/** The bound on all trials together, in objects and pairs looked at. A step along rows counts as several. */
export const MOST_WORK = 2_000_000;
const WALK = 8;

/** Tries variants of a policy's rules against the grants of that policy. */
export class Trial {
  /** The objects and pairs that were looked at. */
  work = 0;
  readonly #evaluator: Evaluator;
  readonly #grants: Acl;
  readonly #judge: AclJudge;
  readonly #evidence: Evidence;
  readonly #own: ReadonlyMap<IndexedRule, Int32Array>;

  constructor(evaluator: Evaluator, grants: Acl, rules: readonly IndexedRule[]) {
    this.#evaluator = evaluator;
    this.#grants = grants;
    this.#judge = new AclJudge(evaluator, grants);
    this.#evidence = new Evidence(evaluator, grants);
    const givers = new Int32Array(grants.size);
    for (const rule of rules) for (const grant of this.#judge.covered(rule)) givers[grant]++;
    this.#own = new Map(
      rules.map((rule) => [rule, this.#judge.covered(rule).filter((grant) => givers[grant] === 1)]),
    );
  }

  /** The grants that only this rule gives, by number. */
  ownOf(rule: IndexedRule): Int32Array {
    return this.#own.get(rule) as Int32Array;
  }

  /** Whether the policy grants the same with the variant, for want of a case that tells the two apart. */
  isOpen(rule: IndexedRule, variant: Variant): boolean {
    const gained = variant.refiltered ? this.#tryFilter(rule, variant) : this.#tryAtom(rule, variant);
    if (!gained) return false;
    const { fresh, old } = variant;
    return this.#factsAmong(gained, [fresh ?? (old as Placed)], ENOUGH_CASES) < ENOUGH_CASES;
  }

  /** About how many grants would turn on one case that the data lacks. */
  stakeOf(rule: IndexedRule, { kind, refiltered }: Variant): number {
    const own = this.ownOf(rule);
    // One row at the top of a tree can give as much as all the others.
    if (kind === "closure") return own.length;
    const perCase = own.length / (1 + this.#factsAmong(own, atomsOf(rule), MOST_COUNTED));
    // Each row that only one of the filters admits, and that still changed nothing, makes the next less likely to.
    return perCase / (1 + (refiltered ? this.#rowsBetween(refiltered) : 0));
  }

  #rowsBetween({ relation, filter }: NonNullable<Variant["refiltered"]>): number {
    const evaluator = this.#evaluator;
    const { column } = evaluator.path(relation.source, [relation.link]);
    const [before, after] = [filterOf(evaluator, relation), filter].map((each) =>
      evaluator.select(relation.source, each),
    );
    const rows = before.copy().addAll(after).toArray();
    this.work += rows.length;
    return rows.filter((row) => before.has(row) !== after.has(row) && column.at(row) >= 0).length;
  }

  /** The independent cases among some grants: those of the route that has the fewest, or of the condition if there is no route. */
  #factsAmong(grants: ArrayLike<number>, atoms: readonly Placed[], enough: number): number {
    const { subjectOf, resourceOf } = this.#grants;
    const routes = atoms.filter(({ part, atom }) => part === "constraint" && !atom.definition.complementOf);
    const counts = (routes.length > 0 ? routes : atoms).map((placed) => this.#evidence.factsFor(placed));
    const fewest = (): number => Math.min(enough, ...counts.map(({ count }) => count));
    for (const at of spread(grants.length)) {
      for (const facts of counts) facts.add(subjectOf[grants[at]], resourceOf[grants[at]]);
      if (fewest() >= enough) break;
    }
    return fewest();
  }

  /** @returns the grants that the variant gives beyond the rule, or nothing if it changes what the policy grants. */
  #tryAtom(rule: IndexedRule, { old, fresh }: Variant): ArrayLike<number> | undefined {
    const other = swapped(rule, old, fresh);
    this.#charge(rule);
    const holds = (subject: number, resource: number): boolean =>
      !fresh ||
      (fresh.part === "constraint"
        ? fresh.atom.holds(subject, resource)
        : fresh.atom.holds(fresh.part === "subjectCondition" ? subject : resource));
    if (!this.#keeps(rule, holds) || !this.#judge.isValid(other)) return undefined;
    const before = new Set(this.#judge.covered(rule));
    this.work += before.size;
    return this.#judge.covered(other).filter((grant) => !before.has(grant));
  }

  /** The same for another filter. The objects have no such relation, and must not gain one, so its rows are walked. */
  #tryFilter(rule: IndexedRule, { old, refiltered }: Variant): ArrayLike<number> | undefined {
    if (old?.part !== "constraint" || !refiltered) return undefined;
    if (this.#rowsBetween(refiltered) === 0) return [];
    const { atom } = old;
    const onOverlap = truthOnOverlap(atom.definition, "constraint");
    if (onOverlap === undefined || atom.left.isVast || atom.right.isVast) return undefined;
    const trails = new Trails(this.#evaluator, this.#evidence.schema, [
      [refiltered.relation, refiltered.filter],
    ]);
    const [leftOf, rightOf] = [atom.left, atom.right].map((path) => this.#walker(trails, path));
    const holds = (subject: number, resource: number): boolean => {
      this.work++;
      const right = rightOf(resource);
      for (const code of leftOf(subject)) if (right.has(code)) return onOverlap;
      return !onOverlap;
    };
    if (!this.#keeps(rule, holds)) return undefined;
    const grants = this.#grants;
    const actions = rule.actions.map((action) => grants.actionNumber(action));
    const matches = this.#evaluator.matches(swapped(rule, old, undefined));
    const gained: number[] = [];
    for (const subject of matches.subjects.toArray()) {
      if (!matches.select(subject)) continue;
      const known = gained.length;
      matches.visitWhile((resource) => {
        if (holds(subject, resource) && !atom.holds(subject, resource))
          gained.push(...actions.map((action) => grants.find(subject, action, resource)));
        return true;
      });
      if (gained.includes(-1, known) || this.work > MOST_WORK) return undefined;
    }
    return gained;
  }

  /** What a path reaches from each object. */
  #walker(trails: Trails, path: IndexedPath): (object: number) => ReadonlySet<number> {
    const known = new Map<number, ReadonlySet<number>>();
    return (object) => {
      let codes = known.get(object);
      if (!codes) {
        codes = new Set(trails.reach(object, path.steps).keys());
        known.set(object, codes);
        this.work += WALK * (1 + codes.size);
      }
      return codes;
    };
  }

  #keeps(rule: IndexedRule, holds: (subject: number, resource: number) => boolean): boolean {
    const { subjectOf, resourceOf } = this.#grants;
    return this.ownOf(rule).every((grant) => {
      this.work++;
      return holds(subjectOf[grant], resourceOf[grant]);
    });
  }

  /** A new atom is worked out for all subjects and resources. */
  #charge({ subjectType, resourceType }: IndexedRule): void {
    this.work += this.#evidence.schema.size(subjectType) + this.#evidence.schema.size(resourceType);
  }
}
