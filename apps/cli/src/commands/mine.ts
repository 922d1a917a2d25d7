import type { MiningResult } from "@orebac/engine";
import { assessTrust, describeTrust, type Trust } from "@orebac/metrics";
import { counted } from "@orebac/model";
import type { Command } from "commander";
import { withEvolutionParameters } from "../evolution-options.js";
import { Job, titleOf } from "../job.js";
import {
  aclOption,
  type Flags,
  formatOption,
  inputCommand,
  mcseOption,
  threadsOption,
  withOperatorOptions,
  withPathLimits,
  withWscOptions,
} from "../options.js";
import { tell, warn } from "../output.js";
import { ProgressBar } from "../progress.js";
import { amount, wholeNumber } from "../values.js";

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
    .option("--algorithm <name>", "cover (the default), greedy or evolutionary")
    .option(
      "--time-limit <seconds>",
      "end the search then, as Ctrl-C does, with the best exact policy so far",
      amount,
    )
    .addOption(threadsOption())
    .option("--seed <n>", "the seed of all random choices (default: 1)", wholeNumber(0))
    .addOption(formatOption())
    .option("--report <file>", "also write a page on which to review the rules")
    .addOption(mcseOption());
  return withEvolutionParameters(withOperatorOptions(withWscOptions(withPathLimits(command))))
    .option("--trace <file>", "write the best fitness of each generation, as JSON Lines")
    .action(run);
}

async function run(paths: string[], flags: MineFlags): Promise<void> {
  const job = await Job.start(paths, flags);
  const { engine, data } = job;
  warn(engine.warnings);
  const writer = job.writer();
  const acl = job.acl();
  const traceFile = job.extraOutput(flags.trace);
  const reportFile = job.extraOutput(flags.report);
  const trace: string[] = [];
  const bar = new ProgressBar(acl.size, "grants");
  const interruption = new AbortController();
  const interrupt = (): void => {
    bar.clear();
    tell("finishing with the best policy so far; interrupt again to quit");
    interruption.abort();
  };
  if (engine.canStop) process.once("SIGINT", interrupt);
  const result = await engine
    .mine(acl, {
      signal: interruption.signal,
      onProgress: (covered) => bar.show(covered),
      onGeneration: traceFile && ((step) => trace.push(`${JSON.stringify({ formatVersion: 1, ...step })}\n`)),
    })
    .finally(() => {
      process.off("SIGINT", interrupt);
      bar.clear();
    });
  const { rules, ...facts } = result;
  const own = data.acl ? undefined : engine.simplify(data.objects, data.rules);
  const comparison = own && engine.compare(data.objects, rules, own);
  const trust = assessTrust(acl, rules, { isExact: true });
  const remarks = [...(result.remarks ?? []), ...remarksOnChoice(result, trust)];
  const summary = {
    ...facts,
    remarks,
    grants: acl.size,
    rules: rules.length,
    exact: true,
    trust,
    comparison,
  };
  job.emit(writer.writeRules(rules, data.objects.classes, summary));
  traceFile?.(trace.join(""));
  if (traceFile && trace.length === 0)
    warn([{ message: "the trace is empty: only an evolutionary search has generations" }]);
  if (reportFile) {
    const { writeReport } = await import("@orebac/report");
    reportFile(
      writeReport(acl, rules, {
        title: titleOf(paths),
        reference: own,
        wsc: engine.wsc(data.objects),
        remarks,
      }),
    );
  }
  tell(
    `${result.algorithm}: ${counted(acl.size, "grant")} in, ${counted(rules.length, "rule")} out, ` +
      `WSC ${result.wsc}; checked: exactly the ACL`,
  );
  for (const line of [...remarks, ...describeTrust(trust)]) tell(line);
  if (!comparison) return;
  const { reference, syntacticSimilarity, semanticSimilarity } = comparison;
  tell(
    `similarity to the input's own rules, simplified (WSC ${reference.wsc}): ` +
      `syntactic ${syntacticSimilarity.toFixed(3)}, semantic ${semanticSimilarity.toFixed(3)}`,
  );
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
