import type { ClassModel, Field } from "./class-model.js";
import { InputError, type Location, type MissingExtension, quote } from "./input/diagnostic.js";
import { unknownName } from "./input/problems.js";
import { idDatatype } from "./language/datatype.js";
import type { Multiplicity, Operand } from "./language/operator.js";
import type { PathModifier } from "./language/path-modifier.js";
import type { Path } from "./rule.js";

export interface PathStep {
  readonly field: Field;
  readonly modifier?: PathModifier;
}

/** A path checked against the class it starts from. */
export interface TypedPath extends Operand {
  readonly path: Path;
  /** The fields followed; a closing `id` is not a step. */
  readonly steps: readonly PathStep[];
  /** The most general class from which the path means the same. */
  readonly origin: string;
}

/** @throws InputError if the path is not type-correct from `className`. */
export function typePath(classes: ClassModel, className: string, path: Path, at?: Location): TypedPath {
  const fail = (cause: string): never => {
    throw new InputError(`${cause} (well-formedness rule 1: paths are type-correct)`, at);
  };
  const steps: PathStep[] = [];
  let type = className;
  let isReference = true;
  let multiplicity: Multiplicity = "one";
  for (const text of path) {
    if (!isReference) fail(`a value of type ${type} has no field ${quote(text)}`);
    if (text === "id") {
      [type, isReference] = [idDatatype.name, false];
      continue;
    }
    const suffix = /[*+?^~]$/.exec(text)?.[0];
    const name = suffix ? text.slice(0, -1) : text;
    const field =
      classes.field(type, name) ??
      fail(
        `class ${type}: ${unknownName("field", name, ["id", ...classes.fields(type).map((each) => each.name)])}`,
      );
    const modifier = suffix ? findModifier(classes, suffix, at) : undefined;
    if (modifier && !isRepeatable(classes, field)) {
      fail(`${quote(text)} repeats a field that does not lead back to class ${field.owner}`);
    }
    steps.push({ field, modifier });
    ({ type, isReference } = field);
    if (modifier || field.multiplicity === "many") multiplicity = "many";
    else if (field.multiplicity === "optional" && multiplicity === "one") multiplicity = "optional";
  }
  return {
    path,
    steps,
    type,
    isReference,
    multiplicity,
    origin: steps[0]?.field.owner ?? classes.root(className),
  };
}

/**
 * Whether a path modifier applies to the field: it leads to the class that declares it, or to an ancestor or descendant.
 * @internal
 */
export function isRepeatable(classes: ClassModel, field: Field): boolean {
  return field.isReference && areRelated(classes, field.type, field.owner);
}

/**
 * Whether a constraint may relate the two: the same datatype, or classes of which one is the other's kind.
 * @internal
 */
export function areComparable(classes: ClassModel, left: Operand, right: Operand): boolean {
  if (!left.isReference || !right.isReference) return left.type === right.type;
  return areRelated(classes, left.type, right.type);
}

export function areRelated(classes: ClassModel, a: string, b: string): boolean {
  return classes.isA(a, b) || classes.isA(b, a);
}

function findModifier(classes: ClassModel, suffix: string, at: Location | undefined): PathModifier {
  const modifier = classes.language.pathModifiers.find((each) => each.suffix === suffix);
  if (modifier) return modifier;
  const missing: MissingExtension = {
    kind: "pathModifier",
    spelling: suffix,
    isIn: ({ pathModifiers }) => pathModifiers.some((each) => each.suffix === suffix),
  };
  throw new InputError([{ message: `unknown path modifier ${quote(suffix)}`, at, missing }]);
}
