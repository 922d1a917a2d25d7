/** Paths as chains of arrows: forwards from the resource, and backwards to the subject. */
import { printRelation } from "@orebac/grammar/printer";
import {
  type Field,
  followStep,
  membersOf,
  type OralObject,
  type PathStep,
  type Scalar,
} from "@orebac/model";
import { isBundled } from "@orebac/model/internal";
import type { Expression } from "../lowered.js";
import type { Fact } from "./draft.js";
import { arrow, joined, reference } from "./expressions.js";
import { anyoneAt, type Scope, typeOf } from "./scope.js";

/** The subjects that an object leads to. `"itself"` is the object, as a subject. */
export type Onward = "itself" | { readonly expression: Expression; readonly label: string };

/** A relation, with the types at its ends. */
interface Link {
  readonly from: string;
  readonly name: string;
  readonly to: string;
}

type Direction = "forwards" | "backwards";

/** From an instance of `start`, along the steps, and on from wherever they end. */
export function forwards(scope: Scope, start: string, steps: readonly PathStep[], onward: Onward): Onward {
  return steps.reduceRight(
    (rest, step, at) => take(scope, steps[at - 1]?.field.type ?? start, step, "forwards", rest),
    onward,
  );
}

/** From wherever the steps end, back to the subjects of the class `start` that they begin at. */
export function backwards(scope: Scope, start: string, steps: readonly PathStep[]): Onward {
  return steps.reduce<Onward>(
    (rest, step, at) => take(scope, steps[at - 1]?.field.type ?? start, step, "backwards", rest),
    "itself",
  );
}

export function spelt({ draft, objects, subject }: Scope, onward: Onward): Exclude<Onward, "itself"> {
  if (onward !== "itself") return onward;
  const name = draft.relation({
    type: subject,
    key: ["itself"],
    label: "itself",
    subject: { type: subject },
    upkeep: `from each ${subject} to itself`,
    origin: { kind: "path", className: subject, path: [] },
    facts: () => objects.instances(subject).map(({ id }) => [id, id]),
  });
  return { expression: reference(name), label: name };
}

export function across({ draft }: Scope, { name, to }: Omit<Link, "from">, onward: Onward): Onward {
  if (onward === "itself") return { expression: reference(name), label: name };
  const target = draft.named(to, onward.label, onward.expression);
  return { expression: arrow(name, target), label: `${name}_${target}` };
}

/** `holder` is the class that the path has reached before the step. */
function take(scope: Scope, holder: string, step: PathStep, direction: Direction, onward: Onward): Onward {
  const { classes } = scope.objects;
  const { field, modifier } = step;
  if (!modifier) return across(scope, fieldLink(scope, field, direction), onward);
  if (!isBundled(classes.language, modifier))
    return across(scope, listedLink(scope, step, direction), onward);

  const link = fieldLink(scope, field, direction);
  scope.recurses(link.from, link.name);
  const once = spelt(scope, onward === "itself" ? across(scope, link, onward) : onward);
  const label = onward === "itself" ? `${link.name}_at_any_depth` : `inherited_${once.label}`;
  const name = scope.draft.permission(link.from, [link.name, once.expression], label, (own) =>
    joined("union", [once.expression, arrow(link.name, own)]),
  );
  const repeated = { expression: reference(name), label: name };
  const oneOrMore = spelt(scope, onward === "itself" ? repeated : across(scope, link, repeated));
  if (modifier.suffix === "+") return oneOrMore;

  // With no step taken, the start counts only if it has the field's type.
  const alwaysCounts = classes.isA(holder, field.type);
  if (alwaysCounts && onward !== "itself") return repeated;
  const here = spelt(scope, onward);
  const zero = joined("intersection", [
    here.expression,
    ...(alwaysCounts ? [] : [anyoneAt(scope, field.type)]),
  ]);
  return { expression: joined("union", [zero, oneOrMore.expression]), label: `${here.label}_or_${name}` };
}

function fieldLink(scope: Scope, field: Field, direction: Direction): Link {
  const { classes } = scope.objects;
  const { name, relation } = field;
  const upkeep = relation && printRelation(relation, classes);
  return linkOf(scope, field, name, direction, upkeep, ({ fields }) => membersOf(fields.get(name) ?? []));
}

/** What a plugin's modifier does is not known here, so each object is linked to all that the step reaches. */
function listedLink(scope: Scope, step: PathStep, direction: Direction): Link {
  const written = `${step.field.name}${step.modifier?.suffix}`;
  return linkOf(
    scope,
    step.field,
    written,
    direction,
    `all that ${step.field.owner}.${written} yields`,
    (object) => followStep(scope.objects, object, step).map(({ id }) => id),
  );
}

function linkOf(
  scope: Scope,
  { owner, type }: Field,
  written: string,
  direction: Direction,
  upkeep: string | undefined,
  membersAt: (object: OralObject) => readonly Scalar[],
): Link {
  const isForwards = direction === "forwards";
  const [from, to] = (isForwards ? [owner, type] : [type, owner]).map((each) => typeOf(scope, each));
  const name = scope.draft.relation({
    type: from,
    key: [direction, owner, written],
    label: isForwards ? written : holdersLabel(owner, written, type),
    subject: { type: to },
    comment: isForwards ? undefined : `the reverse of ${upkeep ?? `${owner}.${written}`}`,
    upkeep: upkeep && (isForwards ? upkeep : `the reverse of ${upkeep}`),
    origin: { kind: "path", className: owner, path: [written], isReversed: !isForwards },
    *facts(): Iterable<Fact> {
      for (const object of scope.objects.instances(owner)) {
        for (const member of membersAt(object))
          yield isForwards ? [object.id, String(member)] : [String(member), object.id];
      }
    },
  });
  return { from, name, to };
}

/** `User.team` backwards is a team's `Users`, and `User.manager` a user's `Users_with_manager`. */
export function holdersLabel(owner: string, field: string, type: string): string {
  const holders = owner.endsWith("s") ? owner : `${owner}s`;
  return [type, `${type}s`].some((name) => name.toLowerCase() === field.toLowerCase())
    ? holders
    : `${holders}_with_${field}`;
}
