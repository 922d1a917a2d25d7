import { seededRandom } from "@orebac/model";

const ACTIONS = ["read", "write", "share"];
const range = (count, name) => Array.from({ length: count }, (_, i) => name(i + 1));

/** Users, documents and grants. Unless it `isTiny`, every user, document and action has some. */
export function randomAcl(seed, isTiny = false) {
  const random = seededRandom(seed);
  const users = range(isTiny ? random.integer(2, 4) : 5 + random.integer(0, 8), (i) => `u${i}`);
  const docs = range(isTiny ? random.integer(2, 4) : 4 + random.integer(0, 8), (i) => `d${i}`);
  const share = isTiny ? random.pick([0.1, 0.2, 0.5, 0.9]) : 0.2 + 0.1 * random.integer(0, 5);
  const isAssured = (u, d, a) => !isTiny && (u === d || u + d <= 2 || u * d === 0) && (u + d) % 3 === a;
  const grants = users.flatMap((user, u) =>
    docs.flatMap((doc, d) =>
      ACTIONS.filter((_, a) => random.chance(share) || isAssured(u, d, a)).map((action) => [
        user,
        doc,
        action,
      ]),
    ),
  );
  const has = (user, doc, action) => grants.some((grant) => grant.join() === [user, doc, action].join());
  const held = (user, doc) => ACTIONS.filter((action) => has(user, doc, action));
  const pairs = users.flatMap((user) => docs.map((doc) => [user, doc]));
  const all = pairs.flatMap((pair) => ACTIONS.map((action) => [...pair, action]));
  const holders = (doc, action) => users.filter((user) => has(user, doc, action));
  const permissions = docs
    .flatMap((doc) => ACTIONS.map((action) => [doc, action]))
    .filter((each) => holders(...each).length > 0);
  return {
    users,
    docs,
    grants,
    has,
    held,
    pairs,
    all,
    holders,
    permissions,
    used: pairs.filter((pair) => held(...pair).length > 0),
  };
}

export const HEADER = ["user", "object", "permission"];
const listed =
  (join) =>
  ({ used, held }) => [HEADER, ...used.map((pair) => [...pair, join(held(...pair))])];
const perAction =
  (yes, no) =>
  ({ pairs, has }) => [
    ["user", "object", ...ACTIONS],
    ...pairs.map((pair) => [...pair, ...ACTIONS.map((action) => (has(...pair, action) ? yes : no))]),
  ];

export const SHAPES = {
  "no header": ({ grants }) => grants,
  "database grants": ({ grants }) => [
    ["grantor", "table_name", "grantee", "privilege_type", "is_grantable"],
    ...grants.map(([user, doc, action]) => ["admin", doc, user, action, "NO"]),
  ],
  "a folder report": ({ used, held }) => [
    ["#TYPE Report"],
    ["Path", "IdentityReference", "FileSystemRights", "AccessControlType", "IsInherited", "PropagationFlags"],
    ...used.map(([user, doc]) => [doc, user, held(user, doc).join(", "), "Allow", "False", "None"]),
    ...used.map(([user, doc]) => [doc, user, "own", "Allow", "False", "InheritOnly"]),
  ],
  "row numbers": ({ grants }) => [["", ...HEADER], ...grants.map((grant, i) => [i, ...grant])],
  "a principal's type": ({ grants }) => [
    ["principal_type", "principal", "object", "action"],
    ...grants.map((grant) => ["USER", ...grant]),
  ],
  "deleted rows": ({ all, has }) => [
    [...HEADER, "IsDeleted"],
    ...all.map((each) => [...each, String(!has(...each))]),
  ],
  "revoked rows": ({ all, has }) => [
    [...HEADER, "revoked_at"],
    ...all.map((each) => [...each, has(...each) ? "NULL" : "2025-01-31"]),
  ],
  "rows of no access": ({ pairs, held }) => [
    HEADER,
    ...pairs.map((pair, i) => [...pair, held(...pair).join(";") || ["None", "-", "N/A", "0"][i % 4]]),
  ],
  "everything, less denials": ({ all, has, docs, users }) => [
    [...HEADER, "effect"],
    ...docs.map((doc) => ["Everyone", doc, ACTIONS.join(";"), "allow"]),
    [users[0], "*", "*", "allow"],
    ...all
      .map((each) => [...each, has(...each) ? "allow" : "deny"])
      .filter(([, doc, , effect]) => effect === "deny" || doc === "d1"),
  ],
  "actions in braces": listed((actions) => `{${actions}}`),
  "actions on lines": listed((actions) => actions.join("\n")),
  "actions as Python prints them": listed((actions) => `['${actions.join("', '")}']`),
  "users in a cell": ({ permissions, holders }) => [
    ["object", "permission", "users"],
    ...permissions.map((each) => [...each, holders(...each).join("; ")]),
  ],
  "a column of 1 and 0 for each action": perAction(1, 0),
  "a column of ticks for each action": perAction("✓", ""),
  "a matrix of actions": ({ users, docs, held }) => [
    ["user", ...docs],
    ...users.map((user) => [user, ...docs.map((doc) => held(user, doc).join(", "))]),
  ],
  "a matrix with the users across": ({ users, docs, held }) => [
    ["resource", ...users],
    ...docs.map((doc) => [doc, ...users.map((user) => held(user, doc).join("|") || "-")]),
  ],
  "a matrix with a row for each action": ({ users, docs, has }) => [
    ["user", "action", ...docs],
    ...users.flatMap((user) =>
      ACTIONS.map((action) => [user, action, ...docs.map((doc) => (has(user, doc, action) ? "Y" : "N"))]),
    ),
  ],
  "Casbin's lines": ({ permissions, holders }) =>
    permissions.flatMap((each, i) => [
      ["p", `outer${i}`, ...each],
      ["g", `inner${i}`, `outer${i}`],
      ["g", `outer${i}`, `inner${i}`],
      ...holders(...each).map((user) => ["g", user, `inner${i}`]),
    ]),
};

/** These have no actions, so they say only who has any access. */
const SHAPES_OF_ACCESS = {
  "two columns": ({ used }) => [["user", "permission"], ...used],
  "two columns with no header": ({ used }) => used,
  "yes or no": ({ pairs, held }) => [
    ["user", "object", "access"],
    ...pairs.map((pair) => [...pair, held(...pair).length > 0 ? "Yes" : "No"]),
  ],
  "a matrix of marks": ({ users, docs, held }) => [
    ["", ...docs],
    ...users.map((user) => [user, ...docs.map((doc) => (held(user, doc).length > 0 ? "X" : ""))]),
  ],
  "a list on each line": ({ users, docs, held }) =>
    users.map((user) => [user, ...docs.filter((doc) => held(user, doc).length > 0)]),
};

export const tablesOf = ({ users, docs }) => ({
  users: [["id", "login"], ...users.map((user) => [user, `${user}x`])],
  docs: [["id", "open"], ...docs.map((doc) => [doc, "yes"])],
});
export const lines = (grants) => grants.map((grant) => grant.join(" ")).sort();

/** The name of each shape, the ACL's rows in it, and the grants that those hold. */
export const casesOf = (acl) => [
  ...Object.entries(SHAPES).map(([name, shape]) => [name, shape(acl), lines(acl.grants)]),
  ...Object.entries(SHAPES_OF_ACCESS).map(([name, shape]) => [
    name,
    shape(acl),
    lines(acl.used.map((pair) => [...pair, "access"])),
  ]),
];
