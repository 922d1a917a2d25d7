import { isSet, ObjectModel, seededRandom } from "@orebac/model";

/** The objects with about `share` of their values made unknown. Some of those sets keep a part of their members. */
export function masked(objects: ObjectModel, seed: number, share = 0.2): ObjectModel {
  const random = seededRandom(seed);
  const drafts = objects.all.map(({ className, id, fields: complete }) => {
    const fields = new Map(complete);
    const unknown = objects.classes
      .fields(className)
      .flatMap(({ name }) => (random.chance(share) ? [name] : []));
    for (const name of unknown) {
      const value = fields.get(name);
      if (value !== undefined && isSet(value))
        fields.set(
          name,
          value.filter(() => random.chance(0.5)),
        );
      else fields.delete(name);
    }
    return { className, id, fields, unknown };
  });
  return new ObjectModel(objects.classes, drafts);
}
