import type { IndexedRule } from "@orebac/evaluator";
import { naming } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { Explainer, type Mining } from "../gathering/explainer.js";
import { Scope } from "../sampling/scope.js";
import { tasksOf } from "../sampling/tasks.js";
import { bicliquesOf } from "./bicliques.js";

/** Only the largest rules are worth a search for attributes that replace the ids on one side. */
const MAX_REWORDED = 200;

/** Rules for the grants that attributes do not explain. */
export async function explainByIdentity(
  mining: Mining,
  acl: Acl,
  rest: readonly number[],
): Promise<IndexedRule[]> {
  const { evaluator } = mining;
  const { subjectOf, resourceOf, objects } = acl;
  const explainer = new Explainer(mining, new Scope(evaluator, acl));
  const rules: IndexedRule[] = [];
  const groups = new Map<string, { subjects: number[]; resources: number[]; actions: number[] }>();
  for (const { grants } of tasksOf(mining.random, acl, rest).values()) {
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
