import type { Customs } from "./tariff.js";
import type { Task } from "./task.js";

/** Each task in turn completes and improves its rules, with what the others have found so far. */
export function* takeTurns(tasks: readonly Task[], customs: Customs): Generator<void> {
  for (const task of tasks) {
    share(task, tasks);
    task.choose();
    yield* task.complete();
    yield* task.improve();
    learnCustoms(tasks, customs);
  }
}

/** Offers a task the rules of the other actions between its classes. */
export function share(task: Task, tasks: readonly Task[]): void {
  for (const other of tasks.filter(({ field }) => field === task.field))
    for (const { body } of other.chosen) task.borrow(body, other.tariff);
}

export function learnCustoms(tasks: readonly Task[], customs: Customs): void {
  customs.learn(tasks.flatMap(({ chosen }) => chosen.map(({ body }) => body)));
}
