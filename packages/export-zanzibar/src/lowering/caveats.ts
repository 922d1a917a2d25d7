/** Comparisons that relationships cannot make, as expressions in CEL over stored values and the subject's. */
import {
  InputError,
  isSet,
  membersOf,
  type ObjectModel,
  type OralObject,
  type TypedPath,
  type Value,
} from "@orebac/model";
import { withPlugin } from "@orebac/model/internal";
import { type CelType, celLiteral, celTypeOf } from "../cel-values.js";
import type { Context, Parameter } from "../lowered.js";
import { type Draft, Names } from "./draft.js";
import { labelOf, type Property } from "./property.js";
import { describePath, knownValue } from "./sides.js";

type Comparison = (left: string, right: string) => string;

const STORED = "value";

function applied(comparison: Comparison, left: string, right: string): string {
  const expression: unknown = comparison(left, right);
  if (typeof expression === "string" && expression.trim() !== "") return expression;
  throw new InputError("its operator's translation gave no expression");
}

export class Caveats {
  readonly #objects: ObjectModel;
  readonly #draft: Draft;
  readonly #names = new Names();
  readonly #types = new Map<string, CelType>();
  readonly #subjectPaths = new Map<string, TypedPath>();

  constructor(objects: ObjectModel, draft: Draft) {
    this.#objects = objects;
    this.#draft = draft;
  }

  /** Stores a path's value, to be compared with a constant. */
  againstConstant(label: string, path: TypedPath, comparison: Comparison, constant: Value): Property {
    this.#refuseNestedLists(path, isSet(constant) || path.multiplicity === "many");
    return this.#storing(
      label,
      path,
      [],
      applied(comparison, STORED, celLiteral(this.#valueOf(path, constant))),
    );
  }

  /** Stores the value of `right`, to be compared with the subject's, which each check brings. */
  againstSubject(label: string, left: TypedPath, comparison: Comparison, right: TypedPath): Property {
    for (const path of [left, right]) this.#refuseNestedLists(path);
    const name = this.#names.for(
      [left.origin, left.path],
      `subject_${labelOf(left.path).replace(/\W/g, "_") || "id"}`,
    );
    this.#subjectPaths.set(name, left);
    // Always a list, which can be empty: to leave a parameter out is an error in OpenFGA, and no answer in SpiceDB.
    const expression =
      left.multiplicity === "many" || this.#typeOf(left).isList
        ? `size(${name}) > 0 && (${applied(comparison, name, STORED)})`
        : `${name}.exists(own, ${applied(comparison, "own", STORED)})`;
    return this.#storing(label, right, [{ name, type: this.#typeOf(left).type, isList: true }], expression);
  }

  contextOf(subject: OralObject): Context | undefined {
    if (this.#subjectPaths.size === 0) return undefined;
    const valuesAt = (path: TypedPath): Value[] =>
      this.#objects.classes.isA(subject.className, path.origin)
        ? [...membersOf(knownValue(this.#objects, subject, path) ?? [])]
        : [];
    return Object.fromEntries(
      [...this.#subjectPaths].map(([name, path]) => [
        name,
        valuesAt(path).flatMap((each) => this.#valueOf(path, each)),
      ]),
    );
  }

  get notes(): string[] {
    return [...this.#subjectPaths].map(
      ([name, path]) =>
        `each check must bring ${name} in its context: a list of the subject's ${describePath(path)}${this.#form(path)}, empty if it has none or that is unknown`,
    );
  }

  #typeOf({ type: name }: TypedPath): CelType {
    const type = this.#types.get(name) ?? celTypeOf(this.#objects.classes.language, name);
    this.#types.set(name, type);
    return type;
  }

  #valueOf(path: TypedPath, value: Value): Context[string] {
    const type = this.#typeOf(path);
    return isSet(value) ? value.flatMap((member) => type.value(member)) : type.value(value);
  }

  #form({ type }: TypedPath): string {
    const isTranslated = this.#objects.classes.language.datatype(type)?.translations?.zanzibar;
    return isTranslated ? ` (in the form that the plugin of ${type} gives it)` : "";
  }

  /** OpenFGA has no list of lists. */
  #refuseNestedLists(path: TypedPath, isSetOfValues = path.multiplicity === "many"): void {
    const { language } = this.#objects.classes;
    const datatype = language.datatype(path.type);
    if (datatype && isSetOfValues && this.#typeOf(path).isList)
      throw new InputError(
        `${withPlugin(language, datatype)} is a list in translations.zanzibar, so a set of its values cannot be compared at ${describePath(path)}: give it the type int or string`,
      );
  }

  #storing(label: string, path: TypedPath, others: readonly Parameter[], expression: string): Property {
    const { type, isList } = this.#typeOf(path);
    const stored = { name: STORED, type, isList: isList || path.multiplicity === "many" };
    return {
      className: path.origin,
      key: ["value", path.origin, path.path],
      label,
      caveat: this.#draft.caveat(label, { parameters: [stored, ...others], expression }),
      upkeep: `its context holds ${describePath(path)}${this.#form(path)} as "${STORED}"`,
      holding: { stored: path.path },
      of: (object) => {
        const value = knownValue(this.#objects, object, path);
        if (value === undefined) return false;
        return { [STORED]: this.#valueOf(path, value) };
      },
    };
  }
}
