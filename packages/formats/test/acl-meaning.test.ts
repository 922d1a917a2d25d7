import { parseAclColumns } from "@orebac/formats";
import { describe, expect, it } from "vitest";
import { faultsOf, grantsOf, load } from "./scratch.js";
import { workbook } from "./workbook.js";

const office = {
  "users.csv": "id,grade\nann,lead\nbo,staff\ncy,staff\n",
  "docs.csv": "id,open\nd1,yes\nd2,no\n",
};
const grouped = {
  ...office,
  "groups.csv": "id,site\ntemps,Oslo\nstaff-all,Oslo\n",
  "group_members.csv": "group_id,member_id\ntemps,cy\nstaff-all,temps\nstaff-all,bo\ntemps,staff-all\n",
};
const flat = { ...grouped, "group_members.csv": "group_id,user_id\ntemps,cy\nstaff-all,bo\nstaff-all,cy\n" };
const HEADER = "principal,object,permission,effect\n";
const read = async (files, acl, options) => grantsOf(await load({ ...files, "acl.csv": acl }, options));
const refusal = async (files, acl, options) =>
  (await faultsOf(load({ ...files, "acl.csv": acl }, options))).map(({ message }) => message).join("\n");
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
  ])("of %s is applied", async (row, grants) => {
    expect(await read(flat, `${allowed}${row},deny`)).toEqual(grants);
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
      { ...office, "groups.csv": grouped["groups.csv"] },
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
  ])("%s is refused", async (_, files, rows, options, cause) => {
    expect(await refusal(files, HEADER + rows, options)).toContain(cause);
  });

  it("of an action that no row allows gets a warning", async () => {
    const { warnings } = await load({ ...office, "acl.csv": `${allowed}cy,d1,edit,deny` });
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('"edit" removes nothing'), at: { line: 5 } },
    ]);
  });

  it("is not lost by naming the other columns", async () => {
    const aclColumns = parseAclColumns("subject=principal,resource=object,action=permission");
    expect(await refusal(office, `${allowed}cy,d1,read,deny`, { aclColumns })).toContain(
      "action=permission,effect=effect",
    );
  });
});

describe("a group's grant", () => {
  const acl = `${HEADER}staff-all,d1,read,allow\n`;

  it("stays with the group, and a note names the flag", async () => {
    const data = await load({ ...grouped, "acl.csv": acl });
    expect([grantsOf(data), data.notes.at(-1)]).toEqual([
      ["staff-all d1 read"],
      expect.stringContaining("--expand-groups"),
    ]);
  });

  const nested = { ...flat, "group_members.csv": "group_id,user_id\ntemps,cy\nstaff-all,bo\n" };
  const { "group_members.csv": _, ...unlinked } = nested;
  const withParent = { ...unlinked, "groups.csv": "id,parent_id\ntemps,staff-all\nstaff-all,\n" };
  it.each([
    ["members that are groups, in a cycle", grouped],
    ["a parent column", { ...nested, ...withParent }],
    ["a table of nesting", { ...nested, "nesting.csv": "child_id,parent_id\ntemps,staff-all\n" }],
    ["a column of users", { ...withParent, "users.csv": "id,member_of\nann,\nbo,staff-all\ncy,temps\n" }],
    [
      "a join table with ended rows",
      {
        ...withParent,
        "memberships.csv":
          "id,user_id,group_id,revoked_at\n1,cy,temps,\n2,bo,staff-all,\n3,ann,temps,2025-01-01\n",
      },
    ],
  ])("goes to the members, by %s", async (_, files) => {
    expect(await read(files, acl, expand)).toEqual(["bo d1 read", "cy d1 read"]);
    if (files !== grouped)
      expect(await read(files, acl.replace("staff-all", "temps"), expand)).toEqual(["cy d1 read"]);
  });

  it("does not go to a group's owner", async () => {
    const files = { ...flat, "groups.csv": "id,owner_id\ntemps,ann\nstaff-all,ann\n" };
    expect(await read(files, acl, expand)).toEqual(["bo d1 read", "cy d1 read"]);
  });

  it("is refused where the nesting could go either way", async () => {
    const files = { ...nested, "links.csv": "group_id,other_group_id\ntemps,staff-all\n" };
    expect(await refusal(files, acl, expand)).toContain("which group is in which");
  });

  it("is told from a user's with the same id by the principal's type", async () => {
    const files = {
      ...office,
      "users.csv": "id\n1\n2\n",
      "groups.csv": "id\n1\n",
      "group_users.csv": "group_id,user_id\n1,2\n",
    };
    const typed = "principal_type,principal_id,object,action\nGROUP,1,d1,read\nUSER,1,d2,read\n";
    expect(await read(files, typed, expand)).toEqual(["1 d2 read", "2 d1 read"]);
    expect(await refusal(files, "principal,object,action\n1,d1,read\n")).toContain("ambiguous");
  });
});

describe("a resource of two parts", () => {
  const acl = "Site Name,object,user,permission\nhr,t1,ann,read\nops,t1,bo,read\n";

  it("is two resources, with the parts as fields", async () => {
    const data = await load({ "users.csv": office["users.csv"], "acl.csv": acl });
    expect(grantsOf(data)).toEqual(["ann hr/t1 read", "bo ops/t1 read"]);
    expect(data.objects.instances("Resource")[0].fields.get("object")).toBe("t1");
  });

  it.each([
    ["id\nhr.t1\nops.t1\n", ["ann hr.t1 read", "bo ops.t1 read"]],
    ["id,site,name\n7,hr,t1\n8,ops,t1\n", ["ann 7 read", "bo 8 read"]],
  ])("is found in the table %j", async (table, grants) => {
    expect(await read({ "users.csv": office["users.csv"], "lists.csv": table }, acl)).toEqual(grants);
  });

  it("is kept apart by domain in Casbin's lines", async () => {
    const lines = "p, admin, a, data, read\np, admin, b, data, read\ng, ann, admin, a\ng, bo, admin, b\n";
    expect(grantsOf(await load({ "policy.csv": lines }))).toEqual(["ann a/data read", "bo b/data read"]);
  });
});

describe("the columns", () => {
  const rows = "d1,ann,lesen\nd1,bo,lesen\nd2,ann,lesen\nd2,bo,lesen\nd1,cy,lesen\nd2,cy,lesen\n";

  it("are known by their values under unknown headings", async () => {
    expect(await read(office, `Akte,Wer,Darf\n${rows}`)).toContain("ann d1 lesen");
  });

  it.each([
    ["a header that says nothing", {}, `Akte,Wer,Darf\n${rows}`],
    ["no header and the users second", office, rows],
    ["a column that may limit", office, "user,object,action,tier\nann,d1,read,1\nann,d1,edit,2\n"],
    ["a state that is not known", office, "user,object,action,status\nann,d1,read,odd\n"],
  ])("are refused for %s, with a flag that then serves", async (_, files, acl) => {
    const [, flag] = /--acl-columns ([^\s;]+)/.exec(await refusal(files, acl));
    const grants = await read(files, acl, { aclColumns: parseAclColumns(flag) });
    expect(grants.length).toBe(acl.trim().split("\n").length - Number(acl !== rows));
  });

  it("may name a table of permissions, and objects by small numbers", async () => {
    const files = {
      "auth_user.csv": "id,grade\n1,a\n2,a\n",
      "docs.csv": "id,open\n1,t\n2,f\n3,f\n",
      "auth_permission.csv": "id,codename\n1,view_doc\n2,change_doc\n",
    };
    const acl = "id,object_pk,content_type_id,permission_id,user_id\n1,1,7,2,2\n2,3.0,7,1,1\n";
    expect(await read(files, acl)).toEqual(["1 3 view_doc", "2 1 change_doc"]);
  });

  it("part phrases at commas only where a part occurs alone", async () => {
    const acl =
      'user,object,action\nann,d1,"Full Control,Limited Access"\nbo,d1,Limited Access\ncy,d1,"Read, if asked"\n';
    expect(await read(office, acl)).toEqual([
      "ann d1 Full Control",
      "ann d1 Limited Access",
      "bo d1 Limited Access",
      "cy d1 Read, if asked",
    ]);
    expect(await read({}, 'user,object\n"Doe, Jane",d1\n"Doe, Jo",d1\n')).toEqual([
      "Doe, Jane d1 access",
      "Doe, Jo d1 access",
    ]);
  });
});

describe("what was read", () => {
  it("is said, with the files that were joined and what was left out", async () => {
    const { notes } = await load({
      ...office,
      "acl.csv": "user,object,action,comment\nann,d1,read,hi\nbo,d1,None,\n",
      "more_acl.csv": "bo,d2,read\n",
    });
    expect(notes.filter((note) => note.startsWith("ACL")).map((note) => note.replace(/\S*\//g, ""))).toEqual([
      'ACL: read acl.csv as subject "user", resource "object", action "action"; left out: "comment", 1 row with no access ("None")',
      "ACL: read more_acl.csv as subject column 1, resource column 2, action column 3",
      "ACL: joined acl.csv and more_acl.csv: 2 grants and no denials",
    ]);
  });

  it("holds no note from under the rows", async () => {
    expect(await read(office, "user,object\nann,d1\n\n,Exported on Monday\n")).toEqual(["ann d1 access"]);
  });

  it("holds no cell whose formula failed", async () => {
    const broken = workbook(
      {
        acl: [
          ["user", "object", "read"],
          ["ann", "d1", 7],
        ],
      },
      (xml) => xml.replace(/r="C2"[^>]*><v>7/, 'r="C2" t="e"><v>#N/A'),
    );
    expect((await faultsOf(load({ ...office, "a.xlsx": broken })))[0]).toMatchObject({
      line: 2,
      message: expect.stringContaining("#N/A"),
    });
  });
});

describe("an unknown name", () => {
  const many = `user,object,action\n${"ann,d1,read\n".repeat(12)}`;

  it("is met with --skip-unknown only if few rows have one", async () => {
    expect(await refusal(office, `${many}gone,d1,read\n`)).toMatch(/users\.id.*--skip-unknown/);
    expect(await refusal(office, many.replaceAll("ann", "ann@example.com"))).toMatch(
      /"ann" is known, but not as an e-mail address[^;]*$/,
    );
  });

  it("is no namesake from another domain", async () => {
    const acl = "user,object,action\nCORP\\ann,d1,read\nCORP\\bo,d1,read\nGUESTS\\cy,d1,read\n";
    expect(await refusal(office, acl)).toContain('the prefix "GUESTS\\\\"');
  });

  it("never leaves an empty ACL in silence", async () => {
    expect(await refusal(office, "user,object,action\ngone,d1,read\n", { skipUnknown: true })).toContain(
      "no grant at all",
    );
  });
});

describe("a type that has no table", () => {
  const tables = { "users.csv": "id,team\nann,a\nbo,b\n", "docs.csv": "id,kind\n1,memo\n7,plan\n8,plan\n" };
  const typed = (first, second) =>
    `user,resource_type,resource_id,action\nann,${first},1,read\nbo,${second},7,read\n`;

  it.each([
    typed("Doc", "Event"),
    typed("Document", "Event"),
    "user,resource,action\nann,1,read\nbo,Event:7,read\n",
    "user,resource,action\nann,1,read\nbo,events/7,read\n",
  ])("gives no grant on the row of that number in another table: %j", async (acl) => {
    await expect(load({ ...tables, "acl.csv": acl })).rejects.toThrow(/unknown object "event(:|s\/)7"/i);
  });

  it.each([typed("memo", "plan"), "user,resource,action\nann,document:1,read\nbo,document:7,read\n"])(
    "is no obstacle where it sorts one table's rows, or all names have it: %j",
    async (acl) => {
      expect(grantsOf(await load({ ...tables, "acl.csv": acl }))).toEqual(["ann 1 read", "bo 7 read"]);
    },
  );
});
