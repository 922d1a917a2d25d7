import type { Meaning, ValueMeaning } from "@orebac/model";
import { ALLOW, DENY, type Effect, VOID } from "../../acl/entries.js";
import { finderOf } from "../../apply/grants/values.js";
import { proposeMeaning } from "../propose/decisions.js";

const EFFECTS: Readonly<Record<Meaning, Effect>> = { permit: ALLOW, deny: DENY, ignore: VOID };
/** Sentences may all differ, so only this many cells are remembered, and only this many are asked about. */
const MAX_CACHED = 10_000;
const MAX_OPEN = 20;

/** What the cells of one column mean. A value that nothing states is proposed as it turns up, and stays open if unknown. */
export class Outcomes {
  readonly meanings: ValueMeaning[];
  /** The entries that some cell has had. */
  readonly seen = new Set<ValueMeaning>();
  /** The first value that has no meaning. */
  firstOpen: { readonly value: string; readonly line: number } | undefined;
  readonly #heading: string;
  readonly #cache = new Map<string, Effect>();
  readonly #findStated: (cell: string) => ValueMeaning | undefined;
  readonly #proposed = new Map<string, ValueMeaning>();
  #open = 0;
  #lastCell: string | undefined;
  #lastEffect: Effect = VOID;

  constructor(heading: string, stated: readonly ValueMeaning[]) {
    this.#heading = heading;
    this.meanings = [...stated];
    this.#findStated = finderOf(stated);
  }

  effectOf(cell: string, line: number): Effect {
    if (cell !== this.#lastCell) {
      this.#lastEffect = this.#cache.get(cell) ?? this.#look(cell, line);
      this.#lastCell = cell;
    }
    return this.#lastEffect;
  }

  #look(cell: string, line: number): Effect {
    // A cell may keep alive the whole text that it was cut from.
    const value = structuredClone(cell);
    const entry = this.#findStated(value) ?? this.#propose(value, line);
    const effect = entry?.meaning ? EFFECTS[entry.meaning] : VOID;
    if (entry) this.seen.add(entry);
    if (this.#cache.size < MAX_CACHED) this.#cache.set(value, effect);
    return effect;
  }

  #propose(value: string, line: number): ValueMeaning | undefined {
    const entry = proposeMeaning(value, this.#heading);
    if (this.#proposed.has(entry.value)) return this.#proposed.get(entry.value);
    if (!entry.meaning) {
      this.firstOpen ??= { value, line };
      if (this.#open++ >= MAX_OPEN) return undefined;
    }
    this.#proposed.set(entry.value, entry);
    this.meanings.push(entry);
    return entry;
  }
}
