import { parsePolicy } from "@orebac/grammar";
import { assessTrust } from "@orebac/metrics";
import { Language, meaningOf } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import { writeReport } from "@orebac/report";
import { describeQuestions, questionsAbout } from "@orebac/report/internal";
import { expect, it } from "vitest";

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const language = Language.oral(closure, negation);

/** Folders 0 to 3 are the parents of 4 to 11. Viewers have shares anywhere, and editors only on leaves. */
const drive = (more = "") => `
  class Role {} class User { active: Boolean } class Folder { parent: Folder?, owner: User, creator: User }
  class Share { folder: Folder, user: User, role: Role }
  Role viewer {} Role editor {} Role "<b>" {}
  ${times(16, (i) => `User u${i} { active: ${i < 14} }`)}
  ${times(12, (i) => `Folder f${i} { ${i < 4 ? "" : `parent: f${i % 4},`} owner: u${i}, creator: u${i} }`)}
  ${times(12, (i) => `Share v${i} { folder: f${i}, user: u${i + 4}, role: viewer }`)}
  ${times(8, (i) => `Share e${i} { folder: f${i + 4}, user: u${i}, role: editor }`)}
  relation Folder.viewers = Share[folder = this and role = viewer].user;
  relation Folder.editors = Share[folder = this and role = editor].user;
  ${more}`;
const rule = (action, body) => `permit User to ${action} on Folder when ${body};`;
const VIEW = rule("view", "subject in resource.parent*.viewers");
const EDIT = rule("edit", "subject in resource.editors");

function ask(text) {
  const { objects, rules } = parsePolicy(text, { language });
  const acl = meaningOf(objects, rules);
  const found = questionsAbout(acl, rules, assessTrust(acl, rules));
  return { ...found, acl, rules, texts: found.questions.map((question) => question.text) };
}

it("asks about a closure that a sibling rule has, until a case settles it", () => {
  const { questions, isComplete } = ask(drive(VIEW + EDIT));
  expect(questions).toMatchObject([
    {
      kind: "closure",
      rules: [2],
      text: "should `subject in resource.editors` be `subject in resource.parent*.editors`, as in rule 1?",
    },
  ]);
  expect(describeQuestions({ questions, isComplete })[1]).toMatch(/^ {2}rule 2: should/);
  const high = "Share high { folder: f0, user: u13, role: editor }";
  expect(ask(drive(high + VIEW + EDIT)).questions).toEqual([]);
});

it("offers a whole rule that grants the same", () => {
  const { questions, acl } = ask(drive(VIEW + EDIT));
  expect([...ask(drive(VIEW + questions[0].otherRule)).acl]).toEqual([...acl]);
});

it("asks about a guard that sibling rules have, and one that no case needs", () => {
  const guarded = (action, body) => rule(action, `subject.active = true and ${body}`);
  const siblings =
    guarded("view", "subject in resource.viewers") + guarded("list", "subject in resource.viewers");
  expect(ask(drive(siblings + EDIT)).texts).toEqual([
    "is `subject.active = true` required too, as in rules 1, 2?",
  ]);
  expect(ask(drive(guarded("edit", "subject in resource.editors"))).texts).toEqual([
    "is `subject.active = true` really required?",
  ]);
});

it("asks about another route, once for all the rules that take it, and puts first what more turns on", () => {
  const owns = (action) => rule(action, "subject = resource.owner");
  const { questions } = ask(drive(owns("sell") + owns("move") + VIEW + EDIT));
  expect(questions.map(({ kind, rules }) => [kind, rules])).toEqual([
    ["closure", [4]],
    ["route", [1, 2]],
  ]);
  expect(questions[1].text).toContain("`subject = resource.creator`");
});

it("asks about the constants in a relation, and leaves the objects as they were", () => {
  const others = "relation Folder.others = Share[folder = this and role != viewer].user;";
  const covered = `Share odd { folder: f4, user: u0, role: "<b>" }`;
  const { texts, acl, rules } = ask(drive(others + covered + rule("edit", "subject in resource.others")));
  expect(texts).toEqual([
    'should `Folder.others` be `Share[folder = this and role in {"<b>", editor}].user`?',
  ]);
  const fields = acl.objects.classes.fields("Folder");
  const page = writeReport(acl, rules);
  expect(page).toContain("Questions for the owner");
  expect(page).not.toContain('"<b>"');
  expect(acl.objects.classes.fields("Folder")).toEqual(fields);

  const listed = `relation Folder.some = Share[folder = this and role in {editor, "<b>"}].user;`;
  const withList = (share) => ask(drive(listed + share + rule("edit", "subject in resource.some"))).texts;
  expect(withList(covered)).toEqual([
    "should `Folder.some` be `Share[folder = this and role = editor].user`?",
  ]);
  expect(withList(covered.replace("u0", "u9"))).toEqual([]);
});
