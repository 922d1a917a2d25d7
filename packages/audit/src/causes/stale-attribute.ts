import { type Cause, counted, type Finding } from "@orebac/model";
import { type Attribute, type Attributes, shownValue } from "../attributes.js";
import { grantsIn } from "../side.js";
import { FEWEST, type Lookalike, type Suspect } from "./suspect.js";
import type { Change, WhatIf } from "./what-if.js";

/** Changes are screened on this many findings, with this many values of each field; the best few are counted in full. */
const SCREENED = 24;
const COUNTED = 4;

/** The change of one field that would take away most of a suspect's findings, net of those that it would bring. */
export function staleAttribute(
  suspect: Suspect,
  lookalikes: readonly Lookalike[],
  attributes: Attributes,
  whatIf: WhatIf,
): Cause | undefined {
  const { side, object, findings } = suspect;
  const stride = Math.ceil(findings.length / SCREENED);
  const sample = findings.filter((_, i) => i % stride === 0);
  const promising = attributes.of(object).flatMap((attribute) => {
    const { field } = attribute;
    if (!field || attribute.groupOf(object) < 0 || !whatIf.canChange(object, field)) return [];
    return donorsFor(object, attribute, lookalikes)
      .map((donor) => ({ object, field, donor }))
      .map((change) => ({ change, gone: goneWith(change, sample, whatIf).length }))
      .filter(({ gone }) => 2 * gone > sample.length)
      .sort((a, b) => b.gone - a.gone)
      .slice(0, COUNTED);
  });
  const [best] = promising
    .flatMap(({ change }) => effectOf(change, suspect, whatIf) ?? [])
    .sort((a, b) => b.net - a.net);
  if (!best || best.net < FEWEST || 2 * best.net <= findings.length) return undefined;

  const { objects } = side.held;
  const { change, gone, net } = best;
  const [is, were] = [object, change.donor].map((each) =>
    shownValue(objects.all[each].fields.get(change.field.name)),
  );
  const come = gone.length > net ? ` and ${gone.length - net} would come` : "";
  const description = `if ${objects.nameOf(object)}'s ${change.field.name} were ${were}, not ${is}, ${counted(gone.length, "finding")} would go${come}`;
  return { kind: "attribute", description, findings: gone };
}

/** An object for each other value that is worth trying: those of lookalikes first. */
function donorsFor(
  object: number,
  { groupOf, examples }: Attribute,
  lookalikes: readonly Lookalike[],
): number[] {
  const groups = new Set<number>();
  for (const candidates of [lookalikes.map((each) => each.object), examples]) {
    for (let i = 0; i < candidates.length && groups.size < SCREENED; i++) {
      const group = groupOf(candidates[i]);
      if (group >= 0 && group !== groupOf(object)) groups.add(group);
    }
  }
  return [...groups].map((group) => examples[group]);
}

function goneWith(change: Change, findings: readonly Finding[], whatIf: WhatIf): Finding[] {
  const wouldGive = whatIf.gives(change);
  return findings.filter((finding) => wouldGive(finding) === (finding.kind === "excess"));
}

/** Nothing if the object holds most of what the change would take away: it then has two jobs, not a wrong one. */
function effectOf(
  change: Change,
  { side: { held, given }, object, findings }: Suspect,
  whatIf: WhatIf,
): { change: Change; gone: Finding[]; net: number } | undefined {
  const after = whatIf.partners(change);
  const taken = grantsIn(given, object).filter(({ resource, action }) => !after.get(action)?.has(resource));
  let come = taken.filter((grant) => held.has(grant)).length;
  if (2 * come > taken.length) return undefined;
  for (const [action, partners] of after) {
    for (const resource of partners) {
      const grant = { subject: object, resource, action };
      if (!held.has(grant) && !given.has(grant)) come++;
    }
  }
  const gone = goneWith(change, findings, whatIf);
  return { change, gone, net: gone.length - come };
}
