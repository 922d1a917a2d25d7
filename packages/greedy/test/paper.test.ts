import { Engine } from "@orebac/engine";
import { Evaluator, GrantSet } from "@orebac/evaluator";
import { parsePolicy, printRules } from "@orebac/grammar";
import {
  builtinSimplifications,
  candidateRules,
  DraftPolicy,
  greedyPaperPreset,
  mergeRules,
  mineGreedy,
  Search,
  seeds,
  simplifyRules,
} from "@orebac/greedy";
import { meaningOf, normalizeRules } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

const paper = greedyPaperPreset.greedy;

/** A search for the grants of the text's rules. */
function searchOf(text, departures, options = {}) {
  const { objects, rules } = parsePolicy(text);
  const search = new Search(new Evaluator(objects).grants(rules), { departures, ...options });
  const print = (each) => printRules(normalizeRules(each), objects.classes).replace(/\s+/g, " ").trim();
  return { search, rules: rules.map((rule) => search.evaluator.index(rule)), print };
}
const all = (search) => new GrantSet(search.acl.size);
const range = (count) => Array.from({ length: count }, (_, i) => i);

it("turns off every departure, and keeps the paper's MCSE and six simplifications", () => {
  const { search } = searchOf("class U {}");
  expect(paper).toEqual(Object.fromEntries(Object.keys(search.departures).map((name) => [name, false])));
  expect(Object.values(search.departures)).not.toContain(false);
  expect(search.maxExhaustiveConjuncts).toBe(5);
  expect(builtinSimplifications.map(({ name }) => name)).toEqual([
    "remove-conjuncts",
    "remove-constraints",
    "remove-overlapping-actions",
    "remove-covered-actions",
    "propagate-constants",
    "remove-cycles",
  ]);
});

it("takes seeds by the permission's frequency, then the subject's, then the text, all descending", () => {
  const { search } = searchOf(`class U {} class V extends U {} class R {}
    U b {} U c {} V a {} U d {} R x {} R y {}
    permit U to read on R when subject.id in {a, b, c} and resource.id = x;
    permit U to edit on R when subject.id in {b, d} and resource.id = y;`);
  const { acl } = search;
  const order = (departures) => {
    const uncovered = all(search);
    const taken = [];
    for (const seed of seeds(acl, uncovered, departures)) {
      taken.push(`${acl.objects.nameOf(acl.subjectOf[seed])} ${acl.grant(seed).action}`);
      uncovered.removeAll(Int32Array.of(seed));
    }
    return taken;
  };
  expect(order(paper)).toEqual(["b read", "c read", "a read", "b edit", "d edit"]);
  expect(order({})).toEqual(["b read", "a read", "c read", "b edit", "d edit"]);
});

describe("a seed's candidates", () => {
  const world = "class U {} class R {} U a {} U b {} R x {} R y {}";

  it("are one for the subjects like its own, and one for all its subject's actions", () => {
    const { search, print } = searchOf(
      `${world} U c {} permit U to edit on R when subject.id in {a, b} and resource.id = x;
       permit U to read on R when subject.id = a and resource.id = x;`,
      paper,
    );
    expect([...candidateRules(search, 0, all(search))].map((rule) => print([rule]))).toEqual([
      "permit U to edit on R when subject.id in {a, b} and resource.id = x;",
      "permit U to edit, read on R when subject.id = a and resource.id = x;",
    ]);
  });

  it.each([
    [paper, 2],
    [{}, 1],
  ])("are two in the paper even where they start alike (%#)", (departures, count) => {
    const { search } = searchOf(`${world} permit U to read on R when subject.id = a;`, departures);
    expect([...candidateRules(search, 0, all(search))]).toHaveLength(count);
  });
});

it("gives a seed no third candidate in an extended language, unless the departure is on", async () => {
  const { language } = await Engine.create({ extensions: true });
  const { objects, rules } = parsePolicy(
    `class D {} class U { d: D } class R { d: D } D p {} D q {}
     U a { d: p } U b { d: q } R x { d: p } R y { d: q } permit U to read on R when subject.d = resource.d;`,
    { language },
  );
  const count = (departures) => {
    const search = new Search(meaningOf(objects, rules), { departures });
    return [...candidateRules(search, 0, all(search))].length;
  };
  expect([count(paper), count({ ...paper, grownCandidate: true })]).toEqual([2, 3]);
});

describe("generalising", () => {
  const world = `class D {} class U { d: D } class R { d: D }
    D p {} D q {} U a { d: p } U b { d: q } R x { d: p } R y { d: q }`;

  it("swaps the conjuncts on both of a constraint's paths for it", () => {
    const { search, print } = searchOf(`${world} permit U to read on R when subject.d = resource.d;`, paper);
    const [first] = candidateRules(search, 0, all(search));
    expect(print([first])).toBe("permit U to read on R when subject.d = resource.d;");
  });

  it("drops only the subject's conjunct where dropping both is invalid", () => {
    const { search, print } = searchOf(
      `${world} permit U to read on R when subject.d = p and resource.d = p;`,
      paper,
      { ruleQuality: { name: "constraints", score: (rule) => [rule.constraint.length] } },
    );
    const [first] = candidateRules(search, 0, all(search));
    expect(print([first])).toBe("permit U to read on R when resource.d = p and subject.d = resource.d;");
  });

  it("tries every subset of the constraints, unless the search is bounded", () => {
    const count = 10;
    const each = (text) => range(count).map(text).join(" ");
    const fields = range(count)
      .map((i) => `f${i}: D${i}`)
      .join();
    const values = range(count)
      .map((i) => `f${i}: d${i}`)
      .join();
    const text = `${each((i) => `class D${i} {}`)} class U { ${fields} } class R { ${fields} }
      ${each((i) => `D${i} d${i} {}`)} U a { ${values} } R x { ${values} } permit U to read on R;`;
    const subsetsMet = (departures) => {
      const met = new Set();
      const score = (rule) => [met.add(rule.constraint.map(({ number }) => number).join()) && 0];
      const { search } = searchOf(text, departures, { ruleQuality: { name: "spy", score } });
      candidateRules(search, 0, all(search)).next();
      return met.size;
    };
    expect(subsetsMet(paper)).toBe(2 ** count);
    expect(subsetsMet({})).toBeLessThan(600);
  });
});

describe("merging", () => {
  // Each rule is on one user and one resource; `allowed` adds the grants that let some of them merge.
  const ruleOn = (users, resources) =>
    `permit U to read on R when subject.id in {${users}} and resource.id in {${resources}};`;
  const world = "class U {} class R {} U a {} U b {} U c {} U d {} R w {} R x {} R y {} R z {}";
  const given = [ruleOn("a", "w"), ruleOn("b", "x"), ruleOn("c", "y"), ruleOn("d", "z")];
  const merged = (allowed, qualities, departures) => {
    const score = (rule) => [qualities[rule.subjectCondition[0].value.join("")] ?? 0];
    const { search, rules } = searchOf(`${world} ${given.join(" ")} ${allowed.join(" ")}`, departures, {
      ruleQuality: { name: "listed", score },
    });
    const singles = rules.filter((rule) => rule.subjectCondition[0].value.length === 1);
    return mergeRules(search, singles)
      .map((rule) => rule.subjectCondition[0].value.join(""))
      .sort();
  };

  it("ranks a merged rule again", () => {
    const allowed = [ruleOn("a, b, c", "w, x, y"), ruleOn("c, d", "y, z")];
    const qualities = { a: 9, b: 8, c: 7, d: 6, ab: 1 };
    expect(merged(allowed, qualities, paper)).toEqual(["ab", "cd"]);
    expect(merged(allowed, qualities, {})).toEqual(["abc", "d"]);
  });

  it("orders pairs whose better rules tie by their worse rules", () => {
    const allowed = [ruleOn("a, d", "w, z"), ruleOn("b, c, d", "x, y, z")];
    expect(merged(allowed, { a: 9, b: 9, c: 7, d: 6, bc: 10 }, paper)).toEqual(["a", "bcd"]);
  });
});

it.each([
  [paper, "subject.id = a"],
  [{}, "subject.twin.twin = a"],
])("cuts a cycle down to the bare id, in the paper only (%#)", (departures, condition) => {
  const { search, rules, print } = searchOf(
    `class U { twin: U } class R {} U a { twin: b } U b { twin: a } R x {}
     permit U to read on R when subject.twin.twin = a;`,
    departures,
  );
  const policy = new DraftPolicy(search, rules);
  simplifyRules(policy, builtinSimplifications.slice(-1));
  expect(print(policy.rules)).toBe(`permit U to read on R when ${condition};`);
});

it.each([
  [paper, 1],
  [{}, 2],
])("mines at one MRPL, in the paper only (%#)", (departures, passes) => {
  const { search } = searchOf("class U {} class R { next: R? } U a {} R x {} permit U to read on R;");
  const progress = [];
  mineGreedy(search.acl, { departures, onProgress: (covered) => progress.push(covered) });
  expect(progress).toHaveLength(passes);
});

// The published search is exponential in the constraints that hold for a seed, so these are kept few.
const limits = { subjectExtraDistance: 0, resourceExtraDistance: 0, maxTotalPathLength: 1 };

it("is exact on random policies as published, by the plain evaluator", () =>
  forRandomPolicies(swept(40), { awkward: true }, ({ objects, rules }) => {
    const acl = meaningOf(objects, rules);
    expect([...meaningOf(objects, mineGreedy(acl, { departures: paper, limits }))]).toEqual([...acl]);
  }));
