import type { MiningResult } from "@orebac/engine";
import { assessTrust, describeTrust, type Trust } from "@orebac/metrics";
import { counted, escapeControls } from "@orebac/model";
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
  const job = await Job.start(paths, flags, { searches: true });
  const { engine } = job;
  warn(engine.warnings);
  const writer = job.writer();
  const acl = job.acl();
  const traceFile = job.extraOutput(flags.trace);
  const reportFile = job.extraOutput(flags.report);
  const trace: string[] = [];
  const result = await watchSearch(job, acl, engine.canStop, (hooks) =>
    engine.mine(acl, {
      ...hooks,
      keep: job.kept?.rules,
      onGeneration:
        traceFile &&
        ((step) => trace.push(`${escapeControls(JSON.stringify({ formatVersion: 1, ...step }))}\n`)),
    }),
  );
  const { rules, revision, ...facts } = result;
  const { reference, comparison } = againstOwnRules(job, rules);
  const trust = await withStatus("weighing the rules", () => assessTrust(acl, rules, { isExact: true }));
  const remarks = [
    ...(result.remarks ?? []),
    ...remarksOnChoice(result, trust),
    ...remarksOnGuards(result.guards),
  ];
  const summary = {
    ...facts,
    remarks,
    grants: acl.size,
    rules: rules.length,
    exact: true,
    trust,
    comparison,
  };
  await emitRules(job, writer, { rules, revision }, summary);
  await traceFile?.(trace.join(""));
  if (traceFile && trace.length === 0)
    warn([{ message: "the trace is empty: only an evolutionary search has generations" }]);
  await reportFile?.(await reviewPage(job, paths, acl, rules, { reference, remarks, guards: result.guards }));
  tell(
    `${result.algorithm}: ${counted(acl.size, "grant")} in, ${counted(rules.length, "rule")} out, ` +
      `WSC ${result.wsc}; checked: exactly the ACL`,
  );
  for (const line of [...remarks, ...describeTrust(trust)]) tell(line);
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
