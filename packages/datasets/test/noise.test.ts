import { addNoise, generateDataset, plantedRows } from "@orebac/datasets";
import { parsePolicy } from "@orebac/grammar";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { withReverseFields } from "../../tables/src/index.js";

const data = generateDataset("university", { size: 2 });
const { all } = data.objects;
const truth = meaningOf(data.objects, data.rules);
const kindOf = ({ subject, resource, action }) =>
  `${all[subject].className} ${all[resource].className} ${action}`;
const kinds = new Set([...truth].map(kindOf));
const everything = { removed: 0.1, added: 0.1, movers: 0.05, wrongValues: 0.05, unknownValues: 0.05 };

it("plants the shares asked for, and no other difference", () => {
  const { acl, planted } = addNoise(data, { removed: 0.1, added: 0.2, movers: 0.05 });
  const kept = planted.movers.flatMap(({ grants }) => grants);
  expect([planted.removed.size, planted.added.size]).toEqual(
    [0.1, 0.2].map((share) => Math.round(share * truth.size)),
  );
  expect([...truth.without(acl)]).toEqual([...planted.removed]);
  expect(acl.without(truth).size).toBe(planted.added.size + kept.length);
  expect([...planted.added, ...kept].every((grant) => acl.has(grant) && !truth.has(grant))).toBe(true);
});

it("adds grants like the true ones, or anywhere", () => {
  const strange = (addAnywhere) =>
    [...addNoise(data, { added: 0.2, addAnywhere }).planted.added].filter(
      (grant) => !kinds.has(kindOf(grant)),
    );
  expect(strange(false)).toEqual([]);
  expect(strange(true).length).toBeGreaterThan(0.1 * truth.size);
});

it("gives movers all the access of a classmate, until the share is reached", () => {
  const { acl, planted } = addNoise(data, { movers: 0.1 });
  for (const { subject, former } of planted.movers) {
    expect(all[former].className).toBe(all[subject].className);
    const job = [...truth].filter((grant) => grant.subject === former);
    expect(job.filter((grant) => !acl.has({ ...grant, subject }))).toEqual([]);
  }
  const beyond = acl.size - truth.size - Math.round(0.1 * truth.size);
  expect(beyond).toBeGreaterThanOrEqual(0);
  expect(beyond).toBeLessThan(planted.movers.at(-1).grants.length);
});

it("changes values in a copy, and leaves the ACL as the true ones gave it", () => {
  const { objects, acl, planted } = addNoise(data, { wrongValues: 0.1, unknownValues: 0.2 });
  const cells = all.flatMap(({ className }) => data.objects.classes.fields(className)).length;
  const wrong = planted.values.filter(({ shown }) => shown !== undefined);
  expect([wrong.length, planted.values.length - wrong.length]).toEqual(
    [0.1, 0.2].map((share) => Math.round(share * cells)),
  );
  for (const { object, field, truth: value, shown } of planted.values) {
    expect(shown).not.toEqual(value);
    expect(all[object].fields.get(field) ?? null).toEqual(value);
    expect(objects.all[object].fields.get(field) ?? null).toEqual(shown ?? null);
    expect(objects.all[object].unknown?.has(field) ?? false).toBe(shown === undefined);
  }
  expect([...acl]).toEqual([...truth]);
  expect([...meaningOf(objects, data.rules)]).not.toEqual([...truth]);
});

const CLUB = `class User {} class Team {} class Seat { team: Team, user: User }
  User x {} User y {} Team t {} Team u {} Seat 1 { team: t, user: x } Seat 2 { team: u, user: x }`;

it("works relations and reverse fields out from the wrong values", () => {
  const fieldOf = ({ objects }, name) => objects.instances("Team").map(({ fields }) => fields.get(name));
  const related = parsePolicy(`${CLUB} relation Team.rows = Seat[team = this];
    permit User to edit on Team when subject in resource.rows.user;`);
  expect(fieldOf(addNoise(related, { wrongValues: 0.5 }), "rows")).toEqual([["2"], ["1"]]);
  const plain = parsePolicy(`${CLUB} permit User to edit on Team;`);
  const reversed = { ...plain, ...withReverseFields(plain) };
  expect(fieldOf(addNoise(reversed, { wrongValues: 0.5 }), "seats")).toEqual([["2"], ["1"]]);
  expect(addNoise(reversed, { unknownValues: 1 }).objects.instances("Team")[0].unknown).toContain("seats");
});

it("keeps the unknown values that the data had", () => {
  const once = addNoise(data, { unknownValues: 0.2 });
  const twice = addNoise(once, { wrongValues: 0.5 });
  expect(twice.objects.all.map(({ unknown }) => unknown)).toEqual(
    once.objects.all.map(({ unknown }) => unknown),
  );
});

it("depends on the seed alone, and draws each kind apart", () => {
  const rows = (noise, seed) => plantedRows(addNoise(data, noise, { seed }));
  expect(rows(everything, 3)).toEqual(rows(everything, 3));
  expect(rows(everything, 3)).not.toEqual(rows(everything, 4));
  const kept = (noise) => rows(noise, 3).filter(([error]) => error !== "removed");
  expect(kept({ ...everything, removed: 0.3 })).toEqual(kept(everything));
});

it.each([
  [{ removed: 2 }, '"removed" must be a share from 0 to 1'],
  [{ movers: Number.NaN }, '"movers" must be a share'],
  [{ wrongValues: 0.6, unknownValues: 0.6 }, "add up to more than 1"],
  [{ added: 0.5 }, "cannot add 2 grants: the data has room for 0"],
  [{ movers: 0.5 }, "movers cannot keep 2 grants"],
  [{ wrongValues: 1 }, "cannot make 4 values wrong: only 2"],
])("refuses %j", (noise, message) => {
  expect(() => addNoise(parsePolicy(`${CLUB} permit User to edit on Team;`), noise)).toThrow(message);
});
