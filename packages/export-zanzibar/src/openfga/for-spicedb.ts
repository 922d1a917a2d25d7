import { encodeId } from "../naming/ids.js";
import { SPICEDB_IDS } from "../spicedb/relationship.js";
import type { ParameterType, ParsedModel, ParsedType, Userset, UserType } from "./parsed.js";

/** A parsed OpenFGA model as a SpiceDB schema, construct by construct. It knows nothing of the policy. */
export function schemaFor({ type_definitions: types, conditions = {} }: ParsedModel): string {
  const caveats = Object.entries(conditions).map(([name, { expression, parameters = {} }]) => {
    const declared = Object.entries(parameters).map(([parameter, type]) => `${parameter} ${typeOf(type)}`);
    return `caveat ${name}(${declared.join(", ")}) {\n${expression}\n}`;
  });
  return [...caveats, ...types.map(definitionOf)].join("\n");
}

/** A tuple or a check, with its ids escaped once more, for SpiceDB allows fewer characters. */
export function withSpiceDbIds<Ends extends { object: string; user: string }>(ends: Ends): Ends {
  return { ...ends, object: referenceOf(ends.object), user: referenceOf(ends.user) };
}

function typeOf({ type_name: name, generic_types: [element] = [] }: ParameterType): string {
  return `${name.replace("TYPE_NAME_", "").toLowerCase()}${element ? `<${typeOf(element)}>` : ""}`;
}

function referenceOf(reference: string): string {
  return reference.replace(/(?<=:)[^#]+/, (id) => (id === "*" ? id : encodeId(id, SPICEDB_IDS)));
}

function definitionOf({ type, relations = {}, metadata }: ParsedType): string {
  const members = Object.entries(relations).map(([name, userset]) =>
    "this" in userset
      ? `relation ${name}: ${metadata?.relations?.[name].directly_related_user_types?.map(subjectOf).join(" | ")}`
      : `permission ${name} = ${expressionOf(userset)}`,
  );
  return `definition ${type} {\n${members.join("\n")}\n}`;
}

function subjectOf({ type, relation, wildcard, condition }: UserType): string {
  return `${type}${wildcard ? ":*" : ""}${relation ? `#${relation}` : ""}${condition ? ` with ${condition}` : ""}`;
}

function expressionOf(userset: Userset): string {
  const joined = (parts: readonly Userset[], sign: string): string =>
    `(${parts.map(expressionOf).join(sign)})`;
  if ("computedUserset" in userset) return userset.computedUserset.relation;
  if ("tupleToUserset" in userset)
    return `${userset.tupleToUserset.tupleset.relation}->${userset.tupleToUserset.computedUserset.relation}`;
  if ("union" in userset) return joined(userset.union.child, " + ");
  if ("intersection" in userset) return joined(userset.intersection.child, " & ");
  if ("difference" in userset) return joined([userset.difference.base, userset.difference.subtract], " - ");
  throw new Error("a relation that is both stored and computed has no counterpart in SpiceDB");
}
