import { writeAclCsv, writeTables } from "@orebac/formats";
import { printClasses, printObjects } from "@orebac/grammar/printer";
import { Language, meaningOf, normalizeRules } from "@orebac/model";
import numbers from "@orebac/plugin-numbers";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { faultsOf, load } from "./scratch.js";

const office = {
  "teams.csv": "team_id,name,site\n1,Red,Zürich\n2,Blue,Oslo\n",
  "users.csv":
    "id,email,team_id,Is Admin,office,skills\n1,a@example.com,2,YES,Oslo,go;sql\n2,b@example.com,1,no,Zürich,\n3,c@example.com,,No,Oslo,sql|c\n",
  "docs.csv":
    "id,owner,state\n007,b@example.com,open\n1e5,a@example.com,open\nNA,a@example.com,shut\n__proto__,c@example.com,NULL\n",
  "doc_readers.csv": "user_id,doc_id\n1,007\n3,007\n2,NA\n",
  "acl.csv": "user,object,permission\n1,007,read;write\nb@example.com,teams:1,join\n",
};
const classesOf = async (files, options) => printClasses((await load(files, options)).objects.classes);
const whole = ({ objects, acl }) => printClasses(objects.classes) + printObjects(objects) + writeAclCsv(acl);
const mapped = (change) =>
  Object.fromEntries(Object.entries(office).map(([name, text]) => [name, change(text)]));

describe("a folder of tables", () => {
  it("gives classes, objects and grants, and says what it left out", async () => {
    const data = await load(office);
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
      subject,resource,action
      User:1,007,read
      User:1,007,write
      User:2,Team:1,join
      "
    `);
    expect(data.notes.join("\n")).toMatch(
      /link table.*Doc\.readers.*left out: teams\.name.*left out: users\.email/s,
    );
    expect(data.warnings).toEqual([]);
  });

  it.each([
    ["a title", (text) => `Export\nMade on,Monday\n\n${text}`],
    ["semicolons", (text) => text.replace(/\w+;\w+/g, '"$&"').replaceAll(",", ";")],
    ["tabs and quotes", (text) => text.replace(/[^,\n]+/g, ' "$&"').replaceAll(",", "\t")],
    ["spaces and empty rows", (text) => text.replaceAll(",", " , ").replaceAll("\n", "\r\n,,\r\n")],
    ["UTF-16", (text) => iconv.encode(text, "utf-16le", { addBOM: true })],
    ["Windows-1252", (text) => iconv.encode(text, "windows-1252")],
  ])("reads the same with %s", async (_, change) => {
    expect(whole(await load(mapped(change)))).toBe(whole(await load(office)));
  });

  it("names the candidates where a column could refer to two tables", async () => {
    const { notes, objects } = await load({ ...office, "notes.csv": "id,target_id\nn1,1\nn2,2\n" });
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
  ])("understands %j", async (text, expected) => {
    expect((await classesOf({ ...office, "notes.csv": text })).replace(/\s+/g, " ")).toContain(expected);
  });

  it("shares a category between a declared class and an inferred one", async () => {
    expect(await classesOf({ ...office, "model.oral": "class Team { site: Site }" })).toContain(
      "office: Site",
    );
  });

  it("passes over objects that are gone, if asked to", async () => {
    const files = {
      ...office,
      "users.csv": `${office["users.csv"]}4,d@example.com,9,no,Oslo,\n`,
      "acl.csv": `${office["acl.csv"]}gone,007,read\n`,
    };
    const { acl, warnings } = await load(files, { skipUnknown: true });
    expect(acl.size).toBe(3);
    expect(warnings.map(({ message }) => message).join()).toMatch(/"9" and any other unknown Team.*"gone"/);
  });

  it("warns of values that look alike", async () => {
    const { warnings } = await load({ ...office, "docs.csv": office["docs.csv"].replace("shut", "Open") });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('"open" and "Open"') }]);
  });

  it("lets a class model override the guess, class by class", async () => {
    const files = {
      ...office,
      "notes.csv": "id,owner_id,colour\nn1,1,red\nn2,2,red\n",
      "model.oral": "class Note { owner: User }",
    };
    const { objects, warnings } = await load(files);
    expect([printClasses(objects.classes).match(/class Note.*/)[0], warnings]).toEqual([
      "class Note { owner: User }",
      [],
    ]);
  });

  it("reads the same beside its own conversion", async () => {
    const data = await load(office);
    expect(
      whole(
        await load({
          ...office,
          "model.oral": printClasses(data.objects.classes) + printObjects(data.objects),
        }),
      ),
    ).toBe(whole(data));
  });

  it("makes up a parent where a column refers to rows of several tables", async () => {
    const files = {
      "cats.csv": "id,tame\nc1,yes\n",
      "dogs.csv": "id,tame\nd1,no\n",
      "bowls.csv": "id,pet\nb1,c1\nb2,d1\n",
    };
    expect(await classesOf(files)).toBe(
      "class AnyPet { tame: Boolean }\nclass Cat extends AnyPet {}\nclass Dog extends AnyPet {}\nclass Bowl { pet: AnyPet }\n",
    );
  });

  it("types numbers and dates where a plugin can", async () => {
    const files = { "docs.csv": "id,level,due,code\na,3,2024-01-31,007\nb,-1,,007\n" };
    expect(await classesOf(files, { language: Language.oral(numbers) })).toContain(
      "{ code: Code, due: Date?, level: Integer }",
    );
    expect(await classesOf(files, { extensions: false })).toContain("level: Level");
  });

  it("adds reverse fields on request", async () => {
    const { objects, acl } = await load(office, { reverseFields: true });
    expect(printObjects(objects)).toContain("Team 1 { site: Zürich, users: {2} }");
    expect(objects.classes.field("User", "docsByOwner").multiplicity).toBe("many");
    expect(writeAclCsv(acl)).toBe(writeAclCsv((await load(office)).acl));
  });

  it.each([
    ["users.csv", "1,d@example.com,1,no,Oslo,", 5, 'duplicate id "1"'],
    ["users.csv", "4,d@example.com,9,no,Oslo,", 5, 'unknown Team object "9"'],
    ["teams.csv", "3,Green, Gold,Oslo", 4, "cell 4 has no heading"],
    ["doc_readers.csv", "1,lost", 5, 'unknown Doc object "lost"'],
  ])("locates a fault in %s: %s", async (name, row, line, message) => {
    expect(await faultsOf(load({ ...office, [name]: `${office[name]}${row}\n` }))).toMatchObject([
      { file: expect.stringContaining(name), line, message: expect.stringContaining(message) },
    ]);
  });

  it("reads back what Orebac writes, which holds no live formula", () =>
    forRandomPolicies(60, { awkward: true }, async ({ objects, rules }) => {
      const acl = meaningOf(objects, rules);
      const files = writeTables({ objects, rules, acl });
      const read = await load(Object.fromEntries(files));
      expect([whole(read), normalizeRules(read.rules)]).toEqual([
        whole({ objects, acl }),
        normalizeRules(rules),
      ]);
      for (const [name, text] of files) if (name.endsWith(".csv")) expect(text).not.toMatch(/(^|,)"?=/m);
    }));
});

describe("an ACL alone", () => {
  it("gives the objects that it names, and reads back the same", async () => {
    const data = await load({ "list.csv": "1,1,read\n1,Folder:7,read\n2,1,read\n" });
    expect(printObjects(data.objects)).toBe("Folder 7 {}\nResource 1 {}\nUser 1 {}\nUser 2 {}\n");
    expect(writeAclCsv((await load({ "list.csv": writeAclCsv(data.acl) })).acl)).toBe(writeAclCsv(data.acl));
  });
});
