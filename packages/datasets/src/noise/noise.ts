import { Evaluator } from "@orebac/evaluator";
import { Acl, type Dataset, type Grant, InputError, type Random, seededRandom } from "@orebac/model";
import { drawAbsentGrants } from "./absent-grants.js";
import { drawEscapees, type PlantedCause } from "./escapees.js";
import { drawGroups } from "./groups.js";
import { drawMovers, type Mover } from "./movers.js";
import { type ChangedValue, drawChangedValues, withValues } from "./values.js";

/** Shares from 0 to 1: of the true grants, or of the objects' values. Mistakes with one cause are counted. */
export interface Noise {
  readonly removed?: number;
  /** Each is an absent request between the classes, and with the action, of a random true grant. */
  readonly added?: number;
  /** Draws the added grants evenly from all subjects, resources and actions instead. */
  readonly addAnywhere?: boolean;
  /** Grants that subjects keep from a former job. A job is kept whole, so the last may pass the share. */
  readonly movers?: number;
  /** How many subjects escape one guard of the rules, and hold what it should keep from them. */
  readonly leavers?: number;
  /** How many resources do so. */
  readonly escapedResources?: number;
  /** How many groups of subjects are each given one extra right. */
  readonly groups?: number;
  /** The ACL stays as the true values gave it. */
  readonly wrongValues?: number;
  readonly unknownValues?: number;
}

/** Objects have the same numbers in the clean data and in the noisy. */
export interface PlantedErrors {
  readonly removed: Acl;
  /** The grants of movers and of causes are not among these. */
  readonly added: Acl;
  readonly movers: readonly Mover[];
  /** Leavers, escaped resources and groups. */
  readonly causes?: readonly PlantedCause[];
  readonly values: readonly ChangedValue[];
}

export interface NoisyDataset extends Dataset {
  readonly acl: Acl;
  /** The clean ACL, over the clean objects. */
  readonly truth: Acl;
  readonly planted: PlantedErrors;
}

const SHARES = ["removed", "added", "movers", "wrongValues", "unknownValues"] as const;
const COUNTS = ["leavers", "escapedResources", "groups"] as const;

/**
 * A copy of a dataset with errors planted in it; the same ones for the same seed. The true grants are its ACL or,
 * if it has none, those of its rules.
 * @throws InputError if a share is out of range, or more than the data has room for.
 */
export function addNoise(
  data: Dataset,
  noise: Noise,
  { seed = 1 }: { readonly seed?: number } = {},
): NoisyDataset {
  checkAmounts(noise);
  const truth = data.acl ?? new Evaluator(data.objects).grants(data.rules);
  if (truth.size === 0) throw new InputError("cannot add noise: the data has no grants");
  const count = (share: number = 0): number => Math.round(share * truth.size);
  // Each kind has its own stream, so that varying one share does not draw the others afresh.
  const seeds = seededRandom(seed);
  const stream = (): Random => seededRandom(seeds.integer(0, 2 ** 31 - 1));

  const numbers = Array.from({ length: truth.size }, (_, number) => number);
  const removed = new Acl(
    data.objects,
    stream()
      .sample(numbers, count(noise.removed))
      .map((number) => truth.grant(number)),
  );
  const movers = drawMovers(truth, count(noise.movers), stream());
  // The order of the streams decides what a seed plants, so a new kind takes the next one.
  const [forAdded, forValues] = [stream(), stream()];
  const { rules } = data;
  const causes = [
    ...drawEscapees({ truth, rules, end: "subject" }, noise.leavers ?? 0, stream()),
    ...drawEscapees({ truth, rules, end: "resource" }, noise.escapedResources ?? 0, stream()),
    ...drawGroups(truth, noise.groups ?? 0, stream()),
  ];
  const held = union(
    truth,
    [...movers, ...causes].flatMap(({ grants }) => grants),
  );
  const added = drawAbsentGrants({ truth, held, anywhere: noise.addAnywhere }, count(noise.added), forAdded);
  const values = drawChangedValues(data.objects, noise, forValues);

  const objects = values.length > 0 ? withValues(data, values) : data.objects;
  const acl = new Acl(objects, union(held.without(removed), added));
  return { objects, rules, acl, truth, planted: { removed, added, movers, causes, values } };
}

function checkAmounts(noise: Noise): void {
  for (const name of COUNTS) {
    const count = noise[name] ?? 0;
    if (!(Number.isInteger(count) && count >= 0))
      throw new InputError(`the noise "${name}" must be a whole number, such as 3, not ${count}`);
  }
  for (const name of SHARES) {
    const share = noise[name] ?? 0;
    if (!(typeof share === "number" && share >= 0 && share <= 1))
      throw new InputError(`the noise "${name}" must be a share from 0 to 1, such as 0.02, not ${share}`);
  }
  if ((noise.wrongValues ?? 0) + (noise.unknownValues ?? 0) > 1)
    throw new InputError("the shares of wrong and of unknown values add up to more than 1");
}

function union(acl: Acl, more: Iterable<Grant>): Acl {
  return new Acl(acl.objects, (add) => {
    for (const grants of [acl, more])
      for (const { subject, resource, action } of grants) add(subject, resource, action);
  });
}
