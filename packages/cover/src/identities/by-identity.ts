import type { ConditionAtom, Evaluator, IndexedRule } from "@orebac/evaluator";
import { InputError } from "@orebac/model";
import type { Body } from "../body.js";
import type { Explainer, Mining } from "../gathering/explainer.js";
import { tasksOf } from "../gathering/gather.js";
import { bicliquesOf } from "./bicliques.js";

/** Only the largest rules are worth a search for attributes that replace the ids on one side. */
const MAX_REWORDED = 200;
const MAX_NEAR_MISSES = 100;

/** Rules for the grants that attributes do not explain. `explainer` must have every subject in scope. */
export async function explainByIdentity(
  mining: Mining,
  explainer: Explainer,
  unexplained: readonly number[],
  nearMisses: Iterable<{ readonly body: Body; readonly action: number }>,
): Promise<IndexedRule[]> {
  const { acl, evaluator } = explainer.scope;
  const { subjectOf, resourceOf, objects } = acl;
  const rest = new Set(unexplained);
  const rules = (await mining.isStopped())
    ? []
    : withExceptions(mining, explainer, rest, [...nearMisses].slice(0, MAX_NEAR_MISSES));

  const groups = new Map<string, { subjects: number[]; resources: number[]; actions: number[] }>();
  for (const { grants } of tasksOf(mining, acl, rest).values()) {
    const edges = [...grants]
      .sort((a, b) => a - b)
      .map((grant) => [subjectOf[grant], resourceOf[grant]] as const);
    for (const [subjects, resources] of bicliquesOf(edges, !(await mining.isStopped()))) {
      const key = `${subjects} ${resources}`;
      const action = acl.actionOf[grants[0]];
      if (!groups.get(key)?.actions.push(action)) groups.set(key, { subjects, resources, actions: [action] });
    }
  }
  const largestFirst = [...groups.values()].sort(
    (a, b) => b.subjects.length + b.resources.length - a.subjects.length - a.resources.length,
  );
  for (const [i, { subjects, resources, actions }] of largestFirst.entries()) {
    const types = {
      subjectType: objects.all[subjects[0]].className,
      resourceType: objects.all[resources[0]].className,
    };
    let rule: IndexedRule = {
      ...types,
      subjectCondition: naming(evaluator, types.subjectType, subjects),
      resourceCondition: naming(evaluator, types.resourceType, resources),
      constraint: [],
      actions: actions.map((action) => acl.actions[action]).sort(),
    };
    const hasFields = Object.values(types).some((type) => objects.classes.fields(type).length > 0);
    if (i < MAX_REWORDED && hasFields && !(await mining.isStopped())) {
      const grants = subjects.flatMap((subject) =>
        actions.flatMap((action) => resources.map((resource) => acl.find(subject, action, resource))),
      );
      for (const other of explainer.explainGroup(types, grants, true))
        if (other.cost < mining.prices.ofRule(rule)) rule = other.rule;
    }
    rules.push(rule);
  }
  return rules;
}

/** Rules that would be valid but for a few subjects, kept to the others by id. Takes what they cover out of `rest`. */
function withExceptions(
  { prices }: Mining,
  { scope }: Explainer,
  rest: Set<number>,
  nearMisses: readonly { readonly body: Body; readonly action: number }[],
): IndexedRule[] {
  const { acl, evaluator } = scope;
  const trials = nearMisses.map(({ body, action }) => ({
    body,
    action,
    grants: new Int32Array(scope.check(body, action, Number.POSITIVE_INFINITY).grants).filter((grant) =>
      rest.has(grant),
    ),
  }));
  return trials
    .sort((a, b) => b.grants.length - a.grants.length)
    .flatMap(({ body, action, grants }) => {
      const gained = [...grants].filter((grant) => rest.has(grant));
      if (gained.length === 0) return [];
      const subjects = [...new Set(gained.map((grant) => acl.subjectOf[grant]))];
      const rule = {
        ...body,
        subjectCondition: naming(evaluator, body.subjectType, subjects),
        actions: [acl.actions[action]],
      };
      // A plain list costs at least an id for each of these subjects and resources.
      if (prices.ofRule(rule) >= subjects.length + new Set(gained.map((grant) => acl.resourceOf[grant])).size)
        return [];
      for (const grant of gained) rest.delete(grant);
      return [rule];
    });
}

/** The condition that exactly these instances satisfy. */
function naming(evaluator: Evaluator, className: string, members: readonly number[]): ConditionAtom[] {
  const { objects } = evaluator;
  const { start, end } = objects.range(className);
  if (members.length === end - start) return [];
  const id = evaluator.path(className, ["id"]);
  const operator = objects.classes.language.operators.find(
    ({ condition: form }) => form?.constant === "set" && form.selectsMembers && form.accepts(id),
  );
  if (!operator)
    throw new InputError(
      "some grants can be told apart only by id, and no operator that lists ids is enabled",
    );
  return [
    evaluator.condition(
      id,
      operator,
      members.map((member) => objects.all[member].id),
    ),
  ];
}
