import { type Body, conjoined, keyOf, onParents } from "../body.js";
import { ACTION, LEAST_SHOWN } from "../parameters.js";
import type { Cells } from "./cells.js";
import type { RuleCode } from "./code.js";
import type { Decisions } from "./decisions.js";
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

/** The rules that have been tried against the evidence, of which some action could be worth its bits. */
export class Hypotheses {
  readonly all: Hypothesis[] = [];
  readonly #cells: Cells;
  readonly #code: RuleCode;
  readonly #decisions: Decisions;
  readonly #tried = new Map<string, Hypothesis | undefined>();

  constructor(cells: Cells, code: RuleCode, decisions: Decisions) {
    this.#cells = cells;
    this.#code = code;
    this.#decisions = decisions;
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
    const hypothesis: Hypothesis = { body, bits: this.#code.ofBody(body), claims: [] };
    const found = cells.evidence.kind === "decisions" ? this.#decisions.cellsOf(body) : cellsOf(cells, body);
    for (const [action, taken] of found) {
      const { grants = [], bits = 0 } = cells.hasTwins ? undecidedBy(cells, body, action) : {};
      const all = Int32Array.from([...taken, ...grants.map((grant) => cells.hopeOf(grant))]);
      hypothesis.claims.push({ owner: hypothesis, action, bits: ACTION + bits, cells: all.sort() });
    }
    return hypothesis.claims.length > 0 ? hypothesis : undefined;
  }
}

/** For each action that could be worth having, the cells of all the body's pairs. */
function cellsOf(cells: Cells, body: Body): [action: number, cells: number[]][] {
  const { acl } = cells.scope;
  const matches = cells.scope.matches(body);
  const subjects = matches.subjects.toArray();
  const { start, end } = matches.resources.range;
  const granted = new Map<number, number[]>();
  let pairs = 0;
  for (const subject of subjects) {
    if (!matches.select(subject)) continue;
    pairs += matches.count(Number.POSITIVE_INFINITY);
    for (let grant = acl.firstGrant[subject]; grant < acl.firstGrant[subject + 1]; grant++) {
      const [resource, action] = [acl.resourceOf[grant], acl.actionOf[grant]];
      if (resource < start || resource >= end || !matches.has(resource)) continue;
      if (!granted.get(action)?.push(grant)) granted.set(action, [grant]);
    }
  }

  const isWorthwhile = (grants: readonly number[]): boolean => {
    const saving = grants.reduce((sum, grant) => sum + cells.savingOf(grant), 0);
    const isShown = grants.length >= LEAST_SHOWN * (1 - cells.rates.absent) * pairs;
    return isShown && saving - (pairs - grants.length) * cells.costOf("absent") > ACTION;
  };
  return [...granted]
    .filter(([, grants]) => isWorthwhile(grants))
    .map(([action, grants]) => {
      const taken = grants.map((grant) => cells.ofGrant(grant));
      for (const subject of grants.length < pairs ? subjects : []) {
        if (!matches.select(subject)) continue;
        matches.visitWhile((resource) => {
          if (acl.find(subject, action, resource) < 0) taken.push(cells.ofOther(subject, action, resource));
          return true;
        });
      }
      return [action, taken];
    });
}
