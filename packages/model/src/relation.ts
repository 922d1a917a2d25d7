import { applyOperator } from "./language/operator.js";
import { isSet, membersOf, type Scalar, type Value } from "./language/value.js";
import type { ObjectModel, OralObject } from "./object-model.js";
import { type Path, typePath } from "./path.js";
import type { Condition } from "./rule.js";
import { navigateTyped } from "./semantics.js";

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
  const tests = conditions.map(({ path, operator: operatorName, value }) => {
    const operator = objects.classes.language.operator(operatorName);
    return byRow(objects, source, path, (found) => applyOperator(operator, found, value));
  });
  const targetsOf = byRow(objects, source, target, (found) => membersOf(found ?? []));
  const members = new Map<Scalar, Set<Scalar>>();
  for (const row of objects.instances(source)) {
    const owners = row.fields.get(link);
    if (owners === undefined || !tests.every((passes) => passes(row))) continue;
    const reached = targetsOf(row);
    for (const id of membersOf(owners)) {
      const own = members.get(id) ?? new Set();
      members.set(id, own);
      for (const member of reached) own.add(member);
    }
  }
  const { type } = typePath(objects.classes, source, target);
  objects.addField({ owner, name, type, multiplicity: "many", relation }, (number) => [
    ...(members.get(objects.all[number].id) ?? []),
  ]);
}

/** A function of what a path yields from a row. Rows that agree on its first field share the work. */
function byRow<T>(
  objects: ObjectModel,
  source: string,
  path: Path,
  judge: (found: Value | undefined) => T,
): (row: OralObject) => T {
  const typed = typePath(objects.classes, source, path);
  const compute = (row: OralObject): T => judge(navigateTyped(objects, row, typed));
  const [first] = typed.steps;
  if (!first || first.modifier) return compute;
  const known = new Map<Scalar | undefined, T>();
  return (row) => {
    const key = row.fields.get(first.field.name);
    if (key !== undefined && isSet(key)) return compute(row);
    if (!known.has(key)) known.set(key, compute(row));
    return known.get(key) as T;
  };
}
