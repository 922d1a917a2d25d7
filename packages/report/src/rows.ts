import { printConstant } from "@orebac/grammar/printer";
import {
  type Condition,
  membersOf,
  navigate,
  type ObjectModel,
  type OralObject,
  type Path,
  type Relation,
  type Scalar,
  satisfiesCondition,
  typePath,
} from "@orebac/model";

const MAX_SHOWN = 4;

export const named = ({ className, id }: OralObject): string => `${className} ${printConstant(id)}`;

/** The rows of a relation that belong to some owners, whether or not they pass its conditions. */
export class Rows {
  readonly #objects: ObjectModel;
  readonly #relation: Relation;
  readonly #owners: readonly OralObject[];
  readonly #rows: readonly OralObject[];

  constructor(objects: ObjectModel, relation: Relation, owners: readonly OralObject[]) {
    this.#objects = objects;
    this.#relation = relation;
    this.#owners = owners;
    const ids = new Set<Scalar>(owners.map(({ id }) => id));
    this.#rows = objects
      .instances(relation.source)
      .filter(({ fields }) => membersOf(fields.get(relation.link) ?? []).some((id) => ids.has(id)));
  }

  /** A row that makes this a member, with what the conditions look at. */
  why(member: Scalar): string | undefined {
    const row = this.#leadingTo([], [member]).find((each) => this.#failures(each).length === 0);
    if (!row) return undefined;
    const facts = this.#facts(row, this.#relation.conditions);
    return `by ${named(row)}${facts && `, with ${facts}`}`;
  }

  /** Why no member leads on, by the path `rest`, to a wanted value: the rows that would but for a condition, or that there is none. */
  whyNot(rest: Path, wanted: readonly Scalar[]): string[] {
    const { source, name, target } = this.#relation;
    const rows = this.#leadingTo(rest, wanted);
    if (rows.length === 0) {
      const last = typePath(this.#objects.classes, source, [...target, ...rest]).steps.at(-1)?.field;
      const ends = wanted.map((value) => `${last?.type ?? source} ${printConstant(value)}`);
      const [from, to] = [this.#owners.map(named), ends].map(someOf);
      return [`no ${source} leads from ${from} to ${to}`];
    }
    return rows
      .filter((row) => this.#failures(row).length > 0)
      .slice(0, MAX_SHOWN)
      .map(
        (row) => `${named(row)} does not count for ${name}: it has ${this.#facts(row, this.#failures(row))}`,
      );
  }

  #leadingTo(rest: Path, wanted: readonly Scalar[]): OralObject[] {
    const path = [...this.#relation.target, ...rest];
    return this.#rows.filter((row) => this.#valuesAt(row, path).some((value) => wanted.includes(value)));
  }

  #failures(row: OralObject): Condition[] {
    return this.#relation.conditions.filter((atom) => !satisfiesCondition(this.#objects, row, atom));
  }

  #facts(row: OralObject, conditions: readonly Condition[]): string {
    const facts = conditions.map(({ path }) => {
      const shown = path.length > 1 && path.at(-1) === "id" ? path.slice(0, -1) : path;
      return `${shown.join(".")}: ${this.#valuesAt(row, path).map(printConstant).join(", ") || "no value"}`;
    });
    return [...new Set(facts)].join(" and ");
  }

  #valuesAt(row: OralObject, path: Path): readonly Scalar[] {
    return membersOf(navigate(this.#objects, row, path) ?? []);
  }
}

function someOf(names: readonly string[]): string {
  const more = names.length > MAX_SHOWN ? [`${names.length - MAX_SHOWN} more`] : [];
  return [...names.slice(0, MAX_SHOWN), ...more].join(" or ");
}
