import {
  Catalogue,
  type ConditionAtom,
  classPairs,
  type Evaluator,
  type PathLimits,
  type SearchSwitches,
  type Side,
} from "@orebac/evaluator";
import { switchesFor } from "@orebac/evaluator/internal";
import { type Acl, isIdentityCondition, type Value } from "@orebac/model";
import type { Literal, Types } from "../body.js";
import type { Prices } from "../prices.js";
import { Synonyms } from "./synonyms.js";

/** The paths that every search tries, and those for the grants that they explain badly. A user's limits replace both. */
const REACHES = {
  near: {
    maxSubjectPathLength: 3,
    maxResourcePathLength: 4,
    subjectExtraDistance: 1,
    resourceExtraDistance: 2,
    maxTotalPathLength: 5,
  },
  far: {
    maxSubjectPathLength: 5,
    maxResourcePathLength: 6,
    subjectExtraDistance: 3,
    resourceExtraDistance: 4,
    maxTotalPathLength: 7,
  },
} satisfies Record<string, PathLimits>;

export type Reach = keyof typeof REACHES;

/** Of one operator's constants on one path, such as thresholds, at most this many are tried for one object. */
const MAX_CONSTANTS = 48;
/** With more paths and constraints than this between two classes, some conjunction of them fits by chance. */
const SMALL_CATALOGUE = 600;
const MAX_REMEMBERED = 1000;
/** What a search does with an atom takes about as long as so many trials. */
const TRIALS = 200;
/** A larger set of constants is a list of cases, not a rule. Ids are exempt. */
export const MAX_SET = 24;

/** The atoms that hold for given grants. */
export class Vocabulary {
  readonly #evaluator: Evaluator;
  readonly #acl: Acl;
  readonly #limits: Partial<PathLimits> | undefined;
  readonly #switches: SearchSwitches;
  readonly #prices: Prices;
  readonly #synonyms = new Map<string, Synonyms>();
  readonly #holding = new Map<string, readonly ConditionAtom[]>();
  readonly #catalogues: Partial<Record<Reach, Catalogue>> = {};
  #work = 0;

  /** @throws InputError if the limits admit too many atoms. */
  constructor(
    evaluator: Evaluator,
    acl: Acl,
    prices: Prices,
    limits: Partial<PathLimits> | undefined,
    switches: SearchSwitches,
  ) {
    this.#prices = prices;
    this.#evaluator = evaluator;
    this.#acl = acl;
    this.#limits = limits;
    this.#switches = switches;
    // The leads of tables often spare the listing of a catalogue.
    if (!switchesFor(acl.objects.classes, switches).followRoutes) this.#catalogue("near");
  }

  /** A line for each search so far whose path limits had to be lowered. */
  get lowerings(): string[] {
    const { near, far } = this.#catalogues;
    const further = far?.lowering && `in the search of longer paths, ${far.lowering}`;
    return [near?.lowering, further].filter((line) => line !== undefined);
  }

  /** About how many times an atom has been tried on a pair, here and in the searches that got the atoms. */
  get work(): number {
    return this.#work;
  }

  /** Whether the atoms are so few that a search among them is quick, and seldom finds a coincidence. */
  get isSmall(): boolean {
    const catalogue = this.#catalogue("near");
    const sizeOf = ([subjectType, resourceType]: [string, string]): number =>
      catalogue.conditionPaths("subject", subjectType).length +
      catalogue.conditionPaths("resource", resourceType).length +
      catalogue.constraints(subjectType, resourceType).length;
    return !catalogue.lowering && classPairs(this.#acl).every((pair) => sizeOf(pair) <= SMALL_CATALOGUE);
  }

  /** Whether the user has bounded the paths of conditions. */
  get isLimited(): boolean {
    return (this.#limits?.maxSubjectPathLength ?? this.#limits?.maxResourcePathLength) !== undefined;
  }

  /** All that hold for these grants of an ACL over the same objects. */
  literals(acl: Acl, types: Types, grants: readonly number[], reach: Reach): Literal[] {
    return [
      ...this.constraints(acl, types, grants, reach),
      ...this.conditions(acl, types, grants, reach, false),
    ];
  }

  constraints(
    { subjectOf, resourceOf }: Acl,
    types: Types,
    grants: readonly number[],
    reach: Reach,
  ): Literal[] {
    const literals: Literal[] = [];
    for (const atom of this.#catalogue(reach).constraints(types.subjectType, types.resourceType)) {
      let i = 0;
      while (i < grants.length && atom.holds(subjectOf[grants[i]], resourceOf[grants[i]])) i++;
      if (i === grants.length) literals.push({ part: "constraint", atom });
      this.#work += 1 + i;
    }
    this.#work += TRIALS * literals.length;
    return literals;
  }

  conditions(acl: Acl, types: Types, grants: readonly number[], reach: Reach, withIds: boolean): Literal[] {
    const [subjects, resources] = [acl.subjectOf, acl.resourceOf].map((objectOf) => [
      ...new Set(grants.map((grant) => objectOf[grant])),
    ]);
    return [
      ...this.#conditions("subject", types.subjectType, subjects, reach, withIds),
      ...this.#conditions("resource", types.resourceType, resources, reach, withIds),
    ];
  }

  #conditions(
    part: Side,
    className: string,
    objects: readonly number[],
    reach: Reach,
    withIds: boolean,
  ): Literal[] {
    const catalogue = this.#catalogue(reach);
    const key = `${reach} ${part} ${className} ${objects[0]}`;
    if (this.#holding.size > MAX_REMEMBERED) this.#holding.clear();
    const holding = this.#holding.get(key) ?? catalogue.conditionsHolding(part, className, objects[0]);
    this.#holding.set(key, holding);
    const shared = holding.filter(
      (atom) =>
        (withIds || !isIdentityCondition(atom)) &&
        objects.every((object, i) => i === 0 || atom.holds(object)),
    );
    const sets = objects.length > 1 ? this.#sets(catalogue, part, className, objects, withIds) : [];
    const atoms = [...new Set([...thin(shared), ...sets])];
    this.#work += holding.length + (objects.length + TRIALS) * atoms.length;
    return this.#withoutSynonyms(part, className, atoms).map((atom) => ({ part, atom }));
  }

  /** Long paths and extensions mostly repeat plain conditions. Where values are unknown, a wording decides more than grants. */
  #withoutSynonyms(side: Side, className: string, atoms: ConditionAtom[]): ConditionAtom[] {
    if (this.#acl.objects.hasUnknowns) return atoms;
    const key = `${side} ${className}`;
    const synonyms = this.#synonyms.get(key) ?? new Synonyms(this.#evaluator, this.#prices, side, className);
    this.#synonyms.set(key, synonyms);
    return synonyms.distinct(atoms);
  }

  /** On each path where the objects differ, the least set of constants that takes them all in. */
  #sets(
    catalogue: Catalogue,
    side: Side,
    className: string,
    objects: readonly number[],
    withIds: boolean,
  ): ConditionAtom[] {
    const { operators } = this.#acl.objects.classes.language;
    const range = this.#acl.objects.range(className);
    return catalogue.conditionPaths(side, className).flatMap((path) => {
      const isId = path.steps.length === 0;
      const fitting = operators.filter(
        ({ condition: form }) => form?.constant === "set" && form.tightest && form.accepts(path),
      );
      if (fitting.length === 0 || (isId && !withIds)) return [];
      const { column } = path;
      const entries = new Set<number>();
      for (const object of objects)
        if (entries.add(column.at(object)).has(-1) || (entries.size > MAX_SET && !isId)) return [];
      if (entries.size === 1) return [];
      const values = [...entries].map((entry) => column.decode(entry) as Value);
      return fitting
        .flatMap((operator) =>
          (operator.condition?.tightest?.(values, column.valuesIn(range), path) ?? []).map((constant) =>
            this.#evaluator.condition(path, operator, constant),
          ),
        )
        .filter((atom) => objects.every((object) => atom.holds(object)));
    });
  }

  #catalogue(reach: Reach): Catalogue {
    this.#catalogues[reach] ??= Catalogue.forAcl(
      this.#evaluator,
      this.#acl,
      this.#limits,
      REACHES[reach],
      this.#switches,
    );
    return this.#catalogues[reach];
  }
}

/** Keeps an even spread of each operator's constants on each path, both ends included. They arrive together. */
function thin(atoms: readonly ConditionAtom[]): ConditionAtom[] {
  const kept: ConditionAtom[] = [];
  for (let start = 0, end = 0; start < atoms.length; start = end) {
    while (
      end < atoms.length &&
      atoms[end].operand === atoms[start].operand &&
      atoms[end].operator === atoms[start].operator
    )
      end++;
    const run = atoms.slice(start, end);
    if (run.length <= MAX_CONSTANTS) kept.push(...run);
    else {
      run.sort((a, b) => (a.value < b.value ? -1 : 1));
      for (let i = 0; i < MAX_CONSTANTS; i++)
        kept.push(run[Math.round((i * (run.length - 1)) / (MAX_CONSTANTS - 1))]);
    }
  }
  return kept;
}
