import {
  AclJudge,
  type Catalogue,
  type ConditionAtom,
  type IndexedPath,
  type IndexedRule,
} from "@orebac/evaluator";
import type { Wsc } from "@orebac/metrics";
import { namesIndividuals } from "@orebac/metrics";
import { atomsOf, type Placed } from "@orebac/metrics/internal";
import {
  type Acl,
  isIdentityCondition,
  oralParts,
  type Path,
  pinnedValue,
  type Relation,
} from "@orebac/model";
import { pathsOf, printAtom, swapped } from "./atoms.js";

/** What else the owner of a policy may have meant by a rule. */
export interface Doubts {
  /** Swapping one atom for the other changes no grant on this data. */
  readonly alternatives: readonly {
    readonly instead: string;
    readonly use: string;
    readonly extraSize: number;
  }[];
  /** Atoms that hold for every grant of the rule, and that it does without. */
  readonly unneeded: readonly string[];
  /** Its own atoms, without any one of which it grants the same on this data. */
  readonly spare?: readonly string[];
}

/** The simplest this many atoms are tried, and the first few of each kind are shown. */
const MAX_TRIED = 24;
const MAX_SHOWN = 6;
const MAX_PER_PATH = 3;
/** An alternative may be larger by this much. */
const TOLERANCE = 1;

/** `defined` has the relations of the policy. An atom on any other would mean nothing to its reader. */
export function doubtsAbout(
  rule: IndexedRule,
  acl: Acl,
  catalogue: Catalogue,
  wsc: Wsc,
  defined: readonly Relation[],
): Doubts {
  const { evaluator } = catalogue;
  const { language } = evaluator.objects.classes;
  const single = { ...rule, actions: rule.actions.slice(0, 1) };
  const grants = evaluator.grants([single]);
  if (grants.size === 0) return { alternatives: [], unneeded: [] };
  const { subjectOf, resourceOf } = grants;
  const sizeOf = (each: Placed): number =>
    each.part === "constraint" ? wsc.ofConstraint(each.atom, rule.subjectType) : wsc.ofCondition(each.atom);
  const textOf = (each: Placed): string => printAtom(each, language);

  const conditions = (side: "subject" | "resource", objectOf: Int32Array): Placed[] => {
    const holding = catalogue
      .conditionsHolding(side, rule[`${side}Type`], objectOf[0])
      .filter(
        (atom) =>
          !isIdentityCondition(atom) &&
          !namesIndividuals(atom, acl) &&
          objectOf.every((object) => atom.holds(object)),
      );
    // Of many thresholds on one path, the tightest says it all.
    const isLooser = (atom: ConditionAtom): boolean => {
      const { merge, conjoin } = atom.definition.condition ?? {};
      return (
        !!merge &&
        !!conjoin &&
        holding.some(
          (other) =>
            other !== atom &&
            other.operand === atom.operand &&
            other.operator === atom.operator &&
            conjoin(atom.value, other.value) === other.value,
        )
      );
    };
    // Extensions can say the same again, as `!= true` does; and a grant's object is "not" most values of any path.
    const isBasic = ({ definition }: ConditionAtom): boolean => oralParts.operators.includes(definition);
    const basicPaths = new Set(holding.filter(isBasic).map(({ operand }) => operand));
    const isNoise = (atom: ConditionAtom): boolean =>
      !isBasic(atom) &&
      (basicPaths.has(atom.operand) || atom.definition.holdsWithoutValue === true || admitsEveryValue(atom));
    const tight = holding.filter((atom) => !isNoise(atom) && !isLooser(atom));
    // That a large set has each of its members says nothing.
    return tight
      .filter((atom) => tight.filter(({ operand }) => operand === atom.operand).length <= MAX_PER_PATH)
      .map((atom) => ({ part: `${side}Condition`, atom }));
  };
  const constraints = catalogue
    .constraints(rule.subjectType, rule.resourceType)
    .filter((atom) => subjectOf.every((subject, i) => atom.holds(subject, resourceOf[i])))
    .filter(
      ({ left, right }) =>
        !isBounded(left, rule.subjectCondition) && !isBounded(right, rule.resourceCondition),
    )
    .map((atom): Placed => ({ part: "constraint", atom }));
  const own = atomsOf(rule);
  const others = [...conditions("subject", subjectOf), ...conditions("resource", resourceOf), ...constraints]
    .filter(({ part, atom }) => !own.some((each) => each.part === part && each.atom === atom))
    .filter((each) =>
      pathsOf(each)
        .flatMap(({ steps }) => steps)
        .every(({ field }) => !field.relation || defined.includes(field.relation)),
    )
    .sort((a, b) => sizeOf(a) - sizeOf(b))
    .slice(0, MAX_TRIED);

  // Each of the others keeps all of the rule's grants, so a swap that adds none is no change.
  const judge = new AclJudge(evaluator, grants);
  const spare = own.filter((old) => judge.isValid(swapped(single, old, undefined)));
  const swaps = own.flatMap((old) => {
    if (spare.includes(old)) return [];
    const isSame = (fresh: Placed): boolean =>
      sizeOf(fresh) <= sizeOf(old) + TOLERANCE && judge.isValid(swapped(single, old, fresh));
    return others.filter(isSame).map((fresh) => ({ old, fresh }));
  });
  const guards = others
    .filter((each) => couldBeGuard(each, own, rule.subjectType))
    .filter(
      (each) => !swaps.some(({ fresh }) => fresh === each) && !own.some((cause) => entails(cause, each)),
    );
  // One flag that is the same everywhere may be a guard that has had no case yet. Several are settings that no one uses.
  const constants = guards.filter((each) => excludesNothing(each, rule, catalogue));
  const defaults = constants.length > 1 ? constants : [];
  return {
    alternatives: swaps.slice(0, MAX_SHOWN).map(({ old, fresh }) => ({
      instead: textOf(old),
      use: textOf(fresh),
      extraSize: sizeOf(fresh) - sizeOf(old),
    })),
    unneeded: guards
      .filter((each) => !defaults.includes(each))
      .slice(0, MAX_SHOWN)
      .map(textOf),
    spare: spare.map(textOf),
  };
}

function excludesNothing(each: Placed, rule: IndexedRule, { evaluator }: Catalogue): boolean {
  if (each.part === "constraint") return false;
  const type = each.part === "subjectCondition" ? rule.subjectType : rule.resourceType;
  return evaluator.select(type, [each.atom]).size === evaluator.select(type, []).size;
}

/** To compare a number that the rule already holds to a constant is only a roundabout way to say that constant. */
function isBounded(path: IndexedPath, conditions: readonly ConditionAtom[]): boolean {
  return path.steps.at(-1)?.field.isReference === false && conditions.some(({ operand }) => operand === path);
}

/**
 * Whether someone may have meant the atom as a guard: it is a relationship, or a flag or label of an object that the
 * rule is about. The range of a number, or a fact about some further object, is an accident of today's data.
 */
function couldBeGuard(candidate: Placed, own: readonly Placed[], subjectType: string): boolean {
  if (candidate.part === "constraint")
    return pathsOf(candidate).every(({ steps }) => steps.at(-1)?.field.isReference ?? true);
  const { operand, path } = candidate.atom;
  const isLabel = path.at(-1) === "id";
  if (!isLabel && operand.steps.at(-1)?.field.type !== "Boolean") return false;
  // One particular user is no label.
  if (isLabel && operand.steps.findLast(({ field }) => field.isReference)?.field.type === subjectType)
    return false;
  const holder = path.slice(0, isLabel ? -2 : -1);
  const visited = own.flatMap(({ part, atom }) => {
    if (part !== "constraint") return part === candidate.part ? [atom.path] : [];
    return [candidate.part === "subjectCondition" ? atom.subjectPath : atom.resourcePath];
  });
  return (
    holder.length === 0 ||
    visited.some((other) => other.length > holder.length && holder.every((step, i) => other[i] === step))
  );
}

/** Whether the atom asks no more than that its path has a value, as `subseteq {false, true}` does. */
function admitsEveryValue(atom: ConditionAtom): boolean {
  const { column } = atom.operand;
  return column
    .distinct()
    .every((entry) => column.members(entry).length === 0 || atom.holds(column.objectsWith(entry)[0]));
}

/** Whether an atom only goes on from where another has fixed the objects, as `team.region` does from `team`. */
function entails(cause: Placed, effect: Placed): boolean {
  const beyond = (path: Path, start: Path): string | undefined =>
    start.every((step, i) => path[i] === step) ? path.slice(start.length).join() : undefined;
  if (cause.part !== "constraint") {
    const { definition, value, path } = cause.atom;
    return (
      effect.part === cause.part &&
      path.at(-1) === "id" &&
      pinnedValue(definition, value) !== undefined &&
      beyond(effect.atom.path, path.slice(0, -1)) !== undefined
    );
  }
  if (effect.part !== "constraint" || !cause.atom.definition.constraint?.whenOverlapping) return false;
  const rest = beyond(effect.atom.subjectPath, cause.atom.subjectPath);
  return !!rest && rest === beyond(effect.atom.resourcePath, cause.atom.resourcePath);
}
