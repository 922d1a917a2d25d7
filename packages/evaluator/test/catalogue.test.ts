import { Catalogue, defaultPathLimits, Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { atomKey } from "@orebac/model";
import { expect, it } from "vitest";

const { objects, rules } = parsePolicy(`
  class Dept {}
  class User { dept: Dept, active: Boolean }
  class Employee extends User { boss: Employee? }
  class Folder { owner: User }
  class Doc { author: Employee, folder: Folder }
  Dept d {} Dept unused {} Employee e { dept: d, active: true } Folder f { owner: e } Doc x { author: e, folder: f }
  permit Employee to read on Doc;`);
const catalogue = (limits) => new Catalogue(new Evaluator(objects), { ...defaultPathLimits, ...limits });
const constraints = (limits) => catalogue(limits).constraints("Employee", "Doc").map(atomKey).sort();

it("counts a closing id in a condition's length, and draws constants from the data", () => {
  expect(catalogue({ maxSubjectPathLength: 2 }).conditions("subject", "User").map(atomKey)).toEqual([
    'id in ["e"]',
    "active in [true]",
    'dept.id in ["d"]',
  ]);
});

it("relates shortest paths, a class with its ancestor, and one more step along a field to its own class", () => {
  expect(constraints({ resourceExtraDistance: 0 })).toEqual([
    " equal author",
    " equal author.boss",
    " equal folder.owner",
    "boss equal author",
    "boss equal author.boss",
    "boss equal folder.owner",
    "dept equal author.dept",
  ]);
});

it("applies the extra distance and the total length", () => {
  expect(constraints({ resourceExtraDistance: 1 })).toContain("dept equal folder.owner.dept");
  expect(constraints({ resourceExtraDistance: 1, maxTotalPathLength: 1 })).toEqual([" equal author"]);
});

it("refuses a limit that explodes, by name", () => {
  const evaluator = new Evaluator(objects);
  expect(() => Catalogue.forAcl(evaluator, evaluator.grants(rules), { maxResourcePathLength: 5000 })).toThrow(
    /MRPL/,
  );
});

it("lowers its own defaults for a dense class model", () => {
  const fields = Array.from({ length: 40 }, (_, i) => `f${i}: N?`).join(", ");
  const dense = parsePolicy(`class N { ${fields} } N n {} permit N to see on N;`);
  const evaluator = new Evaluator(dense.objects);
  expect(Catalogue.forAcl(evaluator, evaluator.grants(dense.rules)).limits.maxResourcePathLength).toBe(3);
});
