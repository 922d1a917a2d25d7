import type { Comparison, MiningHooks } from "@orebac/engine";
import { type Acl, counted, type Guards, type Rule } from "@orebac/model";
import type { ReportOptions } from "@orebac/report";
import { type Job, titleOf } from "./job.js";
import { tell } from "./output.js";
import { ProgressBar } from "./progress.js";
import { interruptible } from "./watch/interrupt.js";
import { withStatus } from "./watch/status.js";

/** Up to so many objects, and ten times as many grants, a search never keeps the main thread busy for long. */
const FEW_OBJECTS = 5000;

/** Runs a search for rules under a progress bar. If it can stop early, the time limit or the first Ctrl-C asks it to. */
export function watchSearch<T>(
  { timeLimit }: Job,
  { objects, size }: Acl,
  canStop: boolean,
  search: (hooks: MiningHooks) => Promise<T>,
): Promise<T> {
  const bar = new ProgressBar(size, "grants");
  const watched = (signal?: AbortSignal): Promise<T> =>
    withStatus("searching and checking", (onRedraw) =>
      search({
        signal,
        onProgress(covered: number): void {
          onRedraw();
          bar.show(covered);
        },
      }),
    );
  if (!canStop) return watched();
  return interruptible(objects.all.length <= FEW_OBJECTS && size <= 10 * FEW_OBJECTS, (interrupted) =>
    watched(timeLimit ? AbortSignal.any([interrupted, timeLimit.signal]) : interrupted),
  );
}

/** With no ACL, the input's rules stood in for one. This gives them simplified, and how near `rules` are to them. */
export function againstOwnRules(
  { engine, data }: Job,
  rules: readonly Rule[],
): { reference?: Rule[]; comparison?: Comparison } {
  if (data.acl) return {};
  const reference = engine.simplify(data.objects, data.rules);
  return { reference, comparison: engine.compare(data.objects, rules, reference) };
}

export function tellSimilarity({ reference, syntacticSimilarity, semanticSimilarity }: Comparison): void {
  tell(
    `similarity to the input's own rules, simplified (WSC ${reference.wsc}): ` +
      `syntactic ${syntacticSimilarity.toFixed(3)}, semantic ${semanticSimilarity.toFixed(3)}`,
  );
}

/** The summary's line on guards, if they were asked for. */
export function remarksOnGuards(guards: readonly Guards[] | undefined): string[] {
  if (!guards) return [];
  if (guards.length === 0) return ["cautious: found no guard to add"];
  const atoms = guards.flatMap((each) => [
    ...each.subjectCondition,
    ...each.resourceCondition,
    ...each.constraint,
  ]);
  return [
    `cautious: ${counted(atoms.length, "guard")} that the data did not need, in ${counted(guards.length, "rule")}`,
  ];
}

export async function reviewPage(
  { engine }: Job,
  paths: readonly string[],
  acl: Acl,
  rules: readonly Rule[],
  options: ReportOptions,
): Promise<string> {
  const { writeReport } = await import("@orebac/report");
  return withStatus("making the review page", () =>
    writeReport(acl, rules, { title: titleOf(paths), wsc: engine.wsc(acl.objects), ...options }),
  );
}
