import { type Cause, counted, type Finding } from "@orebac/model";
import { type Attributes, whose } from "../attributes.js";
import { gives, type PolicyRule } from "../policy.js";
import { grantsIn, pathsOn } from "../side.js";
import { FEWEST, type Lookalike, type Suspect } from "./suspect.js";
import { startsWith } from "./what-if.js";

const MAX_TRIED = 4;
const MAX_FIELDS = 3;

/** A subject whose excess grants are mostly what the rules give another, and who holds most of that. */
export function formerJob(
  { side: { held, given }, object, findings }: Suspect,
  lookalikes: readonly Lookalike[],
  attributes: Attributes,
  policy: readonly PolicyRule[],
): Cause | undefined {
  const excess = findings.filter(({ kind }) => kind === "excess");
  const model = lookalikes.slice(0, MAX_TRIED).find(({ object: other, shared }) => {
    if (shared < FEWEST || 2 * shared <= excess.length) return false;
    const beyond = grantsIn(given, other).filter((grant) => !given.has({ ...grant, subject: object }));
    return 2 * shared > beyond.length;
  })?.object;
  if (model === undefined) return undefined;

  const { objects } = held;
  const asModel = (finding: Finding): Finding => ({ ...finding, subject: model });
  const kept = excess.filter((finding) => given.has(asModel(finding)));
  const paths = policy
    .filter((rule) => kept.some((finding) => gives(rule, asModel(finding))))
    .flatMap((rule) => pathsOn("subject", rule));
  const job = attributes
    .of(model)
    .filter(({ field, groupOf }) => field && groupOf(model) >= 0 && groupOf(model) !== groupOf(object))
    .filter(({ field }) => field && paths.some((path) => startsWith(path, field)))
    .slice(0, MAX_FIELDS)
    .map((attribute) => whose(objects, model, attribute))
    .join(" and");
  const description = `${objects.nameOf(object)} may have kept a former job's access: ${counted(kept.length, "grant")} that the rules give ${objects.nameOf(model)}${job && `,${job}`}`;
  return { kind: "subject", description, findings: kept };
}
