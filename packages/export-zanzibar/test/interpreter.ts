import { expect } from "vitest";

/** Enough of CEL for the bundled operators. */
function compile({ parameters, expression }) {
  const code = expression.replace(/\.exists\((\w+),/g, ".some(($1) =>");
  const run = new Function(...parameters.map(({ name }) => name), `return ${code}`);
  return (context) => run(...parameters.map(({ name }) => context[name]));
}

/** Answers checks on a lowered model as the engines do, but quickly, and on cyclic data too. */
export function interpret({ types, caveats }, relationships) {
  const typeNamed = new Map(types.map((type) => [type.name, type]));
  const tests = new Map(caveats.map((caveat) => [caveat.name, compile(caveat)]));
  const stored = new Map();
  const keyOf = ({ type, id }, name) => JSON.stringify([type, id, name]);
  for (const each of relationships) {
    const key = keyOf(each.resource, each.relation);
    if (!stored.get(key)?.push(each)) stored.set(key, [each]);
  }
  for (const all of stored.values())
    expect(new Set(all.map(({ subject }) => JSON.stringify(subject))).size).toBe(all.length);

  return ({ resource, permission, subject, context }) => {
    const open = new Set();
    const admits = ({ subject: { type, id = subject.id, relation }, caveat }) =>
      (relation ? has({ type, id }, relation) : type === subject.type && id === subject.id) &&
      (!caveat || tests.get(caveat.name)({ ...context, ...caveat.context }));
    const has = (object, name) => {
      const key = keyOf(object, name);
      const { relations, permissions } = typeNamed.get(object.type);
      if (open.has(key)) return false;
      open.add(key);
      const answer = relations.some((each) => each.name === name)
        ? (stored.get(key) ?? []).some(admits)
        : holds(object, permissions.find((each) => each.name === name).expression);
      open.delete(key);
      return answer;
    };
    const holds = (object, { kind, name, relation, target, operands, base, excluded }) => {
      if (kind === "reference") return has(object, name);
      if (kind === "arrow")
        return (stored.get(keyOf(object, relation)) ?? []).some((to) => has(to.subject, target));
      if (kind === "exclusion") return holds(object, base) && !holds(object, excluded);
      return operands[kind === "union" ? "some" : "every"]((each) => holds(object, each));
    };
    return has(resource, permission);
  };
}
