import type { FieldDeclaration } from "@orebac/model";
import { claim } from "../names.js";

export interface DraftClass {
  readonly name: string;
  parent?: string;
  fields: FieldDeclaration[];
}

/** Tables have no inheritance. A parent class is made up only where one column refers to rows of several. */
export class Hierarchy {
  readonly #parents = new Map<string, DraftClass>();
  readonly #classes: Map<string, DraftClass>;
  readonly #taken: Set<string>;

  /** Adds its classes to `classes`, and their names to `taken`. */
  constructor(classes: Map<string, DraftClass>, taken: Set<string>) {
    this.#classes = classes;
    this.#taken = taken;
  }

  /** Gives the classes a common ancestor, if they lack one. Smaller unions must come first, so that they nest. */
  unite(names: readonly string[], suggestion: string): void {
    if (this.ancestorOf(names)) return;
    const parent = { name: claim(this.#taken, suggestion), fields: [] };
    const roots = new Set(names.map((name) => this.#lineage(name).at(-1) as string));
    for (const root of roots) (this.#classes.get(root) as DraftClass).parent = parent.name;
    this.#classes.set(parent.name, parent);
    this.#parents.set(parent.name, parent);
  }

  /** The nearest class that all of these are or inherit from. */
  ancestorOf([first, ...others]: readonly string[]): string | undefined {
    return this.#lineage(first).find((ancestor) =>
      others.every((name) => this.#lineage(name).includes(ancestor)),
    );
  }

  /** The names of the fields that the class has so far, inherited ones too. */
  fieldNamesOf(className: string): string[] {
    return this.#lineage(className).flatMap(
      (each) => this.#classes.get(each)?.fields.map(({ name }) => name) ?? [],
    );
  }

  /** Moves the fields that all children of a made-up parent have into it, so that paths can go through it. */
  hoistFields(): void {
    for (const parent of this.#parents.values()) {
      const children = [...this.#classes.values()].filter((each) => each.parent === parent.name);
      for (const { name } of children[0].fields) {
        const fields = children.flatMap((child) => child.fields.find((field) => field.name === name) ?? []);
        const type = this.ancestorOf(fields.map((field) => field.type));
        if (fields.length < children.length || !type) continue;
        const multiplicity =
          (["many", "optional"] as const).find((each) =>
            fields.some((field) => field.multiplicity === each),
          ) ?? "one";
        parent.fields.push({ name, type, multiplicity });
        for (const child of children) child.fields = child.fields.filter((field) => field.name !== name);
      }
    }
  }

  #lineage(name: string): string[] {
    const parent = this.#classes.get(name)?.parent;
    return parent === undefined ? [name] : [name, ...this.#lineage(parent)];
  }
}
