import type { MiningResult } from "@orebac/engine";
import { assessTrust, type Circumstances, describeTrust, type Trust } from "@orebac/metrics";
import { counted, escapeControls, InputError } from "@orebac/model";
import { describeQuestions, questionsAbout } from "@orebac/report/internal";
import type { Command } from "commander";
import { withEvolutionParameters } from "../evolution-options.js";
import { Job } from "../job.js";
import { emitRules, keepOption } from "../keep.js";
import {
  aclOption,
  type Flags,
  inputCommand,
  mcseOption,
  withOperatorOptions,
  withSearchOptions,
} from "../options.js";
import { tell, warn } from "../output.js";
import { againstOwnRules, remarksOnGuards, reviewPage, tellSimilarity, watchSearch } from "../search.js";
import { withStatus } from "../watch/status.js";

interface MineFlags extends Flags {
  readonly trace?: string;
  readonly report?: string;
}

export function mineCommand(): Command {
  const command = inputCommand(
    "mine",
    "Find rules that grant exactly the ACL. With no ACL, hide the input's rules and mine their grants.",
    "objects.oral --acl acl.csv -o policy.oral",
  )
    .addOption(aclOption())
    .addOption(keepOption())
    .option("--algorithm <name>", "cover (the default), greedy or evolutionary")
    .addOption(mcseOption());
  return withEvolutionParameters(withOperatorOptions(withSearchOptions(command, "the best exact policy")))
    .option("--trace <file>", "write the best fitness of each generation, as JSON Lines")
    .action(run);
}

async function run(paths: string[], flags: MineFlags): Promise<void> {
  await mine(await Job.start(paths, flags, { searches: true, passOverLargeTables: true }), paths, flags);
}

/** The same job with every table, if one that was passed over may explain what the rules do not, and can be read. */
async function widened(
  { data, timeLimit }: Job,
  stop: AbortSignal | undefined,
  trust: Trust,
  paths: string[],
  flags: MineFlags,
): Promise<Job | undefined> {
  const linked = data.passedOver?.filter(({ isLinked }) => isLinked).map(({ name }) => name) ?? [];
  const isExplained = trust.verdict !== "bad" && trust.weak.ids.grants + trust.weak.standIns.grants === 0;
  if (linked.length === 0 || isExplained) return undefined;
  // A reading cannot stop early, and the rules in hand would be lost with it.
  if (timeLimit || stop?.aborted) {
    warn([{ message: `the rules are mined without ${linked.join(", ")}: --all-tables may explain more` }]);
    return undefined;
  }
  tell(`the other tables leave grants unexplained, so the input is read again with ${linked.join(", ")}`);
  try {
    return await Job.start(paths, flags);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn([...error.diagnostics, { message: `the rules are mined without ${linked.join(", ")}` }]);
    return undefined;
  }
}

async function mine(job: Job, paths: string[], flags: MineFlags): Promise<void> {
  const { engine } = job;
  warn(engine.warnings);
  const writer = job.writer();
  const acl = job.acl();
  const traceFile = job.extraOutput(flags.trace);
  const reportFile = job.extraOutput(flags.report);
  const trace: string[] = [];
  let stop: AbortSignal | undefined;
  const result = await watchSearch(job, acl, engine.canStop, (hooks) => {
    stop = hooks.signal;
    return engine.mine(acl, {
      ...hooks,
      keep: job.kept?.rules,
      arrange: job.kept?.file.arrange,
      onGeneration:
        traceFile &&
        ((step) => trace.push(`${escapeControls(JSON.stringify({ formatVersion: 1, ...step }))}\n`)),
    });
  });
  const { rules, revision, ...facts } = result;
  const { reference, comparison } = againstOwnRules(job, rules);
  const trust = await withStatus("weighing the rules", () => assessTrust(acl, rules, { isExact: true }));
  const whole = await widened(job, stop, trust, paths, flags);
  if (whole) return mine(whole, paths, flags);
  const circumstances: Circumstances = {
    unreadTables: job.data.passedOver?.map(({ name }) => name),
    wasCutShort: Boolean(result.statistics?.stoppedEarly || result.statistics?.ranOutOfWork),
  };
  const open = await withStatus("looking for what the data leaves open", () =>
    questionsAbout(acl, rules, trust),
  );
  const remarks = [
    ...(result.remarks ?? []),
    ...remarksOnChoice(result, trust),
    ...remarksOnGuards(result.guards),
  ];
  const wscInBlocks = engine.wsc(acl.objects).ofPolicyInBlocks(rules);
  const hasBlocks = wscInBlocks < result.wsc;
  const summary = {
    ...facts,
    ...(hasBlocks && { wscInBlocks }),
    remarks,
    grants: acl.size,
    rules: rules.length,
    exact: true,
    trust,
    questions: open.questions,
    comparison,
  };
  await emitRules(job, writer, { rules, revision }, summary);
  await traceFile?.(trace.join(""));
  if (traceFile && trace.length === 0)
    warn([{ message: "the trace is empty: only an evolutionary search has generations" }]);
  await reportFile?.(
    await reviewPage(job, paths, acl, rules, { reference, remarks, circumstances, guards: result.guards }),
  );
  tell(
    `${result.algorithm}: ${counted(acl.size, "grant")} in, ${counted(rules.length, "rule")} out, ` +
      `WSC ${result.wsc}${hasBlocks ? ` (${wscInBlocks} in blocks)` : ""}; checked: exactly the ACL`,
  );
  for (const line of [...remarks, ...describeTrust(trust, "ACL", circumstances)]) tell(line);
  // Rules that are mostly wrong need better data, not answers.
  if (trust.verdict !== "bad") for (const line of describeQuestions(open)) tell(line);
  if (comparison) tellSimilarity(comparison);
}

/** Whether a miner that chooses among candidates has proved its choice. The best choice among coincidences is nothing to go by. */
function remarksOnChoice({ statistics }: MiningResult, { verdict }: Trust): string[] {
  const { candidates, provedBest } = statistics ?? {};
  if (
    verdict === "bad" ||
    typeof provedBest !== "boolean" ||
    typeof candidates !== "number" ||
    candidates === 0
  )
    return [];
  return [
    `the choice among ${counted(candidates, "candidate rule")} is ${provedBest ? "" : "not "}proved best`,
  ];
}
