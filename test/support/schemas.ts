// Small applications, each in one style that real ones have. A seed gives other rows under the same policy.
import { seededRandom } from "@orebac/model";

function tools(seed) {
  const random = seededRandom(seed);
  const below = (bound) => random.integer(0, bound - 1);
  const pick = (list) => list[below(list.length)];
  const rows = (count, make) => Array.from({ length: count }, (_, i) => ({ id: i + 1, ...make(i + 1) }));
  return { below, pick, rows };
}

/** The tables as rows of text, with the ACL that `allows` gives on `resources`. */
function withAcl(tables, resources, actions, allows) {
  const acl = tables.users.flatMap((user) =>
    tables[resources].flatMap((resource) =>
      actions
        .filter((action) => allows(user, resource, action))
        .map((action) => ({ subject: `users:${user.id}`, resource: `${resources}:${resource.id}`, action })),
    ),
  );
  const asRows = (rows) => [Object.keys(rows[0]), ...rows.map((row) => Object.values(row))];
  return Object.fromEntries(Object.entries({ ...tables, acl }).map(([name, rows]) => [name, asRows(rows)]));
}

/** Users in groups, and projects. One user in six is inactive. */
function people({ below, pick, rows }) {
  const users = rows(60, (id) => ({
    name: `user ${id}`,
    is_active: id % 6 !== 0,
    locale: pick(["en", "de"]),
  }));
  const groups = rows(12, (id) => ({ name: `group ${id}` }));
  const projects = rows(40, (id) => ({ name: `project ${id}`, colour: pick(["red", "green", "blue"]) }));
  const seats = rows(110, () => ({ user_id: 1 + below(60), group_id: 1 + below(12) }));
  const groupsOf = (user) => seats.filter((seat) => seat.user_id === user.id).map((seat) => seat.group_id);
  return { tables: { users, groups, projects, seats }, groupsOf };
}

export const SCHEMAS = {
  /** A lookup of many permissions, of which two are used, behind a guard. */
  lookup(seed) {
    const made = tools(seed);
    const { tables, groupsOf } = people(made);
    const models = ["project", ...Array.from({ length: 20 }, (_, i) => `model${i}`)];
    const names = models.flatMap((model) => ["view", "change", "delete"].map((verb) => `${verb}_${model}`));
    const permissions = made.rows(names.length, (id) => ({ codename: names[id - 1] }));
    const shares = made.rows(160, () => ({
      group_id: 1 + made.below(12),
      project_id: 1 + made.below(40),
      permission_id: 1 + made.below(3),
    }));
    const allows = (user, project, action) =>
      user.is_active &&
      shares.some(
        (share) =>
          share.project_id === project.id &&
          groupsOf(user).includes(share.group_id) &&
          names[share.permission_id - 1] === `${action}_project`,
      );
    return withAcl({ ...tables, permissions, shares }, "projects", ["view", "change"], allows);
  },

  /** One group's denial overrides the others' grants. */
  denial(seed) {
    const made = tools(seed);
    const { tables, groupsOf } = people(made);
    const rights = made.rows(170, () => ({
      group_id: 1 + made.below(12),
      project_id: 1 + made.below(40),
      effect: made.pick(["allow", "allow", "block"]),
    }));
    const allows = (user, project) => {
      const own = rights.filter(
        (right) => right.project_id === project.id && groupsOf(user).includes(right.group_id),
      );
      return own.length > 0 && own.every(({ effect }) => effect === "allow");
    };
    return withAcl({ ...tables, rights }, "projects", ["read"], allows);
  },

  /** A user's own entry overrides those of their groups. */
  override(seed) {
    const made = tools(seed);
    const { tables, groupsOf } = people(made);
    const entry = () => ({ project_id: 1 + made.below(40), role: made.pick(["editor", "viewer"]) });
    const members = made.rows(300, () => ({ user_id: 1 + made.below(60), ...entry() }));
    const shares = made.rows(120, () => ({ group_id: 1 + made.below(12), ...entry() }));
    const allows = (user, project) => {
      const here = (rows) => rows.filter((row) => row.project_id === project.id);
      const own = here(members).filter((row) => row.user_id === user.id);
      const deciding =
        own.length > 0 ? own : here(shares).filter((row) => groupsOf(user).includes(row.group_id));
      return deciding.some(({ role }) => role === "editor");
    };
    return withAcl({ ...tables, members, shares }, "projects", ["edit"], allows);
  },

  /** A right on everything, which takes two conditions on one row and one beyond it. */
  subscription(seed) {
    const made = tools(seed);
    const { tables } = people(made);
    const plans = made.rows(6, (id) => ({ name: `plan ${id}`, has_exports: id % 2 === 0 }));
    const subscriptions = made.rows(130, () => ({
      user_id: 1 + made.below(60),
      plan_id: 1 + made.below(6),
      state: made.pick(["running", "lapsed"]),
    }));
    const allows = (user) =>
      subscriptions.some(
        (row) => row.user_id === user.id && row.state === "running" && row.plan_id % 2 === 0,
      );
    return withAcl({ ...tables, plans, subscriptions }, "projects", ["export"], allows);
  },

  /** A route and a comparison in one rule. */
  clearance(seed) {
    const made = tools(seed);
    const { tables, groupsOf } = people(made);
    const users = tables.users.map((user) => ({ ...user, clearance: made.below(9) }));
    const files = made.rows(90, () => ({ group_id: 1 + made.below(12), level: made.below(9) }));
    const allows = (user, file) => groupsOf(user).includes(file.group_id) && user.clearance >= file.level;
    return withAcl({ ...tables, users, files }, "files", ["open"], allows);
  },

  /** Everybody gets what the built-in guest is given. */
  proxy(seed) {
    const made = tools(seed);
    const projects = made.rows(60, (id) => ({ name: `project ${id}` }));
    const users = made.rows(50, (id) => ({ name: `user ${id}`, kind: id === 1 ? "guest" : "person" }));
    const members = made.rows(400, (id) => ({
      user_id: id <= 24 ? 1 : 2 + made.below(49),
      project_id: 1 + made.below(60),
      role: made.pick(["writer", "reader"]),
    }));
    const writes = (id, project) =>
      members.some((row) => row.user_id === id && row.project_id === project.id && row.role === "writer");
    const allows = (user, project) =>
      user.kind === "person" && (writes(user.id, project) || writes(1, project));
    return withAcl({ users, projects, members }, "projects", ["post"], allows);
  },
};
