import { Language, meaningOf } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";

export const language = Language.oral(numbers, sets, negation, closure);
export const samples = { Integer: [-3, 0, 10], Date: ["2024-02-29", "1999-12-31"] };

/** Of all possible requests, those that `decideAll` answers otherwise than ORAL. */
export function disagreements({ objects, rules }, decideAll) {
  const acl = meaningOf(objects, rules);
  const numbers = [...objects.all.keys()];
  const requests = [...new Set(rules.flatMap(({ actions }) => actions))].flatMap((action) =>
    numbers.flatMap((subject) => numbers.map((resource) => ({ subject, resource, action }))),
  );
  const answers = decideAll(requests);
  return requests
    .filter((request, at) => answers[at] !== acl.has(request))
    .map(
      ({ subject, action, resource }) => `${objects.nameOf(subject)} ${action} ${objects.nameOf(resource)}`,
    );
}

/** The same for an export, in its engine. */
export async function disagreementsOf(policy, { open }) {
  const decide = await open();
  try {
    return disagreements(policy, decide.decideAll ?? ((requests) => requests.map((each) => decide(each))));
  } finally {
    decide.close?.();
  }
}
