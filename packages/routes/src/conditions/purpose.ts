import type { Field, Scalar } from "@orebac/model";
import { FEW_VALUES, MOST_VALUES } from "../budgets.js";
import type { Graph } from "../graph/graph.js";
import { distanceFrom, type Purpose, type Topic } from "../prices.js";

/** A value of so many words is prose, and no name. */
const PROSE = /\S\s+\S+\s+\S+\s+\S/;
/** Times and serial numbers, however they are written. */
const SERIAL = /^[\d\p{P}\sTZ+]+$/u;

/** Judges by its values what a field is for. `topics` are those of the ACL's actions. */
export function purposeOf(
  { classes }: Graph,
  field: Field,
  values: readonly Scalar[],
  topics: readonly Topic[],
): Purpose {
  if (namesActions(values, topics)) return "rights";
  const prose = values.filter((value) => typeof value === "string" && PROSE.test(value));
  const isSerial =
    values.length > FEW_VALUES && values.every((value) => typeof value === "string" && SERIAL.test(value));
  if (2 * prose.length > values.length || isSerial) return "description";
  const { source } =
    classes.declaration(field.owner).reading?.fields.find(({ name }) => name === field.name) ?? {};
  // A field with one value only tells that its row is there.
  const isTrace = source?.syntax === "presence" || field.multiplicity === "optional" || values.length === 1;
  return isTrace ? "trace" : "kind";
}

/** The classes that may have a field of rights. No column is read to find them. */
export function holdersOfRights(graph: Graph, topics: readonly Topic[]): string[] {
  const {
    classes,
    evaluator: { objects },
  } = graph;
  const lists = classes.names.filter((name) => {
    if (!graph.isCategory(name) || graph.sizeOf(name) > MOST_VALUES) return false;
    const { start, end } = objects.range(name);
    return namesActions(
      objects.all.slice(start, end).map(({ id }) => id),
      topics,
    );
  });
  return classes.names.filter((name) => graph.fieldsOf(name).some(({ type }) => lists.includes(type)));
}

function namesActions(values: readonly Scalar[], topics: readonly Topic[]): boolean {
  const named = topics.filter((topic) => values.some((value) => distanceFrom(topic, value) === 0));
  return named.length >= Math.min(2, topics.length);
}
