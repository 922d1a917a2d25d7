import { printCondition, printConstant, printConstraint } from "@orebac/grammar/printer";
import {
  type Grant,
  membersOf,
  navigate,
  type ObjectModel,
  Reliance,
  type Rule,
  type Scalar,
  type Truth,
  truthOfCondition,
  truthOfConstraint,
  type UnknownCell,
  unknownCellsOn,
} from "@orebac/model";
import { chainsOf } from "./chains.js";
import { named } from "./rows.js";
import { definitionOf } from "./sentence.js";

/** One thing that a rule asks of a request. */
export interface Step {
  readonly text: string;
  readonly holds: boolean;
  /** Present if it is neither true nor false: the unknown values that it turns on, such as `team of User ann`. */
  readonly unknown?: readonly string[];
  /** The objects behind it, a chain a line, and then what its relations mean. */
  readonly evidence: readonly string[];
}

export interface RuleTrace {
  /** Rules count from 1. */
  readonly number: number;
  readonly rule: Rule;
  /** Its atoms, after any mismatch of action or class. */
  readonly steps: readonly Step[];
}

export interface Explanation {
  readonly allowed: boolean;
  /** Present if the request is denied only for want of these values. */
  readonly unknown?: readonly string[];
  /** The rules that allow the request or, if none does, those that come nearest. */
  readonly rules: readonly RuleTrace[];
}

const NEAREST = 3;
const MAX_UNKNOWN_SHOWN = 4;
/** What a wrong class or action weighs against a failing atom. */
const CLASS_DISTANCE = 100;
const ACTION_DISTANCE = 10;

/** Why the rules allow or deny a request, by the plain evaluator. */
export function explain(objects: ObjectModel, rules: readonly Rule[], request: Grant): Explanation {
  const traces = rules.map((rule, i) => ({ number: i + 1, rule, ...trace(objects, rule, request) }));
  const allowing = traces.filter(({ distance }) => distance === 0);
  const nearest = traces
    .sort((a, b) => a.distance - b.distance)
    .filter(({ distance }) => distance - traces[0].distance < ACTION_DISTANCE / 2);
  const undecided =
    allowing.length > 0
      ? []
      : traces.filter(({ steps }) => steps.every(({ holds, unknown }) => holds || unknown));
  const shown = [allowing, undecided].find((each) => each.length > 0) ?? nearest.slice(0, NEAREST);
  const unknown = new Set(undecided.flatMap(({ steps }) => steps.flatMap((step) => step.unknown ?? [])));
  return {
    allowed: allowing.length > 0,
    ...(unknown.size > 0 && { unknown: [...unknown] }),
    rules: shown.map(({ number, rule, steps }) => ({ number, rule, steps })),
  };
}

function trace(objects: ObjectModel, rule: Rule, request: Grant): { steps: Step[]; distance: number } {
  const { classes } = objects;
  const ends = { subject: objects.all[request.subject], resource: objects.all[request.resource] };
  const sides = (["subject", "resource"] as const).filter((side) =>
    classes.isA(ends[side].className, rule[`${side}Type`]),
  );
  const mismatches = (["subject", "resource"] as const)
    .filter((side) => !sides.includes(side))
    .map(
      (side): Step => ({
        text: `the ${side} has class ${rule[`${side}Type`]}`,
        holds: false,
        evidence: [`it has class ${ends[side].className}`],
      }),
    );
  const action = rule.actions.includes(request.action)
    ? []
    : [{ text: `the rule has the action ${printConstant(request.action)}`, holds: false, evidence: [] }];

  const definitions = (part: Partial<Rule>): string[] => {
    const alone = { ...rule, subjectCondition: [], resourceCondition: [], constraint: [], ...part };
    return new Reliance(classes, [alone]).relations.map((relation) => definitionOf(relation, classes));
  };
  const atoms: Step[] = sides.flatMap((side) =>
    rule[`${side}Condition`].map((atom) =>
      stepOf(
        printCondition(side, atom, classes.language),
        truthOfCondition(objects, ends[side], atom),
        unknownCellsOn(objects, ends[side], atom.path),
        [
          ...chainsOf(objects, ends[side], atom.path, membersOf(atom.value)),
          ...definitions({ [`${side}Condition`]: [atom] }),
        ],
      ),
    ),
  );
  for (const atom of sides.length === 2 ? rule.constraint : []) {
    const valuesAt = (side: "subject" | "resource"): readonly Scalar[] =>
      membersOf(navigate(objects, ends[side], atom[`${side}Path`]) ?? []);
    atoms.push(
      stepOf(
        printConstraint(atom, classes.language),
        truthOfConstraint(objects, ends.subject, ends.resource, atom),
        sides.flatMap((side) => unknownCellsOn(objects, ends[side], atom[`${side}Path`])),
        [
          ...chainsOf(objects, ends.subject, atom.subjectPath, valuesAt("resource")),
          ...chainsOf(objects, ends.resource, atom.resourcePath, valuesAt("subject")),
          ...definitions({ constraint: [atom] }),
        ],
      ),
    );
  }
  const failing = atoms.filter(({ holds }) => !holds).length;
  // Of two rules that fail as often, the one that has more right is nearer.
  const distance =
    CLASS_DISTANCE * mismatches.length +
    ACTION_DISTANCE * action.length +
    failing +
    (failing > 0 ? failing / (atoms.length + 1) : 0);
  return { steps: [...mismatches, ...action, ...atoms], distance };
}

function stepOf(
  text: string,
  truth: Truth,
  cells: readonly UnknownCell[],
  evidence: readonly string[],
): Step {
  if (truth !== undefined) return { text, holds: truth, evidence };
  const unknown = [...new Set(cells.map(({ object, field }) => `${field} of ${named(object)}`))];
  const more = unknown.length > MAX_UNKNOWN_SHOWN ? [`${unknown.length - MAX_UNKNOWN_SHOWN} more`] : [];
  const cause = `it turns on what is unknown: ${[...unknown.slice(0, MAX_UNKNOWN_SHOWN), ...more].join(", ")}`;
  return { text, holds: false, unknown, evidence: [cause, ...evidence] };
}
