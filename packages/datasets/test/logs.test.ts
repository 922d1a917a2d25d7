import { drawLog, generateDataset } from "@orebac/datasets";
import { Acl, meaningOf } from "@orebac/model";
import { expect, it } from "vitest";

const data = generateDataset("university", { size: 2 });
const { objects } = data;
const truth = meaningOf(objects, data.rules);

it.each([1, 25])("shows the share asked for and holds out the rest, with a skew of %i", (skew) => {
  const { permitted, heldOut, denied } = drawLog(data, { share: 0.6, skew });
  expect([permitted.size, denied.size]).toEqual([Math.round(0.6 * truth.size), 0]);
  expect(permitted.without(truth).size).toBe(0);
  expect([...heldOut]).toEqual([...truth.without(permitted)]);
});

it("denies near misses only", () => {
  const { permitted, denied } = drawLog(data, { share: 0.5, denied: 0.2 });
  expect(denied.size).toBe(Math.round(0.2 * permitted.size));
  const grants = [...truth];
  for (const request of denied) {
    const distances = grants.map((grant) => Object.keys(grant).filter((key) => grant[key] !== request[key]));
    expect(Math.min(...distances.map(({ length }) => length))).toBe(1);
  }
});

it("lists those same requests, with repeats, and the same for the same seed", () => {
  const settings = { share: 0.6, denied: 0.1 };
  const log = drawLog(data, settings);
  const requests = [...log.requests()];
  const decided = (as) => requests.filter(({ permitted }) => permitted === as);
  expect([...new Acl(objects, decided(true))]).toEqual([...log.permitted]);
  expect([...new Acl(objects, decided(false))]).toEqual([...log.denied]);
  expect(decided(true).length).toBeGreaterThan(1.3 * log.permitted.size);
  expect(log.length).toBe(requests.length);
  expect([...log.requests()]).toEqual(requests);
  expect([...drawLog(data, settings).requests()]).toEqual(requests);
  expect([...drawLog(data, settings, { seed: 2 }).permitted]).not.toEqual([...log.permitted]);
});

it("makes a fifth of the resources and, with no rules, of the actions busy", () => {
  const ten = [...Array(10).keys()];
  const grid = ten.flatMap((resource) => [..."abcde"].map((action) => ({ subject: 0, resource, action })));
  const requests = [...drawLog({ objects, acl: new Acl(objects, grid) }, { share: 1, skew: 25 }).requests()];
  const busy = (key, values) =>
    values.filter((value) => requests.filter((each) => each[key] === value).length > 0.3 * requests.length);
  expect([busy("resource", ten).length, busy("action", [..."abcde"]).length]).toEqual([2, 1]);
});

it("shows some rules far more fully than others when use is skewed", () => {
  const large = data.rules.map((rule) => meaningOf(objects, [rule])).filter(({ size }) => size >= 50);
  const spread = (skew) => {
    const { permitted } = drawLog(data, { share: 0.3, skew });
    const missed = large.map((grants) => grants.without(permitted).size / grants.size);
    return Math.max(...missed) - Math.min(...missed);
  };
  expect(spread(25)).toBeGreaterThan(2 * spread(1));
});

it.each([
  [{ share: 0 }, /"share" must be/],
  [{ share: 60 }, /"share" must be/],
  [{ share: 0.5, skew: 0.5 }, /"skew" must be/],
  [{ share: 0.5, denied: -1 }, /"denied" must be/],
])("refuses %o", (settings, message) => {
  expect(() => drawLog(data, settings)).toThrow(message);
});

it("refuses to deny where everything is granted", () => {
  const numbers = [...objects.all.keys()].filter(
    (n) => objects.all[n].className === objects.all[0].className,
  );
  const everything = numbers.flatMap((subject) =>
    numbers.map((resource) => ({ subject, resource, action: "a" })),
  );
  const open = { objects, acl: new Acl(objects, everything) };
  expect(() => drawLog(open, { share: 1, denied: 1 })).toThrow(/only 0 were found/);
});
