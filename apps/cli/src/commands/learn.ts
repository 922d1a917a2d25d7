import { describeLearning } from "@orebac/audit";
import { streamFindingsCsv } from "@orebac/formats";
import { assessTrust, describeTrust } from "@orebac/metrics";
import { type AccessLog, counted } from "@orebac/model";
import { type Command, InvalidArgumentError } from "commander";
import { acceptedOption, readAccepted, warnOfUnmatched } from "../accepted.js";
import { Job } from "../job.js";
import { emitRules, keepOption } from "../keep.js";
import { type Flags, inputCommand, withSearchOptions } from "../options.js";
import { tell } from "../output.js";
import { remarksOnGuards, reviewPage, watchSearch } from "../search.js";
import { amount } from "../values.js";
import { withStatus } from "../watch/status.js";

interface LearnFlags extends Flags {
  readonly wrongGrantCost?: number;
  readonly findings?: string;
  readonly accepted?: string[];
  readonly report?: string;
}

export function learnCommand(): Command {
  const command = inputCommand(
    "learn",
    "Find the rules behind an access log. What is not logged is unknown, not denied.",
    "exports --log access.jsonl.gz -o policy.oral --findings findings.csv",
  )
    .requiredOption("--log <file>", "the requests: CSV, JSON, Parquet or a web server log")
    .option(
      "--wrong-grant-cost <x>",
      "how much worse a wrong grant is than a wrong denial (default: 1)",
      cost,
    )
    .addOption(keepOption())
    .option("--findings <file>", "write the logged requests that the rules decide otherwise, as CSV")
    .addOption(acceptedOption());
  return withSearchOptions(command, "the best rules").action(run);
}

function cost(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Expected a number above 0.");
  return amount(text);
}

async function run(paths: string[], flags: LearnFlags): Promise<void> {
  const job = await Job.start(paths, flags, { searches: true });
  const { engine, data } = job;
  const writer = job.writer();
  const log = data.log as AccessLog;
  const { permitted, denied } = log;
  const accepted = await readAccepted(job, flags.accepted);
  const findingsFile = job.extraOutput(flags.findings);
  const reportFile = job.extraOutput(flags.report);
  const { wrongGrantCost } = flags;
  const learning = await watchSearch(job, permitted, true, (hooks) =>
    engine.learn(log, {
      ...hooks,
      keep: job.kept?.rules,
      arrange: job.kept?.file.arrange,
      accepted,
      wrongGrantCost,
    }),
  );
  const { rules, reach, completeness, findings, causes, guards, seed, wsc } = learning;
  const remarks = [...learning.remarks, ...remarksOnGuards(guards)];
  warnOfUnmatched(learning.unmatched);

  const trust = await withStatus("weighing the rules", () => assessTrust(permitted, rules));
  const summary = {
    seed,
    wsc,
    remarks,
    guards,
    permitted: permitted.size,
    denied: denied?.size ?? 0,
    rules: rules.length,
    completeness,
    reach,
    findings: findings.length,
    accepted: learning.accepted.length,
    trust,
  };
  await emitRules(job, writer, learning, summary);
  await findingsFile?.(streamFindingsCsv(data.objects, findings));
  const notes = data.notes.filter((note) => note.startsWith("log: "));
  await reportFile?.(
    await reviewPage(job, paths, permitted, rules, {
      remarks,
      causes,
      guards,
      accepted: [...learning.accepted, ...learning.unmatched],
      log: { denied, completeness, notes },
    }),
  );

  tell(
    `learn: ${counted(permitted.size + summary.denied, "request")} in, ${counted(rules.length, "rule")} out, ` +
      `WSC ${wsc}; checked: rules and findings together give exactly the log's decisions`,
  );
  // The findings already tell of requests that no rule gives, so trust has news only if a rule is weak.
  const hasWeakRules = [...Object.values(trust.weak), ...(trust.guards ?? [])].some(
    ({ grants }) => grants > 0,
  );
  const doubts = hasWeakRules ? describeTrust(trust, "log") : [];
  for (const line of [...remarks, ...describeLearning(learning), ...doubts]) tell(line);
  if (findings.length > 0 && !findingsFile && !reportFile)
    tell("--findings FILE or --report FILE lists the findings");
}
