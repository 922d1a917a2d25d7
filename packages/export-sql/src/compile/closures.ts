import { InputError, type PathStep } from "@orebac/model";
import { arrived, type Cursor, candidates, isRow, type Place, type Stride } from "./places.js";
import { type Query, united } from "./query.js";
import { anyOf, bracketed, Scope } from "./scope.js";
import type { Term } from "./terms.js";
import { isAbove, isTree } from "./trees.js";

/** A step that is taken any number of times: a recursion over pairs of where it starts and what it has reached. */
export function repeated(query: Query, step: PathStep, isBackward: boolean, once: Stride): Stride {
  const { field, modifier } = step;
  const fewest = modifier?.reachesAllFrom;
  if (fewest !== 0 && fewest !== 1)
    throw new InputError(`the modifier "${modifier?.suffix}" has no form in SQL`);
  const nodes = new Nodes(query, step);
  return (at, goal) => {
    const inTree = throughTree(query, step, isBackward, at, goal);
    if (inTree) return inTree;
    const start = nodes.handleOf(at.place);
    // With parameters, a recursion starts just where the query has got to. Without, one serves for all its rules.
    const isSafe = !query.tables.dialect.endangersRecursion?.(at.scope.whole.select("1"));
    const isSeeded = (query.isAnchored && isSafe) || !isRow(at.place);
    const seeds = (): Cursor[] => (isSeeded ? [{ ...at, scope: at.scope.whole }] : nodes.all());
    const key = isSeeded
      ? query.tables.alias("seed")
      : `${field.owner} ${field.name} ${fewest} ${isBackward}`;
    const name = query.define(key, field.name, "origin, reached", (own) => {
      const firsts = seeds().flatMap((seed) =>
        (fewest === 0 ? [seed] : once(seed)).map(({ scope, place }) =>
          scope.select([seed.place, place].map((each) => nodes.widened(each)).join(", ")),
        ),
      );
      return united([...firsts, nodes.further(own, once)], "UNION");
    });
    const alias = query.tables.alias("c");
    const joined = at.scope.from(`${name} AS ${alias}`).where(nodes.isSame(`${alias}.origin`, start));
    return nodes.at(joined, `${alias}.reached`, goal);
  };
}

/** In a tree of paths or intervals, one comparison tells an ancestor. */
function throughTree(
  query: Query,
  { field, modifier }: PathStep,
  isBackward: boolean,
  { scope, place }: Cursor,
  goal?: Place,
): Cursor[] | undefined {
  const { tables } = query;
  if (!isRow(place) || field.relation || field.reverseOf !== undefined) return undefined;
  const isPlain = tables.isWhole(place.home) && place.home === field.type && place.home === field.owner;
  const source = isPlain ? tables.sourceOfField(place, field.name) : undefined;
  if (!source || !isTree(source)) return undefined;
  return candidates(query, scope, field.type, goal)
    .filter((other) => other.place.home === place.home)
    .map((other) => {
      const [upper, lower] = isBackward ? [place, other.place] : [other.place, place];
      const isItself =
        modifier?.reachesAllFrom === 0 ? [tables.terms.same(tables.key(upper), tables.key(lower))] : [];
      return {
        ...other,
        scope: other.scope.where(anyOf([...isItself, isAbove(tables, source, upper, lower)])),
      };
    });
}

/** The objects that a recursion passes, each by one value: its key, after its class if they lie in several tables. */
class Nodes {
  readonly #query: Query;
  readonly #className: string;
  readonly #homes: readonly string[];

  constructor(query: Query, { field }: PathStep) {
    const { classes } = query.tables;
    this.#query = query;
    this.#className = classes.isA(field.type, field.owner) ? field.owner : field.type;
    this.#homes = query.tables.homesOf(this.#className);
  }

  all(): Cursor[] {
    return this.#query.tables.rowsOf(new Scope(), this.#className);
  }

  handleOf(place: Place): Term {
    const { tables } = this.#query;
    const { terms, dialect } = tables;
    if (!isRow(place)) return { sql: terms.text(place), kind: "text" };
    const key = tables.key(place);
    if (this.#homes.length === 1) return key;
    return { sql: dialect.concat([terms.literal(`${place.home}:`), terms.text(key)]), kind: "text" };
  }

  widened(place: Place): string {
    const handle = this.handleOf(place);
    const { terms, dialect } = this.#query.tables;
    return dialect.widened(
      handle.kind === "integer" ? handle.sql : terms.text(handle),
      handle.kind === "integer",
    );
  }

  isSame(column: string, handle: Term): string {
    return this.#query.seek(handle, { sql: column, kind: handle.kind === "integer" ? "integer" : "text" });
  }

  /** The objects whose handle a column holds. */
  at(scope: Scope, column: string, goal?: Place): Cursor[] {
    if (this.#homes.length === 0)
      return arrived(this.#query, { scope, place: { sql: column, kind: "text" } }, goal);
    return candidates(this.#query, scope, this.#className, goal).map(({ scope: joined, place }) => ({
      scope: joined.where(this.isSame(column, this.handleOf(place))),
      place,
    }));
  }

  /** The recursive part. It may name itself only once, so several alternatives become one table of links. */
  further(name: string, once: Stride): string {
    const { tables } = this.#query;
    const alias = tables.alias("c");
    const own = new Scope().from(`${name} AS ${alias}`);
    const next = this.at(own, `${alias}.reached`).flatMap((at) => once(at));
    if (next.length === 0) return own.where("FALSE").select(`${alias}.origin, ${alias}.reached`);
    if (next.length === 1) return next[0].scope.select(`${alias}.origin, ${this.widened(next[0].place)}`);
    if (this.#homes.length === 0)
      throw new InputError(`a repeated step among the values of ${this.#className} has several sources`);
    const links = this.all().flatMap((from) =>
      once(from).map(({ scope, place }) =>
        scope.select(`${this.widened(from.place)} AS source, ${this.widened(place)} AS target`),
      ),
    );
    const joined = own.from(`${bracketed(united(links, "UNION ALL"))} AS link`);
    return joined.where(`link.source = ${alias}.reached`).select(`${alias}.origin, link.target`);
  }
}
