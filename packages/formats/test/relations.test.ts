import { join } from "node:path";
import { randomPolicy } from "@orebac/conformance";
import { builtinWriters, loadDataset, loadRules, writeAclCsv, writeTables } from "@orebac/formats";
import { parsePolicy, printClasses, printDataset, printRules } from "@orebac/grammar";
import { bundledExtensions } from "@orebac/grammar/extensions";
import {
  addRelation,
  Language,
  meaningOf,
  membersOf,
  navigate,
  normalizeRules,
  preambleOf,
  satisfiesCondition,
  seededRandom,
  typePath,
} from "@orebac/model";
import { withReverseFields } from "@orebac/tables";
import { describe, expect, it } from "vitest";
import { swept } from "../../../test/support/sweep.js";
import { randomRule } from "../../conformance/src/random-rule.js";
import { faultsOf, folderOf, load } from "./scratch.js";

const grantsIn = (objects, rules) => writeAclCsv(meaningOf(objects, rules)).split("\n").slice(1, -1);
const saved = (text, name = "p.oral") => join(folderOf({ [name]: text }), name);

const MODEL = `class Team {} class Role {} class User { team: Team? }
class Group { members: User*, parent: Group? }
class Seat { team: Team, user: User, role: Role, active: Boolean }
Team t1 {} Team t2 {} Role admin {} Role this {} User ann { team: t1 } User bo {}
Group g1 { members: {ann} } Group g2 { members: {bo}, parent: g1 }
Seat s1 { team: t1, user: ann, role: admin, active: true }
Seat s2 { team: t1, user: bo, role: this, active: true }
Seat s3 { team: t2, user: bo, role: admin, active: false }
`;
const ADMINS = "relation Team.admins = Seat[team = this and role = admin].user;\n";
const OTHERS = "relation Team.admins = Seat[team = this and role != admin].user;\n";
const RULE = "permit User to edit on Team\n  when subject in resource.admins;\n";
const TABLES = {
  "users.csv": "id,name\nann,A\nbo,B\n",
  "teams.csv": "id,name\nt1,One\nt2,Two\n",
  "seats.csv": "id,team_id,user_id,role,rank\ns1,t1,ann,admin,1\ns2,t1,bo,guest,2\ns3,t2,bo,admin,2\n",
};
const BY_ADMINS = ["ann,t1,edit", "bo,t2,edit"];

describe("a relation", () => {
  it.each([
    ["Seat[team = this and role = admin].user", ["ann", "bo"]],
    ["Seat[active = true ∧ team = this].user", ["ann bo", ""]],
    ['Seat[team = this and role = "this"].user', ["bo", ""]],
    ["Seat[team = this and user.team not in {t1}]", ["s2", "s3"]],
    ["User[team = this].groups.parent*", ["g1", ""]],
  ])("holds what %s says, and prints so", (definition, members) => {
    const groups = "use negation, closure; relation User.groups = Group[members contains this];";
    const first = parsePolicy(`${MODEL} ${groups} relation Team.r = ${definition};`);
    for (const { objects } of [first, parsePolicy(printDataset(first))])
      expect(objects.instances("Team").map(({ fields }) => (fields.get("r") ?? []).join(" "))).toEqual(
        members,
      );
  });

  it.each([
    ["Tem.r = Seat[team = this];", 10, 'unknown class "Tem"; did you mean "Team"?'],
    ["Team.r = Sea[team = this];", 19, 'unknown class "Sea"'],
    ["Team.r = Seat[tem = this];", 24, 'unknown field "tem"'],
    ["Team.r = Seat[user = this];", 24, "has the type User, and cannot hold this Team"],
    ["Team.r = Seat[team contains this];", 24, 'write "team = this"'],
    ["Team.r = Seat[role = admin];", 24, "needs a link"],
    ["Team.r = Seat[user.team = this];", 24, "one field, not a path"],
    ["Team.r = Seat[team = this and role = this];", 40, "has one link"],
    ["Team.r = Seat[team = this and active = 3];", 40, 'not "3"'],
    ["Team.r = Seat[team = this].active;", 37, "holds objects"],
    ["Team.r = Seat[team = this].team.r;", 37, "not defined yet"],
    ["Team.r = Seat[team = this].team.s; relation Team.s = User[team = this];", 37, "not defined yet"],
    ["Team.r = Seat[team = this]; relation Team.r = User[team = this];", 47, "defined already"],
    ["User.team = Seat[user = this].team;", 10, 'has a field "team" already'],
    ["Team.id = Seat[team = this];", 10, "cannot name a relation"],
    ["Team.r = Seat(team = this);", 23, "a relation reads"],
  ])("refuses %s", async (text, column, message) => {
    expect(await faultsOf(load({ "m.oral": MODEL, "p.oral": `relation ${text}` }))).toMatchObject([
      { line: 1, column, message: expect.stringContaining(message) },
    ]);
  });

  it("warns of an id that names nothing", async () => {
    const { warnings } = await load({ "m.oral": MODEL + ADMINS.replace("= admin", "= admn") });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('unknown Role object "admn"') }]);
  });

  it("leaves its words free as names", () => {
    const { objects, rules } = parsePolicy(`class use { relation: relation } class relation {}
      relation this {} use use { relation: this } permit use to use on use when subject.relation = this;`);
    expect(grantsIn(objects, rules)).toEqual(["use,use,use"]);
  });

  it("is written only if the rules use it, with what it expects", async () => {
    const unused = "relation User.seats = Seat[user = this and rank = 2];";
    const { objects, rules } = await load({ ...TABLES, "p.oral": ADMINS + unused + RULE });
    const expected = `expect class Seat from seats key id {
  role: Role from role as category,
  team: Team from team_id,
  user: User from user_id,
}
expect class Team from teams key id {}
expect class User from users key id {}
`;
    expect(printRules(rules, objects.classes)).toBe([expected, ADMINS, RULE].join("\n"));
  });

  it("is no column of the tables that are written", async () => {
    const files = Object.fromEntries(writeTables(await load({ ...TABLES, "p.oral": ADMINS + RULE })));
    expect(files["Team.csv"]).not.toContain("admins");
    const { objects, rules } = await load(files);
    expect(printClasses(objects.classes)).not.toContain("admins");
    expect(grantsIn(objects, rules)).toEqual(BY_ADMINS);
  });

  it("may use a reverse field, and is not reversed", async () => {
    const policy = "relation Team.admins = Seat[team = this and user.seats.role contains guest].user;";
    const { objects, rules } = await load({ ...TABLES, "p.oral": policy + RULE }, { reverseFields: true });
    expect(grantsIn(objects, rules)).toEqual(["bo,t1,edit", "bo,t2,edit"]);
    expect(withReverseFields({ objects }).added.filter((name) => name.startsWith("User.teams"))).toEqual([]);
  });
});

describe.each([
  ["tables", TABLES],
  ["declared classes", { "m.oral": MODEL }],
])("a second policy over %s", (_, files) => {
  it("shares a relation that it defines alike, and keeps its own otherwise", async () => {
    const { objects, rules } = await load({ ...files, "p.oral": ADMINS + RULE });
    expect((await loadRules(saved(ADMINS + RULE), objects)).rules).toEqual(rules);
    const other = await loadRules(saved(`use negation; ${OTHERS}${RULE}`), objects);
    expect(grantsIn(objects, other.rules)).toEqual(["bo,t1,edit"]);
    expect(grantsIn(objects, rules)).toEqual(BY_ADMINS);

    const both = printRules([...rules, ...other.rules], objects.classes);
    const again = await loadDataset([folderOf(files)], { policy: saved(both) });
    expect(grantsIn(again.objects, again.policy)).toEqual(["ann,t1,edit", "bo,t1,edit", "bo,t2,edit"]);
  });
});

it("prefers a policy's relation to a column that has come to share its name", async () => {
  const folder = folderOf({ ...TABLES, "teams.csv": "id,admins\nt1,ann;bo\nt2,ann\n" });
  const policy = saved(ADMINS + RULE);
  const named = await loadDataset([folder], { policy });
  const { objects } = await loadDataset([folder]);
  const { rules, warnings } = await loadRules(policy, objects);
  expect(grantsIn(named.objects, named.policy)).toEqual(BY_ADMINS);
  expect(grantsIn(objects, rules)).toEqual(BY_ADMINS);
  expect(warnings).toMatchObject([{ message: expect.stringContaining("means its own relation") }]);
  expect(printRules(rules, objects.classes)).toContain(ADMINS.replace("admins", "admins2"));
});

describe.each(builtinWriters)("random policies with relations, as $name", (writer) => {
  const language = Language.oral(...bundledExtensions);

  /** Adds up to three, and checks each against its definition read plainly. */
  function addRandomRelations(objects, random) {
    const { classes } = objects;
    for (const name of ["this", "use", "relation"]) {
      const { subjectType: source, subjectCondition: conditions } = randomRule(objects, ["any"], random);
      const references = classes.fields(source).filter(({ isReference }) => isReference);
      if (references.length === 0) continue;
      const { name: link, type: owner } = random.pick(references);
      const target = random.sample(references, random.integer(0, 1)).map((field) => field.name);
      addRelation(objects, { owner, name, source, link, conditions, target });
      expect(classes.field(owner, name).type).toBe(typePath(classes, source, target).type);
      for (const { id, fields } of objects.instances(owner)) {
        const members = objects
          .instances(source)
          .filter((row) => membersOf(row.fields.get(link) ?? []).includes(id))
          .filter((row) => conditions.every((atom) => satisfiesCondition(objects, row, atom)))
          .flatMap((row) => navigate(objects, row, target) ?? []);
        expect(new Set(fields.get(name))).toEqual(new Set(members));
      }
    }
  }

  it("read back with the same grants, alone and in a dataset", async () => {
    let withRelations = 0;
    for (let seed = 1; seed <= swept(30); seed++) {
      const { objects } = randomPolicy(seed, { awkward: true, language, samples: { Integer: [-1, 2, 10] } });
      const model = saved(printDataset({ objects, rules: [] }));
      const random = seededRandom(seed);
      addRandomRelations(objects, random);
      const rules = normalizeRules([1, 2, 3, 4].map(() => randomRule(objects, ["read"], random)));
      const write = (text) => saved(text, `p${writer.extension}`);

      const bare = (await loadDataset([model])).objects;
      const policy = await loadRules(write(writer.writeRules(rules, objects.classes)), bare);
      const whole = await loadDataset([write(writer.writeDataset({ objects, rules }))]);
      expect(whole.objects.all).toEqual(objects.all);
      for (const read of [{ ...policy, objects: bare }, whole]) {
        expect(read.rules).toEqual(rules);
        expect(grantsIn(read.objects, read.rules)).toEqual(grantsIn(objects, rules));
      }
      expect(writer.writeRules(policy.rules, bare.classes)).toBe(
        writer.writeRules(whole.rules, whole.objects.classes),
      );
      if (preambleOf(rules, objects.classes)?.relations) withRelations++;
    }
    expect(withRelations).toBeGreaterThan(swept(8));
  });
});
