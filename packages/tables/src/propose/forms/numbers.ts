import { valuesIn } from "../../apply/cells.js";
import { endsInId, nameKey, wordsOf } from "../../names.js";
import { isNoValue } from "../../sheets/grid.js";
import type { References } from "../references.js";
import { type Column, distinctIn, presenceOf } from "../table.js";
import { isTimestamp } from "../times.js";
import { namesQuantity } from "../vocabulary.js";

/** Seconds or milliseconds since 1970, for the years 2001 to 2096. */
const UNIX_TIME = /^[1-3]\d{9}(\d{3})?$/;
const EPOCH = /^(1970|0001)-01-01[ T]00:00:00/;
const COUNTER = /^(num|nb)(?!ber|er)\w| (count|counter|cnt)$|^(lock version|attempts|retries|hits|views)$/;
const POSITION = /^(position|lft|rgt|rght|seq|sequence|ordinal|(sort|display|menu) ?(order|index|key))$/;
const MASK = /^(flags|mask|bitmask|bits|permissions|perms|rights|privileges|capabilities|options|roles)$/;

/** Leaves out times and the numbers that are no quantities, and takes a bit mask apart. */
export function markNonQuantities({ directory }: References): void {
  for (const { columns } of directory.tables) {
    const read = columns.flatMap((column) => {
      if (holdsTimestamps(column))
        return asTime(
          column,
          distinctIn(column).filter((text) => EPOCH.test(text)),
        );
      const mayBeNumber = !column.isSet && !column.target && !column.whyLeftOut && !endsInId(column.heading);
      return mayBeNumber && column.cells.every((cell) => /^\d*$/.test(cell)) ? readNumbers(column) : column;
    });
    // Whether a time is there is better known now that 0 is none.
    const isOutdated = (column: Column): boolean =>
      column.source.syntax === "presence" &&
      read.some((other) => other !== column && other.heading === column.heading && other.source.none);
    columns.splice(0, columns.length, ...read.filter((column) => !isOutdated(column)));
  }
}

function readNumbers(column: Column): Column[] {
  const texts = distinctIn(column);
  const words = wordsOf(column.heading);
  const phrase = words.join(" ");
  const positive = texts.filter((text) => text !== "0");
  if (positive.length === 0) return [column];
  const isQuantity =
    namesQuantity(column.heading) && !/^(second|day|year)$/.test(nameKey(words.at(-1) ?? ""));
  if (!isQuantity && positive.every((text) => UNIX_TIME.test(text))) return asTime(column, ["0"]);
  if (COUNTER.test(phrase.replace(/^(num|nb) /, "$1_")) && !/^(max|min) /.test(phrase))
    return [{ ...column, whyLeftOut: "is a counter" }];
  if (POSITION.test(phrase)) return [{ ...column, whyLeftOut: "is a position" }];
  return [(MASK.test(words.at(-1) ?? "") && asBits(column, positive)) || column];
}

function holdsTimestamps(column: Column): boolean {
  const isOpen = !column.isSet && !column.target && !column.whyLeftOut;
  return (
    isOpen &&
    column.cells.some(isTimestamp) &&
    column.cells.every((cell) => isTimestamp(cell) || isNoValue(cell, column))
  );
}

/** `none` are the texts that stand for no time. */
function asTime(column: Column, none: readonly string[]): Column[] {
  const presence = presenceOf(column, none);
  const isTelling =
    none.length > 0 && !column.source.syntax && presence.cells.some((cell) => cell !== presence.cells[0]);
  return [{ ...column, whyLeftOut: "holds times" }, ...(isTelling ? [presence] : [])];
}

/** A mask combines several bits. Levels such as 10, 20 and 30 only seem to. */
function asBits(column: Column, masks: readonly string[]): Column | undefined {
  if (column.source.syntax || masks.some((text) => text.length > 20)) return undefined;
  const source = { ...column.source, syntax: "bits" as const };
  const bitsOf = (cell: string): string[] => valuesIn(cell, column, source, () => false);
  const bits = new Set(masks.flatMap(bitsOf));
  const areCombined = masks.some((text) => bitsOf(text).length > 1);
  const areLevels = masks.every((text) => Number(text) % 5 === 0);
  if (bits.size < 3 || !areCombined || areLevels) return undefined;
  const cells = column.cells.map((cell) => JSON.stringify(bitsOf(cell)));
  return { ...column, cells, source, isSet: true, isSingle: false, kind: "category", target: null };
}
