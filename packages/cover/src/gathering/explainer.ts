import type { Evaluator, IndexedRule } from "@orebac/evaluator";
import { type Random, setOf } from "@orebac/model";
import { bodyOf, type Literal, literalsOf, type Types } from "../body.js";
import type { SolveOptions } from "../choosing/set-cover/solve.js";
import { type Candidate, Pool } from "../pool.js";
import type { Prices } from "../prices.js";
import type { Scope } from "../sampling/scope.js";
import { type BeamSearch, beamSearch } from "./beam.js";
import { Examples, type Feature } from "./examples.js";
import type { Reach, Vocabulary } from "./vocabulary.js";
import { widenings, withEqualities } from "./widen.js";

/** What every stage of a run shares. */
export interface Mining {
  readonly evaluator: Evaluator;
  readonly solving: Omit<SolveOptions, "isFinal">;
  readonly prices: Prices;
  readonly vocabulary: Vocabulary;
  readonly random: Random;
  /** Rules that every search has among its candidates, valid or not. */
  readonly known: readonly IndexedRule[];
  /** Lets other events through, and tells whether the search must end. */
  isStopped(): Promise<boolean>;
  onProgress?(covered: number): void;
}

const SEED_BEAM = 6;
const GROUP_BEAM = 3;
/** How many grants a search weighs rules by. */
const MAX_WANTED = 256;
/** A table that has grown past this is started anew. */
const MAX_EXAMPLES = 8192;

/** Finds valid rules for given grants, and keeps them in its pool. */
export class Explainer {
  readonly scope: Scope;
  readonly pool: Pool;
  readonly #mining: Mining;
  readonly #tables = new Map<string, Examples>();

  constructor(mining: Mining, scope: Scope) {
    this.#mining = mining;
    this.scope = scope;
    this.pool = new Pool(scope, mining.prices);
  }

  /** Rules on the seed's own classes that cover it and many of `wanted`. There are none if only ids tell it from a denial. */
  explainSeed(seed: number, wanted: readonly number[], reach: Reach): Candidate[] {
    const { acl, evaluator } = this.scope;
    const { subjectOf, resourceOf, objects } = acl;
    const types = {
      subjectType: objects.all[subjectOf[seed]].className,
      resourceType: objects.all[resourceOf[seed]].className,
    };
    const action = acl.actionOf[seed];
    const literals = this.#literals(types, [seed], reach, false);
    if (!literals || !this.scope.isValid(bodyOf(types, literals), [action])) return [];

    const examples = this.#table(types);
    const positions = [seed, ...wanted.slice(0, MAX_WANTED)].map((grant) =>
      examples.add(subjectOf[grant], resourceOf[grant]),
    );
    const found = this.#search(examples, literals, [action], { wanted: positions, width: SEED_BEAM });

    const wantedBits = examples.bitsAt(positions);
    const starts = [...found].map(({ rule }) => literalsOf(rule));
    for (const start of [...starts, ...starts.flatMap((each) => withEqualities(each, literals))]) {
      const conjunction = start.map((literal) => examples.feature(literal));
      // The first try may only teach the table a denial that the second then respects.
      for (let tries = 0, isRefuted = true; isRefuted && tries < 3; tries++) {
        const wider = [...widenings(evaluator, examples, conjunction, wantedBits, examples.denied([action]))];
        isRefuted = wider.filter((each) => !this.#offer(examples, each, [action], found)).length > 0;
      }
    }
    return [...found];
  }

  /** Cheap rules that each cover all of the grants, if any rule can. */
  explainGroup(types: Types, grants: readonly number[], withIds: boolean = false): Candidate[] {
    const { acl } = this.scope;
    const actions = setOf(grants.map((grant) => acl.actionOf[grant]));
    const literals = this.#literals(types, grants, "near", withIds, actions);
    if (!literals || !this.scope.isValid(bodyOf(types, literals), actions)) return [];
    const examples = this.#table(types);
    const wanted = grants
      .slice(0, 16)
      .map((grant) => examples.add(acl.subjectOf[grant], acl.resourceOf[grant]));
    return [...this.#search(examples, literals, actions, { wanted, width: GROUP_BEAM })];
  }

  /** The atoms that hold for all the grants; none if it is plain already that they make no valid rule for `actions`. */
  #literals(
    types: Types,
    grants: readonly number[],
    reach: Reach,
    withIds: boolean,
    actions: readonly number[] = [],
  ): Literal[] | undefined {
    const { acl } = this.scope;
    const { vocabulary } = this.#mining;
    const { subjectOf, resourceOf } = acl;
    if (
      actions.some((action) =>
        grants.some((grant) => acl.find(subjectOf[grant], action, resourceOf[grant]) < 0),
      )
    )
      return undefined;
    const constraints = vocabulary.constraints(acl, types, grants, reach);
    // Any condition takes in these subjects and resources, so a denial among them needs a constraint to exclude it.
    const { constraint } = bodyOf(types, constraints);
    for (let i = 0; i < Math.min(64, grants.length); i++) {
      const [subject, resource] = [subjectOf[grants[i]], resourceOf[grants[grants.length - 1 - i]]];
      if (
        actions.some((action) => acl.find(subject, action, resource) < 0) &&
        constraint.every((atom) => atom.holds(subject, resource))
      )
        return undefined;
    }
    return [...constraints, ...vocabulary.conditions(acl, types, grants, reach, withIds)];
  }

  #search(
    examples: Examples,
    literals: readonly Literal[],
    actions: readonly number[],
    options: Pick<BeamSearch, "wanted" | "width">,
  ): Set<Candidate> {
    const found = new Set<Candidate>();
    const features = literals.map((literal) => examples.feature(literal));
    beamSearch({
      ...options,
      examples,
      features,
      actions,
      offer: (conjunction) => this.#offer(examples, conjunction, actions, found),
    });
    return found;
  }

  #offer(
    examples: Examples,
    conjunction: readonly Feature[],
    actions: readonly number[],
    found: Set<Candidate>,
  ): boolean {
    const answer = this.pool.offer(bodyOf(examples.types, conjunction), actions);
    if (!Array.isArray(answer)) {
      found.add(answer);
      return true;
    }
    for (const [subject, resource] of answer) examples.add(subject, resource);
    return false;
  }

  #table(types: Types): Examples {
    const key = `${types.subjectType} ${types.resourceType}`;
    let examples = this.#tables.get(key);
    if (!examples || examples.size > MAX_EXAMPLES) {
      examples = new Examples(this.scope, this.#mining.prices, types, this.#mining.random);
      this.#tables.set(key, examples);
    }
    return examples;
  }
}
