import type { ObjectModel } from "@orebac/model";
import type { Lowered, Relationship } from "../lowered.js";
import { upkeepNotes } from "../lowering/draft.js";
import { deepestCheck } from "../lowering/reach.js";
import { endArrowsInPermissions, separateExclusions } from "./aliases.js";
import { joinGrantees, listMembers, nestGroups } from "./groups.js";
import { mergePermissions } from "./merge.js";
import { Model } from "./model.js";
import { storeOnce } from "./store-once.js";

/**
 * A literal, rule-by-rule model as a person would write it. Each step keeps what every action means on any objects,
 * and reads only the classes. The two targets get the same stored relations.
 */
export function reshape(literal: Lowered, objects: ObjectModel, target: "spicedb" | "openfga"): Lowered {
  const { classes } = objects;
  const { recursions } = literal.reach();
  const model = new Model(literal.types);
  storeOnce(model, objects, (shape, name) =>
    recursions.some(({ type, relation }) => type === shape.name && relation === name),
  );
  mergePermissions(model);
  nestGroups(model, classes);
  listMembers(model, classes);
  joinGrantees(model, classes);
  if (target === "spicedb") endArrowsInPermissions(model, classes);
  else separateExclusions(model);

  const types = model.shapes.map((shape) => shape.lowered);
  const outdated = new Set(upkeepNotes(literal.types));
  const followed = recursions.map((each) => ({
    ...each,
    relation: homesIn(model).get(keyOf(each.type, each.relation))?.name ?? each.relation,
  }));
  return {
    ...literal,
    types,
    notes: [...upkeepNotes(types), ...literal.notes.filter((note) => !outdated.has(note))],
    relationships: () => relationshipsOf(model, literal),
    reach: () => ({ depth: deepestCheck(types, followed), recursions }),
  };
}

/** Where the relationships of a relation of the literal model now go. */
interface Home {
  readonly name: string;
  readonly subjectRelation?: string;
  readonly except: readonly string[];
}

const keyOf = (...parts: readonly unknown[]): string => JSON.stringify(parts);

function homesIn(model: Model): Map<string, Home> {
  const homes = new Map<string, Home>();
  for (const shape of model.shapes)
    for (const [name, { parts }] of shape.relations)
      for (const { from, subject, except } of parts)
        homes.set(keyOf(shape.name, from), { name, subjectRelation: subject.relation, except });
  return homes;
}

function* relationshipsOf(model: Model, literal: Lowered): Iterable<Relationship> {
  const homes = homesIn(model);
  const narrower = new Set(
    model.shapes.flatMap(({ name, relations }) =>
      [...relations.values()]
        .flatMap(({ parts }) => parts.flatMap(({ except }) => except))
        .map((relation) => keyOf(name, relation)),
    ),
  );
  const storedElsewhere = new Set<string>();
  if (narrower.size > 0)
    for (const { resource, relation, subject } of literal.relationships())
      if (narrower.has(keyOf(resource.type, relation)))
        storedElsewhere.add(keyOf(resource, relation, subject));

  for (const relationship of literal.relationships()) {
    const { resource, relation, subject } = relationship;
    const home = homes.get(keyOf(resource.type, relation));
    if (!home || home.except.some((other) => storedElsewhere.has(keyOf(resource, other, subject)))) continue;
    yield { ...relationship, relation: home.name, subject: { ...subject, relation: home.subjectRelation } };
  }
}
