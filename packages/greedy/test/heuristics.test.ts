import { Evaluator, GrantSet } from "@orebac/evaluator";
import { parsePolicy, printRules } from "@orebac/grammar";
import {
  builtinSimplifications,
  computeCondition,
  DraftPolicy,
  mergeRules,
  mergeRulesByInheritance,
  narrowTypes,
  removeRedundantRules,
  Search,
  seeds,
  selectRules,
  simplifyRules,
} from "@orebac/greedy";
import { Acl, atomKey, normalizeRules } from "@orebac/model";
import { describe, expect, it } from "vitest";

const world = `
  class Dept { head: User? }
  class User { dept: Dept, active: Boolean }
  class Clerk extends User {} class Chief extends User {}
  class Doc { dept: Dept, open: Boolean, readers: User* }
  Dept a { head: k } Dept b { head: m } Dept c { head: n }
  Clerk i { dept: a, active: true } Clerk j { dept: a, active: false } Clerk l { dept: b, active: true }
  Chief k { dept: a, active: true } Chief m { dept: b, active: true } Chief n { dept: c, active: false }
  Doc x { dept: a, open: true, readers: {i, j} } Doc y { dept: b, open: true, readers: {i} } Doc z { dept: a, open: false }`;

/** Applies a heuristic to rules whose own grants are the ACL, and compares the outcome with `expected`. */
function check(heuristic, given, expected, options = {}) {
  const { objects, rules } = parsePolicy(world + given);
  const search = new Search(new Evaluator(objects).grants(rules), options);
  const result = heuristic(
    search,
    rules.map((rule) => search.evaluator.index(rule)),
  );
  const print = (each) => printRules(normalizeRules(each), objects.classes);
  expect(print(result)).toBe(print(parsePolicy(world + expected).rules));
}

const applying = (step) => (search, rules) => {
  const policy = new DraftPolicy(search, rules);
  simplifyRules(policy, [step]);
  return policy.rules;
};
const only = (name) => applying(builtinSimplifications.find((step) => step.name === name));

describe("each simplification alone", () => {
  it.each([5, 0])("(1) removes needless conjuncts, with MCSE %i", (maxExhaustiveConjuncts) =>
    check(
      only("remove-conjuncts"),
      "permit User to read on Doc when subject.dept = b and subject.active = true and resource.dept in {a, b};",
      "permit User to read on Doc when subject.dept = b;",
      { maxExhaustiveConjuncts },
    ),
  );

  it("(1) finds the best subset where removal in order does not", () => {
    const given =
      "permit Clerk to read on Doc when subject.dept = b and subject.dept.head.id = m and subject.id = l;";
    check(only("remove-conjuncts"), given, "permit Clerk to read on Doc when subject.id = l;");
    const wide = "permit Clerk to read on Doc when subject.id in {i, j} and subject.dept.head.dept = a;";
    check(only("remove-conjuncts"), wide, "permit Clerk to read on Doc when subject.id in {i, j};");
    check(only("remove-conjuncts"), wide, "permit Clerk to read on Doc when subject.dept.head.dept = a;", {
      maxExhaustiveConjuncts: 1,
    });
  });

  it("(2) removes needless constraints", () =>
    check(
      only("remove-constraints"),
      "permit User to read on Doc when subject = resource.dept.head and subject.dept = resource.dept;",
      "permit User to read on Doc when subject = resource.dept.head;",
    ));

  it("(3) removes an action that a rule with fewer atoms has", () =>
    check(
      only("remove-overlapping-actions"),
      "permit User to read on Doc; permit Clerk to read, write on Doc when resource.open = true;",
      "permit User to read on Doc; permit Clerk to write on Doc when resource.open = true;",
    ));

  it("(3) keeps it where the other rule is on a subclass", () => {
    const rules = "permit Clerk to read on Doc; permit User to read, write on Doc when resource.open = true;";
    check(only("remove-overlapping-actions"), rules, rules);
  });

  it("(4) removes an action that other rules cover together", () =>
    check(
      only("remove-covered-actions"),
      "permit Clerk to read on Doc; permit Chief to read on Doc; permit User to read, write on Doc when resource.open = true;",
      "permit Clerk to read on Doc; permit Chief to read on Doc; permit User to write on Doc when resource.open = true;",
    ));

  it.each(["subject", "resource"])("(5) carries a constant over from the %s", (side) =>
    check(
      only("propagate-constants"),
      `permit User to read on Doc when ${side}.dept = a and subject.dept = resource.dept;`,
      "permit User to read on Doc when subject.dept = a and resource.dept = a;",
    ),
  );

  it("(6) removes cycles from conditions and constraints", () => {
    check(
      only("remove-cycles"),
      "permit User to read on Doc when subject.dept = resource.dept.head.dept; permit User to edit on Doc when resource.dept.head.dept = b;",
      "permit User to read on Doc when subject.dept = resource.dept; permit User to edit on Doc when resource.dept = b;",
    );
  });

  it("(6) keeps a cycle that matters", () => {
    const rule = "permit User to read on Doc when subject.dept.head = resource.dept.head;";
    check(only("remove-cycles"), rule, rule);
  });

  it("ignores a step that would change the grants", () => {
    const rule = "permit User to read on Doc when resource.open = true;";
    check(applying({ name: "widen", simplify: (each) => ({ ...each, resourceCondition: [] }) }), rule, rule);
    check(applying({ name: "drop", simplify: (each) => ({ ...each, actions: [] }) }), rule, rule);
  });
});

describe("merging", () => {
  it("takes the least upper bound where it is valid", () =>
    check(
      mergeRules,
      `permit User to read on Doc when subject.dept = a and resource.readers contains j;
       permit User to read on Doc when subject.dept = b and resource.readers contains j and resource.open = true;
       permit User to write on Doc when subject.dept = c;`,
      `permit User to read on Doc when subject.dept in {a, b} and resource.readers contains j;
       permit User to write on Doc when subject.dept = c;`,
    ));

  it("lifts sibling rules to their parent", () =>
    check(
      mergeRulesByInheritance,
      "permit Clerk to read on Doc when subject.active = true; permit Chief to read on Doc when subject.active = true; permit Chief to write on Doc;",
      "permit User to read on Doc when subject.active = true; permit Chief to write on Doc;",
    ));

  it.each([
    ["subject", "permit Clerk to read on Doc; permit Chief to read on Doc;"],
    ["resource", "permit Chief to call on Clerk; permit Chief to call on Chief;"],
  ])("does not lift two %s types where that would let in a third sibling", (_, rules) => {
    const text = `class Guest extends User {} Guest g { dept: a, active: true } ${rules}`;
    check(mergeRulesByInheritance, text, text);
  });

  it("lifts resource types too", () =>
    check(
      mergeRulesByInheritance,
      "permit Chief to call on Clerk; permit Chief to call on Chief;",
      "permit Chief to call on User;",
    ));
});

describe("narrowing types", () => {
  it("takes the child that has all of a rule's grants, on either side", () =>
    check(
      applying(narrowTypes),
      "permit User to read on Doc when subject = resource.dept.head; permit Chief to call on User when resource.dept = c;",
      "permit Chief to read on Doc when subject = resource.dept.head; permit Chief to call on Chief when resource.dept = c;",
    ));

  it("leaves out a child whose grants another rule covers", () =>
    check(
      applying(narrowTypes),
      "permit User to read on Doc when subject.active = true; permit Clerk to read on Doc;",
      "permit Chief to read on Doc when subject.active = true; permit Clerk to read on Doc;",
    ));

  it("keeps a type that both children need", () => {
    const rule = "permit User to read on Doc when subject.active = true;";
    check(applying(narrowTypes), rule, rule);
  });
});

it.each([removeRedundantRules, selectRules])("drops a rule that another covers (%#)", (heuristic) =>
  check(heuristic, "permit Clerk to read on Doc; permit User to read on Doc;", "permit User to read on Doc;"),
);

it("uses the bare id only where nothing else tells objects apart", () => {
  const { objects } = parsePolicy(world);
  const search = new Search(new Acl(objects, []), { limits: { maxSubjectPathLength: 2 } });
  const condition = (id) =>
    computeCondition(search, "subject", "User", [objects.numberOf("User", id)]).map(atomKey);
  expect(condition("j")).toEqual(["active in [false]", 'dept.id in ["a"]']);
  expect(condition("i")).toEqual(["active in [true]", 'dept.id in ["a"]', 'id in ["i"]']);
});

it("seeds from the commonest permission, then the busiest subject", () => {
  const { objects, rules } = parsePolicy(
    `${world} permit Clerk to read on Doc when resource.id = x; permit Clerk to write on Doc when subject.id = j;`,
  );
  const acl = new Evaluator(objects).grants(rules);
  const [first] = seeds(acl, new GrantSet(acl.size));
  expect([objects.nameOf(acl.subjectOf[first]), acl.grant(first).action]).toEqual(["j", "read"]);
});
