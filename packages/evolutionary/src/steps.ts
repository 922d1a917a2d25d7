/** Work that offers to pause between its steps, so that one code serves a synchronous caller and a stoppable one. */
export type Steps<T> = Generator<void, T, void>;

/** A pause after every generation would cost a tenth of the search's time. */
export const GENERATIONS_PER_STEP = 50;

/** A timer's shortest wait is about a hundredth of this. */
const BREATH_MS = 100;

export function runAtOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets the event loop turn now and then, since neither a timer nor Ctrl-C can abort a signal otherwise. */
export async function runWithPauses<T>(steps: Steps<T>): Promise<T> {
  // The clock decides only when a signal can get through, never what is searched.
  for (let due = 0; ; ) {
    if (performance.now() >= due) {
      await new Promise((resume) => setTimeout(resume));
      due = performance.now() + BREATH_MS;
    }
    const step = steps.next();
    if (step.done) return step.value;
  }
}
