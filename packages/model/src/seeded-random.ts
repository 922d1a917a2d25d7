import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { Random } from "./random.js";

/** The generator behind `--seed`. */
export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Near seeds start from near states; a jump parts them.
  generator.jump();
  return new Random(() => (generator.next() >>> 0) / 2 ** 32);
}
