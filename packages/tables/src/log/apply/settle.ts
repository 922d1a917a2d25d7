import {
  Acl,
  counted,
  type Diagnostic,
  type GrantSink,
  type GrantsReading,
  InputError,
  quote,
  withCommas,
} from "@orebac/model";
import { ALLOW, placeOf } from "../../acl/entries.js";
import { actionsOf } from "../../acl/grants/actions.js";
import { type Context, targetsOf } from "../../acl/grants/targets.js";
import type { NamedEntries } from "../../acl/missing-objects.js";
import { describeReading } from "../../acl/read-acl.js";
import { doubt } from "../../reading/doubt.js";
import type { Requests } from "./requests.js";

/** How often each distinct request got one decision, and when it last did. */
interface Votes {
  readonly counts: Float64Array;
  readonly times: Float64Array;
}

const MAX_SHOWN = 3;

/**
 * One decision for each distinct request: the latest or, where times do not tell, the majority's. A tie is denied.
 * @throws InputError for names that mean no one object or action, and if nothing is permitted.
 */
export function settleLog(
  named: NamedEntries,
  { counts, times, rows }: Requests,
  context: Context,
): { acl: Acl; denied: Acl; notes: string[]; warnings: Diagnostic[] } {
  const { entries, namings } = named;
  const { objects } = context.register;
  const actions = actionsOf(entries);
  const vague = entries.action.values.find((_, code) => actions.cells[code].isEvery);
  if (vague !== undefined)
    throw new InputError(
      `expected the action that was asked for, not ${quote(vague)}`,
      placeOf(entries, entries.action.rowOf(vague)),
    );
  const targets = targetsOf(entries, actions.effects, namings, context);
  const requestsIn = (row: number, add: GrantSink): void => {
    for (const subject of targets.subject[entries.subject.cells.codeAt(row)])
      for (const resource of targets.resource[entries.resource.cells.codeAt(row)])
        for (const action of actions.cells[entries.action.codeAt(row)].actions)
          add(subject, resource, action);
  };
  const seen = new Acl(objects, (add) => {
    for (let row = 0; row < counts.length; row++) requestsIn(row, add);
  });

  const [permits, denials] = [noVotes(seen.size), noVotes(seen.size)];
  const lastRows = new Int32Array(seen.size);
  for (let row = 0; row < counts.length; row++) {
    const votes = actions.effects[row] === ALLOW ? permits : denials;
    requestsIn(row, (subject, resource, action) => {
      const request = seen.find(subject, seen.actionNumber(action), resource);
      votes.counts[request] += counts[row];
      votes.times[request] = Math.max(votes.times[request], times[row]);
      lastRows[request] = row;
    });
  }
  const isTimed = (request: number): boolean => Math.abs(permits.times[request] - denials.times[request]) > 0;
  const isPermitted = (request: number): boolean => {
    const measure = isTimed(request) ? "times" : "counts";
    return permits[measure][request] > denials[measure][request];
  };
  const [acl, denied] = [true, false].map(
    (decision) =>
      new Acl(objects, (add) => {
        for (let i = 0; i < seen.size; i++)
          if (isPermitted(i) === decision)
            add(seen.subjectOf[i], seen.resourceOf[i], seen.actions[seen.actionOf[i]]);
      }),
  );
  const reading = describeReading({ entries, actions, targets }, named);
  if (acl.size === 0)
    throw doubt(
      `the log has no permitted request to learn from (${reading})`,
      { file: entries.file },
      entries.used as GrantsReading,
    );

  const disputed = lastRows
    .map((_, request) => request)
    .filter((request) => permits.counts[request] * denials.counts[request] > 0);
  const examples = [...disputed.subarray(0, MAX_SHOWN)].map((request): Diagnostic => {
    const { subject, resource, action } = seen.grant(request);
    return {
      message:
        `${quote(action)} by ${quote(objects.nameOf(subject))} on ${quote(objects.nameOf(resource))} has ` +
        `${counted(permits.counts[request], "permit")} and ${counted(denials.counts[request], "denial")}, ` +
        `and counts as ${isPermitted(request) ? "permitted" : "denied"}`,
      at: placeOf(entries, lastRows[request]),
    };
  });
  const byTime = disputed.filter(isTimed).length;
  const settled = [
    ...(byTime > 0 ? [`${withCommas(byTime)} by the latest time`] : []),
    ...(byTime < disputed.length
      ? [`${withCommas(disputed.length - byTime)} by majority, with a tie denied`]
      : []),
  ];
  const total =
    `log: ${counted(rows, "row")}, ${counted(seen.size, "distinct request")}: ` +
    `${withCommas(acl.size)} permitted and ${withCommas(denied.size)} denied` +
    (disputed.length > 0
      ? `; settled ${counted(disputed.length, "contradiction")}: ${settled.join(" and ")}`
      : "");
  return {
    acl,
    denied,
    notes: [reading, total],
    warnings: [...entries.warnings, ...actions.warnings, ...targets.warnings, ...examples],
  };
}

function noVotes(size: number): Votes {
  return { counts: new Float64Array(size), times: new Float64Array(size).fill(Number.NEGATIVE_INFINITY) };
}
