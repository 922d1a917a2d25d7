import { type ClassModel, type Path, type Relation, typePath } from "@orebac/model";
import { type CedarDatatype, cedarDatatype } from "./datatypes.js";
import { claim, identifierLike, isIdentifier } from "./syntax.js";

/** An attribute of one entity type. It holds the values of a path that are of one class or datatype. */
export interface Attribute {
  readonly name: string;
  readonly path: Path;
  readonly type: string;
  readonly isReference: boolean;
  readonly isSet: boolean;
  /** It stands for more than one field, so the application must compute it. */
  readonly isDerived: boolean;
  /** Present if it holds the members of this relation, which the application must compute too. */
  readonly relation?: Relation;
}

/** Names that mean something else in a schema. */
const BUILT_IN = [
  "Action",
  "Bool",
  "Boolean",
  "Long",
  "String",
  "Set",
  "Record",
  "Entity",
  "Extension",
  "datetime",
  "duration",
  "decimal",
  "ipaddr",
];
const MODIFIER_WORDS: Readonly<Record<string, string>> = { "*": "Star", "+": "Plus" };

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/**
 * The entity types and attributes that stand for the classes. Cedar has no inheritance, so each class has all of its
 * fields. It sees no object: any class may gain one, and any single value may come to be missing or unknown.
 */
export class Layout {
  readonly classes: ClassModel;
  readonly #typeNames = new Map<string, string>();
  readonly #attributes = new Map<string, Map<string, readonly Attribute[]>>();
  readonly #datatypes = new Map<string, CedarDatatype>();
  readonly #taken = new Map<string, Set<string>>();

  /** Of the relations that the classes have, only those given become attributes. */
  constructor(classes: ClassModel, relations: readonly Relation[]) {
    this.classes = classes;
    const taken = new Set([...BUILT_IN, ...classes.names]);
    for (const name of classes.names) {
      const isFit = isIdentifier(name) && !BUILT_IN.includes(name);
      this.#typeNames.set(name, isFit ? name : claim(taken, identifierLike(name)));
      this.#attributes.set(name, new Map());
      const inUse = relations.filter(({ owner }) => classes.isA(name, owner));
      this.#taken.set(name, new Set([...classes.storedFields(name), ...inUse].map((field) => field.name)));
    }
    for (const name of classes.names)
      for (const field of classes.storedFields(name)) this.attributesFor(name, [field.name]);
    for (const { owner, name } of relations)
      for (const kind of this.kindsOf(owner)) this.attributesFor(kind, [name]);
  }

  typeName(className: string): string {
    return this.#typeNames.get(className) as string;
  }

  datatype(name: string): CedarDatatype {
    const datatype = this.#datatypes.get(name) ?? cedarDatatype(this.classes.language, name);
    this.#datatypes.set(name, datatype);
    return datatype;
  }

  kindsOf(className: string): string[] {
    return this.classes.names.filter((name) => this.classes.isA(name, className));
  }

  attributesOf(className: string): Attribute[] {
    return [...(this.#attributes.get(className)?.values() ?? [])].flat();
  }

  /** The attributes that hold a path's values, one for each class that they may have. They are added on first use. */
  attributesFor(className: string, path: Path): readonly Attribute[] {
    const known = this.#attributes.get(className) as Map<string, readonly Attribute[]>;
    let attributes = known.get(path.join("."));
    if (!attributes) {
      const { type, isReference, multiplicity, steps } = typePath(this.classes, className, path);
      const isDerived = steps.length > 1 || steps[0].modifier !== undefined;
      const words = steps.map(
        ({ field, modifier }) =>
          field.name + (modifier ? (MODIFIER_WORDS[modifier.suffix] ?? "Repeated") : ""),
      );
      const stem = words.map((word, i) => (i > 0 ? capitalised(word) : word)).join("");
      const types = isReference ? this.kindsOf(type) : [type];
      const isSplit = types.length > 1;
      attributes = types.map((each) => ({
        name:
          isSplit || isDerived
            ? claim(this.#taken.get(className) as Set<string>, stem + (isSplit ? capitalised(each) : ""))
            : stem,
        path,
        type: each,
        isReference,
        isSet: multiplicity === "many",
        isDerived,
        relation: isDerived ? undefined : steps[0].field.relation,
      }));
      known.set(path.join("."), attributes);
    }
    return attributes;
  }
}
