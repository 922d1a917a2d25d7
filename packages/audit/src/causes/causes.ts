import { type Cause, counted, type Finding } from "@orebac/model";
import type { Attributes } from "../attributes.js";
import { groupBy } from "../group-by.js";
import type { PolicyRule } from "../policy.js";
import { countIn, type Side, type Sides } from "../side.js";
import { twoPlaces } from "../weighing/weighed.js";
import { formerJob } from "./former-job.js";
import { staleAttribute } from "./stale-attribute.js";
import { FEWEST, lookalikesOf, type Suspect } from "./suspect.js";
import { WhatIf } from "./what-if.js";

/** An explanation is sought for a count that is less likely than this. With none, it must be so in the whole class. */
const LIKELY = 0.05;
/** The most confidence that an explanation lends on its own. High confidence takes peers or a rule as well. */
const EXPLAINED = 0.8;

/**
 * Groups excess and lacking findings by the subject or resource that explains them, the largest group first. The
 * rest, if any, are one scattered group.
 */
export function causesOf(
  findings: readonly Finding[],
  policy: readonly PolicyRule[],
  sides: Sides,
  attributes: Attributes,
): { named: Cause[]; scattered: Cause[] } {
  const whatIf = { subject: new WhatIf(sides.subject, policy), resource: new WhatIf(sides.resource, policy) };
  const crowded = [sides.subject, sides.resource]
    .flatMap((side) => crowdedObjects(side, findings, attributes))
    .sort((a, b) => b.findings.length - a.findings.length);
  const explained = new Set<Finding>();
  const causes: Cause[] = [];
  for (const { expected, ...whole } of crowded) {
    const suspect = { ...whole, findings: whole.findings.filter((finding) => !explained.has(finding)) };
    const count = suspect.findings.length;
    if (!isBeyondChance(count, expected, LIKELY)) continue;
    const { name } = suspect.side;
    const lookalikes = lookalikesOf(suspect, sides);
    const [{ sizes }] = attributes.of(suspect.object);
    const standsOut = isBeyondChance(count, expected, LIKELY / sizes[0]);
    const explanation =
      staleAttribute(suspect, lookalikes, attributes, whatIf[name]) ??
      (name === "subject" ? formerJob(suspect, lookalikes, attributes, policy) : undefined);
    const cause = explanation ?? (standsOut ? plainCause(suspect) : undefined);
    if (!cause) continue;
    for (const finding of cause.findings) explained.add(finding);
    const { length } = cause.findings;
    causes.push(toldInFindings(cause, explanation ? twoPlaces((EXPLAINED * length) / (length + 1)) : 0));
  }
  const rest = findings.filter((finding) => !explained.has(finding));
  return {
    named: causes.sort((a, b) => b.findings.length - a.findings.length),
    scattered: rest.length > 0 ? [scatteredCause(rest)] : [],
  };
}

export function scatteredCause(findings: readonly Finding[]): Cause {
  const description = `${counted(findings.length, "scattered finding")}, with no common cause`;
  return { kind: "scattered", description, findings };
}

/** Each finding tells of its cause, since a file of findings has no column for that. */
function toldInFindings(cause: Cause, leastConfidence: number): Cause {
  const ending = `; ${cause.description}`;
  const findings = cause.findings.map((each) => ({
    ...each,
    confidence: Math.max(each.confidence, leastConfidence),
    reason: each.reason + ending,
  }));
  return { ...cause, findings };
}

/** The objects with several findings, and how many chance would give each: in proportion to its grants, or evenly. */
function crowdedObjects(
  side: Side,
  findings: readonly Finding[],
  attributes: Attributes,
): (Suspect & { expected: number })[] {
  const { held, given, name } = side;
  const classOf = (finding: Finding): string => held.objects.all[finding[name]].className;
  return [...groupBy(findings, classOf).values()].flatMap((ofClass) =>
    [...groupBy(ofClass, (finding) => finding[name])]
      .filter(([, own]) => own.length >= FEWEST)
      .map(([object, own]) => {
        const [{ sizes }] = attributes.of(object);
        const byGrants = ((findings.length - own.length) * countIn(given, object)) / (given.size || 1);
        const evenly = (ofClass.length - own.length) / Math.max(1, sizes[0] - 1);
        return { side, object, findings: own, expected: Math.max(byGrants, evenly) };
      }),
  );
}

/** Whether a Poisson count would reach this with less than the given chance, by Chernoff's bound. */
function isBeyondChance(count: number, expected: number, chance: number): boolean {
  if (count < FEWEST || count <= expected) return false;
  return count - expected - count * Math.log(count / expected) < Math.log(chance);
}

/** Says only what is wrong with the object, for the commoner kind of its findings. */
function plainCause({ side, object, findings }: Suspect): Cause | undefined {
  const [own] = [...groupBy(findings, ({ kind }) => kind).values()].sort((a, b) => b.length - a.length);
  if (own.length < FEWEST) return undefined;
  const name = side.held.objects.nameOf(object);
  const due = counted(countIn(side.given, object), "grant");
  const subjects = counted(new Set(own.map(({ subject }) => subject)).size, "subject");
  const words = {
    subject: {
      excess: `${name} holds ${counted(own.length, "grant")} that no rule gives`,
      lacking: `${name} lacks ${own.length} of the ${due} that the rules give it`,
    },
    resource: {
      excess: `${name} may be shared too widely: ${counted(own.length, "grant")} that no rule gives, to ${subjects}`,
      lacking: `${name} may be shared too narrowly: it lacks ${own.length} of the ${due} that the rules give on it`,
    },
  };
  const description = words[side.name][own[0].kind === "excess" ? "excess" : "lacking"];
  return { kind: side.name, description, findings: own };
}
