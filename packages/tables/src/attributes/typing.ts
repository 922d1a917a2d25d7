import {
  booleanDatatype,
  type ClassDeclaration,
  InputError,
  type Language,
  type Multiplicity,
  membersOf,
  type ObjectDraft,
} from "@orebac/model";
import { commonest, countShared, groupAlike } from "../kinds.js";
import { claim, classNameOf, datatypeNames, fieldNameOf } from "../names.js";
import type { AbacEntity, AbacRule, AbacSide } from "./statements.js";

export const CLASSES = { user: "User", resource: "Resource" } as const;
const IDS = { user: "uid", resource: "rid" } as const;
const SIDES = ["user", "resource"] as const;
const MAX_ATTRIBUTES = 2000;

/** An attribute, and the field that it becomes. `uid` and `rid` have none where the object itself can stand for them. */
export interface Attribute {
  readonly side: AbacSide;
  readonly name: string;
  readonly values: Set<string>;
  holders: number;
  multiplicity: Multiplicity;
  field?: string;
  type: string;
}

/** Classes for untyped attributes. Those that share values share a class, so that constraints can relate them. */
export class Typing {
  readonly classes: ClassDeclaration[] = [];
  readonly objects: ObjectDraft[] = [];
  readonly #attributes = new Map<string, Attribute>();
  readonly #parents: Partial<Record<AbacSide, string>> = {};

  constructor(entities: readonly AbacEntity[], rules: readonly AbacRule[], language: Language) {
    this.#survey(entities, rules);
    const all = [...this.#attributes].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, attribute]) => attribute);
    if (all.length > MAX_ATTRIBUTES)
      throw new InputError(
        `the file has more than the limit of ${MAX_ATTRIBUTES} attributes`,
        (entities[0] ?? rules[0]).at,
      );
    const taken = new Set([...Object.values(CLASSES), ...datatypeNames(language)]);
    for (const kind of this.#kinds(all, rules)) this.#type(kind, taken);

    for (const side of SIDES) {
      const own = entities.filter((entity) => entity.side === side);
      const names = new Set(["id"]);
      const fields = all.filter((attribute) => attribute.side === side && attribute.type !== "");
      for (const attribute of fields) {
        attribute.field = claim(names, fieldNameOf(attribute.name));
        if (attribute.multiplicity === "one" && attribute.holders < own.length)
          attribute.multiplicity = "optional";
      }
      this.classes.push({
        name: CLASSES[side],
        parent: this.#parents[side],
        fields: fields.map(({ field, type, multiplicity }) => ({
          name: field as string,
          type,
          multiplicity,
        })),
      });
      for (const { id, attributes, at } of own) {
        const entries = fields.map(({ name, field, multiplicity }) => {
          const value = (name === IDS[side] ? id : attributes.get(name)) ?? null;
          return [
            field as string,
            value !== null && multiplicity === "many" ? membersOf(value) : value,
          ] as const;
        });
        this.objects.push({ className: CLASSES[side], id, fields: entries, at });
      }
    }
  }

  attribute(side: AbacSide, name: string): Attribute {
    const attribute = this.#attributes.get(`${side} ${name}`) ?? {
      side,
      name,
      values: new Set(),
      holders: 0,
      multiplicity: "one",
      type: "",
    };
    this.#attributes.set(`${side} ${name}`, attribute);
    return attribute;
  }

  isId({ side, name }: Attribute): boolean {
    return name === IDS[side];
  }

  #survey(entities: readonly AbacEntity[], rules: readonly AbacRule[]): void {
    for (const { side, id, attributes } of entities) {
      for (const [name, value] of new Map([...attributes, [IDS[side], id]])) {
        const attribute = this.attribute(side, name);
        attribute.holders++;
        if (typeof value !== "string") attribute.multiplicity = "many";
        for (const member of membersOf(value)) attribute.values.add(member as string);
      }
    }
    for (const { conditions, constraints } of rules) {
      for (const side of SIDES) {
        for (const { attribute } of conditions[side]) this.attribute(side, attribute);
        for (const constraint of constraints) this.attribute(side, constraint[side]);
      }
    }
  }

  /** The rules matter only where they relate attributes that share no value, so they give nothing away to a miner. */
  #kinds(all: readonly Attribute[], rules: readonly AbacRule[]): Attribute[][] {
    const related = new Set(
      rules.flatMap(({ constraints }) => constraints.map(({ user, resource }) => `${user} ${resource}`)),
    );
    const isRelated = (a: Attribute, b: Attribute): boolean =>
      a.side === "user" && b.side === "resource" && related.has(`${a.name} ${b.name}`);
    // That two attributes can both be `none` says nothing of their kind.
    const evidence = (a: Attribute, b: Attribute): number =>
      countShared(a.values, b.values) - Number(a.values.has("none") && b.values.has("none"));
    return groupAlike(
      all,
      (a, b) => isRelated(a, b) || isRelated(b, a) || (!(this.isId(a) && this.isId(b)) && evidence(a, b) > 0),
    );
  }

  #type(kind: readonly Attribute[], taken: Set<string>): void {
    const ids = kind.filter((attribute) => this.isId(attribute));
    const others = kind.filter((attribute) => !this.isId(attribute));
    const values = new Set(kind.flatMap((attribute) => [...attribute.values]));
    const parsed = new Set([...values].map(booleanDatatype.parse));
    if (
      ids.length === 0 &&
      values.size > 0 &&
      parsed.size === values.size &&
      !parsed.has(undefined) &&
      kind.every(({ multiplicity }) => multiplicity !== "many")
    ) {
      for (const attribute of kind) attribute.type = booleanDatatype.name;
      return;
    }
    // Users and resources with the same ids cannot share a parent class, so there `uid` and `rid` become fields.
    const standing = ids.length === 2 && countShared(ids[0].values, ids[1].values) > 0 ? [] : ids;
    const loose = [...values].filter((value) => !standing.some((id) => id.values.has(value)));
    let name: string = CLASSES[standing[0]?.side];
    if (standing.length !== 1 || loose.length > 0) {
      const word = commonest(kind.map((attribute) => classNameOf(attribute.name)));
      name = claim(
        taken,
        standing.length > 0
          ? `${standing.map(({ side }) => CLASSES[side]).join("Or")}OrOther`
          : ids.length > 0
            ? "Value"
            : word,
      );
      this.classes.push({ name, fields: [] });
      for (const id of loose) this.objects.push({ className: name, id, fields: [] });
      for (const { side } of standing) this.#parents[side] = name;
    }
    for (const attribute of standing.length > 0 ? others : kind) {
      // An attribute whose values are all users has that class, so that paths can go on through it.
      const exact = standing.find(
        (id) =>
          attribute.values.size > 0 && countShared(id.values, attribute.values) === attribute.values.size,
      );
      attribute.type = exact ? CLASSES[exact.side] : name;
    }
  }
}
