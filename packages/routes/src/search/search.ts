import { classPairs, Evaluator } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { ROOMY_BITS } from "../budgets.js";
import { Attributes } from "../conditions/attributes.js";
import { findProxies } from "../conditions/proxies.js";
import { Graph, type Hop } from "../graph/graph.js";
import { type Listed, listRoutes } from "../graph/list-routes.js";
import { silentTables } from "../graph/silent-tables.js";
import { Walker } from "../graph/walker.js";
import { topicOf } from "../prices.js";
import { Field } from "./field.js";
import { ownGuards, sharedGuards } from "./guards.js";
import { countOf } from "./matrix.js";
import { fitOf } from "./mistakes.js";
import { type Noise, noiseIn } from "./noise.js";
import { Sample } from "./sample.js";
import { Customs, Tariff } from "./tariff.js";
import { Task } from "./task.js";
import { learnCustoms, share, takeTurns } from "./turns.js";

/** If valid rules give less than this share of the grants, the ACL has mistakes, and there is no exact policy to seek. */
const MOSTLY_VALID = 0.5;
const ROUNDS = 2;

/** The search for the rules of an ACL. It can be left at any step, and its tasks then hold the best so far. */
export class Search {
  readonly graph: Graph;
  readonly tasks: Task[] = [];
  readonly customs: Customs = new Customs();
  /** Present if `run` gave up on valid rules. */
  noise: Noise | undefined;
  /** A line for each budget that ran out. */
  readonly remarks: string[] = [];
  readonly #acl: Acl;
  readonly #pairs: readonly [string, string][];
  readonly #walker: Walker;
  readonly #silent = new Set<string>();

  readonly #hasGrant = (subject: number): boolean =>
    this.#acl.firstGrant[subject + 1] > this.#acl.firstGrant[subject];

  constructor(acl: Acl) {
    this.#acl = acl;
    this.#pairs = classPairs(acl);
    this.graph = new Graph(new Evaluator(acl.objects), new Set(this.#pairs.flat()));
    this.#walker = new Walker(acl.objects.all.length);
  }

  /**
   * Unless it `seeksExact` rules, it ends once it has the likely ones. So it does if it `expectsMistakes` and an
   * action shows them: the later ones are then outlined leniently, since an exact search would wear itself out on them.
   */
  *run(seeksExact: boolean, expectsMistakes: boolean = false): Generator<void> {
    const fields = yield* this.#fields(seeksExact);
    for (const field of fields) {
      const shared = sharedGuards(field, this.#hasGrant, this.customs);
      // An action with few grants has the plainest rules, and those often hold for the others too.
      const actions = [...field.sample.granted].sort(([, a], [, b]) => countOf(a) - countOf(b));
      for (const [action, granted] of actions) {
        const { sample } = field;
        const tariff = new Tariff(topicOf(action, sample.resourceType), this.customs);
        const holders = {
          subject: Array.from(sample.bySubject(granted), Boolean),
          resource: Array.from(sample.byResource(granted), Boolean),
        };
        const task = new Task(
          field,
          action,
          [...shared, ...ownGuards(field, holders, shared, tariff)],
          tariff,
          this.noise,
        );
        share(task, this.tasks);
        this.tasks.push(task);
        yield* task.outline();
        learnCustoms(this.tasks, this.customs);
        if (expectsMistakes && shareCovered([task]) < MOSTLY_VALID)
          this.noise ??= noiseIn([fitOf(task, task.likely)]);
      }
    }
    if (!seeksExact || this.noise || shareCovered(this.tasks) < MOSTLY_VALID) return;
    for (let round = 0; round < ROUNDS; round++) yield* takeTurns(this.tasks, this.customs);
    for (const task of this.tasks) {
      share(task, this.tasks);
      task.choose();
      task.dropPatchwork();
    }
    for (const { sample } of fields.filter(({ isSpent }) => isSpent))
      this.remarks.push(
        `the search for rules between ${sample.subjectType} and ${sample.resourceType} used up its budget, so better ones may be missed`,
      );
  }

  /** Where the routes are too many, the tables that say nothing go, and the rest are listed again. */
  *#fields(isExact: boolean): Generator<void, Field[]> {
    const { graph } = this;
    const isOpen = ({ from, to }: Hop): boolean => !this.#silent.has(from) && !this.#silent.has(to);
    const samples = this.#pairs.map((pair) => new Sample(this.#acl, ...pair));
    const list = function* (this: Search): Generator<void, { routes: Listed[]; isCut: boolean }[]> {
      const lists = [];
      for (const sample of samples) lists.push(yield* listRoutes(graph, this.#walker, sample, isOpen));
      return lists;
    };
    let lists = yield* list.call(this);
    const isCrowded = ({ routes, isCut }: (typeof lists)[number]): boolean =>
      isCut && (routes.at(-1)?.route.bits ?? 0) < ROOMY_BITS;
    while (lists.some(isCrowded)) {
      const verdicts = samples.map((sample, i) => silentTables(graph, sample, lists[i].routes));
      const isPassed = (table: string, i: number): boolean =>
        lists[i].routes.some(({ route }) => route.hops.some(({ to }) => to === table));
      const silent = [...new Set(verdicts.flatMap((each) => [...each]))].filter((table) =>
        verdicts.every((verdict, i) => verdict.has(table) || !isPassed(table, i)),
      );
      if (silent.length === 0) break;
      for (const table of silent) this.#silent.add(table);
      lists = yield* list.call(this);
    }
    const topics = samples.flatMap(({ granted, resourceType }) =>
      [...granted.keys()].map((action) => topicOf(action, resourceType)),
    );
    const attributes = new Attributes(graph, this.#walker, isOpen, topics);
    return samples.map((sample, i) => {
      const proxies = findProxies(attributes.ofParty(sample.subjectType), this.#hasGrant);
      return new Field(graph, this.#walker, attributes, sample, lists[i].routes, isExact, proxies);
    });
  }
}

/** The share of the tasks' grants that their chosen rules give. */
export function shareCovered(tasks: readonly Task[]): number {
  const sum = (count: (task: Task) => number): number =>
    tasks.reduce((total, task) => total + count(task), 0);
  return 1 - sum(({ uncovered }) => countOf(uncovered)) / (sum(({ granted }) => countOf(granted)) || 1);
}
