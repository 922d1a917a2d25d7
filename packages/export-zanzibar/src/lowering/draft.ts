import type {
  Caveat,
  Context,
  Expression,
  LoweredRelation,
  LoweredType,
  Permission,
  Relationship,
  SubjectType,
} from "../lowered.js";
import type { Origin } from "../origin.js";

/** A relationship of a known relation. With no subject, it is for the wildcard. */
export type Fact = readonly [resource: string, subject?: string, context?: Context];

export interface RelationDraft {
  readonly type: string;
  /** Equal for relations that mean the same. */
  readonly key: readonly unknown[];
  /** Its name, unless that is taken. */
  readonly label: string;
  readonly subject: SubjectType;
  readonly comment?: string;
  /** Present if the facts are no copy of one field: what the application must then keep true. */
  readonly upkeep?: string;
  readonly origin: Origin;
  facts(): Iterable<Fact>;
}

/** Gives each key one name, and no two keys the same. */
export class Names {
  readonly #byKey = new Map<string, string>();
  readonly #taken: Set<string>;

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
  }

  for(key: readonly unknown[], label: string): string {
    const text = JSON.stringify(key);
    let name = this.#byKey.get(text);
    if (name !== undefined) return name;
    name = label;
    for (let number = 2; this.#taken.has(name); number++) name = `${label}_${number}`;
    this.#byKey.set(text, name);
    this.#taken.add(name);
    return name;
  }
}

export function upkeepNotes(types: readonly LoweredType[]): string[] {
  return types.flatMap(({ name: type, relations }) =>
    relations.flatMap(({ name, upkeep }) =>
      upkeep ? `the application must keep ${type}#${name} up to date: ${upkeep}` : [],
    ),
  );
}

interface TypeDraft {
  readonly comment?: string;
  readonly names: Names;
  readonly relations: Map<string, RelationDraft>;
  readonly permissions: Map<string, Permission>;
}

/** A model as it grows. Whatever is asked for twice is made once, which is how rules come to share their parts. */
export class Draft {
  readonly #types = new Map<string, TypeDraft>();
  readonly #typeNames: Names;
  readonly #caveats = new Map<string, Caveat>();
  readonly #caveatNames = new Names();

  constructor(classAndDatatypeNames: Iterable<string>) {
    this.#typeNames = new Names(classAndDatatypeNames);
  }

  /** Declares the type of a class or datatype. Nothing else of it will take the name of one of `actions`. */
  declare(name: string, actions: Iterable<string> = [], comment?: string): TypeDraft {
    const type = this.#types.get(name) ?? {
      comment,
      names: new Names(actions),
      relations: new Map(),
      permissions: new Map(),
    };
    this.#types.set(name, type);
    return type;
  }

  /** A type that is neither a class nor a datatype. */
  addedType(label: string, comment: string): string {
    const name = this.#typeNames.for([label], label);
    this.declare(name, [], comment);
    return name;
  }

  relation(relation: RelationDraft): string {
    const { names, relations } = this.declare(relation.type);
    this.declare(relation.subject.type);
    const name = names.for(["relation", relation.key, relation.subject], relation.label);
    if (!relations.has(name)) relations.set(name, relation);
    return name;
  }

  /** A name for an expression, as the right side of an arrow needs. */
  named(type: string, label: string, expression: Expression): string {
    if (expression.kind === "reference") return expression.name;
    return this.permission(type, [expression], label, () => expression);
  }

  /** A helper permission, whose definition may use its own name. */
  permission(
    type: string,
    key: readonly unknown[],
    label: string,
    define: (name: string) => Expression,
  ): string {
    const { names, permissions } = this.declare(type);
    const name = names.for(["permission", key], label);
    if (!permissions.has(name)) permissions.set(name, { name, expression: define(name) });
    return name;
  }

  action(type: string, action: string, expression: Expression, comment: string): void {
    this.declare(type).permissions.set(action, { name: action, action, expression, comment });
  }

  caveat(label: string, { parameters, expression }: Omit<Caveat, "name">): string {
    const name = this.#caveatNames.for([parameters, expression], label);
    this.#caveats.set(name, { name, parameters, expression });
    return name;
  }

  get caveats(): Caveat[] {
    return [...this.#caveats.values()];
  }

  get types(): LoweredType[] {
    return [...this.#types].map(([name, { comment, relations, permissions }]) => ({
      name,
      comment,
      relations: [...relations].map(
        ([name, { subject, comment, upkeep, origin }]): LoweredRelation => ({
          name,
          subjects: [subject],
          origins: [origin],
          upkeep,
          comment: comment ?? upkeep,
        }),
      ),
      permissions: [...permissions.values()],
    }));
  }

  factsOf(type: string, relation: string): Iterable<Fact> {
    return this.#types.get(type)?.relations.get(relation)?.facts() ?? [];
  }

  *relationships(): Iterable<Relationship> {
    for (const [type, { relations }] of this.#types) {
      for (const [relation, { subject, facts }] of relations) {
        for (const [id, subjectId, context = {}] of facts()) {
          yield {
            resource: { type, id },
            relation,
            subject: subjectId === undefined ? { type: subject.type } : { type: subject.type, id: subjectId },
            ...(subject.caveat !== undefined && { caveat: { name: subject.caveat, context } }),
          };
        }
      }
    }
  }
}
