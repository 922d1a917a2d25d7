import { parseOral } from "@orebac/grammar";
import { bundledExtensions } from "@orebac/grammar/extensions";
import { isName, Language } from "@orebac/model";
import { expect, it } from "vitest";
import { namesFor } from "../src/writing/relation-names.js";

const language = Language.oral(...bundledExtensions);
const constant = (text) => ({ true: true, false: false })[text] ?? text;

/** The names for `Owner = Rows[...].target: Type`, where the subjects are users, employees or actors. */
function names(text) {
  const [, owner, rows, type] = /^(\S+) = (.*): (\S+)$/.exec(text);
  const [relation] = parseOral(`relation ${owner}.x = ${rows};`).preamble.relations;
  const conditions = relation.conditions.map(({ path, operator, value }) => ({
    path,
    operator: language.operatorsSpelt(operator).find(({ condition }) => condition).name,
    value: Array.isArray(value) ? value : constant(value),
  }));
  const areSubjects = /User|Employee|Actor/.test(type);
  return namesFor({ ...relation, conditions }, { type, areSubjects }, language);
}

it.each([
  // Subjects are called by their role, or else by their table.
  ["admins", "Team = Seat[team = this and role = admin].employee: Employee"],
  ["adminsOrEditors", "Team = Seat[team = this and role in {admin, editor}].user: User"],
  ["managers", "Project = Seat[project = this and role = project-manager].user: User"],
  [
    "inheritedAdmins",
    "Project = Grant[target = this and role.name = admin and inherited = true].actor: AnyActor",
  ],
  ["members", "Channel = ChannelMember[channel = this].user: User"],
  ["members", "Team = Membership[team = this].user: User"],
  ["watchers", "Issue = Watcher[watchable = this].user: User"],
  ["collaborationUsers", "Repository = Collaboration[repo = this].user: User"],
  ["users", "Project = ProjectHasUser[project = this].user: User"],
  // A target that says more than its class stands.
  ["followers", "User = Follow[followed = this].follower: User"],
  ["blockedUsers", "User = Block[blocker = this].blocked: User"],
  ["teams", "User = TeamUser[uid = this].team: Team"],
  ["teams", "Host = Right[host = this].tid: AuthTeam"],
  // The link is named only where it is news.
  ["usersByOrg", "User = OrgUser[org = this].uid: User"],
  ["ticketsByAssignee", "User = Ticket[assignee = this]: Ticket"],
  ["tags", "Host = HostTag[hostid = this]: HostTag"],
  // Conditions qualify the members.
  ["editorGroups", "Folder = Share[folder = this and role = editor].granteeGroup: Group"],
  [
    "nonHiddenEditorGroups",
    "Folder = Share[folder = this and role = editor and is_hidden = false].group: Group",
  ],
  ["nonGuestUsers", "Team = Seat[team = this and role != guest].user: User"],
  ["changeGroups", "Page = Right[page = this and permission.codename = change_page].group: Group"],
  ["modeAtLeast2Users", "Repo = Access[repo = this and mode >= 2].user: User"],
  ["mode3Users", "Repo = Access[repo = this and mode = 3].user: User"],
  [
    "visibilityAllUsers",
    "Project = Member[project = this and roles.issues_visibility contains all].user: User",
  ],
  // One that is too long, or has no words, is not cut or passed over.
  ["groupsByRole", "Project = Seat[project = this and role in {helper, reviewer, writer}].group: Group"],
  ["activeUsersByRole", "Team = Seat[team = this and active = true and role.name in {a, b, c}].user: User"],
  ["groupsByRole", "Team = Seat[team = this and role not in {guest, bot}].group: Group"],
  ["actorsByExtra", 'Project = Grant[target = this and role.extra = "{}"].actor: Actor'],
])("gives %s to %s", (name, text) => expect(names(text)[0]).toBe(name));

it("offers other names that tell namesakes apart", () => {
  expect(names("User = Ban[moderator = this].team: Team")).toEqual(["teams", "banTeams", "teamsByModerator"]);
});

it.each(["_ = _[_ = this and _ = 1]._: _", '部 = 席[部 = this and is = true and role = "😀"].人: User'])(
  "gives valid names to %s",
  (text) => expect(names(text).map(isName)).toEqual(expect.not.arrayContaining([false])),
);
