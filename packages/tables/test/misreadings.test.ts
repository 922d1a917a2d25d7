import { interpretLog } from "@orebac/tables";
import { describe, expect, it } from "vitest";
import { defaults, grantsOf, read as load, refusal, rowsIn, sheetsOf, type Tables } from "./rows.js";

const named = { users: "id,grade\nann,a\nbo,b\ncy,b\n", docs: "id,kind\nd1,a\nd2,b\n" };
const numbered = { users: "id,grade\n1,a\n2,b\n3,b\n", docs: "id,kind\n1,a\n2,b\n" };
const loading = (rows: string, files = {}, options = {}) => load({ ...files, acl: rows }, options);
const read = (rows: string, files = {}, options = {}) => grantsOf(loading(rows, files, options)).join(", ");

describe("a number", () => {
  it.each([
    ["user_id,event_id,action / 1,2,read / 2,1,read", '"event_id" names another table'],
    ["group_id,doc_id,action / 1,2,read / 2,1,read", '"group_id" names another table'],
    ["user_id,doc_id,action / 1,2,read / 2,3,read", '"doc_id" names another table'],
    ["user_id,resource_type,resource_id,action / 1,Event,2,read / 2,Event,1,read", 'type "Event"'],
    ["user_id,content_type_id,object_pk,action / 1,7,2,read / 2,8,1,read", "which types"],
  ])("is not sought in another table: %s", (rows, cause) => {
    expect(refusal(() => loading(rows, numbered))).toContain(cause);
  });

  it.each([
    "employee_id,document_id,action / 1,2,read / 3,1,read",
    "user_id,resource_type,resource_id,action / 1,Document,2,read / 3,Document,1,read",
  ])("is found under another word for its table: %s", (rows) => {
    expect(read(rows, numbered)).toBe("1 2 read, 3 1 read");
  });
});

it.each([
  ["user,object,permission / bo,d1,Read / bo,d1,Deny Read", "a denial or a state"],
  ["user,object,permission / ann,d1,Granted / bo,d1,Pending", "a denial or a state"],
  ["user,object,role / ann,d1,Editor / bo,d1,No role", "a denial or a state"],
  ["user,object,permission / ann,d1,Read / bo,d1,Read (expired)", "a denial or a state"],
  ["user,object,denied_permissions / ann,d1,read / bo,d1,write", "may limit"],
  ["user,object,read,deny_write / ann,d1,1,0 / bo,d1,1,1", "may limit"],
  ["user,object,locked / ann,d1,no / bo,d1,yes", "may limit"],
  ["user,object,permission,revoked_by / ann,d1,read, / bo,d1,read,cy", "may limit"],
  ["user,table_name,column_name,privilege / ann,staff,name,SELECT / bo,pay,sum,SELECT", "may limit"],
  ["domain,user,object,permission / CORP,admin,d1,read / LAB,admin,d2,read", "may limit"],
  ["user,application,to / ann,crm,99991231 / bo,crm,20201231", "may limit"],
  ["user,object,action,effect / Ann,d1,read,allow / ann,d1,read,deny", "may be meant"],
  ["user,object,action,effect / ann,/d/1,read,allow / ann,/d/:id,read,deny", "may be meant"],
  ["user,object,action,effect / ann,d1,s3:*,allow / ann,d1,s3:Get,deny", "cannot be applied"],
  ["user,crm,erp / ann,X,O / bo,O,X", "mean no access"],
  ["user,crm,erp / ann,-1,0 / bo,0,-1", "mean no access"],
  ["user,object,permission / ann,d1,read / bo,d1,off", "a denial or a state"],
  ["principal,object,permission,type / ann,t,SELECT,G / bo,t,SELECT,D", "may limit"],
  ["user,object,action,effect / ann,d1,Modify,allow / ann,d1,Write,deny", "cannot be applied"],
  [
    "principal,principal_type,path,right,effect / staff,group,d1,read,allow / ann,user,d1,read,deny",
    "members are not listed",
  ],
  ["user,object,action / CORP\\ann,d1,read / PARTNER\\Domain Users,d2,read", "does not show which"],
  ["permission_id,model_type,model_id / p1,App\\Models\\User,2", "which column"],
  ["p,ann,read,d1 / p,bo,write,d2", "before the resource"],
  ["user,read,write / ann,d1;d2,d1 / bo,d2,", "seem to be actions"],
  ["user,object,permission / ann,d1,read / NULL,d2,write", "is no name"],
  ["user,object,permission / ann,d1,read / Total,2,2", "a total"],
  ["user,object,permission / ann,d1,read / object,user,permission / d2,bo,read", "another table"],
])("refuses %s", (rows, cause) => {
  expect(refusal(() => loading(rows))).toContain(cause);
});

it.each([
  ["user,object,action,deleted_at / ann,d1,read,0000-00-00 / bo,d1,read,2020-01-01", "ann d1 read"],
  ["user,object,action,Inheritance / ann,d1,read,(OI)(CI) / bo,d1,read,(OI)(IO)", "ann d1 read"],
  ["Benutzer,Objekt,Recht / ann,d1,Lesen / bo,d1,Kein Zugriff", "ann d1 Lesen"],
  ["grantee,privilege,granted_on / ann,SELECT,orders / bo,SELECT,pay", "ann orders SELECT, bo pay SELECT"],
  ["user,object,action,effect / ann,d1,s3:Get,allow / ann,d1,s3:*,deny / bo,d1,s3:Get,allow", "bo d1 s3:Get"],
  [
    "user,schema,table,action / ann,s1,pay,read / ann,s2,log,read / bo,s1,*,read",
    "ann s1/pay read, ann s2/log read, bo s1/pay read",
  ],
  ["user,d1,d2 / ann,F,R / bo,R,x", "ann d1 F, ann d2 R, bo d1 R, bo d2 x"],
  ["user,CRM,Notes,ERP / ann,X,, / bo,,X,X", "ann CRM access, bo ERP access, bo Notes access"],
  [
    "p,ed,t1,d1,read,allow / p,temp,*,d1,read,deny / g,ann,ed,t1 / g,bo,ed,t1 / g,ann,temp,t1",
    "bo t1/d1 read",
  ],
  ["p,ed,t1,d1,read / p,ed,t2,d2,read / g,ann,ed,t1", "ann t1/d1 read"],
  ["Gebruiker,crm,erp / ann,J,N / bo,N,J", "ann crm access, bo erp access"],
  ["p,ann,d1,^(GET|POST)$", "ann d1 GET, ann d1 POST"],
  [
    "user,object,action / ann,d1,deny_request / bo,d1,view_deleted",
    "ann d1 deny_request, bo d1 view_deleted",
  ],
])("reads %s", (rows, grants) => {
  expect(read(rows)).toBe(grants);
});

it("warns of a denial to a name that may be a group", () => {
  const { warnings } = loading("user,object,action,effect / ann,d1,read,allow / Temps,d1,read,deny");
  expect(warnings[0].message).toContain("removes nothing");
});

it("does not take all of one department for everyone", () => {
  expect(refusal(() => loading("user,object,action / ann,d1,read / sales:all,d2,read", named))).toContain(
    "sales:all",
  );
});

describe("a group's grant", () => {
  const rows = "principal,object,action / staff,d1,read";
  const withMembers = (members: string) => ({
    ...named,
    groups: "id,site\nstaff,Oslo\ntemps,Oslo\n",
    group_members: members,
  });
  const expand = { expandGroups: true };

  it("goes neither to the rows of the join table nor to those who are banned", () => {
    const files = {
      ...withMembers("group_id,user_id,accepted / staff,bo,true / staff,cy,true"),
      group_banned_users: "group_id,user_id\nstaff,ann\n",
    };
    expect(read(rows, files, expand)).toBe("bo d1 read, cy d1 read");
  });

  it("is refused if a membership may not hold", () => {
    const files = withMembers("group_id,user_id,accepted / staff,bo,true / staff,cy,false");
    expect(refusal(() => loading(rows, files, expand))).toContain("may limit a membership");
  });
});

describe("a log", () => {
  const logged = (rows: string, tables: Tables = { users: named.users }) =>
    interpretLog([{ sheets: sheetsOf(tables) }], defaults, {
      file: "log.csv",
      async read(visitor) {
        for (const [i, cells] of rowsIn(rows).entries()) visitor.row(cells, i + 1, false);
        return [];
      },
    });

  it.each([
    ["user,doc,action,not_authorized / ann,d1,read,false / bo,d1,read,true", "ann d1 read"],
    ["user,doc,action,sc / ann,d1,read,200 / bo,d1,read,403", "ann d1 read"],
    ["user,doc,action,rejected / ann,d1,read,false / bo,d1,read,true", "ann d1 read"],
    ["user,schema,table,action / ann,s1,pay,read / bo,s2,pay,read", "ann s1/pay read, bo s2/pay read"],
  ])("permits only what it should: %s", async (rows, permitted) => {
    const { objects, log } = await logged(rows);
    expect(grantsOf({ objects, acl: log?.permitted }).join(", ")).toBe(permitted);
  });

  it.each([
    ["user,doc,action,message / ann,d1,read,done / bo,d1,read,Access is denied.", "would count as permitted"],
    ["user,doc,event / ann,d1,read / bo,d1,read_denied", "a denial or a state"],
  ])("refuses %s", async (rows, cause) => {
    await expect(logged(rows)).rejects.toThrow(cause);
  });

  it("does not seek a number in a table of another type", async () => {
    const rows = "user_id,resource_type,resource_id,action / 1,Event,2,read / 2,Invoice,1,read";
    await expect(logged(rows, numbered)).rejects.toThrow('type "Event"');
  });
});
