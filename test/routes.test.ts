import { verify } from "@orebac/evaluator";
import { printRules } from "@orebac/grammar/printer";
import { Acl, seededRandom } from "@orebac/model";
import { adoptRelations, findLeads } from "@orebac/routes";
import { describe, expect, it } from "vitest";
import { pickSubjects } from "../packages/routes/src/search/picking.js";
import { read } from "../packages/tables/test/rows.js";
import { SCHEMAS } from "./support/schemas.js";

async function search(tables, options = {}) {
  const { objects, acl } = read(tables);
  const leads = await findLeads(acl, options);
  adoptRelations(objects, leads);
  return { leads, acl, textOf: (rules) => printRules(rules, objects.classes) };
}

describe("the search of routes", () => {
  it.each([
    ["lookup", 2, /permission\.codename = view_project/],
    ["denial", 1, /effect = block/],
    ["override", 2, /subject not in resource\.members/],
    ["subscription", 1, /Subscription\[user = this and /],
    ["clearance", 1, /subject\.clearance >= resource\.level/],
    ["proxy", 2, /resource\.writers\.kind contains guest/],
  ])("recovers a policy that holds on other rows: %s", async (name, count, wording) => {
    const { leads, acl, textOf } = await search(SCHEMAS[name](1));
    expect(textOf(leads.valid)).toMatch(wording);
    expect(leads.valid).toHaveLength(count);
    expect(verify(leads.valid, acl).exact).toBe(true);

    const other = read(SCHEMAS[name](2));
    adoptRelations(other.objects, leads);
    expect(verify(leads.valid, other.acl).exact).toBe(true);
  });

  it("changes no objects, and hands over only the relations that its rules use", async () => {
    const { objects, acl } = read(SCHEMAS.lookup(1));
    const fields = () => objects.classes.names.flatMap((name) => objects.classes.fields(name)).length;
    const before = fields();
    const { relations } = await findLeads(acl);
    expect(fields()).toBe(before);
    expect(relations).toHaveLength(3);
  });

  it("gives the rules that were meant where the ACL has mistakes", async () => {
    const { objects, acl } = read(SCHEMAS.lookup(1));
    const holed = new Acl(
      objects,
      [...acl].filter((_, i) => i % 25 !== 0),
    );
    const leads = await findLeads(holed, { isExact: false });
    adoptRelations(objects, leads);
    expect(verify(leads.likely, acl).exact).toBe(true);
  });

  it.each(["lookup", "denial", "clearance"])("weighs scattered mistakes of both kinds: %s", async (name) => {
    const { objects, acl } = read(SCHEMAS[name](1));
    const grants = [...acl];
    const random = seededRandom(1);
    const strays = Array.from({ length: Math.ceil(grants.length / 30) }, () => ({
      ...random.pick(grants),
      subject: random.pick(grants).subject,
    }));
    const noisy = new Acl(objects, [...grants.filter((_, i) => i % 30 !== 0), ...strays]);
    const leads = await findLeads(noisy, { mostUnexplained: 0 });
    adoptRelations(objects, leads);
    expect(verify(leads.intended, acl).exact).toBe(true);
  });

  it("weighs no mistakes where valid rules give every grant", async () => {
    const { leads } = await search(SCHEMAS.lookup(1), { mostUnexplained: 0 });
    expect(leads.intended).toBeUndefined();
  });
});

it("samples neighbours, who share resources, from a large ACL", () => {
  const [subjects, resources] = [
    { start: 0, end: 5000 },
    { start: 5000, end: 5100 },
  ];
  const tenantOf = (subject) => Math.floor(subject / 50);
  const picked = pickSubjects(subjects, resources, 256, (subject, visit) =>
    visit(5000 + tenantOf(subject), 0),
  );
  const sizes = Array.from(
    { length: 100 },
    (_, tenant) => picked.filter((each) => tenantOf(each) === tenant).length,
  );
  expect(sizes.filter((size) => size >= 40).length).toBeGreaterThanOrEqual(3);
});

it("filters a route's rows where having such a row anywhere would pass for a guard", async () => {
  // Each user has two seats, and is an admin in one at most.
  const seats = Array.from({ length: 120 }, (_, i) => ({
    user: (i % 60) + 1,
    team: ((i + Math.floor(i / 60)) % 10) + 1,
    isAdmin: i < 30,
    isLive: i % 7 > 1,
  }));
  const { leads, textOf } = await search({
    users: [["id"], ...seats.slice(0, 60).map(({ user }) => [user])],
    teams: [["id"], ...seats.slice(0, 10).map(({ team }) => [team])],
    seats: [
      ["id", "user_id", "team_id", "is_admin", "is_live"],
      ...seats.map((seat, i) => [i + 1, ...Object.values(seat)]),
    ],
    acl: [
      ["subject", "resource", "action"],
      ...seats.map(({ user, team }) => [`users:${user}`, `teams:${team}`, "view"]),
      ...seats
        .filter((seat) => seat.isAdmin && seat.isLive)
        .map(({ user, team }) => [`users:${user}`, `teams:${team}`, "delete"]),
    ],
  });
  expect(textOf(leads.valid)).toMatch(/ and is_admin = true and is_live = true\]/);
  expect(leads.valid.flatMap((rule) => rule.subjectCondition)).toEqual([]);
});

it("joins a route that keeps nobody out until its rows are filtered", async () => {
  // Teams are drawn from their lab, so whoever has a folder shared is a member of its lab.
  const random = seededRandom(1);
  const numbers = (length) => Array.from({ length }, (_, i) => i + 1);
  const [users, labs, teams, folders] = [60, 3, 18, 90].map(numbers);
  const labOf = (teamOrFolder) => (teamOrFolder % labs.length) + 1;
  const memberships = users.flatMap((user) =>
    random
      .sample(labs, 2)
      .map((lab) => ({ user, lab, role: random.pick(["scientist", "student", "guest"]) })),
  );
  const seats = teams.flatMap((team) => {
    const members = memberships.filter(({ lab }) => lab === labOf(team));
    return random.sample(members, 5).map(({ user, role }) => ({ user, team, role }));
  });
  const shares = folders.flatMap((folder) => {
    const near = teams.filter((team) => labOf(team) === labOf(folder));
    return random.sample(near, 2).map((team) => ({ folder, team, access: random.pick(["read", "write"]) }));
  });
  const grants = shares
    .filter(({ access }) => access === "write")
    .flatMap(({ folder, team }) =>
      seats
        .filter((seat) => seat.team === team && seat.role === "scientist")
        .map(({ user }) => [`users:${user}`, `folders:${folder}`, "add"]),
    );
  const { leads, acl, textOf } = await search({
    users: [["id"], ...users.map((id) => [id])],
    labs: [["id"], ...labs.map((id) => [id])],
    teams: [["id", "lab_id"], ...teams.map((id) => [id, labOf(id)])],
    folders: [["id", "lab_id"], ...folders.map((id) => [id, labOf(id)])],
    memberships: [["user_id", "lab_id", "role"], ...memberships.map(Object.values)],
    seats: [["user_id", "team_id"], ...seats.map(({ user, team }) => [user, team])],
    shares: [["folder_id", "team_id", "access"], ...shares.map(Object.values)],
    acl: [["subject", "resource", "action"], ...grants],
  });
  expect(leads.valid).toHaveLength(1);
  expect(textOf(leads.valid)).toMatch(/subject in resource\.lab\.scientists/);
  expect(verify(leads.valid, acl).exact).toBe(true);
});

it("writes no condition that a narrower one implies", async () => {
  const states = ["draft", "submitted", "signed", "void", "lost"];
  const entries = Array.from({ length: 200 }, (_, i) => ({
    id: i + 1,
    witness: (i % 37) + 1,
    state: states[i % 5],
  }));
  const grantsIn = (action, some) =>
    entries
      .filter(({ state }) => some.includes(state))
      .map(({ id, witness }) => [`users:${witness}`, `entries:${id}`, action]);
  const { leads } = await search({
    users: [["id"], ...entries.slice(0, 37).map(({ id }) => [id])],
    entries: [
      ["id", "user_id", "author_id", "state"],
      ...entries.map(({ id, witness, state }) => [id, witness, ((id * 7) % 37) + 1, state]),
    ],
    acl: [
      ["subject", "resource", "action"],
      ...grantsIn("read", ["submitted", "signed"]),
      ...entries
        .filter(({ id }) => id % 5 === 0)
        .map(({ id }) => [`users:${((id * 7) % 37) + 1}`, `entries:${id}`, "read"]),
      ...grantsIn("sign", ["submitted"]),
    ],
  });
  const signing = leads.valid.filter(({ actions }) => actions.includes("sign"));
  expect(signing.map((rule) => rule.resourceCondition.map(({ value }) => value))).toEqual([[["submitted"]]]);
});
