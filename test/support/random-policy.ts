import {
  areComparable,
  ClassModel,
  checkRules,
  Language,
  membersOf,
  navigate,
  ObjectModel,
  Random,
  typePath,
} from "@orebac/model";
import fc from "fast-check";

/** A small seeded generator (mulberry32), enough for test data. */
export function testRandom(seed) {
  let state = seed | 0;
  return new Random(() => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  });
}

const AWKWARD = [
  "two words",
  'say "hi"',
  "Zoë",
  "007",
  "1e5",
  "__proto__",
  "null",
  "unknown",
  "true",
  "and",
  "in",
  "a,b",
  "a;b",
  "{x}",
  "back\\slash",
  "line\nbreak",
  " padded ",
  "#hash",
  "C0:o1",
  "=1+1",
  "'quoted",
  "<b>",
  "名前",
  "subject",
  "a.b",
];

/**
 * Random classes, objects and well-formed rules. `awkward` draws ids and actions from text that needs quoting,
 * and `samples` gives literals for each plugin datatype of `language` that fields may have.
 */
export function randomPolicy(
  seed,
  { awkward = false, language = Language.oral(), samples = {}, size = 6 } = {},
) {
  const random = testRandom(seed);
  const names = Array.from({ length: random.integer(2, 6) }, (_, i) => `C${i}`);
  const literals = { Boolean: [true, false], ...samples };
  const classes = new ClassModel(
    names.map((name, i) => ({
      name,
      parent: i > 0 && random.chance(0.35) ? random.pick(names.slice(0, i)) : undefined,
      fields: Array.from({ length: random.integer(0, 3) }, (_, j) => {
        const type = random.chance(0.3) ? random.pick(Object.keys(literals)) : random.pick(names);
        const multiplicity = type === "Boolean" ? "one" : random.pick(["one", "optional", "many"]);
        return { name: `f${i}${j}`, type, multiplicity };
      }),
    })),
    language,
  );
  // Ids repeat between inheritance trees, as they do in database exports.
  const unused = new Map();
  const identities = names.flatMap((className) => {
    const root = classes.root(className);
    const plain = Array.from({ length: 6 * size }, (_, i) => `o${i}`).reverse();
    if (!unused.has(root)) unused.set(root, [...plain, ...(awkward ? random.sample(AWKWARD, 8) : [])]);
    return Array.from({ length: random.integer(1, size) }, () => ({ className, id: unused.get(root).pop() }));
  });
  const valueFor = ({ type, multiplicity }) => {
    const pool = literals[type] ?? identities.filter((o) => classes.isA(o.className, type)).map((o) => o.id);
    if (multiplicity === "many") return random.sample(pool, random.integer(0, 3));
    return multiplicity === "optional" && random.chance(0.3) ? null : random.pick(pool);
  };
  const objects = new ObjectModel(
    classes,
    identities.map((o) => ({ ...o, fields: classes.fields(o.className).map((f) => [f.name, valueFor(f)]) })),
  );
  const actions = awkward ? random.sample(AWKWARD, 3) : ["read", "write", "share"];
  const drafts = Array.from({ length: random.integer(1, 4) }, () => randomRule(objects, actions, random));
  return { objects, rules: checkRules(classes, drafts) };
}

function randomPath(classes, className, random) {
  const path = [];
  for (let steps = random.integer(0, 2); steps > 0; steps--) {
    const end = typePath(classes, className, path);
    if (!end.isReference || classes.fields(end.type).length === 0) break;
    const field = random.pick(classes.fields(end.type));
    const repeat =
      field.type === field.owner && classes.language.pathModifiers.length > 0 && random.chance(0.6);
    path.push(field.name + (repeat ? random.pick(classes.language.pathModifiers).suffix : ""));
  }
  return typePath(classes, className, path);
}

function randomRule(objects, actions, random) {
  const { classes } = objects;
  const { operators } = classes.language;
  const [subjectType, resourceType] = [random.pick(classes.names), random.pick(classes.names)];
  const condition = (className) => {
    const end = randomPath(classes, className, random);
    const typed = end.isReference ? typePath(classes, className, [...end.path, "id"]) : end;
    const values = objects.instances(className).map((o) => navigate(objects, o, typed.path));
    const operator = random.pick(operators.filter((each) => each.condition?.accepts(typed)));
    const seen = values.flatMap((value) => (value === undefined ? [] : membersOf(value)));
    if (seen.length === 0) return [];
    const value =
      operator.condition.constant === "set" ? random.sample(seen, random.integer(1, 2)) : random.pick(seen);
    return [{ path: typed.path, operator: operator.name, value }];
  };
  const constraint = () => {
    for (let tries = 0; tries < 10; tries++) {
      const [left, right] = [
        randomPath(classes, subjectType, random),
        randomPath(classes, resourceType, random),
      ];
      if (!areComparable(classes, left, right)) continue;
      const operator = random.pick(operators.filter((each) => each.constraint?.accepts(left, right)));
      return [{ subjectPath: left.path, operator: operator.name, resourcePath: right.path }];
    }
    return [];
  };
  const upToTwo = (make) => Array.from({ length: random.pick([0, 0, 1, 1, 2]) }, make).flat();
  return {
    subjectType,
    subjectCondition: upToTwo(() => condition(subjectType)),
    resourceType,
    resourceCondition: upToTwo(() => condition(resourceType)),
    constraint: upToTwo(constraint),
    actions: random.sample(actions, random.integer(1, 2)),
  };
}

/** Runs `check` on `runs` random policies, the same ones every time; a failure names its seed. */
export function forRandomPolicies(runs, options, check) {
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    await check(randomPolicy(seed, options), seed);
  });
  return fc.assert(property, { seed: 1, numRuns: runs });
}
