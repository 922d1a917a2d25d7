import { randomPolicy } from "@orebac/conformance";
import { ObjectModel, seededRandom } from "@orebac/model";

/**
 * Random rules with two sets of objects for the same classes; the same ones for the same seed. From `before` to
 * `after`, objects appear, vanish, change class and change their values, and a class may be empty in either. The
 * ids that the rules name are among those that come and go. The options are those of `randomPolicy`.
 */
export function movingPolicy(seed, options = {}) {
  const { objects, rules } = randomPolicy(seed, options);
  const random = seededRandom(seed + 1);
  const literals = { Boolean: [true, false], ...options.samples };
  const [before, after] = ["early", "late"].map((newcomer) => {
    let identities = [];
    while (identities.length === 0)
      identities = withoutOrphans(objects.classes, drawIdentities(objects, newcomer, random));
    return withValues(objects.classes, identities, literals, random);
  });
  return { rules, before, after };
}

/** Runs `check` on `runs` moving policies, the same ones every time; a failure names its seed. */
export async function forMovingPolicies(runs, options, check) {
  for (let seed = 1; seed <= runs; seed++) {
    try {
      await check(movingPolicy(seed, options), seed);
    } catch (cause) {
      throw new Error(`seed ${seed}: ${cause.message}`, { cause });
    }
  }
}

function drawIdentities({ classes, all }, newcomer, random) {
  const kinOf = (name) => classes.names.filter((other) => classes.root(other) === classes.root(name));
  const staying = all
    .filter(() => random.chance(0.85))
    .map(({ className, id }) => ({
      className: random.chance(0.4) ? random.pick(kinOf(className)) : className,
      id,
    }));
  const arriving = classes.names
    .filter(() => random.chance(0.3))
    .map((className, i) => ({ className, id: `${newcomer}${i}` }));
  const empty = classes.names.filter(() => random.chance(0.15));
  return [...staying, ...arriving].filter(({ className }) => !empty.includes(className));
}

const idsOf = (classes, identities, type) =>
  identities.filter(({ className }) => classes.isA(className, type)).map(({ id }) => id);

/** An object cannot exist while a reference that it requires has nothing to refer to. */
function withoutOrphans(classes, identities) {
  const kept = identities.filter(({ className }) =>
    classes
      .fields(className)
      .every(
        ({ isReference, multiplicity, type }) =>
          !isReference || multiplicity !== "one" || idsOf(classes, identities, type).length > 0,
      ),
  );
  return kept.length === identities.length ? kept : withoutOrphans(classes, kept);
}

function withValues(classes, identities, literals, random) {
  const valueFor = ({ type, multiplicity }) => {
    const pool = literals[type] ?? idsOf(classes, identities, type);
    if (multiplicity === "many") return random.sample(pool, random.integer(0, 3));
    return multiplicity === "optional" && (pool.length === 0 || random.chance(0.3))
      ? null
      : random.pick(pool);
  };
  return new ObjectModel(
    classes,
    identities.map((identity) => ({
      ...identity,
      fields: classes.fields(identity.className).map((field) => [field.name, valueFor(field)]),
    })),
  );
}
