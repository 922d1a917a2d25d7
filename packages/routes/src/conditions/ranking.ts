import type { Language } from "@orebac/model";
import { FEW_VALUES, MOST_VALUES } from "../budgets.js";
import type { Tariff } from "../search/tariff.js";
import type { Attribute, Test } from "./attribute.js";
import { boundTest, type Forms, formsOf, memberTest } from "./tests.js";

/** Some objects, each with how much of what is wanted, and of what is not, goes through it. */
export interface Weights {
  readonly rows: ArrayLike<number>;
  readonly wanted: ArrayLike<number>;
  readonly unwanted: ArrayLike<number>;
}

/** What a condition would be worth, by the weights that pass it, and by how many of its rows have any unwanted. */
export type Worth = (wanted: number, unwanted: number, faulty: number) => number;

interface Sums {
  readonly wanted: number;
  readonly unwanted: number;
  readonly faulty: number;
}

export interface Ranked {
  readonly test: Test;
  /** Its worth less its price. */
  readonly score: number;
}

/** Ranks conditions without trying them: one pass over the rows sums their weights by value. */
export class Ranker {
  work = 0;
  readonly #language: Language;
  readonly #forms = new Map<Attribute, Forms>();
  readonly #wanted = new Float64Array(MOST_VALUES);
  readonly #unwanted = new Float64Array(MOST_VALUES);
  readonly #faulty = new Float64Array(MOST_VALUES);
  #byEntry = new Float64Array(0);

  constructor(language: Language) {
    this.#language = language;
  }

  /** The best condition on each of the `count` best attributes. Each keeps something wanted, and drops something unwanted. */
  best(
    attributes: readonly Attribute[],
    all: Weights,
    worth: Worth,
    tariff: Tariff,
    count: number,
  ): Ranked[] {
    const weights = withoutWeightless(all);
    const total = { wanted: 0, unwanted: 0, faulty: 0 };
    for (let i = 0; i < weights.rows.length; i++) {
      total.wanted += weights.wanted[i];
      total.unwanted += weights.unwanted[i];
      total.faulty += Number(weights.unwanted[i] > 0);
    }
    if (total.wanted === 0 || total.unwanted === 0) return [];
    const ideal = worth(total.wanted, 0, 0);
    const ranked: Ranked[] = [];
    for (const attribute of attributes) {
      const toBeat = ranked[count - 1]?.score ?? -Infinity;
      if (ideal - tariff.leastFor(attribute) <= toBeat) continue;
      this.#sum(attribute, weights);
      const best = this.#bestOn(attribute, total, worth, tariff, toBeat);
      if (!best) continue;
      ranked.push(best);
      ranked.sort((a, b) => b.score - a.score).splice(count);
    }
    return ranked;
  }

  /** By entry first, since many rows have the same set of values. */
  #sum({ first, entries, offsets, codes, values }: Attribute, { rows, wanted, unwanted }: Weights): void {
    const entryCount = offsets.length - 1;
    if (this.#byEntry.length < 3 * entryCount) this.#byEntry = new Float64Array(3 * entryCount);
    const sums = this.#byEntry;
    for (let i = 0; i < rows.length; i++) {
      const at = 3 * entries[rows[i] - first];
      sums[at] += wanted[i];
      sums[at + 1] += unwanted[i];
      sums[at + 2] += +(unwanted[i] > 0);
    }
    const ofWanted = this.#wanted;
    const ofUnwanted = this.#unwanted;
    const ofFaulty = this.#faulty;
    for (let code = 0; code < values.length; code++) ofWanted[code] = ofUnwanted[code] = ofFaulty[code] = 0;
    for (let entry = 0; entry < entryCount; entry++) {
      const good = sums[3 * entry];
      const bad = sums[3 * entry + 1];
      const faulty = sums[3 * entry + 2];
      if (good === 0 && bad === 0) continue;
      sums[3 * entry] = sums[3 * entry + 1] = sums[3 * entry + 2] = 0;
      for (let at = offsets[entry]; at < offsets[entry + 1]; at++) {
        ofWanted[codes[at]] += good;
        ofUnwanted[codes[at]] += bad;
        ofFaulty[codes[at]] += faulty;
      }
    }
    this.work += 2 * (rows.length + codes.length) + 16 * values.length;
  }

  #bestOn(
    attribute: Attribute,
    total: Sums,
    worth: Worth,
    tariff: Tariff,
    toBeat: number,
  ): Ranked | undefined {
    const { values, operand } = attribute;
    const forms = this.#forms.get(attribute) ?? formsOf(this.#language, operand, values);
    this.#forms.set(attribute, forms);
    const { member, nonMember, bounds } = forms;
    const [ofWanted, ofUnwanted, ofFaulty] = [this.#wanted, this.#unwanted, this.#faulty];
    const least = tariff.leastFor(attribute);
    let best: Ranked | undefined;
    const offer = (wanted: number, unwanted: number, faulty: number, make: () => Test): void => {
      if (wanted <= 0 || unwanted >= total.unwanted) return;
      const gross = worth(wanted, unwanted, faulty);
      if (gross - least <= (best?.score ?? toBeat)) return;
      const test = make();
      const score = gross - tariff.ofTest(test);
      if (score > (best?.score ?? toBeat)) best = { test, score };
    };
    /** Offers each start of a list of codes, but for the first code alone. */
    const offerRuns = (codes: readonly number[], isNegated: boolean, make: (run: number[]) => Test): void => {
      let [wanted, unwanted, faulty] = [0, 0, 0];
      for (const [i, code] of codes.entries()) {
        wanted += ofWanted[code];
        unwanted += ofUnwanted[code];
        faulty += ofFaulty[code];
        if (i === 0) continue;
        const run = (): Test => make(codes.slice(0, i + 1));
        if (isNegated) offer(total.wanted - wanted, total.unwanted - unwanted, total.faulty - faulty, run);
        else offer(wanted, unwanted, faulty, run);
      }
    };

    const present: number[] = [];
    for (let code = 0; code < values.length; code++)
      if (ofWanted[code] + ofUnwanted[code] > 0) present.push(code);
    // An amount that hardly repeats picks out a row as an id would. Only a threshold on it says something.
    const isLabel = attribute.field.isReference && attribute.purpose !== "description";
    const isListable = member && (isLabel || values.length <= FEW_VALUES);
    for (const code of isListable ? present : []) {
      const [wanted, unwanted, faulty] = [ofWanted[code], ofUnwanted[code], ofFaulty[code]];
      offer(wanted, unwanted, faulty, () =>
        memberTest(attribute, member as NonNullable<typeof member>, [code]),
      );
      if (nonMember && unwanted > 0)
        offer(total.wanted - wanted, total.unwanted - unwanted, total.faulty - faulty, () =>
          memberTest(attribute, nonMember, [code]),
        );
    }
    if (
      member?.condition?.constant === "set" &&
      isListable &&
      present.length > 2 &&
      present.length <= FEW_VALUES
    ) {
      const share = (code: number): number => ofWanted[code] / (ofWanted[code] + ofUnwanted[code]);
      const purest = present.toSorted(
        (a, b) => share(b) - share(a) || ofWanted[b] - ofWanted[a] || ofUnwanted[a] - ofUnwanted[b],
      );
      offerRuns(purest, false, (run) => memberTest(attribute, member, run));
      if (nonMember) offerRuns(purest.toReversed(), true, (run) => memberTest(attribute, nonMember, run));
    }
    for (const bound of values.length > 2 ? bounds : []) {
      const fromLeast = bound.holds(values[0], values[values.length - 1]);
      const cut = this.#bestCut(fromLeast ? present : present.toReversed(), total.unwanted, worth);
      if (cut) offer(cut.wanted, cut.unwanted, cut.faulty, () => boundTest(attribute, bound, cut.code));
    }
    return best;
  }

  /** The last code of the best start of a list, with the start's sums. Only that threshold is worth making a test of. */
  #bestCut(
    codes: readonly number[],
    allUnwanted: number,
    worth: Worth,
  ): (Sums & { code: number }) | undefined {
    let best: (Sums & { code: number }) | undefined;
    let [wanted, unwanted, faulty, most] = [0, 0, 0, -Infinity];
    for (const code of codes) {
      wanted += this.#wanted[code];
      unwanted += this.#unwanted[code];
      faulty += this.#faulty[code];
      if (this.#wanted[code] === 0 || unwanted >= allUnwanted) continue;
      const gross = worth(wanted, unwanted, faulty);
      if (gross <= most) continue;
      most = gross;
      best = { code, wanted, unwanted, faulty };
    }
    return best;
  }
}

function withoutWeightless({ rows, wanted, unwanted }: Weights): Weights {
  const kept = {
    rows: new Int32Array(rows.length),
    wanted: new Float64Array(rows.length),
    unwanted: new Float64Array(rows.length),
  };
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    if (wanted[i] === 0 && unwanted[i] === 0) continue;
    kept.rows[count] = rows[i];
    kept.wanted[count] = wanted[i];
    kept.unwanted[count++] = unwanted[i];
  }
  return { ...kept, rows: kept.rows.subarray(0, count) };
}
