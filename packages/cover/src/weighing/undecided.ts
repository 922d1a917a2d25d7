import { type ConditionAtom, ObjectSet, type Side } from "@orebac/evaluator";
import { spread } from "@orebac/evaluator/internal";
import { type Body, ruleOf } from "../body.js";
import { NEARLY_ALL_KNOWN } from "../parameters.js";
import type { Scope } from "../sampling/scope.js";
import type { Cells } from "./cells.js";

/** The grants that a rule would give if some unknown values were as it needs them, and the bits of assuming so. */
export interface Undecided {
  readonly grants: readonly number[];
  readonly bits: number;
}

/** Beyond this many pairs, those of some subjects stand for all. */
const MAX_PAIRS = 20_000;

/**
 * The pairs that turn on an unknown value count neither for a rule nor against it. But each object that is unknown must
 * be assumed one way or the other, and an unlikely assumption costs bits. Otherwise ignorance would explain anything.
 */
export function undecidedBy({ scope, tasks }: Cells, body: Body, action: number): Undecided {
  const { acl, evaluator } = scope;
  const [subjects, resources] = SIDES.map((side) => new Doubts(scope, body, side));
  const matches = evaluator.relate(
    subjects.possible.retain(scope.subjects),
    resources.possible,
    body.constraint,
  );
  for (const subject of matches.subjects.toArray()) {
    if (!matches.select(subject)) continue;
    matches.visitWhile((resource) => {
      const [isSure, isResourceSure] = [subjects.isSure(subject), resources.isSure(resource)];
      const isGranted = isSure !== isResourceSure && acl.find(subject, action, resource) >= 0;
      if (isSure && !isResourceSure) resources.count(resource, isGranted);
      if (!isSure && isResourceSure) subjects.count(subject, isGranted);
      return true;
    });
  }

  const rule = ruleOf(body, []);
  const candidates = tasks.flatMap((task) => (task.action === action ? task.grants : []));
  const grants = candidates.filter((grant) => {
    const [subject, resource] = [acl.subjectOf[grant], acl.resourceOf[grant]];
    return (
      evaluator.mayGrant(rule, subject, resource) && !subjects.fails(subject) && !resources.fails(resource)
    );
  });
  const matching = matchingBits(
    scope,
    body,
    action,
    subjects.possible.toArray(),
    resources.possible.toArray(),
  );
  return { grants, bits: matching + subjects.bits() + resources.bits() };
}

/** What it takes to say, of the pairs whose constraint turns on an unknown value, which are granted. */
function matchingBits(
  { acl }: Scope,
  { constraint }: Body,
  action: number,
  allSubjects: readonly number[],
  resources: readonly number[],
): number {
  if (constraint.length === 0) return 0;
  const subjects = spread(allSubjects, Math.ceil(MAX_PAIRS / resources.length));
  const tallies = constraint.map(() => ({ holds: 0, fails: 0, granted: 0, absent: 0 }));
  for (const subject of subjects) {
    for (const resource of resources) {
      const failing = constraint.filter((atom) => !atom.mayHold(subject, resource));
      if (failing.length === 1) tallies[constraint.indexOf(failing[0])].fails++;
      if (failing.length > 0) continue;
      const outcome = acl.find(subject, action, resource) < 0 ? "absent" : "granted";
      for (const [i, atom] of constraint.entries())
        tallies[i][atom.holds(subject, resource) ? "holds" : outcome]++;
    }
  }
  const bits = tallies.reduce((sum, { holds, fails, granted, absent }) => {
    const chance = (holds + 0.5) / (holds + fails + 1);
    return sum - granted * Math.log2(chance) - absent * Math.log2(1 - chance);
  }, 0);
  return (bits * allSubjects.length) / Math.max(1, subjects.length);
}

const SIDES: readonly Side[] = ["subject", "resource"];

/** The objects on one side whose conditions turn on an unknown value, and how their pairs stand in the evidence. */
class Doubts {
  readonly possible: ObjectSet;
  readonly #sure: ObjectSet;
  readonly #conditions: readonly ConditionAtom[];
  readonly #tallies = new Map<number, { pairs: number; granted: number }>();

  constructor({ evaluator }: Scope, body: Body, side: Side) {
    const className = body[`${side}Type`];
    this.#conditions = body[`${side}Condition`];
    this.#sure = evaluator.select(className, this.#conditions);
    this.possible = ObjectSet.full(evaluator.objects.range(className));
    for (const atom of this.#conditions) this.possible.retain(atom.possibleObjects());
  }

  isSure(object: number): boolean {
    return this.#sure.has(object);
  }

  count(object: number, isGranted: boolean): void {
    const { pairs = 0, granted = 0 } = this.#tallies.get(object) ?? {};
    this.#tallies.set(object, { pairs: pairs + 1, granted: granted + Number(isGranted) });
  }

  fails(object: number): boolean {
    const tally = this.#tallies.get(object);
    return tally !== undefined && tally.granted < NEARLY_ALL_KNOWN * tally.pairs;
  }

  bits(): number {
    const likelihoods = this.#conditions.map(likelihoodOf);
    return [...this.#tallies.keys()].reduce((sum, object) => {
      const chance = this.#conditions.reduce(
        (all, atom, i) => (atom.holds(object) ? all : all * likelihoods[i]),
        1,
      );
      return sum - Math.log2(this.fails(object) ? 1 - chance : chance);
    }, 0);
  }
}

/** How often the condition holds where that is known. */
function likelihoodOf(atom: ConditionAtom): number {
  const { start, end } = atom.operand.column.range;
  const holding = atom.objects().size;
  const known = end - start - (atom.possibleObjects().size - holding);
  return (holding + 0.5) / (known + 1);
}
