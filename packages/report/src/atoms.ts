import type { IndexedPath, IndexedRule } from "@orebac/evaluator";
import { printCondition, printConstraint } from "@orebac/grammar/printer";
import type { Placed } from "@orebac/metrics/internal";
import type { Language } from "@orebac/model";

export function swapped(rule: IndexedRule, old: Placed | undefined, fresh: Placed | undefined): IndexedRule {
  const without = old ? { ...rule, [old.part]: rule[old.part].filter((atom) => atom !== old.atom) } : rule;
  return fresh ? { ...without, [fresh.part]: [...without[fresh.part], fresh.atom] } : without;
}

export function pathsOf({ part, atom }: Placed): IndexedPath[] {
  return part === "constraint" ? [atom.left, atom.right] : [atom.operand];
}

export function printAtom({ part, atom }: Placed, language: Language): string {
  if (part === "constraint") return printConstraint(atom, language);
  return printCondition(part === "subjectCondition" ? "subject" : "resource", atom, language);
}
