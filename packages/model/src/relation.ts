import { membersOf, type Scalar } from "./language/value.js";
import type { ObjectModel } from "./object-model.js";
import { type Path, typePath } from "./path.js";
import type { Condition } from "./rule.js";
import { navigate, satisfiesCondition } from "./semantics.js";

/**
 * A named set that rules use as a field: `relation Team.admins = Membership[team = this and role = admin].user`.
 * It lets a rule say that one and the same row has this team, this role and this user.
 */
export interface Relation {
  /** The class that gains the field. */
  readonly owner: string;
  readonly name: string;
  /** The class of the rows. */
  readonly source: string;
  /** The rows' field that holds the owner, alone or in a set. */
  readonly link: string;
  /** What a row must satisfy. */
  readonly conditions: readonly Condition[];
  /** The way from a row to the members. If it is empty, they are the rows themselves. */
  readonly target: Path;
}

/** Gives the objects a field with the relation's members. @throws InputError if its name is taken. */
export function addRelation(objects: ObjectModel, relation: Relation): void {
  const { owner, name, source, link, conditions, target } = relation;
  const members = new Map<Scalar, Scalar[]>();
  for (const row of objects.instances(source)) {
    const owners = membersOf(row.fields.get(link) ?? []);
    if (owners.length === 0 || !conditions.every((each) => satisfiesCondition(objects, row, each))) continue;
    const reached = membersOf(navigate(objects, row, target) ?? []);
    for (const id of owners) {
      const own = members.get(id) ?? [];
      members.set(id, own);
      for (const member of reached) own.push(member);
    }
  }
  const { type } = typePath(objects.classes, source, target);
  objects.addField({ owner, name, type, multiplicity: "many", relation }, (number) =>
    members.get(objects.all[number].id),
  );
}
