import { Language } from "@orebac/model";
import numbers from "@orebac/plugin-numbers";
import { isSecretHeading } from "@orebac/tables";
import { describe, expect, it } from "vitest";
import { counted, fk, read as load } from "./rows.js";

const language = Language.oral(numbers);
const read = (tables, schemas?, options = {}) =>
  load(tables, { language, extensions: [], schemas, ...options });
const readFor = (policy, tables) => load(tables, { policy }).classes;
const base = { users: counted(9, "id,name"), folders: counted(4, "id,name"), docs: counted(30, "id,name") };

describe("secrets", () => {
  it("are known by their headings", () => {
    const secret = `password user_pass password_digest encrypted_password passwordHash hashed_password api_key apiKey salt
      reset_password_token refreshToken token_hash otp_secret client_secret private_key otp_backup_codes session_key`;
    const open = `is_secret token_id apiKeyId token_type password_changed_at has_password otp_enabled key secretary
      sort_key reset_password_sent_at token_expires_at passed pass_rate bypass`;
    expect(secret.split(/\s+/).filter((heading) => !isSecretHeading(heading))).toEqual([]);
    expect(open.split(/\s+/).filter(isSecretHeading)).toEqual([]);
  });

  it("stay out of the model, even as ids", () => {
    const { rows, said, classes } = read({
      users: "id,password,secret / 1,hunter,true / 2,hunter,false",
      api_tokens: "key,user_id,kind,device / hunterC,1,web,a",
      verification_tokens: "identifier,token / ann,hunterD / ann,hunterE",
      sessions: "token,user_id,kind,device / hunterA,1,web,a / hunterB,1,web,a",
    });
    expect(rows + said).not.toContain("hunter");
    expect(said).toContain("left out: users.password, which holds secrets");
    expect(classes).toContain("class User { secret: Boolean }");
  });
});

describe("a type with an id", () => {
  const shares = (...rows) => ({ ...base, shares: ["id,resource_type,resource_id", ...rows].join(" / ") });

  it.each([
    ["Folder", "Doc"],
    ["folders", "docs"],
    ["App\\Models\\Folder", "Drive::Doc"],
  ])("is one reference, as %s and %s", (folder, doc) => {
    const { rows, classes } = read(shares(`1,${folder},2`, `2,${doc},2`));
    expect(classes).toContain("class Share { resourceDoc: Doc?, resourceFolder: Folder? }");
    expect(rows).toContain("Share 1 { resourceFolder: 2 }\nShare 2 { resourceDoc: 2 }");
  });

  it("never falls to another table", () => {
    const some = read(shares("1,Folder,2", "2,Board,3"));
    expect(some.rows).toContain("Share 2 { resource_type: Board }");
    expect(some.said).toContain('3: "Board" in column "resource_type" names no table');
    expect(read(shares("1,Board,3")).classes).toContain("resource_id: Resource");
  });

  it("is two facts where the id's heading names a table", () => {
    const { classes } = read({ ...base, seats: "id,user_type,user_id / 1,Guest,1 / 2,Guest,2" });
    expect(classes).toContain("class Seat { user: User, user_type: UserType }");
  });

  it("goes through Django's content types", () => {
    const { rows } = read({
      auth_user: base.users,
      drive_folder: base.folders,
      django_content_type: "id,app_label,model / 1,auth,user / 2,drive,folder",
      guardian_grant: "id,content_type_id,object_pk,user_id / 1,2,3,1",
    });
    expect(rows).toContain("GuardianGrant 1 { objectDriveFolder: 3, user: 1 }");
  });

  it("has the fields that a policy expects, and none under format 1", () => {
    const rule = "permit User to see on Share;";
    const tables = shares("1,Doc,20");
    expect(readFor(`expect class Share { resourceFolder: Folder? } ${rule}`, tables)).toContain(
      "class Share { resourceDoc: Doc?, resourceFolder: Folder? }",
    );
    expect(readFor(rule, tables)).toContain("class Share { resource: Doc, resource_type: ResourceType }");
  });
});

describe("small ids that fit several tables", () => {
  it.each([
    ["notes", "submitter_id", "submitter: User"],
    ["notes", "assignee", "assignee: User"],
    ["notes", "createdById", "createdBy: User"],
    ["notes", "previous_owner_id", "previous_owner: User"],
    ["mutes", "muted_id", "muted: User"],
    ["notes", "container_id", "container: User"],
    ["notes", "place_id", "place: Folder"],
    ["doc_links", "target_id", "target: Doc"],
    ["notes", "amount", "amount: Integer"],
    ["notes", "user_limit", "user_limit: Integer"],
    ["notes", "max_users", "max_users: Integer"],
    ["notes", "role", "role: Integer"],
  ])("in %s.%s give %s", (table, heading, field) => {
    expect(read({ ...base, [table]: `id,${heading} / a,3 / b,3` }).classes).toContain(`{ ${field} }`);
  });

  it("are no references where they count from 0", () => {
    const { classes } = read({
      ...base,
      roles: counted(3, "id,name"),
      notes: "id,role,followers / a,0,0 / b,2,3",
    });
    expect(classes).toContain("class Note { followers: Integer, role: Integer }");
  });

  it("give a link table of people its verb", () => {
    expect(read({ ...base, blocks: "blocker_id,blocked_id / 1,2" }).classes).toContain(
      "class User { blocks: User* }",
    );
  });

  it("find people under any name, and pass over join tables", () => {
    const { classes } = read({
      folders: base.folders,
      crew: counted(9, "id,email", (id) => `${id}@example.com`),
      reviewers: counted(3, "id,folder_id,reviewer_id", (id) => `1,${id}`),
    });
    expect(classes).toContain("class Reviewer { folder: Folder, reviewer: Crew }");
  });

  it("take a parent for the own table only if some row has none", () => {
    const folders = "id,parent_id / 1,0 / 2,1 / 3,1 / 4,2";
    const { classes } = read({ folders, docs: counted(30, "id,parent_id", (id) => ((id + 1) % 4) + 1) });
    expect(classes).toBe("class Doc { parent: Folder } class Folder { parent: Folder? } ");
  });

  it("refer to their own table where most rows name themselves", () => {
    const tickets = counted(20, "id,effective_id", (id) => (id === 5 ? 4 : id));
    expect(read({ docs: base.docs, tickets }).classes).toContain("class Ticket { effective: Ticket }");
  });

  it("give columns of one name one class", () => {
    const fieldsFor = (tenantOf) =>
      read({
        users: counted(5, "id,tenant_id", tenantOf),
        docs: counted(7, "id,tenant_id", tenantOf),
      }).classes.match(/tenant\w*: \w+/g);
    expect(fieldsFor((id) => 1 + (id % 4))).toEqual(["tenant: User", "tenant: User"]);
    expect(fieldsFor(() => 2)).toEqual(["tenant_id: Tenant", "tenant_id: Tenant"]);
  });

  it("report a lost row rather than go to a larger table", () => {
    const { classes, said } = read({ ...base, notes: counted(10, "id,author_id", (id) => id) });
    expect(classes).toContain("class Note { author: User? }");
    expect(said).toContain('11: "10" in column "author_id" names no User, and is read as no value');
  });

  it("name no table that they do not look drawn from", () => {
    const notes = (place) => read({ docs: base.docs, notes: counted(40, "id,place_id", place) }).classes;
    expect(notes((id) => 1 + ((id * 7) % 30))).toContain("class Note { place: Doc }");
    expect(notes((id) => 1 + (id % 3))).toContain("class Note { place_id: Place }");
  });

  it("are close calls that a reading settles, in link tables too, and the ACL does not", () => {
    const tables = { ...base, notes: "id,place_id / a,3", pins: "holder_id,item_id / 1,2 / 1,3" };
    const { classes, said } = read(tables);
    expect(said).toContain("notes.place_id refers to Folder, by its values alone; it also fits User, Doc");
    expect(said).toContain("pins.item_id refers to Folder, by its values alone; it also fits User, Doc");
    expect(classes).toContain("class User { items: Folder* }");
    expect(read({ ...tables, acl: "subject,resource,action / Doc:3,Note:a,see" }).classes).toBe(classes);

    const settled = /Folder \{ items: Doc\* \}.*Note \{ place: Doc \}/;
    const reading = `expect class Folder { items: Doc* from pins(holder_id -> item_id) }
      expect class Note { place: Doc from place_id }`;
    expect(read(tables, {}, { reading }).classes).toMatch(settled);
    const references = new Map([
      ["pins.holder_id", "Folder"],
      ["pins.item_id", "Doc"],
      ["notes.place_id", "Doc"],
    ]);
    expect(read(tables, {}, { references }).classes).toMatch(settled);
  });

  it("follow a policy's expectation in a link table", () => {
    const policy =
      "expect class Folder { items: Doc* } permit Folder to see on Doc when subject.items contains resource;";
    const classes = readFor(policy, { ...base, pins: "holder_id,item_id / 1,2 / 1,3" });
    expect(classes).toContain("class Folder { items: Doc* }");
    expect(classes).toContain("class User {}");
  });
});

describe("a declared table", () => {
  it("has its keys and types", () => {
    const { rows, classes } = read(
      {
        orgs: "seq,slug / 1,b / 2,a",
        units: "org,no,motto / a,1,x;y / b,1,x;y",
        people: 'name,org,unit,on,tags,grade,zip,no / Total,a,1,1,["x"],1,1234,7 / Total,b,1,0,,2,1234,8',
      },
      {
        orgs: { primaryKey: ["seq"] },
        units: { primaryKey: ["org", "no"], foreignKeys: [fk("org", "orgs", "slug")] },
        people: {
          primaryKey: ["no"],
          foreignKeys: [fk("org", "orgs", "slug"), fk("org unit", "units")],
          columns: new Map([
            ["on", { kind: "boolean" }],
            ["tags", { kind: "text", isList: true }],
            ["grade", { kind: "category" }],
            ["zip", { kind: "text" }],
          ]),
        },
      },
    );
    expect(classes).toContain(
      "class Person { grade: Grade, on: Boolean, org: Org, tags: Tag*, unit: Unit, zip: Zip }",
    );
    expect(rows).toMatch(/Person 7 \{ grade: 1, on: true, org: 2, tags: \{x\}, unit: "?a\/1"?, zip: 1234 \}/);
    expect(rows).toContain('motto: "x;y"');
  });

  it("gives the classes that its CSV file does", () => {
    const tables = {
      ...base,
      memberships: "user_id,folder_id,admin / 1,1,0 / 2,1,1",
      profiles: "user_id,city,born / 1,Oslo,1990 / 2,Oslo,1991",
      _DocToUser: "A,B / 1,1 / 1,2",
    };
    const schemas = {
      memberships: { primaryKey: ["user_id", "folder_id"], foreignKeys: [fk("user_id", "users")] },
      profiles: { primaryKey: ["user_id"], foreignKeys: [fk("user_id", "users")] },
      _DocToUser: { foreignKeys: [fk("A", "docs"), fk("B", "users")] },
    };
    const { classes } = read(tables, schemas);
    expect(classes).toBe(read(tables).classes);
    expect(classes).toMatch(
      /Doc \{ users: User\* \}.*folder: Folder, user: User \}.*city: City, user: User \}/,
    );
  });

  it("is not taken for the ACL", () => {
    const tables = { ...base, permissions: "id,user_id,resource_id,action / 1,1,20,read" };
    expect(read(tables, { permissions: {} }).acl).toBeUndefined();
    const { acl, classes } = read({ ...tables, acl: "subject,resource,action / User:1,Doc:2,see" });
    expect([acl.size, classes]).toEqual([1, expect.stringContaining("class Permission { action: Action,")]);
  });
});

describe("a join table", () => {
  it.each([
    "user_id,folder_id,role / 1,1,a / 2,1,a",
    "user_id,folder_id,role / 1,1,a / 1,1,a",
    "id,user_id,folder_id,role,created_at / 1,1,1,a,2024-01-01 10:00:00 / 2,2,1,a,2024-01-02 10:00:00",
  ])("keeps its references: %s", (members) => {
    const { classes, said, objects } = read({ ...base, members });
    expect(classes).toContain("class Member { folder: Folder, role: Role, user: User }");
    expect(objects.instances("Member")).toHaveLength(2);
    expect(said).not.toContain("--reverse-fields");
  });

  it("may be named after one of its columns", () => {
    const followers = "follower_id,user_id,muted / 1,2,0 / 1,3,0";
    expect(read({ ...base, followers }).classes).toContain("{ follower: User, muted: Boolean, user: User }");
  });

  it("has flags for its times", () => {
    const grants = "id,revokedAt,end_date,expires / 1,2024-01-01 10:00,,2024-01-01 10:00 / 2,,May, / 3,,May,";
    expect(read({ grants }).classes).toContain(
      "{ end_date: EndDate?, hasEndDate: Boolean, hasExpires: Boolean, hasRevokedAt: Boolean }",
    );
  });
});

it("keeps the names in lookup tables, and no others", () => {
  const { classes } = read({
    orgs: "id,name / 1,acme / 2,globex",
    permissions: "id,name / 1,view / 2,publish",
    roles: "id,name,org_id / 1,Admin,1 / 2,Guest,1 / 3,Admin,2 / 4,Guest,2",
    groups: "id,name,org_id / 1,Night shift,1 / 2,Sales,2",
    levels: counted(3, "id,name"),
  });
  expect(classes.match(/name: \w+/g)).toEqual(["name: PermissionName", "name: RoleName"]);
});

describe("a datatype", () => {
  const word = { name: "Word", parse: (text) => (/^[a-z]+$/.test(text) ? text : undefined) };
  const docs = "id,state,tone / 1,open,dry / 2,open,dry";

  it("takes what it can parse, unless it narrows its claim", () => {
    expect(read({ docs }, {}, { language: Language.oral({ datatypes: [word] }) }).said).toContain(
      "read as Word, which parses all their values: docs.state, docs.tone",
    );
    const claims = ({ table, heading, values }) => `${table}.${heading}=${values}` === "docs.tone=dry";
    expect(
      read({ docs }, {}, { language: Language.oral({ datatypes: [{ ...word, claims }] }) }).classes,
    ).toContain("{ state: State, tone: Word }");
  });

  it("names the cell that it nearly parsed", () => {
    const { said } = read({ docs: "id,fee,open / a,1,true / b,2,ture / c,1O,false / d,2,true" });
    expect(said).toContain('4: column "fee" would be read as Integer but for "1O"');
    expect(said).toContain('3: column "open" would be read as Boolean but for "ture"');
  });

  it("leaves a code as text where another column has it so", () => {
    const { classes } = read({ users: "id,centre / a,4100 / b,4100", docs: "id,centre / c,4100 / d,0420" });
    expect(classes.match(/centre: \w+/g)).toEqual(["centre: Centre", "centre: Centre"]);
  });
});
