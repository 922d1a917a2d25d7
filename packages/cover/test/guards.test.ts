import { addGuards } from "@orebac/cover";
import { Evaluator, verify } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { Acl, atomKey } from "@orebac/model";
import { expect, it } from "vitest";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

const staff = `class Job {}
class Site {}
class Person { job: Job, active: Boolean, site: Site }
class Doc { site: Site }
Job clerk {} Job boss {} Job temp {} Site north {} Site south {}
Person ann { job: clerk, active: true, site: north }
Person bo { job: clerk, active: false, site: south }
Person cy { job: boss, active: true, site: north }
Person di { job: temp, active: false, site: north }
Doc d1 { site: north }
Doc d2 { site: south }
`;
const READ = "permit Person to read on Doc when subject.job = clerk and subject.active = true;";
const SIGN = "permit Person to sign on Doc when subject.job = boss;";

/** The guards of each rule that got any, as "rule: atom". `optionsOf` is given the parsed policy. */
function guardsIn(text, optionsOf = () => ({})) {
  const policy = parsePolicy(text);
  const needed = new Evaluator(policy.objects).grants(policy.rules);
  const { needed: given = needed, ...options } = optionsOf(policy, needed);
  return addGuards(policy.rules, given, options).guards.flatMap(({ rule, ...parts }) =>
    Object.values(parts).flatMap((atoms) => atoms.map((atom) => `${rule}: ${atomKey(atom)}`)),
  );
}

it("lends a rule an atom that another needs, if it refuses none of its grants", () => {
  expect(guardsIn(staff + READ + SIGN)).toEqual(["2: active in [true]"]);
  expect(guardsIn(staff + SIGN)).toEqual([]);
});

it.each([
  [8, ["2: active in [true]"]],
  [9, []],
])("weighs one use against %i rules that do without the atom", (count, guards) => {
  const others = Array.from({ length: count }, (_, i) => `permit Person to a${i} on Doc;`);
  expect(guardsIn(staff + READ + SIGN + others.join(""))).toEqual(guards);
});

it("links subject and resource where all the pairs of a rule are linked", () => {
  const oneSite = staff.replace("Doc d2 { site: south }", "");
  expect(guardsIn(oneSite + SIGN)).toEqual(["1: site equal site"]);
  const pinned = "permit Person to sign on Doc when subject.site = north and resource.site = north;";
  expect(guardsIn(oneSite + pinned)).toEqual([]);
});

it("lends no id, and nothing to a rule that gives nothing", () => {
  expect(guardsIn(`${staff}permit Person to read on Doc when subject.id = cy;${SIGN}`)).toEqual([
    '1: job.id in ["boss"]',
  ]);
  const idle = "permit Person to sign on Doc when subject.job = boss and subject.site = south;";
  expect(guardsIn(staff + READ + idle)).toEqual([]);
});

it("leaves fixed rules alone, and still borrows from them", () => {
  const fixing = (i) => guardsIn(staff + READ + SIGN, ({ rules }) => ({ fixed: [rules[i]] }));
  expect(fixing(0)).toEqual(["2: active in [true]"]);
  expect(fixing(1)).toEqual([]);
});

it("keeps only the grants that are needed", () => {
  const text = `${staff}${READ}permit Person to sign on Doc;`;
  const logged = ({ objects }, all) => ({
    needed: new Acl(
      objects,
      [...all].filter(({ subject }) => ["ann", "cy"].includes(objects.all[subject].id)),
    ),
  });
  expect(guardsIn(text)).toEqual([]);
  expect(guardsIn(text, logged)).toEqual(["2: active in [true]"]);
});

it("refuses no request that is undecided", () => {
  const text = `${staff}Person ed { job: ?, active: false, site: north }\n${READ}${SIGN}`;
  const undecided = ({ objects }) => {
    const [subject, resource] = ["ed", "d1"].map((id) => objects.all.findIndex((each) => each.id === id));
    return { undecided: [{ subject, resource, action: "sign" }] };
  };
  expect(guardsIn(text)).toEqual(["2: active in [true]"]);
  expect(guardsIn(text, undecided)).toEqual([]);
});

it("changes no grant of a random policy", async () => {
  let guarded = 0;
  await forRandomPolicies(swept(60), {}, ({ objects, rules }) => {
    const acl = new Evaluator(objects).grants(rules);
    const result = addGuards(rules, acl);
    guarded += result.guards.length;
    expect(verify(result.rules, acl).exact).toBe(true);
  });
  expect(guarded).toBeGreaterThan(0);
});
