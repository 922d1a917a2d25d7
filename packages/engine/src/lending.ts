// How the engine's own data is handed to a plugin, so that the plugin can change none of it.
import { Acl, type ObjectModel, type Rule } from "@orebac/model";
import type { Call } from "@orebac/model/contracts";
import type { MiningProblem } from "@orebac/plugin";

/** The members of a population are frozen already, and the list is the search's own. */
export const onPopulation: Call = (invoke, [population, ...rest]) =>
  invoke(Object.freeze((population as unknown[]).slice()), ...rest);

export const onRule: Call = (invoke, args) => {
  const rule = args[0] as Rule;
  if (rule.constructor !== Object) return invoke(new RuleView(rule), args[1]);
  if (!Object.isFrozen(rule)) {
    const { subjectCondition, resourceCondition, constraint, actions } = Object.freeze(rule);
    for (const list of [subjectCondition, resourceCondition, constraint, actions]) Object.freeze(list);
  }
  return invoke(rule, args[1]);
};

/** A copy of a rule that builds its lists on demand. A search scores too many of those to build or freeze each. */
class RuleView implements Rule {
  readonly subjectType: string;
  readonly resourceType: string;
  readonly #rule: Rule;

  constructor(rule: Rule) {
    this.subjectType = rule.subjectType;
    this.resourceType = rule.resourceType;
    this.#rule = rule;
  }

  get subjectCondition(): Rule["subjectCondition"] {
    return this.#rule.subjectCondition.slice();
  }

  get resourceCondition(): Rule["resourceCondition"] {
    return this.#rule.resourceCondition.slice();
  }

  get constraint(): Rule["constraint"] {
    return this.#rule.constraint.slice();
  }

  get actions(): Rule["actions"] {
    return this.#rule.actions.slice();
  }
}

/** The score is copied, since the plugin may fill the same list again. */
export const toScore: Call = (invoke, args, author) => {
  const score = onRule(invoke, args, author);
  return Array.isArray(score) ? score.slice() : score;
};

export const onProblem: Call = (invoke, [problem]) => invoke(copyOf(problem as MiningProblem, Object.freeze));

/** A writer or an exporter may sort the rules that it gets. */
export const onCopies: Call = (invoke, args) => invoke(...args.map((arg) => copyOf(arg, (copy) => copy)));

/** A copy of lists and plain objects, at any depth. Instances of classes are shared. */
function copyOf(value: unknown, finish: (copy: object) => unknown): unknown {
  if (Array.isArray(value)) return finish(value.map((item) => copyOf(item, finish)));
  if (typeof value !== "object" || !value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return finish(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item, finish)])));
}

const COLUMNS = ["firstGrant", "subjectOf", "actionOf", "resourceOf"] as const;

/** A copy of the ACL, over objects that refuse change. Its columns cannot be frozen, so ask `isIntact` afterwards. */
export function lend(acl: Acl): Acl {
  lock(acl.objects);
  const copy = new Acl(acl.objects, acl);
  Object.freeze(copy.actions);
  Object.freeze(copy);
  return copy;
}

export function isIntact(lent: Acl, original: Acl): boolean {
  return COLUMNS.every((column) => lent[column].every((entry, i) => entry === original[column][i]));
}

const REFUSING: PropertyDescriptor = {
  value(): never {
    throw new TypeError("an object's fields are read-only");
  },
};
const FIXED: PropertyDescriptor = { writable: false, configurable: false };

/** The final check reads the same objects. Only `addField` can still extend them. */
function lock(objects: ObjectModel): void {
  const { classes, all } = objects;
  for (const object of all) {
    Object.defineProperties(object, { className: FIXED, id: FIXED, fields: FIXED });
    Object.defineProperties(object.fields, { set: REFUSING, delete: REFUSING, clear: REFUSING });
    if (object.unknown)
      Object.defineProperties(object.unknown, { add: REFUSING, delete: REFUSING, clear: REFUSING });
    for (const value of object.fields.values()) Object.freeze(value);
  }
  const fields = classes.names.flatMap((name) => classes.fields(name));
  for (const part of [objects, all, classes, classes.names, ...fields]) Object.freeze(part);
}
