import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { mine as mineByCover } from "@orebac/cover";
import { mine } from "@orebac/engine";
import { verify } from "@orebac/evaluator";
import { loadDataset } from "@orebac/formats";
import { printRules } from "@orebac/grammar";
import { mine as mineGreedily } from "@orebac/greedy";
import { seededRandom } from "@orebac/model";
import { adoptRelations, followLeads } from "@orebac/routes";
import { describe, expect, it } from "vitest";
import { folderOf } from "../packages/formats/test/scratch.js";

/** The folder of a database that `build` fills, with the grants that it allows. */
function database(build, seed) {
  const random = seededRandom(seed);
  const tables = {};
  const grants = new Set();
  const add = (table, columns = {}) => {
    tables[table] ??= [];
    const row = { id: tables[table].length + 1, ...columns };
    tables[table].push(row);
    return row;
  };
  const many = (table, count, columns = () => ({})) =>
    Array.from({ length: count }, (_, i) => add(table, columns(i)));
  const allow = (user, type, { id }, ...actions) => {
    for (const action of actions) grants.add(`User:${user},${type}:${id},${action}`);
  };
  build({ random, add, many, allow, idOf: (rows) => random.pick(rows).id });
  const csv = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n");
  return folderOf({
    ...Object.fromEntries(Object.entries(tables).map(([name, rows]) => [`${name}.csv`, csv(rows)])),
    "acl.csv": ["subject,resource,action", ...grants].join("\n"),
  });
}

/** Mines one database, and requires the saved policy to be exact on another. */
async function policyOf(build, options = {}) {
  const { acl, objects, notes } = await loadDataset([database(build, 1)]);
  const { rules } = await mine(acl, options);
  const text = printRules(rules, objects.classes);
  const policy = join(folderOf({}), "p.oral");
  writeFileSync(policy, text);
  const other = await loadDataset([database(build, 2)], { policy });
  expect(verify(other.policy, other.acl).exact, text).toBe(true);
  return { text, rules, notes };
}

function seats({ random, add, many, allow }) {
  const users = many("users", 30);
  for (const board of many("boards", 30)) {
    for (const { id } of random.sample(users, 6)) {
      const role = random.pick(["chair", "member", "guest"]);
      const revoked_at = random.integer(0, 3) === 0 ? `2024-01-01 10:${random.integer(10, 59)}:00` : "";
      add("seats", { board_id: board.id, user_id: id, role, revoked_at });
      if (revoked_at) continue;
      allow(id, "Board", board, "read");
      if (role !== "guest") allow(id, "Board", board, "vote");
    }
  }
}

/** With one grant that no rule gives, and columns enough to fit it by chance. */
function seatsWithFlags(tools) {
  const random = seededRandom(3);
  const flags = () =>
    Object.fromEntries(Array.from({ length: 610 }, (_, i) => [`flag${i}`, random.pick([true, false])]));
  seats({
    ...tools,
    many: (table, count) => tools.many(table, count, table === "boards" ? flags : undefined),
  });
  tools.allow(1, "Board", { id: 1 }, "veto");
}

describe("relations are inferred", () => {
  it.each(["cover", "greedy"])("from a role and a soft deletion, for %s", async (algorithm) => {
    const { text, rules } = await policyOf(seats, { algorithm });
    expect(rules).toHaveLength(2);
    expect(text).toContain("Seat[board = this and hasRevokedAt = false].user");
    expect(text).toContain("role in {chair, member}");
  });

  it("from what a role permits, and not from its id", async () => {
    const { text, rules } = await policyOf(({ random, add, many, allow }) => {
      const permissions = ["open", "close", "audit"].map((name) => add("permissions", { name }));
      const users = many("users", 30);
      const roles = many("roles", 8).map(({ id }) => ({ id, permits: random.sample(permissions, 2) }));
      for (const { id, permits } of roles)
        for (const each of permits) add("role_permissions", { role_id: id, permission_id: each.id });
      for (const vault of many("vaults", 25)) {
        for (const { id } of random.sample(users, 5)) {
          const role = random.pick(roles);
          add("postings", { vault_id: vault.id, user_id: id, role_id: role.id });
          allow(id, "Vault", vault, ...role.permits.map(({ name }) => name));
        }
      }
    });
    expect(rules).toHaveLength(3);
    expect(text).toContain("role.permissions.name contains audit");
  });

  it("along a route with a hierarchy at each end", async () => {
    const { text, rules } = await policyOf(({ random, add, many, allow, idOf }) => {
      const forest = (table, count) =>
        many(table, count, (i) => ({ parent_id: i < 5 ? "" : random.integer(1, i) }));
      const above = (rows, id) => (id ? [id, ...above(rows, rows[id - 1].parent_id)] : []);
      const [users, units, shelves] = [many("users", 40), forest("units", 16), forest("shelves", 30)];
      const staff = users.map(({ id }) => add("jobs", { user_id: id, unit_id: idOf(units) }));
      staff.push(...many("jobs", 9, () => ({ user_id: idOf(users), unit_id: idOf(units) })));
      const loans = many("loans", 24, () => ({ shelf_id: idOf(shelves), unit_id: idOf(units) }));
      for (const book of many("books", 80, () => ({ shelf_id: idOf(shelves) })))
        for (const loan of loans.filter(({ shelf_id }) => above(shelves, book.shelf_id).includes(shelf_id)))
          for (const job of staff.filter(({ unit_id }) => above(units, unit_id).includes(loan.unit_id)))
            allow(job.user_id, "Book", book, "read");
    });
    expect(rules).toHaveLength(1);
    expect(text).toContain("subject.units.parent* intersects resource.shelf.parent*.units");
  });

  it("for a table that only takes access away", async () => {
    const { text } = await policyOf(({ random, add, many, allow, idOf }) => {
      const users = many("users", 20);
      const bans = users.flatMap(({ id }) =>
        random.sample(users, 3).map((other) => add("bans", { banner_id: id, banned_id: other.id })),
      );
      for (const post of many("posts", 60, () => ({ author_id: idOf(users) })))
        for (const { id } of users)
          if (!bans.some((ban) => ban.banner_id === post.author_id && ban.banned_id === id))
            allow(id, "Post", post, "view");
    });
    expect(text).toContain("subject not in resource.author.bannedUsers");
  });

  it("for a table that describes the subject", async () => {
    const { text } = await policyOf(({ random, add, many, allow }) => {
      const printers = many("printers", 10);
      for (const { id } of many("users", 40)) {
        for (const badge of random.sample(["admin", "night", "visitor", "fire"], 2)) {
          add("user_badges", { user_id: id, badge });
          if (badge === "admin") for (const printer of printers) allow(id, "Printer", printer, "reset");
        }
      }
    });
    expect(text).toMatch(/subject\.badges(\.badge)? contains admin/);
  });
});

describe("the leads of tables", () => {
  const relationsIn = ({ classes }) =>
    classes.names.flatMap((name) => classes.fields(name)).filter(({ relation }) => relation);

  it.each([
    ["cover", mineByCover],
    ["greedy", mineGreedily],
  ])("are sought by %s alone, and not by loading", async (_, mineAlone) => {
    const { acl, objects } = await loadDataset([database(seats, 1)]);
    expect(relationsIn(objects)).toEqual([]);
    expect((await mineAlone(acl)).rules).toHaveLength(2);
    expect(relationsIn(objects)).not.toEqual([]);
  });

  it("are kept without a search, and not called proved", async () => {
    const { acl } = await loadDataset([database(seats, 1)]);
    expect((await mineByCover(acl)).statistics).toMatchObject({
      candidates: 0,
      provedBest: false,
      grantsById: 0,
    });
  });

  it("are not sought where plain paths explain the ACL", async () => {
    const folder = database(({ many, allow, idOf }) => {
      const users = many("users", 20);
      for (const post of many("posts", 60, () => ({ user_id: idOf(users) })))
        allow(post.user_id, "Post", post, "edit");
    }, 1);
    const { acl, objects } = await loadDataset([folder]);
    expect((await mine(acl)).rules).toHaveLength(1);
    expect(objects.suggestedRules).toEqual([]);
  });

  it("are not sought between tables that nothing joins", async () => {
    const folder = database(({ many, allow }) => {
      const printers = many("printers", 10);
      for (const { id, shift } of many("users", 20, (i) => ({ shift: i % 2 ? "day" : "night" })))
        if (shift === "day") for (const printer of printers) allow(id, "Printer", printer, "use");
    }, 1);
    expect(await followLeads((await loadDataset([folder])).acl)).toBeUndefined();
  });

  it("are kept over a large catalogue, though they leave a grant", async () => {
    const leads = await followLeads((await loadDataset([database(seats, 1)])).acl);
    const { acl, objects } = await loadDataset([database(seatsWithFlags, 1)]);
    adoptRelations(objects, leads);
    const { rules, statistics } = await mineByCover(acl, { leads });
    expect(statistics.candidates).toBe(0);
    expect(rules).toEqual(expect.arrayContaining(leads.valid));
    expect(verify(leads.valid, acl).exact).toBe(false);
  });

  it("keep to the user's limits", async () => {
    const { acl } = await loadDataset([database(seats, 1)]);
    const { rules } = await mineByCover(acl, { limits: { maxTotalPathLength: 0 } });
    expect(rules.flatMap(({ constraint }) => constraint)).toEqual([]);
  });

  it("give way to an exact list if the search is stopped at once", async () => {
    const { acl } = await loadDataset([database(seats, 1)]);
    const { rules, statistics } = await mineByCover(acl, { signal: AbortSignal.abort() });
    expect(statistics.stoppedEarly).toBe(true);
    expect(verify(rules, acl).exact).toBe(true);
  });
});

it("a reference that fits two tables is a doubt, which a reading of one line settles", async () => {
  const folder = database(({ many, allow, idOf }) => {
    const users = many("users", 30);
    const depots = many("depots", 30, () => ({ manager_id: idOf(users) }));
    many("carriers", 29, () => ({ manager_id: idOf(users) }));
    for (const parcel of many("parcels", 60, () => ({ origin_id: idOf(depots.slice(0, 29)) })))
      allow(depots[parcel.origin_id - 1].manager_id, "Parcel", parcel, "trace");
  }, 1);
  const { brief } = await loadDataset([folder]);
  expect(brief.notes.join("\n")).toMatch(
    /a guess: parcels.origin_id refers to Carrier, .* also fits .*Depot/,
  );
  const reading = folderOf({ "reading.oral": "expect class Parcel { origin: Depot from origin_id }" });
  const { acl, objects } = await loadDataset([folder, reading]);
  expect(printRules((await mine(acl)).rules, objects.classes)).toContain("subject = resource.origin.manager");
});
