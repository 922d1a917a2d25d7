import { expressionText, type Notation } from "../expression-text.js";
import type { Caveat, Lowered, LoweredType, SubjectType } from "../lowered.js";
import { commentLines } from "../naming/text.js";

const NOTATION: Notation = {
  union: "+",
  intersection: "&",
  exclusion: "-",
  arrow: (relation, target) => `${relation}->${target}`,
};

/** The text of `schema.zed`, for a model whose names are legal. */
export function writeSchema({ types, caveats }: Pick<Lowered, "types" | "caveats">): string {
  return `${[...types.map(definitionOf), ...caveats.map(caveatOf)].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function definitionOf({ name, comment, relations, permissions }: LoweredType): string[] {
  const body = [
    ...relations.flatMap((relation) => [
      ...commentLines("  //", relation.comment),
      `  relation ${relation.name}: ${relation.subjects.map(subjectOf).join(" | ")}`,
    ]),
    ...permissions.flatMap((permission) => [
      "",
      ...commentLines("  //", permission.comment),
      `  permission ${permission.name} = ${expressionText(permission.expression, NOTATION)}`,
    ]),
  ];
  return [
    ...commentLines("//", comment),
    ...(body.length === 0 ? [`definition ${name} {}`] : [`definition ${name} {`, ...body, "}"]),
  ];
}

function subjectOf({ type, isWildcard, relation, caveat }: SubjectType): string {
  return `${type}${isWildcard ? ":*" : ""}${relation ? `#${relation}` : ""}${caveat ? ` with ${caveat}` : ""}`;
}

function caveatOf({ name, comment, parameters, expression }: Caveat): string[] {
  const declared = parameters.map(({ name, type, isList }) => `${name} ${isList ? `list<${type}>` : type}`);
  return [...commentLines("//", comment), `caveat ${name}(${declared.join(", ")}) {`, `  ${expression}`, "}"];
}
