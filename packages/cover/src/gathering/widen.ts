import type { ConditionAtom, Evaluator, IndexedPath, Side } from "@orebac/evaluator";
import { applyOperator, membersOf, type Value } from "@orebac/model";
import type { Literal } from "../body.js";
import { type Examples, type Feature, positionsIn } from "./examples.js";
import { MAX_SET } from "./vocabulary.js";

/** For each condition that can take in more of the wanted examples and no denied one, the conjunction with it so widened. */
export function* widenings(
  evaluator: Evaluator,
  examples: Examples,
  conjunction: readonly Feature[],
  wanted: Int32Array,
  denied: Int32Array,
): Iterable<Feature[]> {
  for (const feature of conjunction) {
    if (feature.part === "constraint") continue;
    const { part, atom } = feature;
    if (!atom.definition.condition?.merge || !atom.definition.condition.tightest) continue;
    const rest = conjunction.filter((other) => other !== feature);
    const objects = part === "subject" ? examples.subjects : examples.resources;
    const entriesOf = (among: Int32Array): Set<number> =>
      new Set(
        positionsIn(examples.satisfying(rest, among)).map((position) =>
          atom.operand.column.at(objects[position]),
        ),
      );
    const constant = widest(atom, entriesOf(wanted), entriesOf(denied));
    if (constant !== atom.value)
      yield [
        ...rest,
        examples.feature({ part, atom: evaluator.condition(atom.operand, atom.definition, constant) }),
      ];
  }
}

function widest(
  { operand, definition, value }: ConditionAtom,
  good: ReadonlySet<number>,
  bad: ReadonlySet<number>,
): Value {
  const { column } = operand;
  const form = definition.condition;
  const badValues = [...bad].map((entry) => column.decode(entry));
  let constant = value;
  for (const entry of good) {
    const next = column.decode(entry);
    if (next === undefined || bad.has(entry) || definition.holds(next, constant)) continue;
    const [own] = form?.tightest?.([next], [next], operand) ?? [];
    const merged = own === undefined ? undefined : form?.merge?.(constant, own);
    if (merged === undefined || badValues.some((each) => applyOperator(definition, each, merged))) continue;
    if (membersOf(merged).length > MAX_SET) return value;
    constant = merged;
  }
  return constant;
}

/** `p = c and q = c` as `p = c and p = q`, which costs more but lets `c` be widened on both sides at once. */
export function withEqualities(conjunction: readonly Literal[], available: readonly Literal[]): Literal[][] {
  const on = (part: Side, { column }: IndexedPath): Literal | undefined =>
    conjunction.find((each) => each.part === part && each.atom.operand.column === column);
  return available.flatMap((literal) => {
    if (literal.part !== "constraint" || !literal.atom.definition.constraint?.isEquality) return [];
    const [left, right] = [on("subject", literal.atom.left), on("resource", literal.atom.right)];
    return left && right ? [[...conjunction.filter((each) => each !== right), literal]] : [];
  });
}
