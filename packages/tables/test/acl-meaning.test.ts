import { parseAclColumns } from "@orebac/tables";
import { describe, expect, it } from "vitest";
import { grantsOf, read as load, refusal as refusalOf } from "./rows.js";

const office = {
  users: "id,grade\nann,lead\nbo,staff\ncy,staff\n",
  docs: "id,open\nd1,yes\nd2,no\n",
};
const grouped = {
  ...office,
  groups: "id,site\ntemps,Oslo\nstaff-all,Oslo\n",
  group_members: "group_id,member_id\ntemps,cy\nstaff-all,temps\nstaff-all,bo\ntemps,staff-all\n",
};
const flat = { ...grouped, group_members: "group_id,user_id\ntemps,cy\nstaff-all,bo\nstaff-all,cy\n" };
const HEADER = "principal,object,permission,effect\n";
const read = (files, acl, options) => grantsOf(load({ ...files, acl }, options));
const refusal = (files, acl, options) => refusalOf(() => load({ ...files, acl }, options));
const expand = { expandGroups: true };

describe("a denial", () => {
  const allowed = `${HEADER}ann,d1,read;write,allow\ncy,d1,read;write,allow\ncy,d2,read,allow\n`;

  it.each([
    ["temps,d1,read", ["ann d1 read", "ann d1 write", "cy d1 write", "cy d2 read"]],
    ["cy,*,read", ["ann d1 read", "ann d1 write", "cy d1 write"]],
    ["cy,d*,READ", ["ann d1 read", "ann d1 write", "cy d1 write"]],
    ["cy,d1,*", ["ann d1 read", "ann d1 write", "cy d2 read"]],
    ["cy,d1,Full Control", ["ann d1 read", "ann d1 write", "cy d2 read"]],
    ["Everyone,d1,write", ["ann d1 read", "cy d1 read", "cy d2 read"]],
  ])("of %s is applied", (row, grants) => {
    expect(read(flat, `${allowed}${row},deny`)).toEqual(grants);
  });

  it.each([
    ["under a group's grant", flat, "temps,d1,read,allow\ncy,d1,read,deny", {}, "--expand-groups"],
    [
      "under another group's grant",
      flat,
      "staff-all,d1,read,allow\ntemps,d1,read,deny",
      {},
      "--expand-groups",
    ],
    ["under a wider action", office, "cy,d1,FullControl,allow\ncy,d1,Write,deny", {}, '"FullControl"'],
    ["under Windows' Modify", office, 'cy,d1,"Modify, Synchronize",allow\ncy,d1,Write,deny', {}, '"Modify"'],
    [
      "to a group with no list of members",
      { ...office, groups: grouped.groups },
      "cy,d1,read,allow\ntemps,d1,read,deny",
      {},
      "who is in a Group",
    ],
    [
      "to an unknown name",
      office,
      "cy,d1,read,allow\ntemps,d1,read,deny",
      { skipUnknown: true },
      "may be a group",
    ],
  ])("%s is refused", (_, files, rows, options, cause) => {
    expect(refusal(files, HEADER + rows, options)).toContain(cause);
  });

  it("of an action that no row allows gets a warning", () => {
    const { warnings } = load({ ...office, acl: `${allowed}cy,d1,edit,deny` });
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('"edit" removes nothing'), at: { line: 5 } },
    ]);
  });

  it("is not lost by naming the other columns", () => {
    const aclColumns = parseAclColumns("subject=principal,resource=object,action=permission");
    expect(read(office, `${allowed}cy,d1,read,deny`, { aclColumns })).not.toContain("cy d1 read");
  });
});

describe("a group's grant", () => {
  const acl = `${HEADER}staff-all,d1,read,allow\n`;

  it("stays with the group, and a note names the flag", () => {
    const data = load({ ...grouped, acl });
    expect([grantsOf(data), data.notes.at(-1)]).toEqual([
      ["staff-all d1 read"],
      expect.stringContaining("--expand-groups"),
    ]);
  });

  const nested = { ...flat, group_members: "group_id,user_id\ntemps,cy\nstaff-all,bo\n" };
  const { group_members: _, ...unlinked } = nested;
  const withParent = { ...unlinked, groups: "id,parent_id\ntemps,staff-all\nstaff-all,\n" };
  it.each([
    ["members that are groups, in a cycle", grouped],
    ["a parent column", { ...nested, ...withParent }],
    ["a table of nesting", { ...nested, nesting: "child_id,parent_id\ntemps,staff-all\n" }],
    ["a column of users", { ...withParent, users: "id,member_of\nann,\nbo,staff-all\ncy,temps\n" }],
    [
      "a join table with ended rows",
      {
        ...withParent,
        memberships: "id,user_id,group_id,revoked_at\n1,cy,temps,\n2,bo,staff-all,\n3,ann,temps,2025-01-01\n",
      },
    ],
  ])("goes to the members, by %s", (_, files) => {
    expect(read(files, acl, expand)).toEqual(["bo d1 read", "cy d1 read"]);
    if (files !== grouped)
      expect(read(files, acl.replace("staff-all", "temps"), expand)).toEqual(["cy d1 read"]);
  });

  it("does not go to a group's owner", () => {
    const files = { ...flat, groups: "id,owner_id\ntemps,ann\nstaff-all,ann\n" };
    expect(read(files, acl, expand)).toEqual(["bo d1 read", "cy d1 read"]);
  });

  it("is refused where the nesting could go either way", () => {
    const files = { ...nested, links: "group_id,other_group_id\ntemps,staff-all\n" };
    expect(refusal(files, acl, expand)).toContain("which group is in which");
  });

  it("is told from a user's with the same id by the principal's type", () => {
    const files = {
      ...office,
      users: "id\n1\n2\n",
      groups: "id\n1\n",
      group_users: "group_id,user_id\n1,2\n",
    };
    const typed = "principal_type,principal_id,object,action\nGROUP,1,d1,read\nUSER,1,d2,read\n";
    expect(read(files, typed, expand)).toEqual(["1 d2 read", "2 d1 read"]);
    expect(refusal(files, "principal,object,action\n1,d1,read\n")).toContain("ambiguous");
  });
});

describe("a resource of two parts", () => {
  const acl = "Site Name,object,user,permission\nhr,t1,ann,read\nops,t1,bo,read\n";

  it("is two resources, with the parts as fields", () => {
    const data = load({ users: office.users, acl });
    expect(grantsOf(data)).toEqual(["ann hr/t1 read", "bo ops/t1 read"]);
    expect(data.objects.instances("Resource")[0].fields.get("object")).toBe("t1");
  });

  it.each([
    ["id\nhr.t1\nops.t1\n", ["ann hr.t1 read", "bo ops.t1 read"]],
    ["id,site,name\n7,hr,t1\n8,ops,t1\n", ["ann 7 read", "bo 8 read"]],
  ])("is found in the table %j", (table, grants) => {
    expect(read({ users: office.users, lists: table }, acl)).toEqual(grants);
  });

  it("is kept apart by domain in Casbin's lines", () => {
    const lines = "p, admin, a, data, read\np, admin, b, data, read\ng, ann, admin, a\ng, bo, admin, b\n";
    expect(grantsOf(load({ policy: lines }))).toEqual(["ann a/data read", "bo b/data read"]);
  });
});

describe("the columns", () => {
  const rows = "d1,ann,lesen\nd1,bo,lesen\nd2,ann,lesen\nd2,bo,lesen\nd1,cy,lesen\nd2,cy,lesen\n";

  it("are known by their values under unknown headings", () => {
    expect(read(office, `Akte,Wer,Darf\n${rows}`)).toContain("ann d1 lesen");
  });

  it.each([
    ["a header that says nothing", {}, `Akte,Wer,Darf\n${rows}`],
    ["no header and the users second", office, rows],
  ])("are refused for %s, with a flag that then serves", (_, files, acl) => {
    const [, flag] = /--acl-columns ([^\s;]+)/.exec(refusal(files, acl));
    const grants = read(files, acl, { aclColumns: parseAclColumns(flag) });
    expect(grants.length).toBe(acl.trim().split("\n").length - Number(acl !== rows));
  });

  it("may name a table of permissions, and objects by small numbers", () => {
    const files = {
      auth_user: "id,grade\n1,a\n2,a\n",
      docs: "id,open\n1,t\n2,f\n3,f\n",
      auth_permission: "id,codename\n1,view_doc\n2,change_doc\n",
    };
    const acl = "id,object_pk,content_type_id,permission_id,user_id\n1,1,7,2,2\n2,3.0,7,1,1\n";
    expect(read(files, acl)).toEqual(["1 3 view_doc", "2 1 change_doc"]);
  });

  it("part phrases at commas only where a part occurs alone", () => {
    const acl =
      'user,object,action\nann,d1,"Full Control,Limited Access"\nbo,d1,Limited Access\ncy,d1,"Read, if asked"\n';
    expect(read(office, acl)).toEqual([
      "ann d1 Full Control",
      "ann d1 Limited Access",
      "bo d1 Limited Access",
      "cy d1 Read, if asked",
    ]);
    expect(read({}, 'user,object\n"Doe, Jane",d1\n"Doe, Jo",d1\n')).toEqual([
      "Doe, Jane d1 access",
      "Doe, Jo d1 access",
    ]);
  });
});

describe("what was read", () => {
  it("is said, with the files that were joined and what was left out", () => {
    const { notes } = load({
      ...office,
      acl: "user,object,action,comment\nann,d1,read,hi\nbo,d1,None,\n",
      more_acl: "bo,d2,read\n",
    });
    expect(notes.filter((note) => note.startsWith("ACL"))).toEqual([
      'ACL: read acl.csv as subject "user", resource "object", action "action"; left out: "comment", 1 row with no access ("None")',
      "ACL: read more_acl.csv as subject column 1, resource column 2, action column 3",
      "ACL: joined acl.csv and more_acl.csv: 2 grants and no denials",
    ]);
  });

  it("holds no note from under the rows", () => {
    expect(read(office, "user,object\nann,d1\n\n,Exported on Monday\n")).toEqual(["ann d1 access"]);
  });
});

describe("an unknown name", () => {
  const many = `user,object,action\n${"ann,d1,read\n".repeat(12)}`;

  it("is met with --skip-unknown only if few rows have one", () => {
    expect(refusal(office, `${many}gone,d1,read\n`)).toMatch(/users\.id.*--skip-unknown/);
    expect(refusal(office, many.replaceAll("ann", "ann@example.com"))).toMatch(
      /"ann" is known, but not as an e-mail address[^;]*$/,
    );
  });

  it("is no namesake from another domain", () => {
    const acl = "user,object,action\nCORP\\ann,d1,read\nCORP\\bo,d1,read\nGUESTS\\cy,d1,read\n";
    expect(refusal(office, acl)).toContain('the prefix "GUESTS\\\\"');
  });

  it("never leaves an empty ACL in silence", () => {
    expect(refusal(office, "user,object,action\ngone,d1,read\n", { skipUnknown: true })).toContain(
      "no grant at all",
    );
  });
});

describe("a type that has no table", () => {
  const tables = { users: "id,team\nann,a\nbo,b\n", docs: "id,kind\n1,memo\n7,plan\n8,plan\n" };
  const typed = (first, second) =>
    `user,resource_type,resource_id,action\nann,${first},1,read\nbo,${second},7,read\n`;

  it.each([
    typed("Doc", "Event"),
    typed("Document", "Event"),
    "user,resource,action\nann,1,read\nbo,Event:7,read\n",
    "user,resource,action\nann,1,read\nbo,events/7,read\n",
  ])("gives no grant on the row of that number in another table: %j", (acl) => {
    expect(() => load({ ...tables, acl })).toThrow(/unknown object "event(:|s\/)7"/i);
  });

  it.each([typed("memo", "plan"), "user,resource,action\nann,document:1,read\nbo,document:7,read\n"])(
    "is no obstacle where it sorts one table's rows, or all names have it: %j",
    (acl) => {
      expect(grantsOf(load({ ...tables, acl }))).toEqual(["ann 1 read", "bo 7 read"]);
    },
  );
});
