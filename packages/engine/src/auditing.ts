// The steps towards rules and findings, from evidence that is faulty (an ACL) or partial (a log).
import {
  type AcceptedFinding,
  type Audit,
  type AuditOptions,
  audit,
  findingsInLog,
  findingsOf,
  type Learning,
  type LearnOptions,
  learn,
} from "@orebac/audit";
import { type AccessLog, Acl, checkRules, type Finding, type ObjectModel } from "@orebac/model";
import type { MiningHooks } from "@orebac/plugin";
import { accountsFor, accountsForLog } from "./check-audit.js";
import { type Steps, withGuards } from "./pipeline.js";
import type { KeepOptions } from "./results.js";
import { reviseByNoisy } from "./revising.js";
import { pathLimitsOf } from "./settings.js";
import { plainGrants, type Setup } from "./setup.js";

export function auditSteps<A extends AcceptedFinding>(
  setup: Setup,
  acl: Acl,
  {
    rules,
    accepted,
    keep,
    arrange,
    signal,
    onProgress,
  }: MiningHooks & KeepOptions & Pick<AuditOptions<A>, "rules" | "accepted">,
): Steps<Audit<A> & { readonly remarks: readonly string[] }> {
  const { settings } = setup;
  const { objects } = acl;
  const search = startSearch(setup, objects, signal);
  const given = rules && checkRules(objects.classes, rules);
  return {
    objects,
    search: () =>
      audit(acl, { keepsFavours: keep !== undefined, rules: given, accepted, onProgress, ...search }),
    revise:
      keep &&
      ((found) => {
        const kept = reviseByNoisy(keep, found, { permitted: acl }, settings, arrange, search.signal);
        return { ...found, ...findingsOf(acl, kept.revision.rules, { accepted }), ...kept };
      }),
    // The findings stand: the rules keep their order, and every grant, held or lacking.
    guard: given
      ? undefined
      : (found) => withGuards(found, plainGrants(objects, found.rules), settings, undecidedIn(found)),
    check(found) {
      if (!accountsFor(found, acl)) setup.withhold("the audit's rules and findings differ from the ACL");
    },
  };
}

export function learningSteps<A extends AcceptedFinding>(
  setup: Setup,
  log: AccessLog,
  {
    signal,
    keep,
    arrange,
    ...options
  }: Omit<MiningHooks, "onGeneration"> & KeepOptions & Pick<LearnOptions<A>, "accepted" | "wrongGrantCost">,
): Steps<Learning<A>> {
  const { settings } = setup;
  const { objects } = log.permitted;
  const { permitted, denied = new Acl(objects, []) } = log;
  const search = startSearch(setup, objects, signal);
  return {
    objects,
    search: () => learn(log, { ...options, ...search }),
    revise:
      keep &&
      ((found) => {
        const kept = reviseByNoisy(keep, found, { permitted, denied }, settings, arrange, search.signal);
        return { ...found, ...findingsInLog(log, kept.revision.rules, options), ...kept };
      }),
    // Each rule decides the logged requests as it did, denied ones too. It may reach less far beyond them.
    guard(found) {
      const logged = new Acl(objects, (add) => {
        for (const requests of [permitted, denied])
          for (const { subject, resource, action } of requests) add(subject, resource, action);
      });
      const guarded = withGuards(found, logged, settings, undecidedIn(found));
      return { ...guarded, reach: findingsInLog(log, guarded.rules).reach };
    },
    check(found) {
      if (!accountsForLog(found, log))
        setup.withhold("the rules and findings differ from the log's decisions");
    },
  };
}

/** Starts a run and its clock, and gives what the settings say of its search. */
function startSearch(
  setup: Setup,
  objects: ObjectModel,
  signal: AbortSignal | undefined,
): Omit<LearnOptions, "accepted"> {
  const services = setup.startRun();
  return {
    signal: setup.withTimeLimit(signal),
    limits: pathLimitsOf(setup.settings),
    wsc: setup.wsc(objects),
    threads: setup.settings.threads,
    random: services.random,
    policyQuality: services.chosen("policyQualities"),
  };
}

function undecidedIn({ findings, accepted }: Pick<Audit, "findings" | "accepted">): Finding[] {
  return [...findings, ...accepted].filter(({ kind }) => kind === "undecided");
}
