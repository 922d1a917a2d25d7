import { compareScalars, type Field, type Operand, typePath } from "@orebac/model";
import { ATTRIBUTE_CELLS, MOST_VALUES } from "../budgets.js";
import type { Graph } from "../graph/graph.js";
import type { Frontier } from "../graph/walker.js";
import { fieldBits, type Topic } from "../prices.js";
import { type Attribute, tabulate } from "./attribute.js";
import { purposeOf } from "./purpose.js";

/** An attribute of no hops, with a bit for each value that each row has. */
export interface Own {
  readonly attribute: Attribute;
  readonly frontier: Frontier;
}

/** The fields of a class that hold values, and not too many different ones. */
export function ownAttributes(graph: Graph, topics: readonly Topic[], className: string): Own[] {
  const fields = graph.fieldsOf(className).filter((field) => graph.holdsValues(field));
  return fields.flatMap((field) => read(graph, topics, className, field, fields.length) ?? []);
}

function read(
  graph: Graph,
  topics: readonly Topic[],
  className: string,
  field: Field,
  fieldCount: number,
): Own | undefined {
  const { evaluator, classes } = graph;
  const { column } = evaluator.path(className, [field.name]);
  const held = new Set(column.distinct().flatMap((entry) => column.members(entry)));
  if (held.size === 0 || held.size > MOST_VALUES) return undefined;
  const sorted = [...held].sort((a, b) =>
    compareScalars(column.domain.scalarOf(a), column.domain.scalarOf(b)),
  );
  const codeOf = new Map(sorted.map((member, code) => [member, code]));
  const { start, end } = evaluator.objects.range(className);
  const width = Math.ceil(sorted.length / 32);
  if ((end - start) * width > ATTRIBUTE_CELLS) return undefined;
  const [rows, masks] = [new Int32Array(end - start), new Int32Array((end - start) * width)];
  let count = 0;
  for (let object = start; object < end; object++) {
    const members = column.members(column.at(object));
    for (const member of members) {
      const code = codeOf.get(member) as number;
      masks[count * width + (code >>> 5)] |= 1 << code;
    }
    if (members.length > 0) rows[count++] = object;
  }
  const frontier = { rows: rows.subarray(0, count), masks: masks.subarray(0, count * width), width };
  const operand: Operand = typePath(
    classes,
    className,
    field.isReference ? [field.name, "id"] : [field.name],
  );
  const values = sorted.map((member) => column.domain.scalarOf(member));
  const purpose = purposeOf(graph, field, values, topics);
  const [key, bits] = [`${field.owner}.${field.name}`, fieldBits(field, fieldCount, purpose)];
  const attribute = {
    key,
    hops: [],
    filters: [],
    field,
    operand,
    bits,
    core: { key, bits },
    purpose,
    values,
    ...tabulate({ start, end }, frontier),
  };
  return { attribute, frontier };
}
