import { areComparable, type Operator } from "@orebac/model";
import { COMPARED, MOST_COMPARISONS } from "../budgets.js";
import type { Graph } from "../graph/graph.js";
import { comparisonBits } from "../prices.js";
import type { ComparisonLiteral } from "../search/literal.js";
import type { Matrix } from "../search/matrix.js";
import type { Sample } from "../search/sample.js";
import { type Attribute, codeOf } from "./attribute.js";

/** The cheapest constraints between a subject's value and a resource's, such as a limit and an amount. No route says these. */
export function listComparisons(
  { classes }: Graph,
  ofSubjects: readonly Attribute[],
  ofResources: readonly Attribute[],
): ComparisonLiteral[] {
  const [lefts, rights] = [ofSubjects, ofResources].map((all) => all.filter(isComparable).slice(0, COMPARED));
  const between = (left: Attribute, right: Attribute): ComparisonLiteral[] => {
    if (!areComparable(classes, left.operand, right.operand)) return [];
    const fits = ({ constraint, complementOf }: Operator): boolean =>
      !complementOf && constraint?.accepts(left.operand, right.operand) === true;
    const bits = comparisonBits(left.bits, right.bits);
    return classes.language.operators.filter(fits).map((operator) => {
      const key = `${left.key} ${operator.name} ${right.key}`;
      return { kind: "comparison", key, bits, core: { key, bits }, left, operator, right };
    });
  };
  const all = lefts.flatMap((left) => rights.flatMap((right) => between(left, right)));
  return all.sort((a, b) => a.bits - b.bits).slice(0, MOST_COMPARISONS);
}

/** Routes compare references, and two flags agree by chance half of the time. */
function isComparable({ field, operand, values }: Attribute): boolean {
  return !field.isReference && operand.multiplicity !== "many" && typeof values[0] !== "boolean";
}

export function pairsCompared(sample: Sample, { left, operator, right }: ComparisonLiteral): Matrix {
  const { subjects, resources, width } = sample;
  const holders = left.values.map((): number[] => []);
  for (const [bit, subject] of subjects.entries()) holders[codeOf(left, subject)]?.push(bit);
  const present = [...holders.keys()].filter((code) => holders[code].length > 0);
  const matrix = sample.empty();
  const firstRowWith = new Int32Array(right.values.length).fill(-1);
  for (let row = 0; row < resources.length; row++) {
    const code = codeOf(right, resources[row]);
    if (code < 0) continue;
    const earlier = firstRowWith[code];
    if (earlier >= 0) {
      matrix.copyWithin(row * width, earlier * width, (earlier + 1) * width);
      continue;
    }
    firstRowWith[code] = row;
    for (const own of present) {
      if (!operator.holds(left.values[own], right.values[code])) continue;
      for (const bit of holders[own]) matrix[row * width + (bit >>> 5)] |= 1 << bit;
    }
  }
  return matrix;
}
