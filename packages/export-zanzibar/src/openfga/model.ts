import { expressionText, type Notation } from "../expression-text.js";
import type { Caveat, Lowered, LoweredType, SubjectType } from "../lowered.js";
import { commentLines } from "../naming/text.js";

const NOTATION: Notation = {
  union: "or",
  intersection: "and",
  exclusion: "but not",
  arrow: (relation, target) => `${target} from ${relation}`,
};

/** The text of `model.fga`, for a model whose names are legal. */
export function writeModel({ types, caveats }: Pick<Lowered, "types" | "caveats">): string {
  const blocks = [["model", "  schema 1.1"], ...types.map(typeOf), ...caveats.map(conditionOf)];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function typeOf({ name, comment, relations, permissions }: LoweredType): string[] {
  const body = [
    ...relations.flatMap((relation) => [
      ...commentLines("    #", relation.comment),
      `    define ${relation.name}: [${relation.subjects.map(userOf).join(", ")}]`,
    ]),
    ...permissions.flatMap((permission) => [
      "",
      ...commentLines("    #", permission.comment),
      `    define ${permission.name}: ${expressionText(permission.expression, NOTATION)}`,
    ]),
  ];
  return [
    ...commentLines("#", comment),
    `type ${name}`,
    ...(body.length === 0 ? [] : ["  relations", ...body]),
  ];
}

function userOf({ type, isWildcard, relation, caveat }: SubjectType): string {
  return `${type}${isWildcard ? ":*" : ""}${relation ? `#${relation}` : ""}${caveat ? ` with ${caveat}` : ""}`;
}

function conditionOf({ name, comment, parameters, expression }: Caveat): string[] {
  const declared = parameters.map(({ name, type, isList }) => `${name}: ${isList ? `list<${type}>` : type}`);
  // OpenFGA's parser takes " #" for the start of a comment even in a string, which is where CEL can have one.
  const body = expression.replaceAll("#", "\\u0023");
  return [...commentLines("#", comment), `condition ${name}(${declared.join(", ")}) {`, `  ${body}`, "}"];
}
