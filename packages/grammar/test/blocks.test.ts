import { Wsc } from "@orebac/metrics";
import { normalizeRules } from "@orebac/model";
import { inBlockOrder } from "@orebac/model/internal";
import { describe, expect, it } from "vitest";
import { declared, inferred, randomRules, rulesIn } from "../../../test/support/guarded-rules.js";
import { testRandom } from "../../../test/support/random-policy.js";
import { parseOral, parsePolicy, printRule, printRules } from "../src/index.js";

const NESTED = `when subject.active = true
 and subject.staff = true {
  when resource.open = true {
    permit User to a on Doc;

    permit User to b on Doc
      when subject = resource.owner;

    permit User to c on Doc;
  }

  permit User to d on Page
    when resource.open = true;
}

permit Bot to e on Doc
  when subject.active = true;
`;
const STAFF = "subject.active = true and subject.staff = true";
const PLAIN = rulesIn(`
  permit User to a on Doc when ${STAFF} and resource.open = true;
  permit User to b on Doc when ${STAFF} and resource.open = true and subject = resource.owner;
  permit User to c on Doc when ${STAFF} and resource.open = true;
  permit User to d on Page when ${STAFF} and resource.open = true;
  permit Bot to e on Doc when subject.active = true;`);

describe("reading blocks", () => {
  it("gives each rule the guards around it, and no others", () => expect(rulesIn(NESTED)).toEqual(PLAIN));

  it.each(["{a}", "{a, b,}", "{permit}", "{permit, when}", "{when}"])(
    "tells the set %s from a block",
    (set) => {
      expect(
        rulesIn(`when resource.team in ${set} { permit User to a on Doc; } when subject.id = x {}`),
      ).toEqual(rulesIn(`permit User to a on Doc when resource.team in ${set};`));
    },
  );

  it("still reads the objects of a class called when", () => {
    const { objects } = parsePolicy("class when { f: when? } when subject { f: resource } when resource {}");
    expect(objects.all.map(({ id }) => id).sort()).toEqual(["resource", "subject"]);
  });

  it("places each rule at its own line", () => {
    expect(parseOral(NESTED).rules.map(({ at }) => at.line)).toEqual([4, 6, 9, 12, 16]);
  });
});

describe("writing blocks", () => {
  it("writes once what three neighbours share, the widest guard outermost", () => {
    expect(printRules(PLAIN, inferred).replace(/^.*?^(?=when)/ms, "")).toBe(NESTED);
    expect(printRules(PLAIN.slice(0, 2), inferred)).not.toMatch(/^when/m);
  });

  it("counts a guard once, beside the paper's size", () => {
    const wsc = new Wsc(inferred);
    // A Boolean condition costs 2. Two are saved three times each, and one twice.
    expect(wsc.ofPolicy(PLAIN) - wsc.ofPolicyInBlocks(PLAIN)).toBe(2 * (2 * 3 + 2));
  });

  it("keeps the paper's form, order and size for declared classes", () => {
    const rules = randomRules(testRandom(1), 12);
    expect(printRules(rules, declared)).toContain(
      rules.map((rule) => printRule(rule, declared)).join("\n\n"),
    );
    expect(inBlockOrder(rules, declared)).toEqual(rules);
    expect(new Wsc(declared).ofPolicyInBlocks(rules)).toBe(new Wsc(declared).ofPolicy(rules));
  });

  it("moves rules that share a guard up to the first of them", () => {
    const [a, b, c, d, e] = PLAIN;
    expect(inBlockOrder([a, e, d, b, c], inferred)).toEqual([a, b, c, d, e]);
  });

  it("reads back as the same rules in the same order", () => {
    const random = testRandom(2);
    let deep = 0;
    for (let run = 0; run < 40; run++) {
      const given = randomRules(random, random.integer(0, 20));
      const ordered = inBlockOrder(given, inferred);
      expect([ordered.length, normalizeRules(ordered)]).toEqual([given.length, normalizeRules(given)]);
      for (const rules of [given, ordered]) expect(rulesIn(printRules(rules, inferred))).toEqual(rules);
      if (/^ {4}when .*\{$/m.test(printRules(ordered, inferred))) deep++;
    }
    expect(deep).toBeGreaterThan(3);
  });
});
