// Atoms as conditions. A positive one needs a value on each side, and a negated one is its exact complement.
import { InputError, type Operator, type Path, typePath } from "@orebac/model";
import type { Query } from "./query.js";
import type { Scope } from "./scope.js";
import type { Term } from "./terms.js";
import { operatorTranslation, type SqlTranslation } from "./translations.js";

/** The subqueries of which one has a row if an atom holds. */
type Witnesses = (scope: Scope, translation: SqlTranslation) => Scope[];

export function decided(query: Query, scope: Scope, operator: Operator, witnesses: Witnesses): string {
  const translation = operatorTranslation(query.tables.classes.language, operator.complementOf ?? operator);
  const build = (inner: Scope): Scope[] => witnesses(inner, translation);
  return operator.complementOf ? scope.notExists(build) : scope.exists(build);
}

export function operandOf({ tables }: Query, term: Term): string {
  return ["integer", "boolean", "own"].includes(term.kind) ? term.sql : tables.terms.text(term);
}

export function requireSingle({ tables }: Query, className: string, path: Path): void {
  if (typePath(tables.classes, className, path).multiplicity === "many")
    throw new InputError(`an operator's own SQL compares single values, and ${path.join(".")} is a set`);
}
