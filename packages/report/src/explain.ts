import { printCondition, printConstant, printConstraint } from "@orebac/grammar/printer";
import {
  type Grant,
  membersOf,
  navigate,
  type ObjectModel,
  Reliance,
  type Rule,
  type Scalar,
  satisfiesCondition,
  satisfiesConstraint,
} from "@orebac/model";
import { chainsOf } from "./chains.js";
import { definitionOf } from "./sentence.js";

/** One thing that a rule asks of a request. */
export interface Step {
  readonly text: string;
  readonly holds: boolean;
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
  /** The rules that allow the request or, if none does, those that come nearest. */
  readonly rules: readonly RuleTrace[];
}

const NEAREST = 3;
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
  const shown = allowing.length > 0 ? allowing : nearest.slice(0, NEAREST);
  return {
    allowed: allowing.length > 0,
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
    rule[`${side}Condition`].map((atom) => ({
      text: printCondition(side, atom, classes.language),
      holds: satisfiesCondition(objects, ends[side], atom),
      evidence: [
        ...chainsOf(objects, ends[side], atom.path, membersOf(atom.value)),
        ...definitions({ [`${side}Condition`]: [atom] }),
      ],
    })),
  );
  for (const atom of sides.length === 2 ? rule.constraint : []) {
    const valuesAt = (side: "subject" | "resource"): readonly Scalar[] =>
      membersOf(navigate(objects, ends[side], atom[`${side}Path`]) ?? []);
    atoms.push({
      text: printConstraint(atom, classes.language),
      holds: satisfiesConstraint(objects, ends.subject, ends.resource, atom),
      evidence: [
        ...chainsOf(objects, ends.subject, atom.subjectPath, valuesAt("resource")),
        ...chainsOf(objects, ends.resource, atom.resourcePath, valuesAt("subject")),
        ...definitions({ constraint: [atom] }),
      ],
    });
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
