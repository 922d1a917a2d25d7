import { AclJudge, Evaluator } from "@orebac/evaluator";
import {
  type AccessLog,
  Acl,
  type Cause,
  counted,
  type Finding,
  type Grant,
  type Rule,
  withCommas,
} from "@orebac/model";
import {
  type AcceptedFinding,
  type Audit,
  type FindingOptions,
  mostSuspectFirst,
  requireFewFindings,
  setAside,
  unknownCauses,
} from "./findings.js";
import { groupBy } from "./group-by.js";
import { indexPolicy } from "./policy.js";
import { undecidedAmong } from "./undecided.js";
import { doubted, twoPlaces } from "./weighing/weighed.js";

/** How many requests a rule grants, and what the log says of them. */
export interface Reach {
  readonly grants: number;
  readonly permitted: number;
  readonly denied: number;
  readonly unseen: number;
}

/** On the logged requests, the rules corrected by the findings, accepted or not, decide as the log does. */
export interface LogAudit<A extends AcceptedFinding = AcceptedFinding> extends Omit<Audit<A>, "noise"> {
  /** For each rule. */
  readonly reach: readonly Reach[];
}

/** The logged requests that well-formed rules decide otherwise. The rules' grants are counted, and never listed. */
export function findingsInLog<A extends AcceptedFinding>(
  { permitted, denied = new Acl(permitted.objects, []) }: AccessLog,
  rules: readonly Rule[],
  { accepted: reviewed = [] }: FindingOptions<A> = {},
): LogAudit<A> {
  const evaluator = new Evaluator(permitted.objects, { trustFastPaths: false });
  const policy = indexPolicy(evaluator, rules);
  const [permits, denials] = [permitted, denied].map((requests) => {
    const judge = new AclJudge(evaluator, requests);
    return policy.map((rule) => judge.covered(rule));
  });
  const reach = policy.map((rule, i): Reach => {
    const grants = evaluator.countGrants(rule);
    const seen = { permitted: permits[i].length, denied: denials[i].length };
    return { grants, ...seen, unseen: grants - seen.permitted - seen.denied };
  });

  const isGiven = new Uint8Array(permitted.size);
  for (const requests of permits) for (const request of requests) isGiven[request] = 1;
  const notGivenCount = isGiven.reduce((count, flag) => count - flag, permitted.size);
  requireFewFindings(reach.reduce((count, rule) => count + rule.denied, notGivenCount));
  const notGiven: Grant[] = [];
  for (let i = 0; i < permitted.size; i++) if (!isGiven[i]) notGiven.push(permitted.grant(i));
  const undecided = undecidedAmong(notGiven, policy, evaluator);
  const excess = weighExcess(
    notGiven.filter((request) => !undecided.has(request)),
    permitted,
    isGiven,
  );
  // Nothing speaks against an undecided request, so it is as likely to be a mistake as any other that was permitted.
  const confidence = twoPlaces(excess.length / permitted.size);
  const cells = new Map<Finding, string>();
  for (const [request, { cell, rule, reason }] of undecided)
    cells.set({ ...request, kind: "undecided", confidence, reason, rule }, cell);

  const all = [...excess, ...weighLacking(denied, denials, reach), ...cells.keys()].sort(mostSuspectFirst);
  const { open, accepted, unmatched } = setAside(all, reviewed);
  const causes = [...unknownCauses(open, cells), ...groupsOf(open, permitted)];
  return { rules, reach, findings: open, causes, accepted, unmatched };
}

/** A permit that no rule gives is the more suspect, the more of its kind the rules do give. */
function weighExcess(excess: readonly Grant[], permitted: Acl, isGiven: Uint8Array): Finding[] {
  const { objects, resourceOf, actionOf, actions } = permitted;
  const byClass = new Map<string, { all: number; given: number }[]>();
  const tallyOf = (resource: number, action: number): { all: number; given: number } => {
    const { className } = objects.all[resource];
    const tallies = byClass.get(className) ?? actions.map(() => ({ all: 0, given: 0 }));
    byClass.set(className, tallies);
    return tallies[action];
  };
  for (let i = 0; i < permitted.size; i++) {
    const tally = tallyOf(resourceOf[i], actionOf[i]);
    tally.all++;
    tally.given += isGiven[i];
  }
  return excess.map((request) => {
    const { all, given } = tallyOf(request.resource, permitted.actionNumber(request.action));
    const kind = `${request.action} on ${objects.all[request.resource].className}`;
    const reason = `this was permitted and no rule gives it, while the rules give ${withCommas(given)} of ${counted(all, "permitted request")} to ${kind}`;
    const finding = doubted(
      { ...request, kind: "excess", confidence: given / all, reason },
      "the log may show too little of a rule",
    );
    return { ...finding, confidence: twoPlaces(finding.confidence) };
  });
}

/** A denial is as suspect as the best rule that gives it is borne out by the log. */
function weighLacking(denied: Acl, denials: readonly Int32Array[], reach: readonly Reach[]): Finding[] {
  const findings = new Map<number, Finding>();
  for (const [i, requests] of denials.entries()) {
    const seen = reach[i].permitted + reach[i].denied;
    const confidence = twoPlaces(reach[i].permitted / seen);
    const reason = `this was denied, but rule ${i + 1} gives it, and ${withCommas(reach[i].permitted)} of its ${counted(seen, "logged request")} were permitted`;
    for (const request of requests)
      if (confidence > (findings.get(request)?.confidence ?? -1))
        findings.set(request, { ...denied.grant(request), kind: "lacking", confidence, reason, rule: i + 1 });
  }
  return [...findings.values()];
}

/** A log shows too little of any one subject to name a cause, so findings go by the rule that they break or lack. */
function groupsOf(open: readonly Finding[], { objects }: Acl): Cause[] {
  const topicOf = ({ kind, rule, action, resource }: Finding): string =>
    kind === "lacking"
      ? `denied, though rule ${rule} allows it`
      : `permitted with no rule: ${action} on ${objects.all[resource].className}`;
  return [
    ...groupBy(
      open.filter(({ kind }) => kind !== "undecided"),
      topicOf,
    ),
  ]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([topic, findings]) => ({
      kind: "scattered",
      description: `${counted(findings.length, "request")} ${topic}`,
      findings,
    }));
}
