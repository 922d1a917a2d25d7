import { Problems } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { swept, sweptOf } from "../../../test/support/sweep.js";
import { casesOf, HEADER, lines, randomAcl, SHAPES, tablesOf } from "./acl-shapes.js";
import { grantsOf, read as load } from "./rows.js";

describe.each(sweptOf([1, 2, 3, 4, 5, 6, 7, 8]))("the random ACL of seed %i", (seed) => {
  const acl = randomAcl(seed);
  const { users, ...docs } = tablesOf(acl);
  const surroundings = {
    tables: { users, ...docs },
    "a table of users": { users },
    "nothing else": {},
  };

  it.each(Object.entries(surroundings))("reads the same in every shape, with %s", (_, files) => {
    for (const [name, rows, expected] of casesOf(acl))
      expect(grantsOf(load({ ...files, acl: rows })), name).toEqual(expected);
  });

  it.each([
    ["another unique column", (user) => `${user}x`],
    ["a prefix", (user) => `CORP\\${user}`],
    ["a prefix and another column, in capitals", (user) => `i:0#.f|membership|${user.toUpperCase()}X`],
    ["its table's name", (user) => `user:${user}`],
  ])("reads the same with users named by %s", (_, rename) => {
    const rows = [HEADER, ...acl.grants.map(([user, ...rest]) => [rename(user), ...rest])];
    expect(grantsOf(load({ ...tablesOf(acl), acl: rows }))).toEqual(lines(acl.grants));
  });
});

describe("an ACL with no tables, whose shape is in doubt", () => {
  const read = (text) => grantsOf(load({ acl: text }));

  it("is a matrix if a column has only actions, though another is empty", () => {
    expect(read("user,Payroll,Wiki\nann,read,\nbo,write,\n")).toEqual([
      "ann Payroll read",
      "bo Payroll write",
    ]);
  });

  it("is no matrix if its ids merely start as actions do", () => {
    expect(() => read("user,blog,may\nann,post1,read\nbo,post2,edit\n")).toThrow("resource=blog,action=may");
  });

  it("is refused if an empty column would leave it no grant", () => {
    expect(() => read("user,Payroll,Wiki\nann,audit,\nbo,sign,\n")).toThrow(
      /empty in every row, so there may be none; if this is right, give --acl-columns subject=user,resource=Payroll$/m,
    );
  });
});

it("reads a small or sparse matrix rightly, or refuses it", () => {
  const shapes = Object.entries(SHAPES).filter(([name]) => name.startsWith("a matrix"));
  let read = 0;
  for (let seed = 1; seed <= swept(60); seed++) {
    const acl = randomAcl(seed, true);
    for (const [name, shape] of acl.grants.length > 0 ? shapes : []) {
      const grants = new Problems().attempt(() => grantsOf(load({ acl: shape(acl) })));
      if (grants) expect(grants, `${name}, seed ${seed}`).toEqual(lines(acl.grants));
      read += grants ? 1 : 0;
    }
  }
  expect(read).toBeGreaterThan(swept(150));
});

it("does not take a column of marks for the resources", () => {
  expect(() => load({ acl: ",Wiki\nann,X\nbo,X\n" })).toThrow("seems to hold marks or actions");
});
