import { Evaluator } from "@orebac/evaluator";
import { cedarTypeOf } from "./datatypes.js";
import type { Layout } from "./layout.js";

/** Cedar's entity JSON, one entity a line, in the order of the objects' numbers. */
export function writeEntities(layout: Layout): string {
  const { objects } = layout;
  const evaluator = new Evaluator(objects);
  const uidOf = (object: number): { type: string; id: string } => ({
    type: layout.typeName(objects.all[object].className),
    id: objects.all[object].id,
  });
  const columns = new Map(
    layout.concrete.map((name) => [
      name,
      layout
        .attributesOf(name)
        .map((attribute) => ({ ...attribute, column: evaluator.path(name, attribute.path).column })),
    ]),
  );
  const lines = objects.all.map(({ className }, object) => {
    const attrs = columns.get(className)?.flatMap(({ name, type, isReference, isSet, column }) => {
      const codes = column.members(column.at(object));
      const values = isReference
        ? codes
            .filter((code) => objects.all[code].className === type)
            .map((code) => ({ __entity: uidOf(code) }))
        : codes.map((code) => cedarTypeOf(type).json(column.domain.scalarOf(code)));
      return isSet ? [[name, values]] : values.map((value) => [name, value]);
    });
    return `\n  ${JSON.stringify({ uid: uidOf(object), attrs: Object.fromEntries(attrs ?? []), parents: [] })}`;
  });
  return `[${lines.join(",")}\n]\n`;
}
