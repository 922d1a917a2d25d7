import type { IndexedRule } from "@orebac/evaluator";
import { ruleOf } from "../body.js";
import type { Mining } from "../gathering/explainer.js";
import type { Reach } from "../gathering/vocabulary.js";
import type { Scope } from "../sampling/scope.js";
import { type Task, tasksOf } from "../sampling/tasks.js";
import { Cells } from "./cells.js";
import { type Rates, RuleCode } from "./code.js";
import { Decisions } from "./decisions.js";
import type { Evidence } from "./evidence.js";
import { formerJobs } from "./former-jobs.js";
import { type Claim, Hypotheses, type Hypothesis } from "./hypotheses.js";
import { Proposer } from "./proposer.js";
import { Theory } from "./theory.js";

/** The rules that make the evidence shortest to write down. */
export interface Weighed {
  readonly rules: readonly IndexedRule[];
  /** The length of the rules and their exceptions together. */
  readonly bits: number;
  readonly rates: Rates;
}

/** Rounds end sooner if one leaves the rules as they were. Among decisions, few do. */
const MAX_ROUNDS = { acl: 4, log: 4, decisions: 2 };
/** A claim is not refined again after so small a change in what it alone gives. */
const SLIGHT = 0.1;
/** After this many seeds in a row that no rule is worth, and one more for each rule found, a task's other grants are left. */
const FRUITLESS = 6;

/** Searches the evidence in scope, from some rules and rates. The rates are estimated as it goes, unless `holdsRates`. */
export async function weigh(
  mining: Mining,
  scope: Scope,
  evidence: Evidence,
  start: Pick<Weighed, "rules" | "rates">,
  holdsRates: boolean = false,
): Promise<Weighed> {
  const tasks = [...tasksOf(mining.random, scope.acl, scope.grants).values()];
  const search = new Search(mining, new Cells(scope, evidence, tasks, start.rates));
  search.adopt(start.rules);
  for (let round = 0, isChanged = true; round < MAX_ROUNDS[evidence.kind] && isChanged; round++) {
    const before = new Set(search.claims);
    for (const task of tasks)
      await search.explainRest(task, round > 0 && search.isIllExplained(task) ? "far" : "near");
    if (!holdsRates) search.estimateRates();
    await search.refine();
    if (!holdsRates) search.estimateRates();
    isChanged = round === 0 || search.claims.some((claim) => !before.has(claim));
  }
  search.estimateRates();
  return search.result();
}

class Search {
  readonly #mining: Mining;
  readonly #cells: Cells;
  readonly #hypotheses: Hypotheses;
  readonly #proposer: Proposer;
  readonly #seeded: Record<Reach, Set<number>> = { near: new Set(), far: new Set() };
  readonly #finds = new Map<Task, number>();
  /** How many grants each claim alone gave when it was last refined. */
  readonly #refined = new Map<Claim, number>();
  #theory: Theory;

  constructor(mining: Mining, cells: Cells) {
    const code = new RuleCode(mining.prices, cells.scope.acl);
    this.#mining = mining;
    this.#cells = cells;
    const decisions = new Decisions(cells);
    this.#hypotheses = new Hypotheses(cells, code, decisions);
    this.#proposer = new Proposer(mining, cells, code, this.#hypotheses, decisions);
    this.#theory = new Theory(cells);
  }

  /** Those of rules. */
  get claims(): Claim[] {
    return this.#theory.claims.filter(({ owner }) => owner.body);
  }

  adopt(rules: readonly IndexedRule[]): void {
    this.#adoptNew(() => rules.flatMap((rule) => this.#hypotheses.offer(rule) ?? []));
  }

  /** Takes one unexplained grant of the task after another as a seed. */
  async explainRest(task: Task, reach: Reach): Promise<void> {
    let rest = this.#wanted(task);
    const finds = (): number => this.#finds.get(task) ?? 0;
    for (
      let fruitless = 0;
      fruitless < FRUITLESS + finds() && !(await this.#mining.isStopped());
      fruitless++
    ) {
      const seed = rest.find((grant) => !this.#seeded[reach].has(grant));
      if (seed === undefined) return;
      this.#seeded[reach].add(seed);
      const { saved } = this.#theory;
      this.#adoptNew(() => this.#proposer.propose(task, [seed], rest, reach));
      if (this.#theory.saved - saved < 1) continue;
      rest = this.#wanted(task);
      fruitless = -1;
      this.#finds.set(task, finds() + 1);
    }
  }

  /** Whether more of its grants are left than mistakes would account for. */
  isIllExplained(task: Task): boolean {
    return (
      this.#wanted(task).length >
      Math.min(0.25, 2 * this.#cells.rates.excess) * task.grants.length + FRUITLESS
    );
  }

  /** Seeks a better rule for what each one gives alone, and a wider one for all that it gives. Then chooses afresh. */
  async refine(): Promise<void> {
    const cells = this.#cells;
    const { random } = this.#mining;
    // Among decisions, nothing holds back a rule that is wider than the evidence.
    const seeksWider = cells.evidence.kind !== "decisions";
    for (const claim of this.claims) {
      if (await this.#mining.isStopped()) return;
      const tasks = cells.tasks.filter(({ action }) => action === claim.action);
      const isOwn = (grant: number): boolean => {
        const givers = this.#theory.giversOf(cells.ofGrant(grant));
        return givers.length === 1 && givers[0] === claim;
      };
      const owned = tasks.map((task) => ({ task, own: task.grants.filter(isOwn) }));
      const { task, own } = owned.reduce((a, b) => (b.own.length > a.own.length ? b : a));
      const change = Math.abs(own.length - (this.#refined.get(claim) ?? 0));
      if (own.length === 0 || change <= SLIGHT * own.length) continue;
      this.#refined.set(claim, own.length);
      const wanted = this.#wanted(task, claim);
      this.#adoptNew(() => [
        ...this.#proposer.loosen(claim.owner),
        ...this.#proposer.propose(task, [random.pick(own)], wanted, "near"),
        ...this.#proposer.propose(task, coreOf(cells, claim, own), wanted, "near"),
        ...(seeksWider ? this.#proposer.propose(task, [random.pick(own)], task.grants, "near") : []),
      ]);
    }
    this.#theory = new Theory(cells, this.claims);
    this.#theory.reconsider(this.#hypotheses.all);
    if (cells.evidence.kind === "acl") this.#theory.reconsider(formerJobs(cells, this.#theory));
  }

  /** Each rate counts one more of either outcome than was seen, so that none is ever 0. */
  estimateRates(): void {
    const cells = this.#cells;
    const given = { permitted: 0, undecided: 0, absent: 0, denied: 0 };
    const givenCells = [...cells.kinds.keys()].filter((cell) => this.#theory.giversOf(cell).length > 0);
    for (const cell of givenCells) given[cells.kinds[cell]]++;
    if (cells.evidence.kind === "log") cells.learnUsage(givenCells);
    const grants = cells.scope.grants.length;
    const unexplained = grants - Math.max(given.permitted, given.undecided);
    const share = (part: number, rest: number): number => (part + 1) / (part + rest + 2);
    const denials = cells.scope.acl.actions.reduce(
      (sum, _, action) => sum + cells.denialsOf(action).length,
      0,
    );
    const { kind } = cells.evidence;
    const others = kind === "decisions" ? denials - given.denied : grants - unexplained;
    cells.setRates({
      excess: Math.min(0.5, share(unexplained, others)),
      absent: share(given.absent, given.permitted),
      denied: share(given.denied, given.permitted),
    });
    this.#theory = new Theory(cells, this.#theory.claims);
  }

  result(): Weighed {
    const { scope, rates } = this.#cells;
    const theory = this.#theory;
    const rules = theory.hypotheses.flatMap((hypothesis) => {
      const actions = theory.claimsOf(hypothesis).map(({ action }) => scope.acl.actions[action]);
      return hypothesis.body ? [ruleOf(hypothesis.body, actions.sort())] : [];
    });
    const listed = scope.grants.reduce(
      (sum, grant) => sum + this.#cells.savingOf(grant) - Math.log2(1 - rates.absent),
      0,
    );
    return { rules, bits: listed - theory.saved, rates };
  }

  /** The task's grants that no claim gives, other than `apart`. */
  #wanted({ grants }: Task, apart?: Claim): number[] {
    return grants.filter((grant) =>
      this.#theory.giversOf(this.#cells.hopeOf(grant)).every((claim) => claim === apart),
    );
  }

  /** Weighs what is proposed, and whatever else was tried on the way. */
  #adoptNew(propose: () => readonly Hypothesis[]): void {
    const { all } = this.#hypotheses;
    const known = all.length;
    const proposed = propose();
    this.#theory.adopt([...new Set([...proposed, ...all.slice(known)])]);
  }
}

/** Those of a claim's grants whose subject and resource it is both mostly right for. The others may be mistakes. */
function coreOf(cells: Cells, claim: Claim, grants: readonly number[]): readonly number[] {
  const { acl } = cells.scope;
  const [bySubject, byResource] = [cells.subjects, cells.resources].map((objectOf) => {
    const savings = new Map<number, number>();
    for (const cell of claim.cells)
      savings.set(objectOf[cell], (savings.get(objectOf[cell]) ?? 0) + cells.savings[cell]);
    return (object: number): boolean => (savings.get(object) ?? 0) > 0;
  });
  const core = grants.filter((grant) => bySubject(acl.subjectOf[grant]) && byResource(acl.resourceOf[grant]));
  return core.length > 0 ? core : grants;
}
