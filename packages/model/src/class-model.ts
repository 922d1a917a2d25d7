import type { Expectation } from "./expectation.js";
import { described } from "./input/described.js";
import { InputError, type Location, quote } from "./input/diagnostic.js";
import { Problems, unknownName } from "./input/problems.js";
import { idDatatype } from "./language/datatype.js";
import { Language, type LanguageParts } from "./language/language.js";
import type { Multiplicity } from "./language/operator.js";
import { compareScalars } from "./language/value.js";
import type { Relation } from "./relation.js";

export interface FieldDeclaration {
  readonly name: string;
  /** A class or datatype name. */
  readonly type: string;
  readonly multiplicity: Multiplicity;
  /** The field of the class `type` that this one follows backwards. */
  readonly reverseOf?: string;
  /** Present if the field's values are not given, but follow from this definition. */
  readonly relation?: Relation;
  readonly at?: Location;
}

/** A field for a class that exists already. */
export interface AddedField extends FieldDeclaration {
  readonly owner: string;
  /** Only a rule that names it finds it: miners and printed classes do not. It may hold text, as `String`. */
  readonly isHidden?: boolean;
}

export interface ClassDeclaration {
  readonly name: string;
  readonly parent?: string;
  readonly fields: readonly FieldDeclaration[];
  /** Its fields or their values were guessed from tables, so a policy must say what it expects of them. */
  readonly isInferred?: boolean;
  /** How its objects were read from tables, which a policy then carries. */
  readonly reading?: Expectation;
  readonly at?: Location;
}

/** A field as a class has it, declared or inherited. */
export interface Field extends FieldDeclaration {
  /** The class that declares it. */
  readonly owner: string;
  /** See `AddedField`. */
  readonly isHidden?: boolean;
  readonly isReference: boolean;
}

interface ClassEntry {
  declaration: ClassDeclaration;
  readonly root: string;
  readonly children: readonly string[];
  readonly fields: Map<string, Field>;
  /** The class and its descendants hold the positions `first` to `last` in `names`. */
  readonly first: number;
  last: number;
}

/** Whether `text` can name a class or a field. Ids and actions may be any text. @internal */
export function isName(text: string): boolean {
  return /^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u.test(text);
}

const byName = (a: { name: string }, b: { name: string }): number => compareScalars(a.name, b.name);

/** A checked set of classes (CM), in the language whose datatypes their fields use. */
export class ClassModel {
  /** Each class before its descendants and siblings by name, whatever the order of declaration. */
  readonly names: readonly string[];
  #isInferred: boolean | undefined;
  readonly #entries = new Map<string, ClassEntry>();
  #language: Language;

  /** @throws InputError with every fault in the declarations. */
  constructor(declarations: readonly ClassDeclaration[], language: Language = Language.oral()) {
    this.#language = language;
    const problems = new Problems();
    const declared = checkNames(declarations, language, problems);
    const children = new Map<string | undefined, string[]>();
    for (const { name, parent, at } of [...declared.values()].sort(byName)) {
      const known = parent === undefined || declared.has(parent);
      if (!known) problems.add(unknownName("parent class", parent, declared.keys()), at);
      const key = known ? parent : undefined;
      if (!children.get(key)?.push(name)) children.set(key, [name]);
    }
    const pending = [...(children.get(undefined) ?? [])].reverse();
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      const own = children.get(name) ?? [];
      this.#enter(declared.get(name) as ClassDeclaration, own, declared, problems);
      pending.push(...[...own].reverse());
    }
    for (const { name, at } of declared.values()) {
      if (!this.has(name))
        problems.add(`inheritance cycle: the parents of class ${quote(name)} never end`, at);
    }
    problems.throwIfAny();
    this.names = [...this.#entries.keys()];
    for (const { declaration, last } of [...this.#entries.values()].reverse()) {
      const parent = declaration.parent === undefined ? undefined : this.#entry(declaration.parent);
      if (parent) parent.last = Math.max(parent.last, last);
    }
  }

  get language(): Language {
    return this.#language;
  }

  /**
   * Turns extensions on, for a policy that is read after the classes. Rules over them keep their meaning.
   * @throws InputError if a class has the name of a new datatype.
   */
  extend(extensions: readonly LanguageParts[]): void {
    const wider = this.#language.with(extensions);
    const clash = this.names.find((name) => wider.datatype(name));
    if (clash)
      throw new InputError(`the policy needs the datatype ${quote(clash)}, but a class has that name`);
    this.#language = wider;
  }

  /** Whether any class was guessed from tables. */
  get isInferred(): boolean {
    this.#isInferred ??= this.names.some((name) => this.declaration(name).isInferred);
    return this.#isInferred;
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  /** The class as declared, with its own fields sorted by name. */
  declaration(name: string): ClassDeclaration {
    return this.#entry(name).declaration;
  }

  /** The class as a file declares it: without its relations. */
  storedDeclaration(name: string): ClassDeclaration {
    const declaration = this.declaration(name);
    return { ...declaration, fields: declaration.fields.filter(({ relation }) => !relation) };
  }

  parent(name: string): string | undefined {
    return this.#entry(name).declaration.parent;
  }

  children(name: string): readonly string[] {
    return this.#entry(name).children;
  }

  /** The top of the class's inheritance tree, within which ids are unique. */
  root(name: string): string {
    return this.#entry(name).root;
  }

  /** The class, then its ancestors from the nearest. */
  lineage(name: string): string[] {
    const lineage: string[] = [];
    for (let at: string | undefined = name; at !== undefined; at = this.parent(at)) lineage.push(at);
    return lineage;
  }

  /** Whether `name` is `ancestor` or inherits from it. */
  isA(name: string, ancestor: string): boolean {
    const { first } = this.#entry(name);
    const above = this.#entry(ancestor);
    return above.first <= first && first <= above.last;
  }

  /** Inherited fields, then the class's own; `id` and hidden fields are not among them. */
  fields(name: string): Field[] {
    return [...this.#entry(name).fields.values()].filter(({ isHidden }) => !isHidden);
  }

  /** The fields whose values a file holds: all but the relations. */
  storedFields(name: string): Field[] {
    return this.fields(name).filter(({ relation }) => !relation);
  }

  field(className: string, fieldName: string): Field | undefined {
    return this.#entry(className).fields.get(fieldName);
  }

  /** Whether neither the class nor a descendant has a field of this name. */
  isFree(className: string, fieldName: string): boolean {
    return fieldName !== "id" && this.#family(className).every(({ fields }) => !fields.has(fieldName));
  }

  /**
   * The classes' part of `ObjectModel.addField`, which is the one to call.
   * @throws InputError if the name is taken or the field is ill-formed.
   */
  addField({ owner, isHidden, ...declared }: AddedField): void {
    const problems = new Problems();
    const { name, type, at } = declared;
    if (!this.isFree(owner, name)) problems.add(`class ${owner} has a field ${quote(name)} already`, at);
    const known = new Map(this.names.map((each) => [each, this.declaration(each)]));
    if (!isHidden || type !== idDatatype.name) checkField(declared, known, this.language, problems);
    problems.throwIfAny();
    const field = { ...placeless(declared), owner, isReference: this.has(type), isHidden };
    for (const { fields } of this.#family(owner)) fields.set(name, field);
    if (isHidden) return;
    const entry = this.#entry(owner);
    const fields = [...entry.declaration.fields, placeless(declared)].sort(byName);
    entry.declaration = { ...entry.declaration, fields };
  }

  #family(name: string): ClassEntry[] {
    const { first, last } = this.#entry(name);
    return this.names.slice(first, last + 1).map((each) => this.#entry(each));
  }

  #entry(name: string): ClassEntry {
    const entry = this.#entries.get(name);
    if (!entry) throw new RangeError(`unknown class ${quote(name)}`);
    return entry;
  }

  #enter(
    { name, parent, fields: own, isInferred, reading, at }: ClassDeclaration,
    children: readonly string[],
    declared: ReadonlyMap<string, ClassDeclaration>,
    problems: Problems,
  ): void {
    const above = parent === undefined ? undefined : this.#entries.get(parent);
    const fields = new Map(above?.fields);
    const sorted = [...own].sort(byName);
    for (const field of sorted) {
      const clash = fields.get(field.name);
      if (clash)
        problems.add(`field ${quote(field.name)} is already declared in ${clash.owner}`, field.at ?? at);
      checkField({ ...field, at: field.at ?? at }, declared, this.language, problems);
      fields.set(field.name, { ...placeless(field), owner: name, isReference: declared.has(field.type) });
    }
    const first = this.#entries.size;
    const declaration = {
      name,
      parent,
      fields: sorted.map(placeless),
      ...(isInferred && { isInferred }),
      ...(reading && { reading }),
    };
    this.#entries.set(name, { declaration, root: above?.root ?? name, children, fields, first, last: first });
  }
}

function placeless({ name, type, multiplicity, reverseOf, relation }: FieldDeclaration): FieldDeclaration {
  return {
    name,
    type,
    multiplicity,
    ...(reverseOf !== undefined && { reverseOf }),
    ...(relation && { relation }),
  };
}

const MULTIPLICITIES: readonly Multiplicity[] = ["one", "optional", "many"];
const NAME_RULE = 'a name starts with a letter or "_" and goes on with letters, digits, "_" or "-"';

function checkNames(
  declarations: readonly ClassDeclaration[],
  language: Language,
  problems: Problems,
): Map<string, ClassDeclaration> {
  const declared = new Map<string, ClassDeclaration>();
  for (const declaration of declarations) {
    const { name, at } = declaration;
    if (!isName(name)) problems.add(`${quote(name)} cannot name a class: ${NAME_RULE}`, at);
    if (language.datatype(name)) problems.add(`${quote(name)} is a datatype, and cannot name a class`, at);
    if (declared.has(name)) problems.add(`class ${quote(name)} is declared twice`, at);
    else declared.set(name, declaration);
  }
  return declared;
}

function checkField(
  { name, type, multiplicity, at }: FieldDeclaration,
  declared: ReadonlyMap<string, ClassDeclaration>,
  language: Language,
  problems: Problems,
): void {
  const datatype = language.datatype(type);
  if (!MULTIPLICITIES.includes(multiplicity)) {
    const expected = `must be one of ${MULTIPLICITIES.map(quote).join(", ")}`;
    problems.add(`the multiplicity of ${quote(name)} ${expected}, not ${described(multiplicity)}`, at);
  }
  if (name === "id") problems.add('every class has the field "id" already', at);
  else if (!isName(name)) problems.add(`${quote(name)} cannot name a field: ${NAME_RULE}`, at);
  else if (datatype === idDatatype) {
    problems.add(`only "id" has type String: declare a class for the values of ${quote(name)}`, at);
  } else if (datatype?.singleValued && multiplicity === "many") {
    problems.add(`wrong multiplicity: the ${type} field ${quote(name)} cannot hold a set`, at);
  } else if (!datatype && !declared.has(type)) {
    const known = [...declared.keys(), ...language.datatypes.map((each) => each.name)];
    problems.add(unknownName("class or datatype", type, known), at, {
      kind: "datatype",
      spelling: type,
      isIn: (other) => other.datatype(type) !== undefined,
    });
  }
}
