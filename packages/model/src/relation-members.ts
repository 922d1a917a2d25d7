import type { AddedField } from "./class-model.js";
import { isSet, membersOf, type Scalar } from "./language/value.js";
import type { ObjectModel, OralObject } from "./object-model.js";
import { typePath } from "./path.js";
import type { Relation } from "./relation.js";
import type { Path } from "./rule.js";
import { type Reading, readTyped, truthOfAtom, type UnknownCell } from "./semantics.js";

/** What one row gives to a relation. */
interface Contribution {
  readonly members: readonly Scalar[];
  /** The unknown values, its link aside, for which the row may give more. */
  readonly unknown: readonly UnknownCell[];
}

/** Gives the objects a field with the relation's members. @throws InputError if its name is taken. */
export function addRelation(
  objects: ObjectModel,
  relation: Relation,
  { isHidden }: Pick<AddedField, "isHidden"> = {},
): void {
  const { owner, name, source, link, target } = relation;
  const contributionOf = contributions(objects, relation);
  const members = new Map<Scalar, Set<Scalar>>();
  const openOwners = new Set<Scalar>();
  let areAllOpen = false;
  for (const row of objects.instances(source)) {
    const owners = row.fields.get(link);
    const mayBeAnyones = row.unknown?.has(link) === true;
    const given = owners !== undefined || mayBeAnyones ? contributionOf(row) : undefined;
    if (!given) continue;
    areAllOpen ||= mayBeAnyones;
    for (const id of membersOf(owners ?? [])) {
      const own = members.get(id) ?? new Set();
      members.set(id, own);
      for (const member of given.members) own.add(member);
      if (given.unknown.length > 0) openOwners.add(id);
    }
  }
  const { type } = typePath(objects.classes, source, target);
  objects.addField(
    { owner, name, type, multiplicity: "many", relation, isHidden },
    (number) => [...(members.get(objects.all[number].id) ?? [])],
    (number) => areAllOpen || openOwners.has(objects.all[number].id),
  );
}

/** The unknown values in the rows for which an owner's relation may have more members. */
export function unknownCellsOfRows(
  objects: ObjectModel,
  relation: Relation,
  owner: OralObject,
): UnknownCell[] {
  const { source, link } = relation;
  const contributionOf = contributions(objects, relation);
  return objects.instances(source).flatMap((row) => {
    const isOwn = membersOf(row.fields.get(link) ?? []).includes(owner.id);
    const given = isOwn || row.unknown?.has(link) ? contributionOf(row) : undefined;
    if (!given) return [];
    return isOwn ? given.unknown : [{ object: row, field: link }, ...given.unknown];
  });
}

/** Tells what a row gives, or `undefined` if that is certainly nothing. */
function contributions(
  objects: ObjectModel,
  { source, conditions, target }: Relation,
): (row: OralObject) => Contribution | undefined {
  const tests = conditions.map(({ path, operator: operatorName, value }) => {
    const operator = objects.classes.language.operator(operatorName);
    return byRow(objects, source, path, (found) => ({
      truth: truthOfAtom(operator, "condition", found, { value, unknown: [] }),
      unknown: found.unknown,
    }));
  });
  const targetsOf = byRow(objects, source, target, ({ value, unknown }) => ({
    members: membersOf(value ?? []),
    unknown,
  }));
  return (row) => {
    const doubts: UnknownCell[] = [];
    for (const test of tests) {
      const { truth, unknown } = test(row);
      if (truth === false) return undefined;
      if (truth === undefined) doubts.push(...unknown);
    }
    const reached = targetsOf(row);
    if (reached.members.length === 0 && reached.unknown.length === 0) return undefined;
    return doubts.length === 0 ? reached : { members: [], unknown: [...doubts, ...reached.unknown] };
  };
}

/** A function of what a path yields from a row. Rows that agree on its first field share the work. */
function byRow<T>(
  objects: ObjectModel,
  source: string,
  path: Path,
  judge: (found: Reading) => T,
): (row: OralObject) => T {
  const typed = typePath(objects.classes, source, path);
  const compute = (row: OralObject): T => judge(readTyped(objects, row, typed));
  const [first] = typed.steps;
  if (!first || first.modifier) return compute;
  const known = new Map<Scalar | undefined, T>();
  return (row) => {
    const key = row.fields.get(first.field.name);
    if (row.unknown || (key !== undefined && isSet(key))) return compute(row);
    if (!known.has(key)) known.set(key, compute(row));
    return known.get(key) as T;
  };
}
