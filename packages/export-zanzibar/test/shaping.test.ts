import { parsePolicy } from "@orebac/grammar";
import { printDataset } from "@orebac/grammar/printer";
import { seededRandom } from "@orebac/model";
import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import { masked } from "../../../test/support/masked.js";
import { forMovingPolicies } from "../../../test/support/moving-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { exportOpenFga, exportSpiceDb } from "../src/index.js";
import { lower } from "../src/lowering/lower.js";
import { Naming } from "../src/naming/naming.js";
import { writeModel } from "../src/openfga/model.js";
import { parseModel } from "../src/openfga/parsed.js";
import { reshape } from "../src/shaping/reshape.js";
import { SPICEDB_IDS } from "../src/spicedb/relationship.js";
import { interpret } from "./interpreter.js";
import { disagreements, disagreementsOf, language, samples } from "./policies.js";

const RUNS = Number(process.env.OREBAC_SEEDS ?? 40);

const CLASSES = `class Role {} class User { active: Boolean, banned: Boolean, groups: Group* }
  class Group { parent: Group? } class Folder { parent: Folder?, owner: User } class Doc { folder: Folder }
  class Share { folder: Folder, user: User?, group: Group?, role: Role? }
  relation Folder.granteeUsers = Share[folder = this].user;
  relation Folder.granteeGroups = Share[folder = this].group;
  relation Folder.editors = Share[folder = this and role = editor].user;
  relation Folder.editorGroups = Share[folder = this and role = editor].group;
  relation Folder.staff = Share[folder = this and role in {editor, admin}].user;
  relation Folder.unpaid = Share[folder = this and role != admin].user;
  Role editor {} Role admin {} Role viewer {}`;

const users = (field, from = "folder.parent*.") => `subject in resource.${from}${field}`;
const groups = (field, from = "folder.parent*.") =>
  `subject.groups.parent* intersects resource.${from}${field}`;
const permit = (action, when, type = "Doc") => `permit User to ${action} on ${type} when ${when};`;
const DRIVE = [
  permit("read, write", users("owner")),
  ...[users("granteeUsers"), groups("granteeGroups")].map((when) => permit("read", when)),
  ...[users("editors"), groups("editorGroups")].map((when) => permit("write", when)),
];

/** Rules over shares, nested groups and folders, which the general generator seldom makes. */
function sharing(seed, { rules = undefined, hasCycles = false, hasUnknowns = false } = {}) {
  const random = seededRandom(seed);
  const pick = (items) => random.pick(items);
  const some = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const any = (prefix) => `${prefix}${pick([0, 1, 2, 3])}`;
  const parent = (prefix, at) =>
    hasCycles ? `parent: ${any(prefix)}` : at > 0 ? `parent: ${prefix}${pick(some(at, Number))}` : "";
  const flag = () => pick([true, false]);
  const objects = [
    ...some(4, (at) => `User u${at} { active: ${flag()}, banned: ${flag()}, groups: {${any("g")}} }`),
    ...some(4, (at) => `Group g${at} { ${parent("g", at)} } Doc d${at} { folder: f${at} }`),
    ...some(4, (at) => `Folder f${at} { owner: ${any("u")}, ${parent("f", at)} }`),
    ...some(8, (at) => {
      const role = pick(["role: editor", "role: editor", "role: admin", "role: viewer", ""]);
      return `Share s${at} { folder: ${any("f")}, ${pick([`user: ${any("u")}`, `group: ${any("g")}`])}, ${role} }`;
    }),
  ];
  const drawn = some(5, () => {
    const [type, from] = pick([
      ["Doc", "folder.parent*."],
      ["Doc", "folder.parent*."],
      ["Folder", "parent*."],
      ["Folder", "parent+."],
    ]);
    const action = pick(["read", "read", "write"]);
    const guard = pick([
      "",
      "",
      " and subject.active = true",
      " and subject.active = true and subject.banned = false",
      ` and subject not in resource.${from}editors`,
    ]);
    const [direct, nested] = [
      users(pick(["granteeUsers", "editors", "staff", "unpaid", "owner"]), from),
      groups(pick(["granteeGroups", "editorGroups"]), from),
    ];
    return pick([[direct], [nested], [direct, nested]])
      .map((when) => permit(action, when + guard, type))
      .join(" ");
  });
  // In the text, so that the relations are computed from what is known.
  const known = objects.map((line) =>
    line.replace(/: \w+/g, (value) => (hasUnknowns && random.chance(0.15) ? ": ?" : value)),
  );
  const text = [CLASSES, ...known, ...(rules ?? drawn)].join("\n").replaceAll(",  }", " }");
  return { ...parsePolicy(text, { language }), formatVersion: 3 };
}

/** What SpiceDB's lint `arrow-references-relation` reports. */
function arrowsToRelations(types) {
  return types.flatMap(({ relations, permissions }) =>
    [...JSON.stringify(permissions).matchAll(/\{"kind":"arrow","relation":"\w+","target":"\w+"\}/g)]
      .map(([text]) => JSON.parse(text))
      .filter(({ relation, target }) => {
        const [{ type }] = relations.find(({ name }) => name === relation).subjects;
        return !types.find(({ name }) => name === type).permissions.some(({ name }) => name === target);
      }),
  );
}

async function expectExact(policy, earlier = policy.objects) {
  const shaped = (objects, target) => reshape(lower({ ...policy, objects }), objects, target);
  const model = shaped(policy.objects, "spicedb");
  expect(model.types).toEqual(shaped(earlier, "spicedb").types);
  expect(arrowsToRelations(new Naming(model, SPICEDB_IDS).types)).toEqual([]);
  const answer = interpret(model, model.relationships());
  const wrong = disagreements(policy, (requests) =>
    requests.map(model.checkOf).map((check) => check !== undefined && answer(check)),
  );
  if (wrong.length > 0) expect(wrong, printDataset(policy)).toEqual([]);
  expect(model.reach().depth).toBeGreaterThan(0);
  await parseModel(writeModel(new Naming(shaped(policy.objects, "openfga"), SPICEDB_IDS)));
}

it(
  "random policies keep their meaning, pass OpenFGA's validator, and have no arrow to a relation",
  () =>
    forMovingPolicies(
      swept(RUNS),
      { awkward: true, size: 3, samples, language },
      ({ rules, before, after }, seed) =>
        expectExact({ objects: seed % 2 === 0 ? masked(after, seed) : after, rules }, before),
    ),
  RUNS * 1000,
);

it(
  "so do random policies of shares, with cycles and unknown values",
  async () => {
    for (let seed = 1; seed <= swept(RUNS); seed++) {
      const policy = sharing(seed, {
        hasUnknowns: seed % 3 === 0,
        hasCycles: seed % 2 === 0,
        rules: seed % 5 === 0 ? DRIVE : undefined,
      });
      await expectExact(policy, sharing(seed + 1).objects);
    }
  },
  RUNS * 1000,
);

it.each([
  ["SpiceDB", exportSpiceDb],
  ["OpenFGA", exportOpenFga],
])(
  "%s answers every request of such policies as ORAL does",
  async (_, write) => {
    for (let seed = 1; seed <= swept(RUNS / 10); seed++) {
      const policy = sharing(seed, { rules: seed === 1 ? DRIVE : undefined });
      expect(await disagreementsOf(policy, await write(policy))).toEqual([]);
    }
  },
  RUNS * 1000,
);

it("moves a deployment from the literal model, by --since", async () => {
  const policy = sharing(1, { rules: DRIVE });
  const literal = exportSpiceDb({ ...policy, formatVersion: 2 });
  const since = workspace(Object.fromEntries(literal.files)).path("");
  expect(await disagreementsOf(policy, exportSpiceDb({ ...policy, options: { since } }))).toEqual([]);
});

it("refuses groups that nest too deep, and answers on the deepest that it accepts", async () => {
  const nested = (links) => {
    const chain = Array.from({ length: links }, (_, at) => `Group g${at + 1} { parent: g${at} }`);
    const text = `${CLASSES} Group g0 {} ${chain.join(" ")} Folder f { owner: u } Doc d { folder: f }
      User u { active: true, banned: false } User v { active: true, banned: false, groups: {g${links}} }
      Share s { folder: f, group: g0, role: editor } ${DRIVE.join(" ")}`;
    return { ...parsePolicy(text, { language }), formatVersion: 3 };
  };
  expect(() => exportSpiceDb(nested(47))).toThrow("a chain of 47 links");
  expect(await disagreementsOf(nested(46), exportSpiceDb(nested(46)))).toEqual([]);
});

it("gives a drive one recursion for each action, and groups as subjects", () => {
  const schema = exportSpiceDb(sharing(1, { rules: DRIVE })).files.get("schema.zed");
  for (const line of [
    "relation member: user | group#member",
    "relation editors: user | group#member",
    "relation other_grantees: user | group#member",
    "permission read = folder->for_read",
    "permission for_read = owner + other_grantees + editors + parent->for_read",
    "permission for_write = owner + editors + parent->for_write",
  ])
    expect(schema).toContain(`  ${line}\n`);
});

it("stores an editor's share once", () => {
  const policy = parsePolicy(
    `${CLASSES} User u { active: true, banned: false } Folder f { owner: u } Share s { folder: f, user: u, role: editor } ${DRIVE.join(" ")}`,
    { language },
  );
  const stored = exportSpiceDb({ ...policy, formatVersion: 3 }).files.get("relationships.yaml");
  expect(stored.match(/^ {2}folder:f#.*/gm)).toEqual([
    "  folder:f#owner@user:u",
    "  folder:f#editors@user:u",
  ]);
});

it("says a shared guard once", () => {
  const guarded = (when) =>
    permit("read", `${when} and subject.active = true and subject.banned = false`, "Folder");
  const rules = ["subject = resource.owner", users("editors", "")].map(guarded);
  const schema = exportSpiceDb(sharing(1, { rules })).files.get("schema.zed");
  expect(schema).toContain("permission read = (owner + editors) & policy->active_and_not_banned\n");
});

it.each([undefined, 1, 2])("leaves a policy of format %s its literal model", (formatVersion) => {
  const schema = exportSpiceDb({ ...sharing(1, { rules: DRIVE }), formatVersion }).files.get("schema.zed");
  expect(schema).toContain("permission inherited_editors = editors + parent->inherited_editors\n");
});
