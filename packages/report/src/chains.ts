import { printConstant } from "@orebac/grammar/printer";
import {
  followStep,
  membersOf,
  type ObjectModel,
  type OralObject,
  type Path,
  type PathStep,
  type Scalar,
  typePath,
} from "@orebac/model";

const MAX_CHAINS = 4;

const named = ({ className, id }: OralObject): string => `${className} ${printConstant(id)}`;

/** How a path leads from an object to its values, a line each: those among `wanted` if there are any, or else the first few. */
export function chainsOf(
  objects: ObjectModel,
  start: OralObject,
  path: Path,
  wanted: readonly Scalar[],
): string[] {
  let reached = new Map([[start, named(start)]]);
  let ends: [Scalar, string][] = [[start.id, named(start)]];
  for (const step of typePath(objects.classes, start.className, path).steps) {
    const { name, isReference } = step.field;
    const [first] = reached.values();
    if (isReference) {
      reached = new Map([...reached].flatMap(([from, chain]) => routes(objects, from, step, chain)));
      ends = [...reached].map(([{ id }, chain]) => [id, chain]);
    } else {
      ends = [...reached].flatMap(([from, chain]) =>
        membersOf(from.fields.get(name) ?? []).map((value): [Scalar, string] => [
          value,
          `${chain} → ${name}: ${printConstant(value)}`,
        ]),
      );
    }
    if (ends.length === 0) return [`${first} → ${name}: no value`];
  }
  const sought = new Set(wanted);
  const witnesses = ends.filter(([value]) => sought.has(value));
  const shown = (witnesses.length > 0 ? witnesses : ends).slice(0, MAX_CHAINS).map(([, chain]) => chain);
  return shown.length < ends.length
    ? [...shown, `(${ends.length - shown.length} more at ${path.filter((step) => step !== "id").join(".")})`]
    : shown;
}

/** The objects that one step reaches, each with the chain continued to it. A repeated step shows every hop. */
function routes(
  objects: ObjectModel,
  start: OralObject,
  step: PathStep,
  chain: string,
): [OralObject, string][] {
  const hop = (before: string, to: OralObject): string => `${before} → ${step.field.name}: ${named(to)}`;
  const walked = new Map([[start, chain]]);
  for (const [from, before] of step.modifier ? walked : []) {
    for (const to of followStep(objects, from, { field: step.field }))
      if (!walked.has(to)) walked.set(to, hop(before, to));
  }
  return followStep(objects, start, step).map((to) => [
    to,
    (step.modifier && walked.get(to)) || hop(chain, to),
  ]);
}
