import { parsePolicy } from "@orebac/grammar";
import { Language, meaningOf } from "@orebac/model";
import sets from "@orebac/plugin-sets";
import { expect, it } from "vitest";

const language = Language.oral(sets);

/** The subjects that a rule with this atom lets in. */
function subjectsWith(atom) {
  const { objects, rules } = parsePolicy(
    `class Tag {} class P { tags: Tag* } class R { tags: Tag* } Tag a {} Tag b {} Tag c {} R r { tags: {a, b} }
     P fewer { tags: {a} } P same { tags: {a, b} } P more { tags: {a, b, c} } P apart { tags: {c} } P none {}
     permit P to see on R when ${atom};`,
    { language },
  );
  return [...meaningOf(objects, rules)].map(({ subject }) => objects.nameOf(subject));
}

it.each([
  ["subseteq", ["fewer", "same"]],
  ["=", ["same"]],
  ["intersects", ["fewer", "more", "same"]],
])("%s relates a set to a constant and to a path", (operator, subjects) => {
  expect(subjectsWith(`subject.tags ${operator} {a, b}`)).toEqual(subjects);
  expect(subjectsWith(`subject.tags ${operator} resource.tags`)).toEqual(subjects);
});
