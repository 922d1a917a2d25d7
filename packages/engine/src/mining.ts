// The steps towards rules that grant exactly an ACL.
import { verify } from "@orebac/evaluator";
import { type Acl, checkRules, InputError, normalizeRules } from "@orebac/model";
import { faultOf } from "@orebac/model/contracts";
import { inBlockOrder } from "@orebac/model/internal";
import type { MinedRules, MiningHooks } from "@orebac/plugin";
import { keptWhole, type Revision } from "@orebac/revise";
import { followLeads } from "@orebac/routes";
import { authorOf } from "./blame.js";
import { builtins } from "./builtins.js";
import { isIntact, lend } from "./lending.js";
import { type Step, type Steps, withGuards } from "./pipeline.js";
import type { KeepOptions, Revised } from "./results.js";
import { reviseKept } from "./revising.js";
import { pathLimitsOf } from "./settings.js";
import type { Setup } from "./setup.js";
import { remarksOnStoppedRevision, requireNoneDropped } from "./stopped-revision.js";

export function miningSteps(
  setup: Setup,
  acl: Acl,
  { keep, arrange, ...hooks }: MiningHooks & KeepOptions,
): Steps<MinedRules & Revised> {
  const { settings, registry } = setup;
  const { objects } = acl;
  const kept = keep && checkRules(objects.classes, keep);
  // Kept rules that still grant exactly the ACL need no miner, no revision and no second check.
  const standing = kept && verify(kept, acl).exact ? kept : undefined;
  const authorOfStep = (step: Step): string =>
    ({ search: `miner "${registry.chosen("miners").name}"`, revise: "the revision", guard: "guarding" })[
      step
    ];
  return {
    objects,
    search: async () =>
      standing ? { rules: standing, revision: keptWhole(standing) } : runMiner(setup, acl, hooks),
    revise:
      kept && !standing
        ? (mined) => revised(mined, reviseKept(kept, mined.rules, { permitted: acl }, settings, arrange))
        : undefined,
    guard: (found) => withGuards(found, acl, settings),
    check({ rules }, step) {
      if (rules !== standing) setup.requireExact(rules, acl, authorOfStep(step));
    },
  };
}

async function runMiner(setup: Setup, acl: Acl, hooks: MiningHooks): Promise<MinedRules> {
  const { settings } = setup;
  const wsc = setup.wsc(acl.objects);
  const entry = setup.registry.chosen("miners");
  const { name, plugin } = entry;
  // Plugins get a copy, so that none can alter what the result is checked against.
  const given = setup.plugins.length > 0 ? lend(acl) : acl;
  const miner = setup.startRun().chosen("miners");
  if (settings.timeLimit !== undefined && !miner.canStop)
    throw new InputError(`the miner "${name}" cannot stop early, so it takes no time limit`);
  const signal = setup.withTimeLimit(hooks.signal);
  const mined = await miner.mine({
    ...hooks,
    signal,
    // The built-in miners seek their own leads, if they need any.
    leads: plugin === builtins.name ? undefined : await followLeads(acl, { ...hooks, signal }),
    acl: given,
    limits: pathLimitsOf(settings),
    wsc,
    settings,
  });
  if (given !== acl && !isIntact(given, acl)) {
    if (plugin !== builtins.name) throw faultOf(authorOf(entry), "changed the ACL, which it may only read");
    setup.withhold("a plugin changed the ACL from which the rules were mined");
  }
  const { classes } = acl.objects;
  const rules = inBlockOrder(normalizeRules(checkRules(classes, mined.rules)), classes);
  return { rules, statistics: mined.statistics, remarks: mined.remarks };
}

function revised(mined: MinedRules, revision: Revision): MinedRules & Revised {
  const wasStopped = Boolean(mined.statistics?.stoppedEarly);
  if (wasStopped) requireNoneDropped(revision);
  const remarks = wasStopped ? remarksOnStoppedRevision(revision, mined) : mined.remarks;
  return { rules: revision.rules, revision, remarks };
}
