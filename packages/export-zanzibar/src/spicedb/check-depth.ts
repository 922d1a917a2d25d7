import type { Deployment } from "../deployment.js";
import type { Expression } from "../lowered.js";
import type { NamedCheck } from "../naming/naming.js";

/** The most relations and permissions that a check may nest, whoever its subject is. The data must have no cycle. */
export function checkDepths(deployment: Deployment): (check: NamedCheck) => number {
  const definitions = new Map(
    deployment.naming.types.flatMap(({ name: type, permissions }) =>
      permissions.map(({ name, expression }) => [`${type}#${name}`, expression]),
    ),
  );
  const subjects = new Map<string, string[]>();
  for (const { object, relation, user } of deployment.relationships())
    if (!subjects.get(`${object}#${relation}`)?.push(user)) subjects.set(`${object}#${relation}`, [user]);
  const subjectsOf = (object: string, relation: string): string[][] =>
    (subjects.get(`${object}#${relation}`) ?? []).map((user) => user.split("#"));
  const deepest = (depths: readonly number[]): number => depths.reduce((a, b) => Math.max(a, b), 0);

  const below = (object: string, expression: Expression): number => {
    if (expression.kind === "reference") return depthOf(object, expression.name);
    if (expression.kind === "arrow")
      return deepest(
        subjectsOf(object, expression.relation).map(([next]) => depthOf(next, expression.target)),
      );
    const operands =
      expression.kind === "exclusion" ? [expression.base, expression.excluded] : expression.operands;
    return deepest(operands.map((operand) => below(object, operand)));
  };
  const known = new Map<string, number>();
  const depthOf = (object: string, member: string): number => {
    let depth = known.get(`${object}#${member}`);
    if (depth !== undefined) return depth;
    const expression = definitions.get(`${object.split(":")[0]}#${member}`);
    depth = expression
      ? 1 + below(object, expression)
      : 1 + deepest(subjectsOf(object, member).map(([next, inner]) => (inner ? depthOf(next, inner) : 0)));
    known.set(`${object}#${member}`, depth);
    return depth;
  };
  return ({ object, relation }) => depthOf(object, relation);
}
