import { printConstant } from "@orebac/grammar/printer";
import {
  type Field,
  followStep,
  membersOf,
  type ObjectModel,
  type OralObject,
  type Path,
  type PathStep,
  type Scalar,
  typePath,
} from "@orebac/model";
import { named, Rows } from "./rows.js";

const MAX_CHAINS = 4;

/** The text of a chain. Finding a relation's row takes a search, so it is made only if the chain is shown. */
type Chain = () => string;

/**
 * How a path leads from an object to its values, a line each: those among `wanted` if there are any, or else the
 * first few, and why the relations on the path lead to none that is wanted.
 */
export function chainsOf(
  objects: ObjectModel,
  start: OralObject,
  path: Path,
  wanted: readonly Scalar[],
): string[] {
  let reached = new Map<OralObject, Chain>([[start, () => named(start)]]);
  let ends: [Scalar, Chain][] = [[start.id, () => named(start)]];
  const reasons: (() => string[])[] = [];
  const whyNot = (): string[] => (wanted.length > 0 ? reasons.flatMap((reason) => reason()) : []);
  for (const [i, step] of typePath(objects.classes, start.className, path).steps.entries()) {
    const { name, isReference, relation } = step.field;
    const before = reached;
    if (isReference) {
      reached = new Map([...before].flatMap(([from, chain]) => routes(objects, from, step, chain)));
      ends = [...reached].map(([{ id }, chain]) => [id, chain]);
    } else {
      ends = [...before].flatMap(([from, chain]) =>
        membersOf(from.fields.get(name) ?? []).map((value): [Scalar, Chain] => [
          value,
          hop(objects, chain, from, step.field, value, printConstant(value)),
        ]),
      );
    }
    if (relation) {
      const owners = [...new Set([...before.keys(), ...(step.modifier ? reached.keys() : [])])];
      reasons.push(() => new Rows(objects, relation, owners).whyNot(path.slice(i + 1), wanted));
    }
    const [first] = before.values();
    if (ends.length === 0) {
      const open = [...before].find(([from]) => from.unknown?.has(name))?.[1];
      return open ? [`${open()} → ${name}: unknown`] : [`${first()} → ${name}: no value`, ...whyNot()];
    }
  }
  const sought = new Set(wanted);
  const witnesses = ends.filter(([value]) => sought.has(value));
  const shown = (witnesses.length > 0 ? witnesses : ends).slice(0, MAX_CHAINS).map(([, chain]) => chain());
  if (shown.length < ends.length)
    shown.push(`(${ends.length - shown.length} more at ${path.filter((step) => step !== "id").join(".")})`);
  return witnesses.length > 0 ? shown : [...shown, ...whyNot()];
}

/** The objects that one step reaches, each with the chain continued to it. A repeated step shows every hop. */
function routes(
  objects: ObjectModel,
  start: OralObject,
  step: PathStep,
  chain: Chain,
): [OralObject, Chain][] {
  const onward = (before: Chain, from: OralObject, to: OralObject): Chain =>
    hop(objects, before, from, step.field, to.id, named(to));
  const walked = new Map([[start, chain]]);
  for (const [from, before] of step.modifier ? walked : []) {
    for (const to of followStep(objects, from, { field: step.field }))
      if (!walked.has(to)) walked.set(to, onward(before, from, to));
  }
  return followStep(objects, start, step).map((to) => [
    to,
    (step.modifier && walked.get(to)) || onward(chain, start, to),
  ]);
}

function hop(
  objects: ObjectModel,
  before: Chain,
  from: OralObject,
  { name, relation }: Field,
  to: Scalar,
  text: string,
): Chain {
  return () => {
    const row = relation && new Rows(objects, relation, [from]).why(to);
    return `${before()} → ${name}: ${text}${row ? ` (${row})` : ""}`;
  };
}
