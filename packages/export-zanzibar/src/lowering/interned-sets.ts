/**
 * Arrows can ask about each member of the resource's set, but not about each of the subject's. So for `subseteq` and
 * for equality, every distinct set becomes an object.
 */
import { createHash } from "node:crypto";
import { membersOf, type Scalar, type TypedPath } from "@orebac/model";
import type { Expression } from "../lowered.js";
import type { Fact } from "./draft.js";
import { labelOf } from "./property.js";
import { type Scope, typeOf } from "./scope.js";
import { describePath, knownValue } from "./sides.js";
import { across, holdersLabel, type Onward, spelt } from "./walks.js";

interface Holding {
  readonly holder: string;
  readonly set: string;
  readonly members: readonly Scalar[];
}

export function compareSets(
  scope: Scope,
  left: TypedPath,
  comparison: "subset" | "same-set",
  right: TypedPath,
): Expression {
  const { draft } = scope;
  const element = typeOf(scope, left.type);
  const type = draft.addedType(
    `${element}_set`,
    `A set of ${element} that is not empty. Its id is the SHA-256, in hex, of its sorted members as compact JSON.`,
  );
  const holders = draft.relation({
    type,
    key: ["holders", left.origin, left.path],
    label: holdersLabel(left.origin, labelOf(left.path), type),
    subject: { type: scope.subject },
    upkeep: `each ${left.origin} whose ${describePath(left)} is just this set`,
    origin: { kind: "sets", paths: [left] },
    facts: () => holdings(scope, left).map(({ holder, set }) => [set, holder]),
  });
  let onward: Onward = across(scope, { name: holders, to: scope.subject }, "itself");
  if (comparison === "subset") {
    const subsets = draft.relation({
      type,
      key: ["subsets", left.origin, left.path, right.origin, right.path],
      label: "subsets",
      subject: { type },
      upkeep: `from each set at ${describePath(right)} to each set at ${describePath(left)} that it includes or equals`,
      origin: { kind: "sets", paths: [left, right] },
      facts: () => inclusions(holdings(scope, right), holdings(scope, left)),
    });
    onward = across(scope, { name: subsets, to: type }, onward);
  }
  const own = draft.relation({
    type: scope.resource,
    key: ["set", right.origin, right.path],
    label: `${labelOf(right.path)}_set`,
    subject: { type },
    upkeep: `${describePath(right)}, as one set`,
    origin: { kind: "sets", paths: [right] },
    facts: () => holdings(scope, right).map(({ holder, set }) => [holder, set]),
  });
  return spelt(scope, across(scope, { name: own, to: type }, onward)).expression;
}

function holdings({ objects }: Scope, path: TypedPath): Holding[] {
  return objects.instances(path.origin).flatMap((object) => {
    const value = knownValue(objects, object, path);
    if (value === undefined) return [];
    const members = membersOf(value);
    return {
      holder: object.id,
      set: createHash("sha256").update(JSON.stringify(members)).digest("hex"),
      members,
    };
  });
}

function* inclusions(wholes: readonly Holding[], parts: readonly Holding[]): Iterable<Fact> {
  const distinct = (all: readonly Holding[]): Iterable<Holding> =>
    new Map(all.map((each) => [each.set, each])).values();
  const byFirstMember = new Map<Scalar, Holding[]>();
  for (const part of distinct(parts)) {
    if (!byFirstMember.get(part.members[0])?.push(part)) byFirstMember.set(part.members[0], [part]);
  }
  for (const whole of distinct(wholes)) {
    const members = new Set(whole.members);
    for (const part of whole.members.flatMap((member) => byFirstMember.get(member) ?? [])) {
      if (part.members.every((member) => members.has(member))) yield [whole.set, part.set];
    }
  }
}
