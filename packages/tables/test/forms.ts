import { counted, type Tables } from "./rows.js";

/** Something that real schemas hold, as tables that show it. */
export interface Form {
  readonly name: string;
  readonly tables: Tables;
  /** The proposed field, as `Class.field: Type`, and some of its values. */
  readonly field: string;
  readonly values: Readonly<Record<string, string>>;
  /** The clauses that state it. */
  readonly source: string;
  /** Tables that replace their namesakes, and then no longer show it. */
  readonly unlike: Tables;
}

const users = counted(9, "id,email", (id) => `u${id}@example.org`);
const docs = counted(30, "id,title");
export const column = (heading: string, ...cells: string[]) => [
  ["id", heading],
  ...cells.map((cell, i) => [i + 1, cell]),
];

const undeclared = (heading: string, field: string, people: Tables): Form => ({
  name: `the undeclared key ${heading}`,
  tables: { ...people, docs, notes: column(heading, "3", "7", "0", "-1", "3") },
  field: `Note.${field}`,
  values: { 1: "3", 2: "7", 3: "", 4: "" },
  source: `from ${heading}`,
  unlike: { notes: column(heading, "300", "700", "0", "-1", "300") },
});
const tree = (
  name: string,
  folders: Form["tables"][string],
  source: string,
  unlike: Form["tables"][string],
): Form => ({
  name,
  tables: { folders },
  field: "Folder.parent: Folder?",
  values: { 1: "", 2: "1", 3: "2", 4: "1" },
  source,
  unlike: { folders: unlike },
});
const byKeyHeading: Form = {
  name: "a heading that ends in that of a key",
  tables: { stf_mst: counted(40, "stf_no,stf_nm"), docs, notes: column("att_stf_no", "3", "7", "3", "3") },
  field: "Note.att_stf_no: StfMst",
  values: { 1: "3", 2: "7" },
  source: "from att_stf_no",
  unlike: { stf_mst: counted(40, "id,stf_nm") },
};
const rights = (syntax: string, cells: string[], broken: string): Form => ({
  name: `a list as ${syntax}`,
  tables: { roles: column("rights", ...cells) },
  field: "Role.rights: Right*",
  values: { 1: "edit view", 2: "view" },
  source: `from rights as ${syntax} category`,
  unlike: { roles: column("rights", cells[0], broken) },
});
const closure = (...rows: string[]): string =>
  [
    "ancestor_id,descendant_id,depth",
    "1,1,0 / 2,2,0 / 3,3,0 / 4,4,0 / 1,2,1 / 2,3,1 / 1,3,2 / 1,4,1",
    ...rows,
  ].join(" / ");
const word = (id: number): string => String.fromCharCode(97 + (id % 26), 97 + Math.floor(id / 26));
const principals = (kindOf: (id: number) => string): string => counted(10, "id,type", kindOf);

export const FORMS: readonly Form[] = [
  byKeyHeading,
  undeclared("uid", "uid: User?", { users }),
  undeclared("creator", "creator: User?", { users }),
  undeclared("MemberId", "member: Member?", { members: users }),
  {
    name: "a text id beside integer ones",
    tables: { users, teams: "id / red / blue / 7", notes: column("team_id", "red", "7", "red") },
    field: "Note.team: Team",
    values: { 1: "red", 2: "7" },
    source: "from team_id",
    unlike: { notes: column("team_id", "pink", "grey", "pink") },
  },
  {
    name: "a join on an e-mail address",
    tables: {
      users,
      invites: column("email", "u2@example.org", "U5@example.org", "u7@example.org", "x@example.net"),
    },
    field: "Invite.user: User?",
    values: { 1: "2", 2: "5", 4: "" },
    source: "from email by email or none",
    unlike: { invites: column("email", "u2@example.org", "a@example.net", "b@example.net", "x@example.net") },
  },
  {
    name: "a name within a tenant",
    tables: {
      users,
      projects: counted(2, "id,title"),
      project_roles: "id,project_id,name / 11,1,lead / 12,1,aide / 13,2,lead / 14,2,aide",
      seats: "id,project_id,user_id,role / 1,1,4,lead / 2,2,4,lead / 3,2,5,aide / 4,2,6,builtin",
    },
    field: "Seat.projectRole: ProjectRole?",
    values: { 1: "11", 2: "13", 3: "14", 4: "" },
    source: "from (project_id, role) by (project_id, name) or none",
    unlike: { project_roles: "id,project_id,name / 11,1,lead / 12,1,lead / 13,2,lead / 14,2,aide" },
  },
  {
    name: "a key that tables share",
    tables: {
      principals: principals((id) => (id % 2 ? "User" : "Group")),
      users: "id,desk / 1,a / 3,a / 5,b / 7,b / 9,b",
      groups: "id,site / 2,x / 4,x / 6,y / 8,y / 10,y",
    },
    field: "User.principal: Principal",
    values: { 3: "3", 9: "9" },
    source: "from id",
    unlike: { users: counted(5, "id,desk", () => "a") },
  },
  {
    name: "a reference to one kind of row",
    tables: {
      users: principals((id) => (id > 6 ? "Group" : "User")),
      workflows: counted(10, "id,title"),
      shares: column("group_id", "7", "8", "9", "10", "7"),
    },
    field: "Share.group: User",
    values: { 1: "7", 4: "10" },
    source: "from group_id",
    unlike: { users: counted(12, "id,type", (id) => (id > 10 ? "Group" : "User")) },
  },
  {
    name: "a typed reference with unlike headings",
    tables: {
      queues: counted(3, "id,title"),
      tickets: counted(8, "id,title"),
      crews:
        "id,Domain,Instance / 1,App::Queue-Role,2 / 2,App::Ticket-Role,2 / 3,App::Ticket-Role,8 / 4,System,0 / 5,App::Queue-Role,3",
    },
    field: "Crew.instanceQueue: Queue?",
    values: { 1: "2", 2: "", 4: "", 5: "3" },
    source: 'from Instance where Domain = "App::Queue-Role"',
    unlike: { queues: counted(1, "id,title") },
  },
  tree(
    "a path",
    column("path", "/a", "/a/b", "/a/b/c", "/a/bb"),
    'from path as tree split "/"',
    column("path", "/a/x", "/b/x", "/c/x", "/d/x"),
  ),
  tree(
    "a path of steps of one width",
    column("path", "0001", "00010001", "000100010001", "00010002"),
    "from path as tree",
    column("path", "0001", "0002", "0003", "0004"),
  ),
  tree(
    "a list of ancestors",
    column("ancestry", "", "1", "1/2", "1"),
    "from ancestry as ancestry",
    column("ancestry", "", "8", "8/9", "8"),
  ),
  tree(
    "nested sets",
    "id,lft,rgt / 1,1,8 / 2,2,5 / 3,3,4 / 4,6,7",
    "from (lft, rgt) as nested-sets",
    "id,lft,rgt / 1,1,8 / 2,2,5 / 3,3,6 / 4,4,7",
  ),
  tree(
    "nested sets of several trees",
    "id,tree_id,lft,rght / 1,70,1,8 / 2,70,2,5 / 3,70,3,4 / 4,70,6,7 / 5,80,1,2",
    "from (tree_id, lft, rght) as nested-sets",
    "id,tree_id,lft,rght / 1,70,1,8 / 2,70,2,5 / 3,70,3,4 / 4,70,6,7 / 5,70,1,2",
  ),
  {
    ...tree("a closure table", "", "from folder_paths(descendant_id -> ancestor_id) where depth = 1", ""),
    tables: { folders: counted(4, "id,title"), folder_paths: closure() },
    unlike: { folder_paths: closure("4,3,1") },
  },
  rights("json", ['{"view": true, "edit": true}', '{"view": true, "edit": false, "drop": 0}'], '{"view": '),
  rights("yaml", ["---\n- :view\n- :edit\n", "---\n- :view\n"], "---\n- [a"),
  rights("php", ['a:2:{i:0;s:4:"view";i:1;s:4:"edit";}', 'a:1:{i:0;s:4:"view";}'], "a:1:{i:0;"),
  {
    name: "a key of a record",
    tables: {
      users: column("claims", '{"org": {"job": "clerk"}}', '{"org": {"job": "clerk"}, "age": 3}', "{}"),
    },
    field: "User.claimsOrgJob: ClaimsOrgJob?",
    values: { 1: "clerk", 3: "" },
    source: "from claims as json category at org.job",
    unlike: { users: column("claims", '{"org": {"job": "clerk"}}', "none of it", "{}") },
  },
  {
    name: "a bit mask",
    tables: { roles: column("flags", "7", "1", "0", "12") },
    field: "Role.flags: Flag*",
    values: { 1: "1 2 4", 3: "", 4: "4 8" },
    source: "from flags as bits category",
    unlike: { roles: column("flags", "10", "20", "30", "50") },
  },
  {
    name: "attributes as rows",
    tables: {
      users,
      meta: "id,user_id,key,value / 1,1,dept,hr / 2,2,dept,ops / 3,3,dept,hr / 4,1,shift,late",
    },
    field: "User.dept: Dept?",
    values: { 1: "hr", 2: "ops", 4: "" },
    source: "from meta(user_id -> value) where key = dept as category",
    unlike: { meta: "id,user_id,key,old_value,value / 1,1,dept,it,hr / 2,2,dept,it,ops / 3,3,dept,it,hr" },
  },
  {
    name: "a large lookup",
    tables: { switches: counted(200, "id,codename", (id) => `view_${word(id)}`) },
    field: "Switch.codename: SwitchCodename",
    values: { 1: "view_ba" },
    source: "from codename as category",
    unlike: { switches: counted(200, "id,codename", (id) => `The ${word(id)} one`) },
  },
  {
    name: "a time in seconds, with 0 for none",
    tables: { docs: column("closed_unix", "1700000001", "0", "1700000900") },
    field: "Doc.hasClosedUnix: Boolean",
    values: { 1: "true", 2: "false" },
    source: "from closed_unix as presence none 0",
    unlike: { docs: column("closed_unix", "17", "0", "19") },
  },
];
