import type { Grant } from "@orebac/model";
import type { Export, ExportInput } from "@orebac/plugin";
import { type Limits, refuseContext, refuseReach } from "./limits.js";
import type { Lowered } from "./lowered.js";
import type { IdSyntax } from "./naming/ids.js";
import { type NamedCheck, type NamedRelationship, Naming } from "./naming/naming.js";
import { queriesFor, withColumns, writeQueries } from "./queries/queries.js";
import { sampleChecks } from "./sample-checks.js";

export type CheckableExport = Export & Required<Pick<Export, "notes" | "open">>;

export interface Sample extends NamedCheck {
  readonly isAllowed: boolean;
}

/** All that a target's files say, in its names and within its limits. */
export interface Deployment {
  readonly naming: Naming;
  /** The text of `names.json`. */
  readonly names: string;
  /** `relationships.sql`, if the objects come from tables. */
  readonly queryFiles: readonly [name: string, text: string][];
  readonly notes: readonly string[];
  readonly samples: readonly Sample[];
  relationships(): Iterable<NamedRelationship>;
  /** Undefined if the model has no such permission, so that the request is denied unasked. */
  checkOf(request: Grant): NamedCheck | undefined;
}

/** @throws InputError that names what is past a limit. */
export function prepareDeployment(
  policy: ExportInput,
  lowered: Lowered,
  ids: IdSyntax,
  limits: Limits,
): Deployment {
  refuseReach(lowered.reach(), limits);
  const naming = new Naming(lowered, ids);
  const checkOf = (request: Grant): NamedCheck | undefined => {
    const check = lowered.checkOf(request);
    return check && naming.check(check);
  };
  if (lowered.caveats.length > 0) {
    for (const request of requestPerSubject(policy)) {
      const check = checkOf(request);
      if (check?.context) refuseContext(check.context, check.user, limits.target, limits.givenBytes);
    }
  }
  const { source } = policy;
  const notes = lowered.notes.map((note) => naming.note(note));
  const queries = source ? queriesFor(naming.types, policy, source) : [];
  return {
    naming,
    names: naming.describe(policy.objects.classes),
    queryFiles: source ? [["relationships.sql", writeQueries(queries, source)]] : [],
    notes: withColumns(notes, queries),
    samples: sampleChecks(policy).flatMap(({ isAllowed, ...request }) => {
      const check = checkOf(request);
      return check ? { ...check, isAllowed } : [];
    }),
    checkOf,
    *relationships() {
      for (const relationship of lowered.relationships()) {
        const named = naming.relationship(relationship);
        if (named.condition)
          refuseContext(
            named.condition.context,
            `${named.object}#${named.relation}`,
            limits.target,
            limits.storedBytes,
          );
        yield named;
      }
    },
  };
}

/** What a check brings depends on its subject alone, so one request of each shows it. */
function* requestPerSubject({ objects, rules }: ExportInput): Iterable<Grant> {
  const answerable = rules.filter(({ resourceType }) => objects.instances(resourceType).length > 0);
  for (const { subjectType, resourceType, actions } of new Map(
    answerable.map((rule) => [rule.subjectType, rule]),
  ).values()) {
    const { start, end } = objects.range(subjectType);
    const resource = objects.range(resourceType).start;
    for (let subject = start; subject < end; subject++) yield { subject, resource, action: actions[0] };
  }
}
