import {
  type Condition,
  type Constraint,
  checkRules,
  InputError,
  type ObjectModel,
  type OralObject,
  type Path,
  Problems,
  quote,
  RelationScope,
  Reliance,
  type Rule,
  satisfiesCondition,
  satisfiesConstraint,
  typePath,
} from "@orebac/model";
import { camelCase, wordsOf } from "../names.js";
import { Counterparts, textOf } from "./counterparts.js";

/** One side of a rule: its class in the policy's reading, and a class that has such objects in the other. */
interface Side {
  readonly className: string;
  readonly owner: string;
}

/**
 * Rules for `objects` that grant what `rules` do in `reading`, which is another reading of the same tables. Where the
 * two differ on a path, `objects` gains a hidden field with the values of `reading`; `differences` names those paths.
 * It gains the rules' relations too.
 * @throws InputError if a rule grants something to or on an object that `objects` lacks.
 * @internal
 */
export function graftRules(
  rules: readonly Rule[],
  reading: ObjectModel,
  objects: ObjectModel,
): { rules: Rule[]; differences: string[] } {
  const graft = new Graft(reading, objects, rules);
  const grafted = rules.flatMap((rule) => graft.carry(rule));
  return { rules: checkRules(objects.classes, grafted), differences: [...graft.differences] };
}

class Graft {
  readonly differences = new Set<string>();
  readonly #reading: ObjectModel;
  readonly #objects: ObjectModel;
  readonly #counterparts: Counterparts;
  /** Missing if the rules' relations cannot be defined for `objects`. */
  readonly #scope: RelationScope | undefined;
  readonly #added = new Map<string, string>();
  readonly #sides = new Map<string, (Side & { readonly guard: readonly Condition[] })[]>();

  constructor(reading: ObjectModel, objects: ObjectModel, rules: readonly Rule[]) {
    const { relations } = new Reliance(reading.classes, rules);
    this.#scope = new Problems().attempt(() => new RelationScope(objects, relations));
    this.#reading = reading;
    this.#objects = objects;
    this.#counterparts = new Counterparts(reading, objects);
  }

  carry(rule: Rule): Rule[] {
    this.#requireObjects(rule);
    return this.#sidesOf(rule.subjectType).flatMap((subject) =>
      this.#sidesOf(rule.resourceType).map(
        (resource): Rule => ({
          subjectType: subject.owner,
          subjectCondition: [
            ...subject.guard,
            ...rule.subjectCondition.map((atom) => this.#condition(subject, atom)),
          ],
          resourceType: resource.owner,
          resourceCondition: [
            ...resource.guard,
            ...rule.resourceCondition.map((atom) => this.#condition(resource, atom)),
          ],
          constraint: rule.constraint.map((atom) => this.#constraint(subject, resource, atom)),
          actions: rule.actions,
        }),
      ),
    );
  }

  /** Fields can be added, but objects cannot. */
  #requireObjects(rule: Rule): void {
    const reading = this.#reading;
    const lost = (className: string): OralObject[] => {
      const { start } = reading.range(className);
      return reading.instances(className).filter((_, i) => this.#counterparts.of(start + i) === undefined);
    };
    const [lostSubjects, lostResources] = [lost(rule.subjectType), lost(rule.resourceType)];
    if (lostSubjects.length + lostResources.length === 0) return;
    const meeting = (among: OralObject[], condition: readonly Condition[]): OralObject[] =>
      among.filter((object) => condition.every((atom) => satisfiesCondition(reading, object, atom)));
    const subjects = meeting(reading.instances(rule.subjectType), rule.subjectCondition);
    const resources = meeting(reading.instances(rule.resourceType), rule.resourceCondition);
    const relates = (subject: OralObject, resource: OralObject): boolean =>
      rule.constraint.every((atom) => satisfiesConstraint(reading, subject, resource, atom));
    const needed =
      meeting(lostSubjects, rule.subjectCondition).find((subject) =>
        resources.some((each) => relates(subject, each)),
      ) ??
      meeting(lostResources, rule.resourceCondition).find((resource) =>
        subjects.some((each) => relates(each, resource)),
      );
    if (!needed) return;
    throw new InputError(
      `the policy has grants for the ${needed.className} ${quote(needed.id)}, which the tables lack as they were loaded: load them with this policy alone`,
    );
  }

  /** The classes that hold the counterparts of a class's instances, each with a condition that keeps other objects out. */
  #sidesOf(className: string): (Side & { readonly guard: readonly Condition[] })[] {
    const known = this.#sides.get(className);
    if (known) return known;
    const { all, classes } = this.#objects;
    const isMember = (object: number): boolean =>
      this.#counterparts.originOf(object, className) !== undefined;
    const kinds = [...new Set(all.filter((_, object) => isMember(object)).map((each) => each.className))];
    const isKept = classes.has(className) && kinds.every((kind) => classes.isA(kind, className));
    const sides = (isKept ? [className] : kinds).map((owner) => {
      const { start } = this.#objects.range(owner);
      const isWhole = this.#objects.instances(owner).every((_, i) => isMember(start + i));
      if (!isKept || !isWhole) this.differences.add(`the class ${className}`);
      if (isWhole) return { className, owner, guard: [] };
      const name = this.#freeName(owner, ["is", className]);
      this.#objects.addField({ owner, name, type: "Boolean", multiplicity: "one", isHidden: true }, isMember);
      return { className, owner, guard: [{ path: [name], operator: "in", value: [true] }] };
    });
    this.#sides.set(className, sides);
    return sides;
  }

  #condition(side: Side, atom: Condition): Condition {
    const path = this.#twinOf(side, atom.path);
    const checked =
      path && this.#checked(side, side, { subjectCondition: [{ ...atom, path }] })?.subjectCondition[0];
    const isKept = checked?.operator === atom.operator && textOf(checked.value) === textOf(atom.value);
    return isKept ? checked : { ...atom, path: this.#fieldFor(side, atom.path) };
  }

  /** Ids as text compare only with their like, so both paths are replaced or neither is. */
  #constraint(subject: Side, resource: Side, atom: Constraint): Constraint {
    const subjectPath = this.#twinOf(subject, atom.subjectPath);
    const resourcePath = this.#twinOf(resource, atom.resourcePath);
    const twin = subjectPath && resourcePath && { ...atom, subjectPath, resourcePath };
    const checked = twin && this.#checked(subject, resource, { constraint: [twin] })?.constraint[0];
    if (checked?.operator === atom.operator) return checked;
    return {
      ...atom,
      subjectPath: this.#fieldFor(subject, atom.subjectPath),
      resourcePath: this.#fieldFor(resource, atom.resourcePath),
    };
  }

  /** The path that yields the same in `objects`, if there is one. */
  #twinOf({ className, owner }: Side, path: Path): Path | undefined {
    const { steps } = typePath(this.#reading.classes, className, path);
    if (!this.#scope && steps.some(({ field }) => field.relation)) return undefined;
    const named = this.#scope?.path(owner, path) ?? path;
    // What was a category, such as a level, may be a number here, which has no id.
    const candidates = named.length > 1 && named.at(-1) === "id" ? [named, named.slice(0, -1)] : [named];
    return candidates.find((twin) => this.#counterparts.agreeOn(className, path, owner, twin));
  }

  /** A rule of the one atom, if that is well-formed for `objects`. */
  #checked(subject: Side, resource: Side, atoms: Partial<Rule>): Rule | undefined {
    const bare = { subjectCondition: [], resourceCondition: [], constraint: [], actions: ["any"] };
    const rule = { ...bare, subjectType: subject.owner, resourceType: resource.owner, ...atoms };
    return new Problems().attempt(() => checkRules(this.#objects.classes, [rule]))?.[0];
  }

  /** A field with the path's values. Objects are held as their ids, since `objects` may lack them. */
  #fieldFor({ className, owner }: Side, path: Path): Path {
    const label = [className, ...(path.length > 1 && path.at(-1) === "id" ? path.slice(0, -1) : path)].join(
      ".",
    );
    let name = this.#added.get(`${owner} ${label}`);
    if (name === undefined) {
      const { type, isReference, multiplicity } = typePath(this.#reading.classes, className, path);
      name = this.#freeName(owner, label.split(".").slice(path.length > 0 ? 1 : 0));
      this.#objects.addField(
        {
          owner,
          name,
          type: isReference ? "String" : type,
          multiplicity: multiplicity === "many" ? "many" : "optional",
          isHidden: true,
        },
        (object) => this.#counterparts.valueFor(object, className, path),
        (object) => this.#counterparts.isUnknownFor(object, className, path),
      );
      this.#added.set(`${owner} ${label}`, name);
      this.differences.add(label);
    }
    return [name];
  }

  #freeName(owner: string, parts: readonly string[]): string {
    const stem = camelCase([...parts.flatMap(wordsOf), "as", "saved"]);
    let name = stem;
    for (let number = 2; !this.#objects.classes.isFree(owner, name); number++) name = stem + number;
    return name;
  }
}
