import type { ConditionAtom, Evaluator, IndexedPath } from "@orebac/evaluator";
import { type Overlap, type Route, type Survey, spread, WORDS } from "@orebac/evaluator/routes";
import { booleanDatatype, type Condition, membersOf, type Value } from "@orebac/model";
import { endsOf, type Leg } from "./legs.js";
import { attributesOf, tightestOn } from "./row-attributes.js";

/** A row of a join table, and the share of the pairs through it that have some action. */
interface Row {
  readonly object: number;
  readonly rate: number;
}

const MAX_ROWS = 1000;
const MAX_CONDITIONS = 3;
/** An attribute with more values than this is no role or flag. It may still have a threshold. */
const MAX_VALUES = 12;
/** How much a condition must say of the rows' rates. It is little, since the miner passes over what it has no use for. */
const LEAST_BITS = 4;

/** The conditions by which the rows that a route passes through differ in what they grant. */
export function filtersFor(evaluator: Evaluator, survey: Survey, route: Route, leg: Leg): Condition[][] {
  const attributes = attributesOf(evaluator, leg.entry.to, endsOf(leg));
  if (attributes.length === 0) return [];
  const overlaps = overlapsByRow(survey, route, leg);
  const filters = survey.acl.actions.flatMap((_, action) => {
    const rows = overlaps.map(({ object, pairs, granted }) => ({ object, rate: granted[action] / pairs }));
    return route.granted[action] > 0 ? filtersOn(evaluator, attributes, rows) : [];
  });
  return filters.map((atoms) => atoms.map(({ path, operator, value }) => ({ path, operator, value })));
}

/** Follows the route to the rows, and then on from each by itself. */
function overlapsByRow(survey: Survey, { hops }: Route, { entry }: Leg): (Overlap & { object: number })[] {
  const { walker } = survey;
  const end = hops.indexOf(entry) + 1;
  const { objects, masks } = hops
    .slice(0, end)
    .reduce((frontier, hop) => walker.follow(frontier, hop), walker.start(survey.resources));
  return spread([...objects.keys()], MAX_ROWS)
    .map((i) => {
      const alone = {
        objects: objects.subarray(i, i + 1),
        masks: masks.subarray(i * WORDS, (i + 1) * WORDS),
      };
      const subjects = hops.slice(end).reduce((frontier, hop) => walker.follow(frontier, hop), alone);
      return { object: objects[i], ...survey.measure(subjects) };
    })
    .filter(({ pairs }) => pairs > 0);
}

/** The conjunction that best tells the rows that grant from the rest, and its variants in one condition. */
function filtersOn(
  evaluator: Evaluator,
  attributes: readonly IndexedPath[],
  all: readonly Row[],
): ConditionAtom[][] {
  const best: ConditionAtom[] = [];
  const passing = (atoms: readonly ConditionAtom[]): Row[] =>
    all.filter(({ object }) => atoms.every((atom) => atom.holds(object)));
  while (best.length < MAX_CONDITIONS) {
    const rows = passing(best);
    const unused = attributes.filter((path) => !best.some(({ operand }) => operand === path));
    const [next] = unused
      .flatMap((path) => splitsOf(evaluator, path, rows))
      .map((atom) => ({ atom, bits: bitsSaved(atom, rows) - LEAST_BITS * atom.operand.steps.length }))
      .sort((a, b) => b.bits - a.bits);
    if (!next || next.bits <= 0) break;
    best.push(next.atom);
  }
  return best.flatMap((atom) => {
    const others = best.filter((each) => each !== atom);
    const rows = passing(others);
    const isGraded = atom.operand.type !== booleanDatatype.name && countValues(atom.operand) <= MAX_VALUES;
    const variants = isGraded ? withoutSynonyms(splitsOf(evaluator, atom.operand, rows)) : [];
    const granting = variants.filter((each) =>
      rows.some(({ object, rate }) => rate > 0 && each.holds(object)),
    );
    return [...(others.length > 0 ? [others] : []), ...[atom, ...granting].map((each) => [...others, each])];
  });
}

/**
 * Conditions on one attribute: each value alone, and the values whose rows grant most often together. Those with the
 * fewest constants come first.
 */
function splitsOf(evaluator: Evaluator, path: IndexedPath, rows: readonly Row[]): ConditionAtom[] {
  const { column } = path;
  const rates = new Map<number, number[]>();
  for (const { object, rate } of rows)
    for (const code of column.members(column.at(object)))
      if (!rates.get(code)?.push(rate)) rates.set(code, [rate]);
  const ranked = [...rates]
    .map(([code, list]) => ({ value: column.domain.scalarOf(code), rate: sum(list) / list.length }))
    .sort((a, b) => b.rate - a.rate);
  const isSet = path.multiplicity === "many";
  const alone = ranked.map(({ value }): Value[] => [isSet ? [value] : value]);
  const leading = ranked.flatMap(({ rate }, i) =>
    i > 0 && rate > (ranked[i + 1]?.rate ?? rate) ? [alone.slice(0, i + 1).flat()] : [],
  );
  const isListable = isSet || ranked.length <= MAX_VALUES;
  return [...alone, ...(ranked.length <= MAX_VALUES ? leading : [])]
    .flatMap((chosen) => tightestOn(evaluator, path, chosen))
    .filter(({ definition }) => (definition.condition?.selectsMembers ? isListable : !isSet))
    .sort((a, b) => membersOf(a.value).length - membersOf(b.value).length);
}

/** Of conditions that pass the same rows, the first is kept. */
function withoutSynonyms(atoms: readonly ConditionAtom[]): ConditionAtom[] {
  const distinct = new Map<string, ConditionAtom>();
  for (const atom of atoms) {
    const { column } = atom.operand;
    const key = column
      .distinct()
      .filter((entry) => atom.holds(column.objectsWith(entry)[0]))
      .join();
    if (!distinct.has(key)) distinct.set(key, atom);
  }
  return [...distinct.values()];
}

/** How many bits the condition saves in writing down which rows grant; none unless those that pass it grant more often. */
function bitsSaved(atom: ConditionAtom, rows: readonly Row[]): number {
  const objects = atom.objects();
  const passed = { rows: 0, granting: 0 };
  const failed = { rows: 0, granting: 0 };
  for (const { object, rate } of rows) {
    const side = objects.has(object) ? passed : failed;
    side.rows++;
    side.granting += rate;
  }
  if (passed.granting * failed.rows <= failed.granting * passed.rows) return 0;
  const all = { rows: rows.length, granting: passed.granting + failed.granting };
  return entropy(all) - entropy(passed) - entropy(failed);
}

function countValues({ column }: IndexedPath): number {
  return new Set(column.distinct().flatMap((entry) => column.members(entry))).size;
}

function entropy({ rows, granting }: { rows: number; granting: number }): number {
  const bits = (count: number): number => (count > 0 ? count * Math.log2(rows / count) : 0);
  return bits(granting) + bits(rows - granting);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
