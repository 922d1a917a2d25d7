import type { ClassModel, Field } from "./class-model.js";
import type { Piece } from "./language/language.js";
import { typePath } from "./path.js";
import type { Relation } from "./relation.js";
import type { Condition, Path, Rule } from "./rule.js";

/** What some rules and fields rely on, directly or through relations. @internal */
export class Reliance {
  readonly fields = new Set<Field>();
  /** Each after those that it uses. */
  readonly relations: Relation[] = [];
  /** By the names of their plugins. */
  readonly extensions = new Set<string>();
  readonly #classes: ClassModel;

  constructor(classes: ClassModel, rules: readonly Rule[], fields: readonly Field[] = []) {
    this.#classes = classes;
    for (const field of fields) this.#addField(field);
    for (const { subjectType, subjectCondition, resourceType, resourceCondition, constraint } of rules) {
      this.#addConditions(subjectType, subjectCondition);
      this.#addConditions(resourceType, resourceCondition);
      for (const { subjectPath, operator, resourcePath } of constraint) {
        this.#addPath(subjectType, subjectPath);
        this.#addPath(resourceType, resourcePath);
        this.#addPiece(classes.language.operator(operator));
      }
    }
  }

  #addConditions(className: string, conditions: readonly Condition[]): void {
    for (const { path, operator } of conditions) {
      this.#addPath(className, path);
      this.#addPiece(this.#classes.language.operator(operator));
    }
  }

  #addPath(className: string, path: Path): void {
    for (const { field, modifier } of typePath(this.#classes, className, path).steps) {
      this.#addField(field);
      this.#addPiece(modifier);
    }
  }

  #addField(field: Field): void {
    if (this.fields.has(field)) return;
    this.fields.add(field);
    this.#addPiece(this.#classes.language.datatype(field.type));
    const { relation } = field;
    if (!relation) return;
    this.#addPath(relation.source, [relation.link]);
    this.#addConditions(relation.source, relation.conditions);
    this.#addPath(relation.source, relation.target);
    this.relations.push(relation);
  }

  #addPiece(piece: Piece | undefined): void {
    for (const name of piece ? this.#classes.language.extensionsFor(piece) : []) this.extensions.add(name);
  }
}
