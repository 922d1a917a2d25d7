import { findLogged } from "@orebac/cover";
import { drawLog, generateDataset } from "@orebac/datasets";
import { Evaluator, verify } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { Acl, meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { testRandom } from "../../../test/support/random-policy.js";

const learn = (log, options) => findLogged(log, { random: testRandom(1), threads: 1, ...options });
const range = (count) => Array.from({ length: count }, (_, i) => i);

describe("a log of part of the grants", () => {
  it.each([0.6, 0.3])("gives the true rules, and its completeness of %d", async (share) => {
    const log = drawLog(generateDataset("healthcare"), { share }, { seed: 1 });
    const { rules, completeness } = await learn(log);
    expect(verify(rules, log.truth).exact).toBe(true);
    expect(completeness).toBeCloseTo(share, 1);
  });

  it("gives fewer wrong grants, the more they are said to cost", async () => {
    const log = drawLog(generateDataset("e-document"), { share: 0.2 }, { seed: 1 });
    const wrongAt = async (wrongGrantCost) =>
      verify((await learn(log, { wrongGrantCost })).rules, log.truth).extra.size;
    expect(await wrongAt(4)).toBeLessThan((await wrongAt(0.25)) / 2);
  });
});

it("learns from the denials of a log that shows next to nothing of the grants", async () => {
  const random = testRandom(1);
  const { objects, rules } = parsePolicy(`
    class Kind {} class User { team: Kind, level: Kind } class Doc { team: Kind, level: Kind }
    ${range(4)
      .map((i) => `Kind k${i} {}`)
      .join(" ")}
    ${["User u", "Doc d"].flatMap((start) => range(300).map((i) => `${start}${i} { team: k${i % 4}, level: k${random.integer(0, 3)} }`)).join(" ")}
    permit User to read on Doc when subject.team = resource.team and resource.level in {k0, k1, k2};`);
  const truth = meaningOf(objects, rules);
  const pick = (className) => objects.range(className).start + random.integer(0, 299);
  const requests = range(1200).map(() => ({ subject: pick("User"), resource: pick("Doc"), action: "read" }));
  const [permitted, denied] = [true, false].map(
    (side) =>
      new Acl(
        objects,
        requests.filter((each) => truth.has(each) === side),
      ),
  );
  const learnt = await learn({ permitted, denied });
  expect([...new Evaluator(objects).grants(learnt.rules)]).toEqual([...truth]);
  expect(learnt.completeness).toBeLessThan(0.02);
});
