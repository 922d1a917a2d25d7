import { printRelation } from "@orebac/grammar/printer";
import { type Rule, setOf } from "@orebac/model";
import type { Attribute, Layout } from "./layout.js";
import { attributeName, stringOf } from "./syntax.js";

/** Call it after the policies are written, since they add attributes. */
export function writeSchema(layout: Layout, rules: readonly Rule[]): string {
  const declare = ({ name, type, isReference, isSet, isDerived, path, relation }: Attribute): string => {
    const member = isReference ? layout.typeName(type) : layout.datatype(type).type;
    const origin = relation ? printRelation(relation, layout.classes) : path.join(".");
    return `  ${attributeName(name)}${isSet ? "" : "?"}: ${isSet ? `Set<${member}>` : member},${isDerived || relation ? ` // precomputed: ${origin}` : ""}\n`;
  };
  const entities = layout.classes.names.map((name) => {
    const attributes = layout.attributesOf(name);
    return `entity ${layout.typeName(name)}${attributes.length > 0 ? ` {\n${attributes.map(declare).join("")}}` : ""};\n`;
  });
  const actions = setOf(rules.flatMap((rule) => rule.actions)).map((action) => {
    const [principals, resources] = (["subjectType", "resourceType"] as const).map((side) =>
      setOf(
        rules.filter((rule) => rule.actions.includes(action)).flatMap((rule) => layout.kindsOf(rule[side])),
      )
        .map((name) => layout.typeName(name))
        .join(", "),
    );
    return `action ${stringOf(action)} appliesTo {\n  principal: [${principals}],\n  resource: [${resources}],\n};\n`;
  });
  return [...entities, ...actions].join("\n");
}
