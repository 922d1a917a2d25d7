import {
  Acl,
  ClassModel,
  type Dataset,
  type FieldDeclaration,
  membersOf,
  ObjectModel,
  type Value,
} from "@orebac/model";
import { claim, classNameOf, pluralOf } from "./names.js";

/**
 * Gives each class a set of the objects that refer to it, for each stored field that does: `Team.users` for `User.team`.
 * Where one class has two such fields, they are `usersByTeam` and `usersByFormerTeam`.
 */
export function withReverseFields({
  objects,
  acl,
}: Pick<Dataset, "objects" | "acl">): Pick<Dataset, "objects" | "acl"> & { added: string[] } {
  const { classes, all, reread } = objects;
  const forward = classes.names.flatMap((name) =>
    classes.storedFields(name).filter((field) => field.owner === name && field.isReference),
  );
  const declared = new Map(
    classes.names.map((name): [string, FieldDeclaration[]] => [name, [...classes.declaration(name).fields]]),
  );
  const values = all.map(({ fields }) => new Map<string, Value>(fields));
  const unknown = all.map((object) => object.unknown && [...object.unknown]);
  const added: string[] = [];
  for (const { name: source, owner, type } of forward) {
    const kin = classes.names.filter((name) => classes.root(name) === classes.root(type));
    const taken = new Set(["id", ...kin.flatMap((name) => declared.get(name) ?? []).map(({ name }) => name)]);
    const isSole =
      owner !== type &&
      forward.filter((other) => other.owner === owner && classes.root(other.type) === classes.root(type))
        .length === 1;
    const name = claim(
      taken,
      ...(isSole ? [pluralOf(owner)] : []),
      `${pluralOf(owner)}By${classNameOf(source)}`,
    );
    declared.get(type)?.push({ name, type: owner, multiplicity: "many", reverseOf: source });
    added.push(`${type}.${name}`);
    // An unknown reference may lead to any object of its type.
    if (objects.hasUnknowns && objects.instances(owner).some((object) => object.unknown?.has(source))) {
      const { start, end } = objects.range(type);
      for (let number = start; number < end; number++) unknown[number] = [...(unknown[number] ?? []), name];
    }
    for (const { id, fields } of objects.instances(owner)) {
      for (const target of membersOf(fields.get(source) ?? [])) {
        const own = values[objects.numberOf(type, String(target)) as number];
        if (!(own.get(name) as string[] | undefined)?.push(id)) own.set(name, [id]);
      }
    }
  }
  const wider = new ObjectModel(
    new ClassModel(
      classes.names.map((name) => ({ ...classes.declaration(name), fields: declared.get(name) ?? [] })),
      classes.language,
    ),
    all.map(({ className, id }, number) => ({
      className,
      id,
      fields: values[number],
      unknown: unknown[number],
      at: objects.placeOf(number),
    })),
    reread && ((policy) => withReverseFields({ objects: reread(policy) }).objects),
  );
  // The objects are the same, and so are their numbers.
  return { objects: wider, acl: acl && new Acl(wider, acl), added };
}
