import { printRule } from "@orebac/grammar/printer";
import { type Dataset, type Diagnostic, InputError, type Rule } from "@orebac/model";
import type { Check, Expression, Lowered } from "../lowered.js";
import { Caveats } from "./caveats.js";
import { Draft, upkeepNotes } from "./draft.js";
import { joined } from "./expressions.js";
import { reachOf } from "./reach.js";
import { directGrants, isException, lowerRule } from "./rules.js";
import type { Scope } from "./scope.js";

interface LoweredRule {
  readonly rule: Rule;
  readonly scope: Scope;
  /** Absent for an exception by id. */
  readonly expression?: Expression;
}

/**
 * Only the relationships read the objects, so the model serves any others of the same classes.
 * @throws InputError that lists each rule that cannot be expressed, with the cause.
 */
export function lower({ objects, rules }: Pick<Dataset, "objects" | "rules">): Lowered {
  const { classes } = objects;
  const draft = new Draft([...classes.names, ...classes.language.datatypes.map(({ name }) => name)]);
  const caveats = new Caveats(objects, draft);
  const subjects = new Set(rules.map(({ subjectType }) => classes.root(subjectType)));
  const actions = new Map<string, Set<string>>([...subjects].map((type) => [type, new Set()]));
  for (const rule of rules) {
    const type = classes.root(rule.resourceType);
    actions.set(type, new Set([...(actions.get(type) ?? []), ...rule.actions]));
  }
  for (const [type, names] of actions) draft.declare(type, names);

  const followed = new Map<string, { type: string; relation: string; rules: number[] }>();
  const scopeOf = (rule: Rule, number: number): Scope => ({
    objects,
    draft,
    caveats,
    subject: classes.root(rule.subjectType),
    resource: classes.root(rule.resourceType),
    hasOtherSubjects: subjects.size > 1,
    recurses: (type, relation) => {
      const key = JSON.stringify([type, relation]);
      followed.set(key, { type, relation, rules: [...new Set(followed.get(key)?.rules).add(number)] });
    },
  });
  const lowered = lowerEach(rules, scopeOf);
  for (const [type, names] of actions) {
    for (const action of names) {
      const granting = lowered.filter(
        ({ rule, scope }) => scope.resource === type && rule.actions.includes(action),
      );
      const comment = granting.map(({ rule }) => printRule(rule, classes).trimEnd()).join("\n");
      draft.action(type, action, anyOf(granting, action), comment);
    }
  }

  return {
    types: draft.types,
    caveats: draft.caveats,
    notes: [...upkeepNotes(draft.types), ...caveats.notes],
    relationships: () => draft.relationships(),
    reach: () => reachOf(draft, [...followed.values()]),
    checkOf: (request): Check | undefined => {
      const [subject, resource] = [request.subject, request.resource].map((number) => ({
        type: classes.root(objects.all[number].className),
        id: objects.all[number].id,
      }));
      if (!subjects.has(subject.type) || !actions.get(resource.type)?.has(request.action)) return undefined;
      const context = caveats.contextOf(objects.all[request.subject]);
      return { resource, permission: request.action, subject, ...(context && { context }) };
    },
  };
}

function lowerEach(rules: readonly Rule[], scopeOf: (rule: Rule, number: number) => Scope): LoweredRule[] {
  const refusals: Diagnostic[] = [];
  const lowered = rules.flatMap((rule, index): LoweredRule[] => {
    const scope = scopeOf(rule, index + 1);
    try {
      return [{ rule, scope, expression: isException(scope, rule) ? undefined : lowerRule(scope, rule) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const each of error.diagnostics)
        refusals.push({ ...each, message: `rule ${index + 1} cannot be exported: ${each.message}` });
      return [];
    }
  });
  if (refusals.length > 0) throw new InputError(refusals);
  return lowered;
}

function anyOf(granting: readonly LoweredRule[], action: string): Expression {
  const exceptions = granting.filter(({ expression }) => !expression);
  const scopes = new Map(exceptions.map(({ scope }) => [scope.subject, scope]));
  const direct = [...scopes].map(([subject, scope]) =>
    directGrants(
      scope,
      action,
      exceptions.flatMap((each) => (each.scope.subject === subject ? each.rule : [])),
    ),
  );
  return joined("union", [...granting.flatMap(({ expression }) => expression ?? []), ...direct]);
}
