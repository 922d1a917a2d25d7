import { addNoise, plantedRows } from "@orebac/datasets";
import { parsePolicy } from "@orebac/grammar";
import { expect, it } from "vitest";

const list = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join(" ");
const data = parsePolicy(`
  class Team {}
  class User { team: Team, on: Boolean }
  class Doc { team: Team, old: Boolean }
  ${list(3, (i) => `Team t${i} {}`)}
  ${list(9, (i) => `User u${i} { team: t${i % 3}, on: ${i >= 2} }`)}
  ${list(9, (i) => `Doc d${i} { team: t${i % 3}, old: ${i < 2} }`)}
  permit User to read on Doc when subject.on = true and resource.old = false and subject.team = resource.team;`);

it.each([
  [{ leavers: 2 }, 4, /^leaver,(u[01]),d\d,read,,\1,on,/],
  [{ escapedResources: 2 }, 4, /^escaped,u\d,(d[01]),read,,\1,old,/],
  [{ groups: 1 }, 3, /^group,u\d,(d\d),read,,\1,team,/],
])("plants %j", (noise, grants, row) => {
  const noisy = addNoise(data, noise);
  expect(noisy.acl.without(noisy.truth).size).toBe(grants);
  expect(plantedRows(noisy).slice(1).map(String)).toEqual(Array(grants).fill(expect.stringMatching(row)));
});

it("refuses what the rules have no guard for", () => {
  expect(() => addNoise(data, { leavers: 3 })).toThrow("no guard stops more than 2");
  expect(() => addNoise(data, { leavers: 0.5 })).toThrow("must be a whole number");
  const rules = data.rules.map((rule) => ({ ...rule, subjectCondition: [] }));
  expect(() => addNoise({ ...data, rules }, { leavers: 1 })).toThrow("no rule has a guard");
});
