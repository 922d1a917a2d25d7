import type { Acl } from "@orebac/model";
import { LOG_WEIGHTS, UNDECIDED } from "../parameters.js";
import type { Pair, Scope } from "../sampling/scope.js";
import type { Task } from "../sampling/tasks.js";
import { excessBits, type Rates } from "./code.js";
import type { Evidence } from "./evidence.js";
import { isEnoughShown, sharesShown, type Tally } from "./usage.js";

export type Kind = "permitted" | "undecided" | "absent" | "denied";

/**
 * The requests that rules under trial give, numbered, with the bits that each saves when a rule gives it. Permitted
 * ones save, and the others cost. Where values are unknown, a permitted request has a twin cell, which a rule takes
 * if it so much as may give it, and which holds nearly all of the saving.
 */
export class Cells {
  readonly scope: Scope;
  readonly evidence: Evidence;
  readonly tasks: readonly Task[];
  readonly savings: number[] = [];
  readonly kinds: Kind[] = [];
  readonly subjects: number[] = [];
  readonly resources: number[] = [];
  readonly actions: number[] = [];
  readonly hasTwins: boolean;
  /** The cell of each grant in scope. Its twin comes next. */
  readonly #ofGrant: Int32Array;
  readonly #others: Map<number, number>[];
  readonly #deniedActions: readonly number[];
  readonly #denials = new Map<number, Pair[]>();
  readonly #credible = new Map<Int32Array, boolean>();
  #sharesShown = new Map<number, number>();
  #rates: Rates;

  constructor(scope: Scope, evidence: Evidence, tasks: readonly Task[], rates: Rates) {
    const { acl } = scope;
    this.scope = scope;
    this.evidence = evidence;
    this.tasks = tasks;
    this.hasTwins = acl.objects.hasUnknowns;
    this.#rates = rates;
    this.#others = acl.actions.map(() => new Map());
    this.#deniedActions = acl.actions.map((name) => evidence.denied?.actionNumber(name) ?? -1);
    this.#ofGrant = new Int32Array(acl.size);
    for (const grant of scope.grants) {
      const request = [acl.subjectOf[grant], acl.actionOf[grant], acl.resourceOf[grant]] as const;
      this.#ofGrant[grant] = this.#add("permitted", ...request);
      if (this.hasTwins) this.#add("undecided", ...request);
    }
    this.setRates(rates);
  }

  get rates(): Rates {
    return this.#rates;
  }

  ofGrant(grant: number): number {
    return this.#ofGrant[grant];
  }

  /** The cell that any rule takes if it gives the grant or may. */
  hopeOf(grant: number): number {
    return this.#ofGrant[grant] + (this.hasTwins ? 1 : 0);
  }

  /** The cell of a request that the evidence does not permit. */
  ofOther(subject: number, action: number, resource: number): number {
    const key = subject * this.scope.acl.objects.all.length + resource;
    let cell = this.#others[action].get(key);
    cell ??= this.#add(
      this.isDenied(subject, action, resource) ? "denied" : "absent",
      subject,
      action,
      resource,
    );
    this.#others[action].set(key, cell);
    return cell;
  }

  /** The requests with this action that were denied to the subjects in scope. */
  denialsOf(action: number): readonly Pair[] {
    const { denied } = this.evidence;
    const number = this.#deniedActions[action];
    let pairs = this.#denials.get(action);
    if (!pairs) {
      pairs = [];
      for (let i = 0; denied && number >= 0 && i < denied.size; i++)
        if (denied.actionOf[i] === number && this.scope.subjects.has(denied.subjectOf[i]))
          pairs.push([denied.subjectOf[i], denied.resourceOf[i]]);
      this.#denials.set(action, pairs);
    }
    return pairs;
  }

  isDenied(subject: number, action: number, resource: number): boolean {
    const number = this.#deniedActions[action];
    return number >= 0 && (this.evidence.denied as Acl).find(subject, number, resource) >= 0;
  }

  costOf(kind: "absent" | "denied", absent: number = this.#rates.absent): number {
    const { denied, excess } = this.#rates;
    const { kind: source, wrongGrantCost = 1 } = this.evidence;
    const elsewhere = source === "decisions" ? 1 - excess : 1;
    const bits = kind === "absent" ? -Math.log2(absent) : Math.log2(elsewhere / denied);
    return wrongGrantCost * (source === "log" ? LOG_WEIGHTS.absent : 1) * bits;
  }

  /** All that a rule saves by giving the grant. */
  savingOf(grant: number): number {
    return this.wholeSavingOf(this.#ofGrant[grant]);
  }

  /** That of a cell and of its twin, if it has one. */
  wholeSavingOf(cell: number): number {
    return (
      this.savings[cell] + (this.hasTwins && this.kinds[cell] === "permitted" ? this.savings[cell + 1] : 0)
    );
  }

  /** Whether a log shows about as many of these cells as it would of a true rule's. Where use is uneven, any may be quiet. */
  isCredible(cells: Int32Array): boolean {
    if (this.evidence.kind !== "log" || this.#sharesShown.size > 0) return true;
    let isCredible = this.#credible.get(cells);
    isCredible ??= isEnoughShown(this.#tallyOf(cells), 1 - this.#rates.absent);
    this.#credible.set(cells, isCredible);
    return isCredible;
  }

  #tallyOf(cells: Int32Array): Tally {
    const decided = cells.filter((cell) => this.kinds[cell] !== "undecided");
    return {
      given: decided.length,
      shown: decided.filter((cell) => this.kinds[cell] === "permitted").length,
    };
  }

  setRates(rates: Rates): void {
    this.#rates = rates;
    this.#credible.clear();
    for (const task of this.tasks) {
      const saving = Math.max(0, this.#savingIn(task));
      for (const grant of task.grants) {
        this.savings[this.ofGrant(grant)] = UNDECIDED;
        this.savings[this.hopeOf(grant)] = saving - (this.hasTwins ? UNDECIDED : 0);
      }
    }
    for (const [cell, kind] of this.kinds.entries())
      if (kind === "absent" || kind === "denied") this.savings[cell] = this.#lossOf(cell);
  }

  /** Estimates from the cells that some rules give how busy each permission is. It bears on the next `setRates`. */
  learnUsage(given: Iterable<number>): void {
    const tallies = new Map<number, Tally>();
    for (const cell of given) {
      if (this.kinds[cell] === "undecided") continue;
      const tally = tallies.get(this.#permissionOf(cell)) ?? { shown: 0, given: 0 };
      tallies.set(this.#permissionOf(cell), tally);
      tally.given++;
      if (this.kinds[cell] === "permitted") tally.shown++;
    }
    this.#sharesShown = sharesShown(tallies);
  }

  #permissionOf(cell: number): number {
    return this.resources[cell] * this.scope.acl.actions.length + this.actions[cell];
  }

  #lossOf(cell: number): number {
    if (this.kinds[cell] === "denied") return -this.costOf("denied");
    const shown = this.#sharesShown.get(this.#permissionOf(cell));
    return -this.costOf("absent", shown === undefined ? undefined : 1 - shown);
  }

  /** How much likelier a permitted request of the task is if a rule gives it, in bits. */
  #savingIn(task: Task): number {
    const rates = this.#rates;
    const { kind } = this.evidence;
    if (kind === "decisions") return Math.log2((1 - rates.denied) / rates.excess);
    const grants = task.grants.length;
    const others = this.scope.countPairs(task) - grants;
    const bits = excessBits(rates, others, grants) + Math.log2(1 - rates.absent);
    return kind === "log" ? LOG_WEIGHTS.logged * bits : bits;
  }

  #add(kind: Kind, subject: number, action: number, resource: number): number {
    this.subjects.push(subject);
    this.actions.push(action);
    this.resources.push(resource);
    this.kinds.push(kind);
    const cell = this.kinds.length - 1;
    this.savings.push(kind === "absent" || kind === "denied" ? this.#lossOf(cell) : 0);
    return cell;
  }
}
