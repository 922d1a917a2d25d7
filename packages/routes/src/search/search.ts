import { classPairs, Evaluator } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { ROOMY_BITS } from "../budgets.js";
import { type Attribute, holds } from "../conditions/attribute.js";
import { Attributes } from "../conditions/attributes.js";
import { findProxies } from "../conditions/proxies.js";
import { Graph, type Hop } from "../graph/graph.js";
import { type Listed, listRoutes } from "../graph/list-routes.js";
import { silentTables } from "../graph/silent-tables.js";
import { Walker } from "../graph/walker.js";
import { topicOf } from "../prices.js";
import { Field } from "./field.js";
import { findGuards } from "./guards.js";
import { type ConditionLiteral, conditionLiteral, type Side } from "./literal.js";
import { countOf } from "./matrix.js";
import { Sample } from "./sample.js";
import { Customs, Tariff } from "./tariff.js";
import { Task } from "./task.js";

/** To be without any grant at all says more than to be without those of one action. */
const WEIGHT_OF_NO_GRANT = 2;
/** If valid rules give less than this share of what the likely ones do, the ACL has mistakes, and there is no exact policy to seek. */
const MOSTLY_VALID = 0.5;
const ROUNDS = 2;

/** The search for the rules of an ACL. It can be left at any step, and its tasks then hold the best so far. */
export class Search {
  readonly graph: Graph;
  readonly tasks: Task[] = [];
  /** A line for each budget that ran out. */
  readonly remarks: string[] = [];
  readonly #acl: Acl;
  readonly #pairs: readonly [string, string][];
  readonly #walker: Walker;
  readonly #customs = new Customs();
  readonly #silent = new Set<string>();

  readonly #hasGrant = (subject: number): boolean =>
    this.#acl.firstGrant[subject + 1] > this.#acl.firstGrant[subject];

  constructor(acl: Acl) {
    this.#acl = acl;
    this.#pairs = classPairs(acl);
    this.graph = new Graph(new Evaluator(acl.objects), new Set(this.#pairs.flat()));
    this.#walker = new Walker(acl.objects.all.length);
  }

  /** Unless it `seeksExact` rules, it ends once it has the likely ones. */
  *run(seeksExact: boolean): Generator<void> {
    const fields = yield* this.#fields(seeksExact);
    for (const field of fields) {
      const shared = this.#sharedGuards(field);
      // An action with few grants has the plainest rules, and those often hold for the others too.
      const actions = [...field.sample.granted].sort(([, a], [, b]) => countOf(a) - countOf(b));
      for (const [action] of actions) {
        const tariff = new Tariff(topicOf(action, field.sample.resourceType), this.#customs);
        const task = new Task(
          field,
          action,
          [...shared, ...this.#ownGuards(field, action, shared, tariff)],
          tariff,
        );
        this.#share(task);
        this.tasks.push(task);
        yield* task.outline();
        this.#learn();
      }
    }
    if (!seeksExact || this.#shareCovered() < MOSTLY_VALID) return;
    for (let round = 0; round < ROUNDS; round++) {
      for (const task of this.tasks) {
        this.#share(task);
        task.choose();
        yield* task.complete();
        yield* task.improve();
        this.#learn();
      }
    }
    for (const task of this.tasks) {
      this.#share(task);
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

  /** The guards on the subjects that have no grant at all. */
  #sharedGuards({ sample, attributes, ranker }: Field): ConditionLiteral[] {
    const tariff = new Tariff(topicOf("", sample.subjectType), this.#customs);

    const tests = findGuards(
      attributes.ofParty(sample.subjectType),
      [...sample.subjects],
      this.#hasGrant,
      ranker,
      tariff,
      WEIGHT_OF_NO_GRANT,
    );
    return tests.map((test) => conditionLiteral("subject", test));
  }

  #ownGuards(
    { sample, attributes, ranker }: Field,
    action: string,
    shared: readonly ConditionLiteral[],
    tariff: Tariff,
  ): ConditionLiteral[] {
    const granted = sample.granted.get(action) as Int32Array;
    const onSide = (
      side: Side,
      className: string,
      objects: Int32Array,
      counts: Float64Array,
    ): ConditionLiteral[] => {
      const holders = new Set(objects.filter((_, i) => counts[i] > 0));
      const open = [...objects].filter((object) =>
        shared.every(({ kind, test }) => kind !== side || holds(test, object)),
      );
      const tests = findGuards(
        attributes.ofParty(className).filter((attribute) => !this.#entersJoinRows(attribute)),
        open,
        (object) => holders.has(object),
        ranker,
        tariff,
        1,
      );
      return tests.map((test) => conditionLiteral(side, test));
    };
    return [
      ...onSide("subject", sample.subjectType, sample.subjects, sample.bySubject(granted)),
      ...onSide("resource", sample.resourceType, sample.resources, sample.byResource(granted)),
    ];
  }

  /**
   * That an action's holders have some such row, as an admin's seat anywhere, follows from the route through those rows.
   * As a guard it would hide that the route needs a filter, and then grant by a seat elsewhere.
   */
  #entersJoinRows({ hops }: Attribute): boolean {
    const { graph } = this;
    const linksIn = (table: string): number =>
      graph.fieldsOf(table).filter((field) => !graph.holdsValues(field)).length;
    return hops.some(({ isBackward, isToOne, to }) => isBackward && !isToOne && linksIn(to) > 1);
  }

  /** Offers a task the rules of the other actions between its classes. */
  #share(task: Task): void {
    for (const other of this.tasks.filter(({ field }) => field === task.field))
      for (const { body } of other.chosen) task.borrow(body, other.tariff);
  }

  #learn(): void {
    this.#customs.learn(this.tasks.flatMap(({ chosen }) => chosen.map(({ body }) => body)));
  }

  #shareCovered(): number {
    const sum = (count: (task: Task) => number): number =>
      this.tasks.reduce((total, task) => total + count(task), 0);
    return 1 - sum(({ uncovered }) => countOf(uncovered)) / sum(({ granted }) => countOf(granted));
  }
}
