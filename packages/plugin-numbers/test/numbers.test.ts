import { parsePolicy } from "@orebac/grammar";
import { Language, meaningOf } from "@orebac/model";
import numbers from "@orebac/plugin-numbers";
import { expect, it } from "vitest";

const language = Language.oral(numbers);

/** The subjects that a rule with this atom lets in. */
function subjectsWith(atom) {
  const { objects, rules } = parsePolicy(
    `class P { level: Integer? } class R { level: Integer } R r { level: 9 }
     P below { level: -1 } P at { level: 9 } P above { level: 10 } P none {}
     permit P to see on R when ${atom};`,
    { language },
  );
  return [...meaningOf(objects, rules)].map(({ subject }) => objects.nameOf(subject));
}

it.each([
  ["<", ["below"]],
  ["<=", ["at", "below"]],
  [">=", ["above", "at"]],
  [">", ["above"]],
])("%s compares as numbers, with a constant and with a path", (operator, subjects) => {
  expect(subjectsWith(`subject.level ${operator} 9`)).toEqual(subjects);
  expect(subjectsWith(`subject.level ${operator} resource.level`)).toEqual(subjects);
});
