import { Evaluator, type IndexedRule } from "@orebac/evaluator";
import { printRelation, printRule } from "@orebac/grammar/printer";
import type { Trust } from "@orebac/metrics";
import { type Placed, rulesNamed } from "@orebac/metrics/internal";
import type { Acl, ClassModel, Rule } from "@orebac/model";
import { printAtom, swapped } from "../atoms.js";
import { MOST_WORK, Trial } from "./trial.js";
import { type Variant, Variants } from "./variants.js";

/** Something that the data leaves open, and that the owner of the policy can settle. */
export interface Question {
  readonly kind: Variant["kind"];
  /** The rules that it is about, counted from 1. */
  readonly rules: readonly number[];
  readonly text: string;
  /** The first of those rules as it might be, in ORAL. With it the policy grants the same on this data. */
  readonly otherRule: string;
  /** About how many grants one case that the data lacks would decide. */
  readonly grants: number;
}

export interface Questions {
  /** The few on which most could turn, from the first. */
  readonly questions: readonly Question[];
  /** False if the bound on work left some rules or variants untried. */
  readonly isComplete: boolean;
}

const KINDS = ["closure", "guard", "constant", "route"] as const;
const MOST_ASKED = 8;
const MOST_IN_SUMMARY = 3;

/** `grants` are those of the rules. Rules that name ids, or stand-ins for them, are past mending by a question. */
export function questionsAbout(grants: Acl, given: readonly Rule[], { weak }: Trust): Questions {
  if (grants.size > MOST_WORK) return { questions: [], isComplete: false };
  const evaluator = new Evaluator(grants.objects);
  const rules = given.map((rule) => evaluator.index(rule));
  const trial = new Trial(evaluator, grants, rules);
  const variants = new Variants(evaluator, rules);
  const byIds = new Set([...weak.ids.rules, ...weak.standIns.rules]);
  const asked = rules
    .map((rule, i) => ({ rule, number: i + 1 }))
    .filter(({ rule, number }) => !byIds.has(number) && trial.ownOf(rule).length > 0)
    .sort((a, b) => trial.ownOf(b.rule).length - trial.ownOf(a.rule).length);
  const found: Found[] = [];
  for (const kind of KINDS) {
    for (const { rule, number } of asked) {
      if (trial.work > MOST_WORK) break;
      // One question on an atom is enough to make its owner look at it.
      const settled = new Set(
        found.filter((each) => each.rule === rule).map(({ variant }) => variant.old?.atom),
      );
      for (const variant of variants[kind](rule)) {
        if (trial.work > MOST_WORK) break;
        if ((variant.old && settled.has(variant.old.atom)) || !trial.isOpen(rule, variant)) continue;
        settled.add(variant.old?.atom);
        found.push({ rule, number, variant, stake: trial.stakeOf(rule, variant) });
      }
    }
  }
  const questions = pooled(found, grants.objects.classes).sort((a, b) => b.grants - a.grants);
  return { questions: questions.slice(0, MOST_ASKED), isComplete: trial.work <= MOST_WORK };
}

/** The summary's lines. */
export function describeQuestions({ questions, isComplete }: Questions): string[] {
  if (questions.length === 0)
    return isComplete ? [] : ["the search for open questions reached its bound on work, and found none"];
  const more = questions.length - MOST_IN_SUMMARY;
  return [
    `the data cannot answer these, so ask the policy's owner${more > 0 ? ` (--report has ${more} more)` : ""}:`,
    ...questions.slice(0, MOST_IN_SUMMARY).map(({ rules, text }) => `  ${rulesNamed(rules)}: ${text}`),
  ];
}

interface Found {
  readonly rule: IndexedRule;
  readonly number: number;
  readonly variant: Variant;
  readonly stake: number;
}

/** The same change to several rules is one question. */
function pooled(found: readonly Found[], classes: ClassModel): Question[] {
  const byChange = new Map<string, Found[]>();
  for (const each of found) {
    const change = changeOf(each.variant, classes);
    if (!byChange.get(change)?.push(each)) byChange.set(change, [each]);
  }
  return [...byChange].map(([change, all]) => {
    const [{ rule, variant }] = all.sort((a, b) => a.number - b.number);
    const rules = all.map(({ number }) => number);
    const like = variant.like?.filter((number) => !rules.includes(number)) ?? [];
    return {
      kind: variant.kind,
      rules,
      text: `${change}${like.length > 0 ? `, as in ${rulesNamed(like)}` : ""}?`,
      otherRule: variant.refiltered
        ? `${printRefiltered(variant.refiltered, classes)}\n${printRule(rule, classes)}`
        : printRule(swapped(rule, variant.old, variant.fresh), classes),
      grants: Math.ceil(all.reduce((sum, { stake }) => sum + stake, 0)),
    };
  });
}

function changeOf({ old, fresh, refiltered }: Variant, classes: ClassModel): string {
  const quoted = (placed: Placed): string => `\`${printAtom(placed, classes.language)}\``;
  if (refiltered) {
    const [name, rows] = printRefiltered(refiltered, classes)
      .replace(/^relation |;$/g, "")
      .replace(/\s*\n\s*/g, " ")
      .split(/ = (.*)/);
    return `should \`${name}\` be \`${rows}\``;
  }
  if (old && fresh) return `should ${quoted(old)} be ${quoted(fresh)}`;
  return old ? `is ${quoted(old)} really required` : `is ${quoted(fresh as Placed)} required too`;
}

function printRefiltered(
  { relation, filter }: NonNullable<Variant["refiltered"]>,
  classes: ClassModel,
): string {
  return printRelation({ ...relation, conditions: filter }, classes);
}
