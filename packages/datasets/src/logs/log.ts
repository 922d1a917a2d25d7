import { Evaluator } from "@orebac/evaluator";
import { Acl, type Dataset, type Grant, InputError, type Random, seededRandom } from "@orebac/model";
import { drawNearMisses } from "./near-misses.js";
import { drawRates, drawUses } from "./use.js";

export interface LogSettings {
  /** The share of the true grants that the log shows, above 0 and at most 1. */
  readonly share: number;
  /**
   * A fifth of the rules and a fifth of the resources are this many times as busy as the others. Actions stand in
   * for rules where there are none. Default: 1, which is uniform use.
   */
  readonly skew?: number;
  /** The number of denied requests, as a share of the permitted ones. Default: 0. */
  readonly denied?: number;
}

export interface LoggedRequest extends Grant {
  readonly permitted: boolean;
}

export interface DrawnLog {
  readonly permitted: Acl;
  /** Near misses: each differs from a true grant in its subject, its resource or its action alone. */
  readonly denied: Acl;
  /** The true grants that the log does not show. */
  readonly heldOut: Acl;
  readonly truth: Acl;
  /** The number of requests, with repeats. */
  readonly length: number;
  /** The log in order, the same at each call. Grants recur as often as they are used; a denial comes once. */
  requests(): Iterable<LoggedRequest>;
}

/**
 * An access log of a dataset; the same one for the same seed. Grants are used at random until the share of them
 * has been seen. The true grants are the dataset's ACL or, if it has none, those of its rules.
 * @throws InputError if a setting is out of range, or asks for more than the data has room for.
 */
export function drawLog(
  { objects, rules = [], acl }: Pick<Dataset, "objects"> & Partial<Pick<Dataset, "rules" | "acl">>,
  { share, skew = 1, denied: deniedShare = 0 }: LogSettings,
  { seed = 1 }: { readonly seed?: number } = {},
): DrawnLog {
  checkSettings({ share, skew, denied: deniedShare });
  const truth = acl ?? new Evaluator(objects).grants(rules);
  if (truth.size === 0) throw new InputError("cannot draw a log: the data has no grants");
  // Each step has its own stream, so that a log of a larger share begins with the grants of a smaller one.
  const seeds = seededRandom(seed);
  const [rateSeed, useSeed, denialSeed, orderSeed] = Array.from({ length: 4 }, () =>
    seeds.integer(0, 2 ** 31 - 1),
  );

  const rates = drawRates(truth, rules, skew, seededRandom(rateSeed));
  const shown = Math.max(1, Math.round(share * truth.size));
  const uses = (): Iterable<number> => drawUses(rates, shown, seededRandom(useSeed));
  const used = new Set<number>();
  let length = 0;
  for (const number of uses()) {
    used.add(number);
    length++;
  }
  const permitted = new Acl(
    objects,
    Array.from(used, (number) => truth.grant(number)),
  );
  const denials = drawNearMisses(truth, Math.round(deniedShare * shown), seededRandom(denialSeed));
  return {
    permitted,
    denied: new Acl(objects, denials),
    heldOut: truth.without(permitted),
    truth,
    length: length + denials.length,
    requests: () => interleave({ truth, uses: uses(), length }, denials, seededRandom(orderSeed)),
  };
}

function checkSettings({ share, skew, denied }: Required<LogSettings>): void {
  if (!(Number.isFinite(share) && share > 0 && share <= 1))
    throw new InputError(`a log's "share" must be above 0 and at most 1, such as 0.6, not ${share}`);
  if (!(Number.isFinite(skew) && skew >= 1 && skew <= MOST_SKEW))
    throw new InputError(`a log's "skew" must be from 1 to ${MOST_SKEW}, such as 25, not ${skew}`);
  if (!(Number.isFinite(denied) && denied >= 0 && denied <= 1))
    throw new InputError(`a log's "denied" must be a share from 0 to 1, such as 0.1, not ${denied}`);
}

/** A log's length grows with the square of its skew. */
const MOST_SKEW = 100;

/** The uses of the true grants, with the denials spread evenly among them. */
function* interleave(
  { truth, uses, length }: { readonly truth: Acl; readonly uses: Iterable<number>; readonly length: number },
  denials: readonly Grant[],
  random: Random,
): Iterable<LoggedRequest> {
  const places = denials.map(() => random.integer(0, length - 1)).sort((a, b) => a - b);
  let [place, next] = [0, 0];
  for (const number of uses) {
    while (places[next] === place) yield { ...denials[next++], permitted: false };
    yield { ...truth.grant(number), permitted: true };
    place++;
  }
}
