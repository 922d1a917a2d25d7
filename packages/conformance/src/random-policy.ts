import {
  ClassModel,
  checkRules,
  type FieldDeclaration,
  Language,
  type Multiplicity,
  ObjectModel,
  type Rule,
  type Scalar,
  seededRandom,
  type Value,
} from "@orebac/model";
import { randomRule } from "./random-rule.js";

export interface RandomPolicyOptions {
  /** Draws ids and actions from text that needs quoting. */
  readonly awkward?: boolean;
  readonly language?: Language;
  /** Literals for each plugin datatype that fields may have. */
  readonly samples?: Readonly<Record<string, readonly Scalar[]>>;
  /** The most instances of a class. */
  readonly size?: number;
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

/** Random classes, objects and well-formed rules; the same ones for the same seed. */
export function randomPolicy(
  seed: number,
  { awkward = false, language = Language.oral(), samples = {}, size = 6 }: RandomPolicyOptions = {},
): { objects: ObjectModel; rules: Rule[] } {
  const random = seededRandom(seed);
  const names = Array.from({ length: random.integer(2, 6) }, (_, i) => `C${i}`);
  const literals: Record<string, readonly Scalar[]> = { Boolean: [true, false], ...samples };
  const classes = new ClassModel(
    names.map((name, i) => ({
      name,
      parent: i > 0 && random.chance(0.35) ? random.pick(names.slice(0, i)) : undefined,
      fields: Array.from({ length: random.integer(0, 3) }, (_, j) => {
        const type = random.chance(0.3) ? random.pick(Object.keys(literals)) : random.pick(names);
        const many: Multiplicity[] = language.datatype(type)?.singleValued ? [] : ["many"];
        return {
          name: `f${i}${j}`,
          type,
          multiplicity: random.pick<Multiplicity>(["one", "optional", ...many]),
        };
      }),
    })),
    language,
  );
  // Ids repeat between inheritance trees, as they do in database exports.
  const unused = new Map<string, string[]>();
  const identities = names.flatMap((className) => {
    const plain = Array.from({ length: 6 * size }, (_, i) => `o${i}`).reverse();
    const ids = unused.get(classes.root(className)) ?? [
      ...plain,
      ...(awkward ? random.sample(AWKWARD, 8) : []),
    ];
    unused.set(classes.root(className), ids);
    return Array.from({ length: random.integer(1, size) }, () => ({ className, id: ids.pop() as string }));
  });
  const valueFor = ({ type, multiplicity }: FieldDeclaration): Value | null => {
    const pool =
      literals[type] ??
      identities.filter(({ className }) => classes.isA(className, type)).map(({ id }) => id);
    if (multiplicity === "many") return random.sample(pool, random.integer(0, 3));
    return multiplicity === "optional" && random.chance(0.3) ? null : random.pick(pool);
  };
  const objects = new ObjectModel(
    classes,
    identities.map((identity) => ({
      ...identity,
      fields: classes.fields(identity.className).map((field) => [field.name, valueFor(field)] as const),
    })),
  );
  const actions = awkward ? random.sample(AWKWARD, 3) : ["read", "write", "share"];
  const drafts = Array.from({ length: random.integer(1, 4) }, () => randomRule(objects, actions, random));
  return { objects, rules: checkRules(classes, drafts) };
}
