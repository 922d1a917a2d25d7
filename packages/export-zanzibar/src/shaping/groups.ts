/** Groups as subjects: `editors: user | group#member`. */
import type { ClassModel } from "@orebac/model";
import { relationKey } from "@orebac/model/internal";
import { reference } from "../lowering/expressions.js";
import { fieldOf, isList, isReversed } from "./fields.js";
import type { Model, Part, Shape, Stored, Use } from "./model.js";

/** `all = users + subgroups->all` becomes `member: user | group#member`, if nothing else needs those two relations. */
export function nestGroups(model: Model, classes: ClassModel): void {
  for (const shape of model.shapes) {
    for (const name of [...shape.permissions.keys()]) {
      const expression = shape.permissions.get(name)?.expression;
      if (expression?.kind !== "union" || expression.operands.length !== 2) continue;
      const [own, nested] = expression.operands;
      if (own.kind !== "reference" || nested.kind !== "arrow" || nested.target !== name) continue;
      if (model.beyond(shape, nested.relation) !== shape) continue;
      const usesOf = model.uses();
      const pair = [own.name, nested.relation];
      const [direct, link] = pair.map((each) => listNamed(classes, shape, each));
      if (!direct || !link || pair.some((each) => usesOf(shape, each).length > 1)) continue;

      const member = shape.newName("member");
      shape.permissions.delete(name);
      model.substitute(shape, name, [member]);
      shape.relations.set(member, together(direct, toMembers(link, member)));
      for (const each of pair) shape.relations.delete(each);
    }
  }
}

/** A list of groups that is only ever followed to their members holds those: `group#member`. */
export function listMembers(model: Model, classes: ClassModel): void {
  const usesOf = model.uses();
  const lists = model.shapes.flatMap((shape) =>
    [...shape.relations.keys()].flatMap((name) => {
      const list = listNamed(classes, shape, name);
      const [target, ...others] = new Set(usesOf(shape, name).map(targetOf));
      if (!list || target === undefined || others.length > 0) return [];
      const members = model.beyond(shape, name).relations.get(target);
      return members?.parts.every((part) => isList(classes, part)) ? { shape, name, list, target } : [];
    }),
  );
  model.rewrite((leaf, shape) =>
    leaf.kind === "arrow" && lists.some((each) => each.shape === shape && each.name === leaf.relation)
      ? reference(leaf.relation)
      : leaf,
  );
  for (const { shape, name, list, target } of lists) shape.relations.set(name, toMembers(list, target));
}

/** The users and the groups that the same rows name share one relation, if no expression tells them apart. */
export function joinGrantees(model: Model, classes: ClassModel): void {
  for (const shape of model.shapes) {
    for (const [name, groups] of [...shape.relations]) {
      const [part] = groups.parts;
      const rows = rowsOf(classes, part);
      if (part.subject.relation === undefined || rows === undefined) continue;
      const usesOf = model.uses();
      const partner = [...shape.relations].find(
        ([other, { parts }]) =>
          parts[0].subject.relation === undefined &&
          rowsOf(classes, parts[0]) === rows &&
          parts.every(({ subject }) => subject.type !== part.subject.type) &&
          areInseparable(usesOf(shape, name), usesOf(shape, other)),
      );
      if (!partner) continue;
      const [other, direct] = partner;
      // `granteeUsers` no longer holds users alone.
      const suffix = `${direct.parts[0].subject.type}s`;
      const stem = other.endsWith(suffix) ? other.slice(0, -suffix.length) : "";
      const both = stem === "" || stem.endsWith("_") ? other : shape.newName(`${stem}s`);
      for (const each of [name, other]) model.substitute(shape, each, [both]);
      for (const each of [name, other]) shape.relations.delete(each);
      shape.relations.set(both, together(direct, groups));
    }
  }
}

function listNamed(classes: ClassModel, shape: Shape, name: string): Stored | undefined {
  const stored = shape.relations.get(name);
  return stored?.parts.length === 1 && isList(classes, stored.parts[0]) ? stored : undefined;
}

const targetOf = ({ role, leaf }: Use): string | undefined =>
  role === "link" && leaf.kind === "arrow" ? leaf.target : undefined;

function toMembers(list: Stored, relation: string): Stored {
  return { ...list, parts: list.parts.map((part) => ({ ...part, subject: { ...part.subject, relation } })) };
}

function together(...both: readonly Stored[]): Stored {
  const texts = both.map(
    ({ comment, parts: [{ origin }] }) =>
      comment ?? (origin.kind === "path" ? [origin.className, ...origin.path].join(".") : ""),
  );
  return {
    comment: texts.join("\n"),
    upkeep: texts.join(" and "),
    parts: both.flatMap(({ parts }) => parts),
  };
}

/** The same for relations that take different columns of the same rows. */
function rowsOf(classes: ClassModel, part: Part): string | undefined {
  const relation = isReversed(part) ? undefined : fieldOf(classes, part)?.relation;
  return relation && relationKey({ ...relation, target: [] });
}

/** Whether each is only ever an operand of a union that has the other too. */
function areInseparable(some: readonly Use[], others: readonly Use[]): boolean {
  return (
    [...some, ...others].every(({ role, parent }) => role === "reference" && parent?.kind === "union") &&
    some.length === others.length &&
    some.every(({ parent }) => others.some((other) => other.parent === parent))
  );
}
