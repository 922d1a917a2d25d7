/** Comparisons that relationships cannot make, as expressions in CEL over stored values and the subject's. */
import {
  InputError,
  isSet,
  membersOf,
  type ObjectModel,
  type OralObject,
  type Scalar,
  type TypedPath,
  type Value,
} from "@orebac/model";
import type { Context, ContextValue, Parameter } from "../lowered.js";
import { type Draft, Names } from "./draft.js";
import { labelOf, type Property } from "./property.js";
import { describePath, knownValue } from "./sides.js";

type Comparison = (left: string, right: string) => string;

const STORED = "value";

const celTypeOf = ({ type }: TypedPath): Parameter["type"] =>
  type === "Integer" ? "int" : type === "Boolean" ? "bool" : "string";

const celValue = (path: TypedPath, scalar: Scalar): ContextValue =>
  celTypeOf(path) === "string" ? String(scalar) : scalar;

function literal(path: TypedPath, value: Value): string {
  if (isSet(value)) return `[${value.map((member) => literal(path, member)).join(", ")}]`;
  if (celTypeOf(path) !== "string") return String(value);
  // Nothing is left that could end the text, or the block around it, in either language.
  const escaped = (character: string): string =>
    `\\U${character.codePointAt(0)?.toString(16).padStart(8, "0")}`;
  return `"${String(value).replace(/[^\w .:-]/gu, escaped)}"`;
}

function applied(comparison: Comparison, left: string, right: string): string {
  const expression: unknown = comparison(left, right);
  if (typeof expression === "string" && expression.trim() !== "") return expression;
  throw new InputError("its operator's translation gave no expression");
}

export class Caveats {
  readonly #objects: ObjectModel;
  readonly #draft: Draft;
  readonly #names = new Names();
  readonly #subjectPaths = new Map<string, TypedPath>();

  constructor(objects: ObjectModel, draft: Draft) {
    this.#objects = objects;
    this.#draft = draft;
  }

  /** Stores a path's value, to be compared with a constant. */
  againstConstant(label: string, path: TypedPath, comparison: Comparison, constant: Value): Property {
    return this.#storing(label, path, [], applied(comparison, STORED, literal(path, constant)));
  }

  /** Stores the value of `right`, to be compared with the subject's, which each check brings. */
  againstSubject(label: string, left: TypedPath, comparison: Comparison, right: TypedPath): Property {
    const name = this.#names.for(
      [left.origin, left.path],
      `subject_${labelOf(left.path).replace(/\W/g, "_") || "id"}`,
    );
    this.#subjectPaths.set(name, left);
    // Always a list, which can be empty: to leave a parameter out is an error in OpenFGA, and no answer in SpiceDB.
    const expression =
      left.multiplicity === "many"
        ? `size(${name}) > 0 && (${applied(comparison, name, STORED)})`
        : `${name}.exists(own, ${applied(comparison, "own", STORED)})`;
    return this.#storing(label, right, [{ name, type: celTypeOf(left), isList: true }], expression);
  }

  contextOf(subject: OralObject): Context | undefined {
    if (this.#subjectPaths.size === 0) return undefined;
    const valuesAt = (path: TypedPath): readonly Scalar[] =>
      this.#objects.classes.isA(subject.className, path.origin)
        ? membersOf(knownValue(this.#objects, subject, path) ?? [])
        : [];
    return Object.fromEntries(
      [...this.#subjectPaths].map(([name, path]) => [
        name,
        valuesAt(path).map((each) => celValue(path, each)),
      ]),
    );
  }

  get notes(): string[] {
    return [...this.#subjectPaths].map(
      ([name, path]) =>
        `each check must bring ${name} in its context: a list of the subject's ${describePath(path)}, empty if it has none or that is unknown`,
    );
  }

  #storing(label: string, path: TypedPath, others: readonly Parameter[], expression: string): Property {
    const stored = { name: STORED, type: celTypeOf(path), isList: path.multiplicity === "many" };
    return {
      className: path.origin,
      key: ["value", path.origin, path.path],
      label,
      caveat: this.#draft.caveat(label, { parameters: [stored, ...others], expression }),
      upkeep: `its context holds ${describePath(path)} as "${STORED}"`,
      of: (object) => {
        const value = knownValue(this.#objects, object, path);
        if (value === undefined) return false;
        return { [STORED]: isSet(value) ? value.map((each) => celValue(path, each)) : celValue(path, value) };
      },
    };
  }
}
