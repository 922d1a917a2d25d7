import { membersOf, type ObjectModel, type OralObject } from "@orebac/model";
import type { Context, Expression } from "../lowered.js";
import type { Caveats } from "./caveats.js";
import type { Draft, Fact, RelationDraft } from "./draft.js";
import { arrow, reference } from "./expressions.js";
import type { Property } from "./property.js";

/** Where one rule is being lowered. */
export interface Scope {
  readonly objects: ObjectModel;
  readonly draft: Draft;
  readonly caveats: Caveats;
  /** The type of the rule's subjects. */
  readonly subject: string;
  /** The type of the rule's resources. */
  readonly resource: string;
  /** Whether other rules have subjects of another type, so that a wildcard's name should tell whose it is. */
  readonly hasOtherSubjects: boolean;
  /** Told of each relation that the rule follows recursively. */
  recurses(type: string, relation: string): void;
}

const POLICY_ID = "main";

/** Subclasses share their root's type, so that an object keeps its name when its class changes. */
export function typeOf({ objects: { classes } }: Pick<Scope, "objects">, name: string): string {
  return classes.has(name) ? classes.root(name) : name;
}

function* holders({ objects }: Scope, property: Property): Iterable<[string, Context | undefined]> {
  for (const object of objects.instances(property.className)) {
    const held = property.of(object);
    if (held) yield [object.id, held === true ? undefined : held];
  }
}

/** A relation by which an object with the property admits every subject. */
export function flag(scope: Scope, property: Property): Expression {
  return wildcard(scope, property.caveat, {
    ...property,
    type: typeOf(scope, property.className),
    origin: { kind: "holders", className: property.className, holding: property.holding, end: "resource" },
    *facts(): Iterable<Fact> {
      for (const [id, context] of holders(scope, property)) yield [id, undefined, context];
    },
  });
}

function wildcard(
  scope: Scope,
  caveat: string | undefined,
  relation: Omit<RelationDraft, "subject">,
): Expression {
  return reference(
    scope.draft.relation({
      ...relation,
      label: scope.hasOtherSubjects ? `${relation.label}_for_${scope.subject}` : relation.label,
      subject: { type: scope.subject, isWildcard: true, caveat },
    }),
  );
}

export function classProperty(scope: Scope, className: string): Property {
  return {
    className,
    key: ["class", className],
    label: typeOf(scope, className) === className ? "anyone" : `is_${className}`,
    upkeep: `one relationship for each ${className}`,
    holding: {},
    of: () => true,
  };
}

/** Admits every subject at each instance of a class, or at each value of a datatype that some field holds. */
export function anyoneAt(scope: Scope, type: string): Expression {
  const { classes, all } = scope.objects;
  if (classes.has(type)) return flag(scope, classProperty(scope, type));
  const valuesOf = ({ className, fields }: OralObject): string[] =>
    [...fields].flatMap(([name, value]) =>
      classes.field(className, name)?.type === type ? membersOf(value).map(String) : [],
    );
  return wildcard(scope, undefined, {
    type,
    key: ["values"],
    label: "anyone",
    upkeep: `one relationship for each ${type} value in use`,
    origin: { kind: "holders", className: type, holding: {}, end: "resource" },
    facts: () => [...new Set(all.flatMap(valuesOf))].map((id) => [id]),
  });
}

/**
 * A check walks out from the resource, so it can learn about the subject alone only by way of an object that every
 * resource refers to.
 */
export function policyType({ draft }: Scope): string {
  return draft.addedType("policy", "Has one object, which holds what the rules ask of subjects alone.");
}

/** The relation in which the policy's object lists the objects with the property. */
export function listing(scope: Scope, property: Property): string {
  return scope.draft.relation({
    ...property,
    type: policyType(scope),
    subject: { type: typeOf(scope, property.className), caveat: property.caveat },
    origin: {
      kind: "holders",
      className: property.className,
      holding: property.holding,
      end: "subject",
      other: POLICY_ID,
    },
    *facts(): Iterable<Fact> {
      for (const [id, context] of holders(scope, property)) yield [POLICY_ID, id, context];
    },
  });
}

/** From the resource to a member of the policy's type. */
export function viaPolicy(scope: Scope, member: string): Expression {
  const { draft, objects, resource } = scope;
  const link = draft.relation({
    type: resource,
    key: ["policy"],
    label: "policy",
    subject: { type: policyType(scope) },
    upkeep: `from each ${resource} to the one policy, ${POLICY_ID}`,
    origin: { kind: "holders", className: resource, holding: {}, end: "resource", other: POLICY_ID },
    facts: () => objects.instances(resource).map(({ id }) => [id, POLICY_ID]),
  });
  return arrow(link, member);
}
