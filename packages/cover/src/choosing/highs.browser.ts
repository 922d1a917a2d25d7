import { type Answer, type Highs, solveWith } from "./set-cover/integer-program.js";
import type { Column } from "./set-cover/problem.js";

let loading: Promise<Highs> | undefined;

/** Takes the place of `highs.ts` in a bundle for a browser: the same solver, on the caller's thread. */
export async function solveParts(
  parts: readonly (readonly Column[])[],
  { signal }: { readonly signal?: AbortSignal },
): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const part of parts) {
    if (signal?.aborted) break;
    loading ??= import("./highs-embedded.js").then(({ loadHighs }) => loadHighs());
    answers.push(solveWith(await loading, part));
    // Lets a signal get through.
    if (signal) await new Promise((resume) => setTimeout(resume));
  }
  return answers;
}
