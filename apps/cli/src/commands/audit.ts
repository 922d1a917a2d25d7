import { describeAudit } from "@orebac/audit";
import { streamFindingsCsv } from "@orebac/formats";
import { assessTrust, describeTrust } from "@orebac/metrics";
import { counted } from "@orebac/model";
import type { Command } from "commander";
import { acceptedOption, readAccepted, warnOfUnmatched } from "../accepted.js";
import { Job } from "../job.js";
import { emitRules, keepOption } from "../keep.js";
import { aclOption, type Flags, inputCommand, withSearchOptions } from "../options.js";
import { tell } from "../output.js";
import { againstOwnRules, remarksOnGuards, reviewPage, tellSimilarity, watchSearch } from "../search.js";
import { withStatus } from "../watch/status.js";

interface AuditFlags extends Flags {
  readonly findings?: string;
  readonly accepted?: string[];
  readonly report?: string;
}

export function auditCommand(): Command {
  const command = inputCommand(
    "audit",
    "Find the rules that the ACL seems meant to follow, and where it does not follow them.",
    "objects.oral --acl acl.csv -o policy.oral --findings findings.csv",
  )
    .addOption(aclOption())
    .option("--policy <file>", "take these rules, and seek only the findings")
    .addOption(keepOption().conflicts("policy"))
    .option("--findings <file>", "write the findings as CSV, the most suspect first")
    .addOption(acceptedOption());
  return withSearchOptions(command, "the best rules").action(run);
}

async function run(paths: string[], flags: AuditFlags): Promise<void> {
  const job = await Job.start(paths, flags, { searches: true });
  const { engine, data } = job;
  const writer = job.writer();
  const acl = job.acl();
  const accepted = await readAccepted(job, flags.accepted);
  const findingsFile = job.extraOutput(flags.findings);
  const reportFile = job.extraOutput(flags.report);
  const audit = await watchSearch(job, acl, !data.policy, (hooks) =>
    engine.audit(acl, {
      ...hooks,
      rules: data.policy,
      keep: job.kept?.rules,
      arrange: job.kept?.file.arrange,
      accepted,
    }),
  );
  const { rules, findings, causes, noise, guards, seed, wsc } = audit;
  const remarks = [...audit.remarks, ...remarksOnGuards(guards)];
  warnOfUnmatched(audit.unmatched);

  const { reference, comparison } = againstOwnRules(job, rules);
  const trust = await withStatus("weighing the rules", () => assessTrust(acl, rules));
  const summary = {
    seed,
    wsc,
    remarks,
    guards,
    grants: acl.size,
    rules: rules.length,
    exact: findings.length + audit.accepted.length === 0,
    noise,
    findings: findings.length,
    accepted: audit.accepted.length,
    causes: causes.map((cause) => ({ ...cause, findings: cause.findings.length })),
    trust,
    comparison,
  };
  await emitRules(job, writer, audit, summary);
  await findingsFile?.(streamFindingsCsv(data.objects, findings));
  await reportFile?.(
    await reviewPage(job, paths, acl, rules, {
      reference,
      remarks,
      causes,
      guards,
      accepted: [...audit.accepted, ...audit.unmatched],
    }),
  );

  tell(
    `audit: ${counted(acl.size, "grant")} in, ${counted(rules.length, "rule")} ${data.policy ? "given" : "out"}, ` +
      `WSC ${wsc}; checked: rules and findings together give exactly the ACL`,
  );
  // The findings already tell of grants that no rule gives, so trust has news only if a rule is weak.
  const hasWeakRules = [...Object.values(trust.weak), ...(trust.guards ?? [])].some(
    ({ grants }) => grants > 0,
  );
  for (const line of [...remarks, ...describeAudit(audit), ...(hasWeakRules ? describeTrust(trust) : [])])
    tell(line);
  if (findings.length > 0 && !findingsFile && !reportFile)
    tell("--findings FILE or --report FILE lists the findings");
  if (comparison) tellSimilarity(comparison);
}
