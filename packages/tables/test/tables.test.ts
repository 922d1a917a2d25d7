import { printClasses } from "@orebac/grammar/printer";
import { Language } from "@orebac/model";
import numbers from "@orebac/plugin-numbers";
import { describe, expect, it } from "vitest";
import { office } from "./office.js";
import { grantsOf, read as load, refusal } from "./rows.js";

const classesOf = (tables, options?) => printClasses(load(tables, options).objects.classes);
const whole = (data) => printClasses(data.objects.classes) + data.rows + grantsOf(data).join("\n");

describe("a set of tables", () => {
  it("gives classes, objects and grants, and says what it left out", () => {
    const data = load(office);
    expect(whole(data)).toMatchInlineSnapshot(`
      "class Doc { owner: User, readers: User*, state: State? }
      class Site {}
      class Skill {}
      class State {}
      class Team { site: Site }
      class User { isAdmin: Boolean, office: Site, skills: Skill*, team: Team? }
      Doc 007 { owner: 2, readers: {1, 3}, state: open }
      Doc 1e5 { owner: 1, state: open }
      Doc NA { owner: 1, readers: {2}, state: shut }
      Doc __proto__ { owner: 3 }
      Site Oslo {}
      Site Zürich {}
      Skill c {}
      Skill go {}
      Skill sql {}
      State open {}
      State shut {}
      Team 1 { site: Zürich }
      Team 2 { site: Oslo }
      User 1 { isAdmin: true, office: Oslo, skills: {go, sql}, team: 2 }
      User 2 { isAdmin: false, office: Zürich, team: 1 }
      User 3 { isAdmin: false, office: Oslo, skills: {c, sql} }
      1 007 read
      1 007 write
      2 1 join"
    `);
    expect(data.notes.join("\n")).toMatch(
      /link table.*Doc\.readers.*left out: teams\.name.*left out: users\.email/s,
    );
    expect([...data.acl].map(({ resource }) => data.objects.all[resource].className)).toEqual([
      "Doc",
      "Doc",
      "Team",
    ]);
    expect(data.warnings).toEqual([]);
  });

  it("names the candidates where a column could refer to two tables", () => {
    const { notes, objects } = load({ ...office, notes: "id,target_id\nn1,1\nn2,2\n" });
    expect(notes).toContain("notes.target_id refers to Team, by its values alone; it also fits User");
    expect(objects.classes.field("Note", "target").type).toBe("Team");
  });

  it.each([
    ["id,owner_id,parent_id\n1,1,N/A\n2,2,1", "{ owner: User, parent: Note? }"],
    ['id,team_ids\nn1,"1, 2"\nn2,1', "{ teams: Team* }"],
    [
      "id,is_open,paid,deleted_at\nn1,1,t,\nn2,0,f,NULL\nn3,0,f,today",
      "hasDeletedAt: Boolean, is_open: Boolean, paid: Boolean",
    ],
    ["user_id,team_id,since\n1,1,May\n1,2,May\n2,1,May", "{ since: Since, team: Team, user: User }"],
  ])("understands %j", (text, expected) => {
    expect(classesOf({ ...office, notes: text }).replace(/\s+/g, " ")).toContain(expected);
  });

  it("shares a category between a declared class and an inferred one", () => {
    expect(classesOf(office, { model: "class Team { site: Site }" })).toContain("office: Site");
  });

  it("passes over objects that are gone, if asked to", () => {
    const files = {
      ...office,
      users: `${office.users}4,d@example.com,9,no,Oslo,\n`,
      acl: `${office.acl}gone,007,read\n`,
    };
    const { acl, warnings } = load(files, { skipUnknown: true });
    expect(acl.size).toBe(3);
    expect(warnings.map(({ message }) => message).join()).toMatch(/"9" and any other unknown Team.*"gone"/);
  });

  it("warns of values that look alike", () => {
    const { warnings } = load({ ...office, docs: office.docs.replace("shut", "Open") });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('"open" and "Open"') }]);
  });

  it("lets a class model override the guess, class by class", () => {
    const files = {
      ...office,
      notes: "id,owner_id,colour\nn1,1,red\nn2,2,red\n",
    };
    const { objects, warnings } = load(files, { model: "class Note { owner: User }" });
    expect([printClasses(objects.classes).match(/class Note.*/)[0], warnings]).toEqual([
      "class Note { owner: User }",
      [],
    ]);
  });

  it("reads the same beside its own conversion", () => {
    const data = load(office);
    expect(whole(load(office, { model: printClasses(data.objects.classes) + data.rows }))).toBe(whole(data));
  });

  it("makes up a parent where a column refers to rows of several tables", () => {
    const files = {
      cats: "id,tame\nc1,yes\n",
      dogs: "id,tame\nd1,no\n",
      bowls: "id,pet\nb1,c1\nb2,d1\n",
    };
    expect(classesOf(files)).toBe(
      "class AnyPet { tame: Boolean }\nclass Cat extends AnyPet {}\nclass Dog extends AnyPet {}\nclass Bowl { pet: AnyPet }\n",
    );
  });

  it("types numbers and dates where a plugin can", () => {
    const files = { docs: "id,level,due,code\na,3,2024-01-31,007\nb,-1,,007\n" };
    expect(classesOf(files, { language: Language.oral(numbers) })).toContain(
      "{ code: Code, due: Date?, level: Integer }",
    );
    expect(classesOf(files, { extensions: [] })).toContain("level: Level");
  });

  it.each([
    ["users", "1,d@example.com,1,no,Oslo,", 'users.csv:5: duplicate id "1"'],
    ["teams", "3,Green, Gold,Oslo", "teams.csv:4: cell 4 has no heading"],
  ])("locates a fault in %s: %s", (name, row, fault) => {
    const faults = refusal(() => load({ ...office, [name]: `${office[name]}${row}\n` }));
    expect(faults.split("\n")).toEqual([expect.stringContaining(fault)]);
  });

  it.each([
    ["users", "4,d@example.com,9,no,Oslo,", '"9" in column "team_id" names no Team'],
    ["doc_readers", "1,lost", '"lost" in column "doc_id" names no Doc'],
  ])("locates a lost row in %s, and goes on: %s", (name, row, message) => {
    expect(load({ ...office, [name]: `${office[name]}${row}\n` }).warnings).toMatchObject([
      { at: { file: `${name}.csv`, line: 5 }, message: expect.stringContaining(message) },
    ]);
  });
});

it("gives the objects that an ACL names, where it is alone", () => {
  expect(load({ list: "1,1,read / 1,Folder:7,read / 2,1,read" }).rows).toBe(
    "Folder 7 {}\nResource 1 {}\nUser 1 {}\nUser 2 {}\n",
  );
});
