import type { ConditionAtom } from "@orebac/evaluator";
import { membersOf } from "@orebac/model";
import { type Body, bodyOf, type Literal, literalsOf, type Types } from "../body.js";
import type { Mining } from "../gathering/explainer.js";
import { PairTable } from "../gathering/pair-table.js";
import { MAX_SET, type Reach } from "../gathering/vocabulary.js";
import type { Task } from "../sampling/tasks.js";
import type { Cells } from "./cells.js";
import type { RuleCode } from "./code.js";
import type { Decisions } from "./decisions.js";
import { type Fit, fit, type Stratum, worthOf } from "./fit.js";
import type { Hypotheses, Hypothesis } from "./hypotheses.js";
import { type Sampled, samplePairs } from "./sample-pairs.js";

/** The pairs of a sample that are not permitted. */
interface Absent extends Sampled {
  readonly members: Int32Array;
}

/** How many wanted grants a search weighs rules by, and how many other pairs. */
const MAX_WANTED = 256;
const MAX_PAIRS = 1024;
/** Where there are no more pairs than this, all are used. */
const FEW_PAIRS = 6144;
/** How many times a search may look closer at the pairs of its best conjunction. */
const MAX_ZOOMS = 3;
/** How many results of a search are tried on all the evidence, and how many further constants in a condition. */
const TRIALS = 3;

/** Proposes rules for given grants. Samples guide it; what it proposes has been tried on all the evidence in scope. */
export class Proposer {
  readonly #mining: Mining;
  readonly #cells: Cells;
  readonly #code: RuleCode;
  readonly #hypotheses: Hypotheses;
  readonly #samples = new Map<string, Sampled>();
  readonly #absent = new Map<Task, Absent>();
  readonly #decisions: Decisions;

  constructor(mining: Mining, cells: Cells, code: RuleCode, hypotheses: Hypotheses, decisions: Decisions) {
    this.#decisions = decisions;
    this.#mining = mining;
    this.#cells = cells;
    this.#code = code;
    this.#hypotheses = hypotheses;
  }

  /** Rules that give all the seeds and many of `wanted`, which are grants of its task in random order. */
  propose(task: Task, seeds: readonly number[], wanted: readonly number[], reach: Reach): Hypothesis[] {
    const { scope } = this.#cells;
    const literals = this.#mining.vocabulary.literals(scope.acl, task, seeds, reach);
    const isDecided = this.#cells.evidence.kind === "decisions";
    const fitting = {
      wanted: this.#wantedStratum(task, seeds[0], wanted),
      literals,
      code: this.#code,
      isHasty: isDecided,
    };
    const denials = this.#denialsStrata(task);
    const proposals = new Set<Hypothesis>();
    let start: readonly Literal[] = [];
    let absent = isDecided ? undefined : this.#absentIn(task);
    for (let zooms = 0; ; zooms++) {
      const weighted = absent ? [{ ...absent, bitsEach: absent.weight * this.#cells.costOf("absent") }] : [];
      const fits = fit({ ...fitting, unwanted: [...weighted, ...denials], start }).filter(isHopeful);
      for (const { conjunction } of fits.slice(0, TRIALS)) {
        const hypothesis = this.#hypotheses.offer(bodyOf(task, conjunction));
        if (hypothesis) proposals.add(hypothesis);
      }
      // A sample says little of a conjunction that few of its pairs satisfy, so the search goes on among those alone.
      const [best] = fits;
      const hasGrown = best !== undefined && worthOf(best) > 0 && best.conjunction !== start;
      if (!hasGrown || !absent || absent.weight === 1 || zooms === MAX_ZOOMS) break;
      start = best.conjunction;
      absent = this.#notPermitted(
        task,
        samplePairs(scope, bodyOf(task, start), MAX_PAIRS, this.#mining.random),
      );
    }
    const worth = this.#worthTo(task, wanted);
    const [best] = [...proposals].sort((a, b) => worth(b) - worth(a));
    return best ? [...proposals, ...this.#widened(task, best, wanted, worth)] : [];
  }

  /** The rules with one atom less than the hypothesis. */
  loosen({ body }: Hypothesis): Hypothesis[] {
    const conjunction = body ? literalsOf(body) : [];
    return conjunction.flatMap((spare) => {
      const rest = conjunction.filter((each) => each !== spare);
      return this.#hypotheses.offer(bodyOf(body as Body, rest)) ?? [];
    });
  }

  /** What a hypothesis would save by itself, if only the wanted grants counted. */
  #worthTo(task: Task, wanted: readonly number[]): (hypothesis: Hypothesis) => number {
    const { savings } = this.#cells;
    const isWanted = new Uint8Array(savings.length);
    for (const grant of wanted) isWanted[this.#cells.hopeOf(grant)] = 1;
    return ({ claims, bits }) => {
      const claim = claims.find(({ action }) => action === task.action);
      let worth = claim ? -bits - claim.bits : Number.NEGATIVE_INFINITY;
      for (const cell of claim?.cells ?? []) if (savings[cell] < 0 || isWanted[cell]) worth += savings[cell];
      return worth;
    };
  }

  /** For each condition, the rule with as many more constants there as pay for themselves. */
  #widened(
    task: Task,
    hypothesis: Hypothesis,
    wanted: readonly number[],
    worth: (each: Hypothesis) => number,
  ): Hypothesis[] {
    const { acl, evaluator } = this.#cells.scope;
    const conjunction = literalsOf(hypothesis.body as Body);
    return conjunction.flatMap((literal) => {
      if (literal.part === "constraint") return [];
      const { part } = literal;
      const { operand, definition } = literal.atom;
      const { merge, tightest } = definition.condition ?? {};
      if (!merge || !tightest) return [];
      const rest = conjunction.filter((each) => each !== literal);
      const objectOf = part === "subject" ? acl.subjectOf : acl.resourceOf;
      const missed = wanted
        .slice(0, MAX_WANTED)
        .filter(
          (grant) =>
            !literal.atom.holds(objectOf[grant]) &&
            holdFor(rest, acl.subjectOf[grant], acl.resourceOf[grant]),
        );
      let best = { hypothesis, atom: literal.atom as ConditionAtom, worth: worth(hypothesis) };
      let failures = 0;
      for (const entry of commonestFirst(missed.map((grant) => operand.column.at(objectOf[grant])))) {
        const value = operand.column.decode(entry);
        const [own] = value === undefined ? [] : tightest([value], [value], operand);
        const constant = own === undefined ? undefined : merge(best.atom.value, own);
        if (constant === undefined || membersOf(constant).length > MAX_SET) continue;
        const atom = evaluator.condition(operand, definition, constant);
        const wider = this.#hypotheses.offer(bodyOf(task, [...rest, { part, atom }]));
        if (wider && worth(wider) > best.worth) best = { hypothesis: wider, atom, worth: worth(wider) };
        else if (++failures === TRIALS) break;
      }
      return best.hypothesis === hypothesis ? [] : [best.hypothesis];
    });
  }

  #wantedStratum(task: Task, seed: number, wanted: readonly number[]): Stratum {
    if (this.#cells.evidence.kind === "decisions") {
      const isWanted = new Uint8Array(this.#cells.savings.length);
      for (const grant of wanted) isWanted[this.#cells.ofGrant(grant)] = 1;
      return {
        ...this.#decisions.among(task, (cell) => isWanted[cell] === 1),
        bitsEach: this.#cells.savingOf(seed),
      };
    }
    const { acl } = this.#cells.scope;
    const table = new PairTable();
    for (const grant of new Set([seed, ...wanted.slice(0, MAX_WANTED)]))
      table.add(acl.subjectOf[grant], acl.resourceOf[grant]);
    const weight = Math.max(1, wanted.length / table.size);
    return { table, members: table.where(() => true), bitsEach: weight * this.#cells.savingOf(seed) };
  }

  #sampleOf(types: Types): Sampled {
    const key = `${types.subjectType} ${types.resourceType}`;
    if (!this.#samples.has(key)) {
      const { scope } = this.#cells;
      const body = bodyOf(types, []);
      const most = scope.countPairs(types) <= FEW_PAIRS ? FEW_PAIRS : MAX_PAIRS;
      this.#samples.set(key, samplePairs(scope, body, most, this.#mining.random));
    }
    return this.#samples.get(key) as Sampled;
  }

  #absentIn(task: Task): Absent {
    const absent = this.#absent.get(task) ?? this.#notPermitted(task, this.#sampleOf(task));
    this.#absent.set(task, absent);
    return absent;
  }

  #notPermitted({ action }: Task, sampled: Sampled): Absent {
    const { acl } = this.#cells.scope;
    return {
      ...sampled,
      members: sampled.table.where((subject, resource) => acl.find(subject, action, resource) < 0),
    };
  }

  /** The requests of the task that were denied, if any were. */
  #denialsStrata(task: Task): Stratum[] {
    const cells = this.#cells;
    if (cells.denialsOf(task.action).length === 0) return [];
    const denials = this.#decisions.among(task, (cell) => cells.kinds[cell] === "denied");
    return [{ ...denials, bitsEach: cells.costOf("denied") }];
  }
}

/** Whether it would pay if another action shared its body. */
function isHopeful(each: Fit): boolean {
  return 2 * worthOf(each) + each.bits > 0;
}

function holdFor(literals: readonly Literal[], subject: number, resource: number): boolean {
  return literals.every((literal) =>
    literal.part === "constraint"
      ? literal.atom.holds(subject, resource)
      : literal.atom.holds(literal.part === "subject" ? subject : resource),
  );
}

function commonestFirst(items: readonly number[]): number[] {
  const counts = new Map<number, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([item]) => item);
}
