import { type ClassModel, checkRules, Problems, type Rule } from "@orebac/model";
import { hasAtoms, withoutAtoms } from "@orebac/model/internal";
import type { BlockLayout, Layout, Span } from "./layout.js";

/** What will stand at one place of the edited text: a rule, or a block that was empty before. */
export interface Entry {
  /** The statement that it is, replaces or follows. */
  readonly place: Span;
  /** The blocks around that place, from the outermost. */
  readonly around: readonly BlockLayout[];
  /** The first of those, as far as it has their guards. */
  readonly blocks: readonly BlockLayout[];
  /** A new rule, without those guards. */
  readonly rule?: Rule;
  /** Whether it takes the place of the statement. */
  readonly replaces?: boolean;
}

export interface RuleEdits {
  readonly replaced: ReadonlyMap<number, readonly Rule[]>;
  readonly inserted: ReadonlyMap<number, readonly Rule[]>;
}

/** In the order of the text. */
export function entriesOf(layout: Layout, { replaced, inserted }: RuleEdits, classes: ClassModel): Entry[] {
  const lastRules = lastRulesOf(layout);
  const entries = layout.rules.flatMap((old, at): Entry[] => {
    const own = replaced.get(at)?.map((rule, i) => ({
      place: old,
      around: old.blocks,
      ...fitted(rule, old.blocks, classes),
      replaces: i === 0,
    }));
    let place: Span = old;
    let around = old.blocks;
    const following = (inserted.get(at) ?? []).map((rule) => {
      const fit = fitted(rule, around, classes);
      // A block that ends here need not be parted for a rule that lacks its guard.
      while (around.length > fit.blocks.length && lastRules.get(around[around.length - 1]) === at) {
        place = around[around.length - 1].close;
        around = around.slice(0, -1);
      }
      return { place, around, ...fit };
    });
    return [...(own ?? [{ place: old, around: old.blocks, blocks: old.blocks }]), ...following];
  });
  // Its rules may be commented out, and must not come back without their guard.
  const empty = layout.blocks
    .filter((block) => !lastRules.has(block))
    .map((block) => ({
      place: block.head,
      around: [...block.outer, block],
      blocks: [...block.outer, block],
    }));
  return [...entries, ...empty].sort((a, b) => a.place.start - b.place.start);
}

export interface PlaceInBlock {
  /** The position of the block's last rule, from 0. */
  readonly after: number;
  /** 1 for a block that is in no other. */
  readonly depth: number;
}

/** The end of the block that holds most of the rule's atoms, if it has the guard of any. */
export function placeIn(layout: Layout, rule: Rule, classes: ClassModel): PlaceInBlock | undefined {
  let best: PlaceInBlock | undefined;
  let fewest = Infinity;
  for (const [block, after] of lastRulesOf(layout)) {
    const { blocks, rule: rest } = fitted(rule, [...block.outer, block], classes);
    const left = rest.subjectCondition.length + rest.resourceCondition.length + rest.constraint.length;
    if (blocks.at(-1) === block && left <= fewest) [best, fewest] = [{ after, depth: blocks.length }, left];
  }
  return best;
}

function lastRulesOf({ rules }: Layout): Map<BlockLayout, number> {
  return new Map(rules.flatMap(({ blocks }, at) => blocks.map((block) => [block, at] as const)));
}

/** How far a rule goes into nested blocks, and what is left of it there. */
function fitted(
  whole: Rule,
  around: readonly BlockLayout[],
  classes: ClassModel,
): { readonly blocks: readonly BlockLayout[]; readonly rule: Rule } {
  let rule = whole;
  for (const [depth, block] of around.entries()) {
    // A guard is read with the classes of each rule, and may make no sense with these.
    const guard = new Problems().attempt(() => checkRules(classes, [{ ...whole, ...block.guard }])[0]);
    if (!guard || !hasAtoms(whole, guard)) return { blocks: around.slice(0, depth), rule };
    rule = withoutAtoms(rule, guard);
  }
  return { blocks: around, rule };
}
