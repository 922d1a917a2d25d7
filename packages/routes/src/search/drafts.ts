import { type Body, keyOf, withoutImplied } from "./literal.js";
import { countOf, overlaps, without } from "./matrix.js";
import type { Task } from "./task.js";

/** A rule with its guards, and the tasks of its actions. */
export interface Draft {
  readonly body: Body;
  readonly tasks: Task[];
}

/** One draft for each body that some tasks have, the plainest first. */
export function draftsOf(tasks: readonly Task[], bodiesOf: (task: Task) => readonly Body[]): Draft[] {
  // A guard that no rule needs only mirrors their routes. One that some rule needs is taken to hold for all.
  const needed = new Set(
    tasks.flatMap((task) => task.guards.filter((guard) => task.needs(guard)).map(({ key }) => key)),
  );
  const drafts = new Map<string, Draft>();
  for (const task of tasks) {
    const { subjectType, resourceType } = task.field.sample;
    for (const own of bodiesOf(task)) {
      const body = withoutImplied([...task.guards.filter(({ key }) => needed.has(key)), ...own]);
      const key = `${subjectType} ${resourceType} ${keyOf(body)}`;
      if (!drafts.get(key)?.tasks.push(task)) drafts.set(key, { body, tasks: [task] });
    }
  }
  const priceOf = ({ body, tasks: [task] }: Draft): number => task.tariff.ofBody(body);
  return [...drafts.values()].sort((a, b) => priceOf(a) - priceOf(b));
}

/** Valid drafts, less each that has one action, and whose work another can do by taking on that action. */
export function merged(all: readonly Draft[]): Draft[] {
  let drafts = [...all];
  for (const draft of all.toReversed()) {
    const [task, ...further] = draft.tasks;
    if (further.length > 0) continue;
    const { field, granted } = task;
    const others = drafts.filter((each) => each !== draft && each.tasks[0].field === field);
    const siblings = others.filter(({ tasks }) => tasks.includes(task));
    const own = siblings.reduce(
      (rest, { body }) => without(rest, field.pairsOf(body)),
      field.pairsOf(draft.body),
    );
    // What the rules give is meant, though the ACL may lack some of it.
    const denied = task.chosen.reduce(
      (rest, { wrongs }) => without(rest, wrongs),
      without(field.sample.all, granted),
    );
    const heir = others.find((each) => {
      const pairs = field.pairsOf(each.body);
      return !siblings.includes(each) && !overlaps(pairs, denied) && countOf(without(own, pairs)) === 0;
    });
    if (!heir) continue;
    heir.tasks.push(task);
    drafts = drafts.filter((each) => each !== draft);
  }
  return drafts;
}
