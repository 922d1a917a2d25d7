import type { Expression, LoweredType, Reach, Recursion } from "../lowered.js";
import type { Draft, Fact } from "./draft.js";

export function reachOf(draft: Draft, followed: readonly Omit<Recursion, "longest" | "cycle">[]): Reach {
  const recursions = followed.map((each) => ({
    ...each,
    ...chainsIn(draft.factsOf(each.type, each.relation)),
  }));
  return { depth: deepestCheck(draft.types, recursions), recursions };
}

/** Peels off the objects that lead nowhere, a layer at a time. Whatever stays leads into a cycle. */
function chainsIn(links: Iterable<Fact>): Pick<Recursion, "longest" | "cycle"> {
  const next = new Map<string, Set<string>>();
  const previous = new Map<string, string[]>();
  for (const [from, to = from] of links) {
    next.set(from, (next.get(from) ?? new Set<string>()).add(to));
    if (!previous.get(to)?.push(from)) previous.set(to, [from]);
  }
  let longest = 0;
  for (let layer = [...previous.keys()].filter((id) => !next.has(id)); layer.length > 0; ) {
    layer = layer.flatMap((to) =>
      (previous.get(to) ?? []).filter((from) => {
        next.get(from)?.delete(to);
        return next.get(from)?.size === 0 && next.delete(from);
      }),
    );
    if (layer.length > 0) longest++;
  }
  const walked = new Set<string>();
  let [id] = next.keys();
  if (id === undefined) return { longest };
  for (; !walked.has(id); [id] = next.get(id) as Set<string>) walked.add(id);
  return { longest, cycle: [...walked].slice([...walked].indexOf(id)) };
}

export function deepestCheck(types: readonly LoweredType[], recursions: readonly Recursion[]): number {
  const byName = new Map(types.map((type) => [type.name, type]));
  const longest = (type: LoweredType, relation: string): number =>
    recursions.find((each) => each.type === type.name && each.relation === relation)?.longest ?? 0;
  const storedDepth = (type: LoweredType, member: string): number => {
    const subjects = type.relations.find(({ name }) => name === member)?.subjects ?? [];
    const below = subjects.map(({ type: to, relation }) => {
      if (relation === undefined) return 0;
      const isNested = to === type.name && relation === member;
      return isNested ? longest(type, member) : depthOf(byName.get(to) as LoweredType, relation);
    });
    return 1 + Math.max(0, ...below);
  };
  const depthOf = (type: LoweredType, member: string): number => {
    const permission = type.permissions.find(({ name }) => name === member);
    if (!permission) return storedDepth(type, member);
    let repeats = 0;
    const below = (expression: Expression): number => {
      if (expression.kind === "reference") return depthOf(type, expression.name);
      if (expression.kind === "exclusion")
        return Math.max(below(expression.base), below(expression.excluded));
      if (expression.kind !== "arrow")
        return expression.operands.reduce((most, each) => Math.max(most, below(each)), 0);
      const { relation, target } = expression;
      const to = byName.get(type.relations.find(({ name }) => name === relation)?.subjects[0].type as string);
      if (to !== type || target !== member) return depthOf(to as LoweredType, target);
      repeats = longest(type, relation);
      return 0;
    };
    const once = below(permission.expression);
    return 1 + once + repeats;
  };
  return types
    .flatMap((type) => type.permissions.map(({ name }) => depthOf(type, name)))
    .reduce((most, depth) => Math.max(most, depth), 0);
}
