import { carryConstant } from "@orebac/evaluator";
import type { ClassModel } from "@orebac/model";
import type { Explainer, Mining } from "../gathering/explainer.js";
import type { Candidate } from "../pool.js";
import { type Task, taskKey } from "../sampling/tasks.js";

/** Bounds on one round, for a policy of very many rules. */
const MAX_SEEDS = 150;
const MAX_PAIRS = 3000;

/** How many of the rules cover each grant. */
export function coverCounts(size: number, policy: readonly Candidate[]): Int32Array {
  const counts = new Int32Array(size);
  for (const candidate of policy) tally(counts, candidate, 1);
  return counts;
}

export function tally(counts: Int32Array, { grants }: Candidate, change: number): void {
  for (const list of grants) for (let i = 0; i < list.length; i++) counts[list[i]] += change;
}

/** The grants that would be lost without these rules. */
export function needed(counts: Int32Array, rules: readonly Candidate[]): number[] {
  const lost: number[] = [];
  for (const { grants } of rules) {
    for (const list of grants)
      for (let i = 0; i < list.length; i++) if (--counts[list[i]] === 0) lost.push(list[i]);
  }
  for (const candidate of rules) tally(counts, candidate, 1);
  return lost;
}

/** Looks for candidates that could replace rules of a policy. It remembers what it has tried. */
export class Refiner {
  readonly #mining: Mining;
  readonly #explainer: Explainer;
  readonly #tasks: ReadonlyMap<string, Task>;
  readonly #tried = new Set<string>();

  constructor(mining: Mining, explainer: Explainer, tasks: ReadonlyMap<string, Task>) {
    this.#mining = mining;
    this.#explainer = explainer;
    this.#tasks = tasks;
  }

  /** A cheaper rule for what one rule alone covers, one rule for two, and other rules for a grant of each. */
  async refine(policy: readonly Candidate[]): Promise<void> {
    const { acl } = this.#explainer.scope;
    const counts = coverCounts(acl.size, policy);
    let pairs = 0;
    for (const [i, candidate] of policy.entries()) {
      if (await this.#mining.isStopped()) return;
      const own = needed(counts, [candidate]);
      if (own.length === 0) continue;
      this.#explain(own);
      this.#propagate(candidate);
      const seed = this.#mining.random.pick(own);
      const { grants } = this.#tasks.get(taskKey(acl, seed)) as Task;
      if (i < MAX_SEEDS && grants.length > candidate.grants[0].length && this.#isNew([seed, -1])) {
        this.#explainer.explainSeed(seed, grants, "near");
      }
      for (const other of policy.slice(0, i)) {
        if (this.#areAkin(candidate, other) && pairs++ < MAX_PAIRS)
          this.#explain(needed(counts, [candidate, other]));
      }
    }
  }

  #explain(grants: readonly number[]): void {
    if (!this.#isNew(grants)) return;
    const { objects, subjectOf, resourceOf } = this.#explainer.scope.acl;
    const [subjectType, resourceType] = [subjectOf, resourceOf].map((objectOf) =>
      narrowestClass(objects.classes, new Set(grants.map((grant) => objects.all[objectOf[grant]].className))),
    );
    this.#explainer.explainGroup({ subjectType, resourceType }, grants);
  }

  /** A constant carried across an equality may land on a longer path than the search tries, though not past a user's limit. */
  #propagate({ rule }: Candidate): void {
    const { pool, scope } = this.#explainer;
    const simpler = this.#mining.vocabulary.isLimited ? undefined : carryConstant(rule);
    if (simpler) pool.offerRule(scope.evaluator.index(simpler));
  }

  #areAkin({ rule: a }: Candidate, { rule: b }: Candidate): boolean {
    const { classes } = this.#explainer.scope.acl.objects;
    return (
      a.actions.some((action) => b.actions.includes(action)) &&
      classes.root(a.subjectType) === classes.root(b.subjectType) &&
      classes.root(a.resourceType) === classes.root(b.resourceType)
    );
  }

  /** A collision only costs one try. */
  #isNew(grants: readonly number[]): boolean {
    const key = `${grants.length} ${grants.reduce((sum, grant) => (sum + Math.imul(grant + 1, grant + 0x9e3779b1)) | 0, 0)}`;
    return !this.#tried.has(key) && this.#tried.add(key).size > 0;
  }
}

function narrowestClass(classes: ClassModel, names: ReadonlySet<string>): string {
  const [first, ...others] = names;
  return classes
    .lineage(first)
    .find((ancestor) => others.every((name) => classes.isA(name, ancestor))) as string;
}
