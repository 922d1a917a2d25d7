import { Evaluator } from "@orebac/evaluator";
import { escapeControls, type ObjectModel, quote } from "@orebac/model";
import type { Layout } from "./layout.js";
import { checkUnicode } from "./syntax.js";

/** Cedar's entity JSON, one entity a line, in the order of the objects' numbers. */
export function writeEntities(layout: Layout, objects: ObjectModel): string {
  const evaluator = new Evaluator(objects);
  const uidOf = (object: number): { type: string; id: string } => ({
    type: layout.typeName(objects.all[object].className),
    id: objects.all[object].id,
  });
  const columns = new Map(
    objects.classes.names.map((name) => [
      name,
      layout
        .attributesOf(name)
        .map((attribute) => ({ ...attribute, column: evaluator.path(name, attribute.path).column })),
    ]),
  );
  const lines = objects.all.map(({ className, id }, object) => {
    checkUnicode(id, () => `the id of an object of class ${className}`);
    const attrs = columns.get(className)?.flatMap(({ name, type, isReference, isSet, column }) => {
      const codes = column.members(column.at(object));
      const values = isReference
        ? codes
            .filter((code) => objects.all[code].className === type)
            .map((code) => ({ __entity: uidOf(code) }))
        : codes.map((code) => {
            const value = column.domain.scalarOf(code);
            checkUnicode(String(value), () => `the ${name} of ${className} ${quote(id)}`);
            return layout.datatype(type).value(value);
          });
      return isSet ? [[name, values]] : values.map((value) => [name, value]);
    });
    return `\n  ${JSON.stringify({ uid: uidOf(object), attrs: Object.fromEntries(attrs ?? []), parents: [] })}`;
  });
  return escapeControls(`[${lines.join(",")}\n]\n`);
}
