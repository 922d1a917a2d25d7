import { type Body, conjoined, keyOf, onParents } from "../body.js";
import type { Cells } from "./cells.js";
import { ACTION, type RuleCode } from "./code.js";
import { undecidedBy } from "./undecided.js";

/** Something that would explain part of the evidence: a rule's body or, if there is none, a cause of mistakes. */
export interface Hypothesis {
  readonly body?: Body;
  readonly bits: number;
  readonly claims: Claim[];
}

/** The cells that a hypothesis gives with one action. A policy may take any of its claims. */
export interface Claim {
  readonly owner: Hypothesis;
  readonly action: number;
  /** What it adds to its owner's bits. */
  readonly bits: number;
  /** Ascending. */
  readonly cells: Int32Array;
}

/** The evidence must show at least this share of what it would of a true rule. */
const LEAST_SHOWN = 0.6;

/** The rules that have been tried against the evidence, of which some action could be worth its bits. */
export class Hypotheses {
  readonly all: Hypothesis[] = [];
  readonly #cells: Cells;
  readonly #code: RuleCode;
  readonly #tried = new Map<string, Hypothesis | undefined>();

  constructor(cells: Cells, code: RuleCode) {
    this.#cells = cells;
    this.#code = code;
  }

  /** Tries a body, and the same on wider classes. */
  offer(given: Body): Hypothesis | undefined {
    const { evaluator } = this.#cells.scope;
    const body = conjoined(evaluator, given);
    const key = keyOf(body);
    if (this.#tried.has(key)) return this.#tried.get(key);
    const hypothesis = this.#try(body);
    this.#tried.set(key, hypothesis);
    if (!hypothesis) return undefined;
    this.all.push(hypothesis);
    for (const wider of onParents(evaluator, body)) this.offer(wider);
    return hypothesis;
  }

  #try(body: Body): Hypothesis | undefined {
    const cells = this.#cells;
    const { scope } = cells;
    const { acl } = scope;
    const matches = scope.matches(body);
    const subjects = matches.subjects.toArray();
    const { start, end } = matches.resources.range;

    // The grants show which actions are in question, and how many pairs could be worth having.
    const granted = new Map<number, number[]>();
    let pairs = 0;
    const savings = new Float64Array(acl.actions.length);
    const absentCost = cells.costOf("absent");
    for (const subject of subjects) {
      if (!matches.select(subject)) continue;
      pairs += matches.count(Number.POSITIVE_INFINITY);
      for (let grant = acl.firstGrant[subject]; grant < acl.firstGrant[subject + 1]; grant++) {
        const [resource, action] = [acl.resourceOf[grant], acl.actionOf[grant]];
        if (resource < start || resource >= end || !matches.has(resource)) continue;
        if (!granted.get(action)?.push(grant)) granted.set(action, [grant]);
        savings[action] += cells.savingOf(grant) + absentCost;
      }
    }
    const leastShown = LEAST_SHOWN * (1 - cells.rates.absent) * pairs;
    const worthwhile = [...granted].filter(
      ([action, grants]) => grants.length >= leastShown && savings[action] - pairs * absentCost > ACTION,
    );
    if (worthwhile.length === 0) return undefined;

    const hypothesis: Hypothesis = { body, bits: this.#code.ofBody(body), claims: [] };
    for (const [action, grants] of worthwhile) {
      const taken = grants.map((grant) => cells.ofGrant(grant));
      const candidates = cells.hasTwins
        ? cells.tasks.flatMap((task) => (task.action === action ? task.grants : []))
        : [];
      const undecided = cells.hasTwins
        ? undecidedBy(scope, body, action, candidates)
        : { grants: [], bits: 0 };
      for (const grant of undecided.grants) taken.push(cells.hopeOf(grant));
      for (const subject of grants.length < pairs ? subjects : []) {
        if (!matches.select(subject)) continue;
        matches.visitWhile((resource) => {
          if (acl.find(subject, action, resource) < 0) taken.push(cells.ofOther(subject, action, resource));
          return true;
        });
      }
      hypothesis.claims.push({
        owner: hypothesis,
        action,
        bits: ACTION + undecided.bits,
        cells: Int32Array.from(taken).sort(),
      });
    }
    return hypothesis;
  }
}
