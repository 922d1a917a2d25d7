import type { IndexedRule } from "@orebac/evaluator";
import type { Wsc } from "@orebac/metrics";
import { membersOf, type Path } from "@orebac/model";
import { SIDES } from "./narrowings.js";
import type { RelationMend } from "./relation-mends.js";
import type { Standard } from "./standard.js";

/**
 * What a change to the kept rules costs, in units of WSC. To name a subject or a resource as an exception takes one
 * unit, so a change that is no smaller than the independent cases it explains may be a coincidence.
 */
export class Prices {
  readonly #standard: Standard;
  readonly #wsc: Wsc;
  readonly #kept: readonly IndexedRule[];
  readonly #keptAtoms: ReadonlySet<unknown>;

  constructor(standard: Standard, wsc: Wsc, kept: readonly IndexedRule[]) {
    this.#standard = standard;
    this.#wsc = wsc;
    this.#kept = kept;
    this.#keptAtoms = new Set(
      kept.flatMap((rule) => [...rule.subjectCondition, ...rule.resourceCondition, ...rule.constraint]),
    );
  }

  ofRule(rule: IndexedRule): number {
    return this.#wsc.ofRule(rule);
  }

  /** Whether a new rule explains these grants better than as many mistakes would. */
  pays(rule: IndexedRule, grants: Int32Array): boolean {
    const standard = this.#standard;
    if (!standard.isWorthAdding(rule, grants.length)) return false;
    if (!standard.allowsDrift || this.isOnNewGround(rule)) return true;
    return standard.casesAmong(grants) > this.ofNovelty(rule, grants);
  }

  /** The kept rules are no evidence on an action that none of them gives on this kind of resource. */
  isOnNewGround({ actions, resourceType }: IndexedRule): boolean {
    const { classes } = this.#standard.evaluator.objects;
    const rivals = this.#kept.filter(
      (rule) => classes.root(rule.resourceType) === classes.root(resourceType),
    );
    return actions.every((action) => !rivals.some((rule) => rule.actions.includes(action)));
  }

  /**
   * The steps and constants by which a rule picks out the subjects of these grants, or their resources if those are
   * fewer. A list of ids would need the other side's conditions too. An atom that the kept rules have counts 1.
   */
  ofNovelty(rule: IndexedRule, grants: Int32Array): number {
    const { subjectOf, resourceOf } = this.#standard.judge.acl;
    const distinct = (objectOf: Int32Array): number => new Set(grants.map((grant) => objectOf[grant])).size;
    const side = distinct(subjectOf) <= distinct(resourceOf) ? "subject" : "resource";
    const isKnown = (atom: unknown): boolean => this.#keptAtoms.has(atom);
    // WSC counts a closing id, which tells nothing.
    const stepsOf = (path: Path): number => path.filter((step) => step !== "id").length;
    let size = 0;
    for (const atom of rule[`${side}Condition`])
      size += isKnown(atom) ? 1 : stepsOf(atom.path) + membersOf(atom.value).length;
    for (const atom of rule.constraint)
      size += isKnown(atom) ? 1 : stepsOf([...atom.subjectPath, ...atom.resourcePath]);
    return Math.max(size, 1);
  }

  ofRelationEdit({ added }: RelationMend): number {
    return added ? this.#wsc.ofCondition(added) : 1;
  }

  /** A new atom counts by its size. Any other edit counts 1: a class, a constant, or an atom that is gone. */
  ofEdit(old: IndexedRule, version: IndexedRule): number {
    const wsc = this.#wsc;
    const lacking = <A>(atoms: readonly A[], others: readonly A[]): A[] =>
      atoms.filter((atom) => !others.includes(atom));
    let size = lacking(old.constraint, version.constraint).length;
    for (const atom of lacking(version.constraint, old.constraint))
      size += wsc.ofConstraint(atom, version.subjectType);
    for (const side of SIDES) {
      const [before, after] = [old[`${side}Condition`], version[`${side}Condition`]];
      const gone = lacking(before, after);
      size += gone.length + (old[`${side}Type`] === version[`${side}Type`] ? 0 : 1);
      for (const atom of lacking(after, before)) {
        const former = gone.find(({ operand }) => operand === atom.operand);
        size += Math.max(0, wsc.ofCondition(atom) - (former ? wsc.ofCondition(former) : 0));
      }
    }
    return size;
  }
}
