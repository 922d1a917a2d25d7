import type { Evaluator } from "@orebac/evaluator";
import type { Field } from "@orebac/model";
import type { Schema } from "../evidence/schema.js";

/** One table's way from the things of one class to those of another. */
export interface Link {
  readonly table: string;
  readonly from: string;
  readonly to: string;
  next(object: number): readonly number[];
}

/** One or two links in a row, or one repeated. */
export interface Way {
  readonly tables: readonly string[];
  reach(object: number): Set<number>;
}

/** So many ways are tried beside a link, and each is followed to so many objects. */
const MOST_WAYS = 64;
const MOST_REACHED = 4096;

/** The links that the given fields make: a reference, a set either way, or two references of a join table. */
export class Links {
  readonly #evaluator: Evaluator;
  readonly #schema: Schema;

  constructor(evaluator: Evaluator, schema: Schema) {
    this.#evaluator = evaluator;
    this.#schema = schema;
  }

  /** The link of the join table, if any, that a relation or a set stands for. */
  behind(field: Field): Link[] {
    const { relation, multiplicity, reverseOf } = field;
    if (!relation)
      return multiplicity === "many" && !reverseOf && this.#isLink(field) ? [this.#forwards(field)] : [];
    const [near, far] = [relation.link, relation.target[0]].map((name) =>
      this.#evaluator.objects.classes.field(relation.source, name),
    );
    return near && far && this.#isLink(far) ? [this.#through(near, far)] : [];
  }

  /** The ways between a link's classes that do without its table, shortest first. */
  waysBeside({ table, from, to }: Link): Way[] {
    const { classes } = this.#evaluator.objects;
    const areRelated = (a: string, b: string): boolean => classes.isA(a, b) || classes.isA(b, a);
    const leaving = (className: string): Link[] =>
      this.#leaving(className).filter((link) => link.table !== table);
    const arrives = (link: Link): boolean => areRelated(link.to, to);
    const first = leaving(from);
    const direct = first.filter(arrives);
    const repeated = direct.filter((link) => areRelated(link.to, link.from));
    const chains = first.flatMap((link) =>
      leaving(link.to)
        .filter(arrives)
        .map((next) => [link, next]),
    );
    return [...direct.map((link) => chain([link])), ...repeated.map(closure), ...chains.map(chain)].slice(
      0,
      MOST_WAYS,
    );
  }

  #leaving(className: string): Link[] {
    const schema = this.#schema;
    const backwards = schema.referencesTo(className).flatMap((near) => {
      if (near.multiplicity === "many") return [this.#through(near)];
      const others = schema.columns(near.owner).filter((far) => far !== near && this.#isLink(far));
      return others.filter((far) => this.#joins(near, far)).map((far) => this.#through(near, far));
    });
    const forwards = schema.columns(className).filter((field) => this.#isLink(field));
    return [...forwards.map((field) => this.#forwards(field)), ...backwards];
  }

  #isLink({ isReference, type }: Field): boolean {
    return isReference && !this.#schema.isCategory(type);
  }

  /** Whether rows are there to link these two. Members may write all the messages, but messages make no members. */
  #joins(near: Field, far: Field): boolean {
    const { owner } = near;
    if (far.multiplicity === "many" || this.#schema.hasSubjects(owner) || this.#schema.hasResources(owner))
      return false;
    const [left, right] = [near, far].map(({ name }) => this.#evaluator.path(owner, [name]).column);
    const { start, end } = this.#evaluator.objects.range(owner);
    const pairs = new Set<string>();
    for (let row = start; row < Math.min(end, start + MOST_REACHED); row++) {
      if (left.at(row) < 0 || right.at(row) < 0) continue;
      const pair = `${left.at(row)} ${right.at(row)}`;
      if (pairs.has(pair)) return false;
      pairs.add(pair);
    }
    return true;
  }

  #forwards(field: Field): Link {
    return {
      table: this.#tableOf(field),
      from: field.owner,
      to: field.type,
      next: (object) => this.#read(field, object),
    };
  }

  /** Backwards along `near`, and then along `far` if there is one. */
  #through(near: Field, far?: Field): Link {
    const next = (object: number): number[] => {
      const { column } = this.#evaluator.path(near.owner, [near.name]);
      const { start, end } = this.#evaluator.objects.range(near.type);
      if (object < start || object >= end) return [];
      const rows = [...column.entriesWith(object)].flatMap((entry) => [...column.objectsWith(entry)]);
      return far ? rows.flatMap((row) => this.#read(far, row)) : rows;
    };
    return { table: this.#tableOf(near), from: near.type, to: far?.type ?? near.owner, next };
  }

  #read({ owner, name }: Field, object: number): readonly number[] {
    const { column } = this.#evaluator.path(owner, [name]);
    return column.range.start <= object && object < column.range.end ? column.members(column.at(object)) : [];
  }

  #tableOf({ owner, name, multiplicity }: Field): string {
    const { reading } = this.#evaluator.objects.classes.declaration(owner);
    const joinTable = reading?.fields.find((field) => field.name === name)?.source?.link?.table;
    const own = reading?.source?.table ?? owner;
    return joinTable ?? (multiplicity === "many" ? `${own}.${name}` : own);
  }
}

function chain(links: readonly Link[]): Way {
  const follow = (objects: Set<number>, link: Link): Set<number> =>
    new Set([...objects].slice(0, MOST_REACHED).flatMap((object) => link.next(object)));
  return {
    tables: links.map(({ table }) => table),
    reach: (object) => links.reduce(follow, new Set([object])),
  };
}

function closure(link: Link): Way {
  const reach = (object: number): Set<number> => {
    const reached = new Set(link.next(object));
    for (const each of reached)
      if (reached.size < MOST_REACHED) for (const next of link.next(each)) reached.add(next);
    return reached;
  };
  return { tables: [link.table], reach };
}
