import { Acl, type Grant, type GrantSink, InputError, type Random, type Rule } from "@orebac/model";
import { Evaluator, type IndexedRule } from "./evaluator.js";

export interface ExportCheckOptions {
  readonly random: Random;
  /** About how many denials to ask about, beside the near misses of each atom; 2,000 by default. `Infinity` is all. */
  readonly denials?: number;
  readonly onProgress?: (asked: number, total: number) => void;
}

export interface ExportCheck {
  readonly denials: number;
  /** Allowed by the other engine and not by the ACL. */
  readonly extra: Acl;
  readonly missing: Acl;
}

/** For a rule without one of its atoms: the subjects tried, and the resources of each. */
const NEAR_SUBJECTS = 12;
const NEAR_RESOURCES = 200;
const NEAR_MISSES = 3;
const MAX_DENIALS = 5_000_000;
const BATCH = 1000;

/** Asks another engine about every grant of the ACL, and about a sample of its denials. */
export function checkExport(
  decide: ((request: Grant) => boolean) & { decideAll?(requests: readonly Grant[]): readonly boolean[] },
  rules: readonly Rule[],
  acl: Acl,
  { random, denials: count = 2000, onProgress }: ExportCheckOptions,
): ExportCheck {
  const denials = new Acl(acl.objects, (add) => sampleRequests(rules, acl, count, random, add)).without(acl);
  let asked = 0;
  const wrongAmong = (requests: Acl, expected: boolean): Acl =>
    new Acl(acl.objects, (add) => {
      const size = decide.decideAll ? BATCH : 1;
      for (let at = 0; at < requests.size; at += size) {
        const batch = Array.from({ length: Math.min(size, requests.size - at) }, (_, i) =>
          requests.grant(at + i),
        );
        const answers = decide.decideAll?.(batch) ?? [decide(batch[0])];
        for (const [i, { subject, resource, action }] of batch.entries())
          if (answers[i] !== expected) add(subject, resource, action);
        asked += batch.length;
        onProgress?.(asked, acl.size + denials.size);
      }
    });
  return { denials: denials.size, missing: wrongAmong(acl, true), extra: wrongAmong(denials, false) };
}

function sampleRequests(
  rules: readonly Rule[],
  acl: Acl,
  count: number,
  random: Random,
  add: GrantSink,
): void {
  const { objects } = acl;
  const actions = [...new Set([...acl.actions, ...rules.flatMap((rule) => rule.actions)])];
  const possible = objects.all.length ** 2 * actions.length;
  if (Math.min(possible, count) > MAX_DENIALS)
    throw new InputError(`that would be more than the limit of ${MAX_DENIALS} denials to ask about`);
  if (possible <= count + acl.size) {
    for (const subject of objects.all.keys())
      for (const resource of objects.all.keys()) for (const action of actions) add(subject, resource, action);
    return;
  }
  const evaluator = new Evaluator(objects);
  for (const { subject, resource, action } of evaluator.grants(rules).without(acl))
    add(subject, resource, action);
  for (const looser of rules.flatMap((rule) => loosenings(evaluator.index(rule)))) {
    const matches = evaluator.matches(looser);
    for (const subject of random.sample(matches.subjects.toArray(), NEAR_SUBJECTS)) {
      const action = random.pick(looser.actions);
      const denied: number[] = [];
      if (matches.select(subject))
        matches.visitWhile(
          (resource) => acl.has({ subject, resource, action }) || denied.push(resource) < NEAR_RESOURCES,
        );
      for (const resource of random.sample(denied, NEAR_MISSES)) add(subject, resource, action);
    }
  }
  const anyObject = (): number => random.integer(0, objects.all.length - 1);
  const kin = (object: number): number => {
    const { start, end } = objects.range(objects.classes.root(objects.all[object].className));
    return random.integer(start, end - 1);
  };
  for (let i = 0; i < count / 4; i++) {
    add(anyObject(), anyObject(), random.pick(actions));
    if (acl.size === 0) continue;
    // A grant with one of its three parts changed.
    const { subject, resource, action } = acl.grant(random.integer(0, acl.size - 1));
    add(kin(subject), resource, action);
    add(subject, kin(resource), action);
    add(subject, resource, random.pick(actions));
  }
}

function loosenings(rule: IndexedRule): IndexedRule[] {
  return (["subjectCondition", "resourceCondition", "constraint"] as const).flatMap((part) =>
    rule[part].map((_, at) => ({ ...rule, [part]: rule[part].toSpliced(at, 1) })),
  );
}
