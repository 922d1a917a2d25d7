import { type ClassModel, escapeControls } from "@orebac/model";
import type { Caveat, Check, Context, Expression, Lowered, LoweredType, Relationship } from "../lowered.js";
import { describeIds, encodeId, type IdSyntax } from "./ids.js";
import { namesFor } from "./names.js";

type Names = ReadonlyMap<string, string>;

/** In the shape of an OpenFGA tuple. `object` and `user` are each `type:id`, and `user` may add `#relation`. */
export interface NamedRelationship {
  readonly object: string;
  readonly relation: string;
  readonly user: string;
  readonly condition?: { readonly name: string; readonly context: Context };
}

export interface NamedCheck extends Omit<NamedRelationship, "condition"> {
  readonly context?: Context;
}

/** A lowered policy's names and ids, as a target takes them. The names follow from the model alone. */
export class Naming {
  /** The lowered model, renamed. */
  readonly types: readonly LoweredType[];
  readonly caveats: readonly Caveat[];
  readonly #ids: IdSyntax;
  readonly #types: Names;
  readonly #caveats: Names;
  readonly #actions: Names;
  readonly #members: ReadonlyMap<string, Names>;

  constructor({ types, caveats }: Pick<Lowered, "types" | "caveats">, ids: IdSyntax) {
    this.#ids = ids;
    this.#types = namesFor(types.map(({ name }) => name));
    // SpiceDB keeps types and caveats in one scope.
    this.#caveats = namesFor(
      caveats.map(({ name }) => name),
      this.#types.values(),
    );
    this.#actions = namesFor(
      types.flatMap(({ permissions }) => permissions.flatMap(({ action }) => action ?? [])),
    );
    this.#members = new Map(types.map((type) => [type.name, this.#nameMembers(type)]));
    this.types = types.map((type) => this.#renameType(type));
    this.caveats = caveats.map((caveat) => ({ ...caveat, name: lookUp(this.#caveats, caveat.name) }));
  }

  relationship({ resource, relation, subject, caveat }: Relationship): NamedRelationship {
    return {
      object: this.#reference(resource),
      relation: this.#member(resource.type, relation),
      user: this.#reference(subject),
      condition: caveat && { name: lookUp(this.#caveats, caveat.name), context: caveat.context },
    };
  }

  check({ resource, permission, subject, context }: Check): NamedCheck {
    const { object, relation, user } = this.relationship({ resource, relation: permission, subject });
    return { object, relation, user, context };
  }

  /** A note, with each `type#relation` in it as the target spells it. */
  note(text: string): string {
    return text.replace(/(?<= )([^ #]+)#(.+?)(?= up to date)/, (whole, type, relation) => {
      const name = this.#members.get(type)?.get(relation);
      return name ? `${lookUp(this.#types, type)}#${name}` : whole;
    });
  }

  /** The text of `names.json`. */
  describe(classes: ClassModel): string {
    const types = classes.names.flatMap((name) => {
      const type = this.#types.get(classes.root(name));
      return type ? [[name, type]] : [];
    });
    const members = [...this.#members].map(([type, names]) => [
      lookUp(this.#types, type),
      Object.fromEntries(names),
    ]);
    const mapping = {
      ids: describeIds(this.#ids),
      classes: Object.fromEntries(types),
      actions: Object.fromEntries(this.#actions),
      types: Object.fromEntries(this.#types),
      relations: Object.fromEntries(members),
      conditions: Object.fromEntries(this.#caveats),
    };
    return `${escapeControls(JSON.stringify(mapping, null, 2))}\n`;
  }

  #reference({ type, id, relation }: Relationship["subject"]): string {
    const object = `${lookUp(this.#types, type)}:${id === undefined ? "*" : encodeId(id, this.#ids)}`;
    return relation === undefined ? object : `${object}#${this.#member(type, relation)}`;
  }

  #member(type: string, name: string): string {
    return lookUp(lookUp(this.#members, type), name);
  }

  /** An action has the same name on every type, and no other member has that name, lest a check ask for it. */
  #nameMembers({ relations, permissions }: LoweredType): Names {
    const others = [...relations, ...permissions.filter(({ action }) => action === undefined)];
    const names = namesFor(
      others.map(({ name }) => name),
      this.#actions.values(),
    );
    for (const { name, action } of permissions)
      if (action !== undefined) names.set(name, lookUp(this.#actions, action));
    return names;
  }

  #renameType({ name: type, comment, relations, permissions }: LoweredType): LoweredType {
    const targets = new Map(relations.map(({ name, subjects }) => [name, subjects[0].type]));
    const rename = (expression: Expression): Expression => {
      switch (expression.kind) {
        case "reference":
          return { ...expression, name: this.#member(type, expression.name) };
        case "arrow":
          return {
            ...expression,
            relation: this.#member(type, expression.relation),
            target: this.#member(lookUp(targets, expression.relation), expression.target),
          };
        case "exclusion":
          return { ...expression, base: rename(expression.base), excluded: rename(expression.excluded) };
        default:
          return { ...expression, operands: expression.operands.map(rename) };
      }
    };
    return {
      name: lookUp(this.#types, type),
      comment,
      relations: relations.map((relation) => ({
        ...relation,
        name: this.#member(type, relation.name),
        subjects: relation.subjects.map(({ type: subject, isWildcard, relation: inner, caveat }) => ({
          type: lookUp(this.#types, subject),
          isWildcard,
          relation: inner === undefined ? undefined : this.#member(subject, inner),
          caveat: caveat && lookUp(this.#caveats, caveat),
        })),
      })),
      permissions: permissions.map((permission) => ({
        ...permission,
        name: this.#member(type, permission.name),
        expression: rename(permission.expression),
      })),
    };
  }
}

function lookUp<Value>(map: ReadonlyMap<string, Value>, name: string): Value {
  const value = map.get(name);
  if (value === undefined) throw new Error(`the lowered model does not declare ${JSON.stringify(name)}`);
  return value;
}
