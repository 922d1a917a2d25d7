import { ownGuards, sharedGuards } from "./guards.js";
import type { Body } from "./literal.js";
import { both, either, type Matrix } from "./matrix.js";
import { type Fit, holdersIn, type Noise, noiseIn } from "./noise.js";
import type { Customs } from "./tariff.js";
import { Task } from "./task.js";
import { share, takeTurns } from "./turns.js";

const PASSES = 2;

/** The search for the rules that an ACL follows but for scattered mistakes. It too can be left at any step. */
export class LenientSearch {
  tasks: readonly Task[] = [];
  readonly #customs: Customs;

  constructor(customs: Customs) {
    this.#customs = customs;
  }

  /**
   * Starts from the tasks of a finished `Search`. Each pass takes the rates of mistakes, and whose grants are only
   * strays, from the rules of the one before.
   */
  *run(outlined: readonly Task[]): Generator<void> {
    for (const { field } of outlined) field.renewBudget();
    for (let pass = 0; pass < PASSES; pass++) {
      const earlier = pass === 0 ? outlined : this.tasks;
      const bodiesOf = (task: Task): Body[] => [...task.likely, ...task.chosen.map(({ body }) => body)];
      const fits = earlier.map((task) => fitOf(task, bodiesOf(task)));
      this.tasks = this.#tasksUnder(noiseIn(fits), earlier, fits);
      for (const [i, task] of this.tasks.entries()) {
        for (const body of bodiesOf(earlier[i])) {
          task.borrow(body, task.tariff);
          task.offer([...earlier[i].guards, ...body]);
        }
        task.choose();
      }
      yield* takeTurns(this.tasks, this.#customs);
    }
    for (const task of this.tasks) {
      share(task, this.tasks);
      task.choose();
    }
  }

  #tasksUnder(noise: Noise, earlier: readonly Task[], fits: readonly Fit[]): Task[] {
    const holders = fits.map((fit) => ({
      subject: holdersIn(fit, "subject", noise),
      resource: holdersIn(fit, "resource", noise),
    }));
    const active = new Set(
      fits.flatMap(({ sample }, i) => [...sample.subjects].filter((_, bit) => holders[i].subject[bit])),
    );
    const fields = [...new Set(earlier.map(({ field }) => field))];
    const sharedIn = fields.map((field) => sharedGuards(field, (each) => active.has(each), this.#customs));
    return earlier.map(({ field, action, tariff }, i) => {
      const shared = sharedIn[fields.indexOf(field)];
      return new Task(
        field,
        action,
        [...shared, ...ownGuards(field, holders[i], shared, tariff)],
        tariff,
        noise,
      );
    });
  }
}

export function fitOf({ field, action, guards }: Task, bodies: readonly Body[]): Fit {
  const { sample } = field;
  const unguarded = bodies.map((body) => field.pairsOf(body)).reduce(either, sample.empty());
  return {
    sample,
    granted: sample.granted.get(action) as Matrix,
    given: both(unguarded, field.pairsOf(guards)),
  };
}
