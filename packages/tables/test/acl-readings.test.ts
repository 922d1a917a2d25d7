import { parseOral } from "@orebac/grammar";
import { InputError, seededRandom } from "@orebac/model";
import { actionCell, parseAclColumns } from "@orebac/tables";
import { describe, expect, it } from "vitest";
import { swept } from "../../../test/support/sweep.js";
import { lines, randomAcl, tablesOf } from "./acl-shapes.js";
import { grantsOf, read as load, refusal } from "./rows.js";

const office = { users: "id,grade\nann,a\nbo,b\ncy,b\n", docs: "id,kind\nd1,a\nd2,b\nd3,b\n" };
const HEADER = "user,object,action";
const stating = (text) => ({ grantsReadings: parseOral(text).grantsReadings });
const saying = (clauses) => stating(`expect acl { ${clauses} }`);
const flag = (text) => ({ aclColumns: parseAclColumns(text) });
const read = (acl, options = {}, files: object = office) =>
  grantsOf(load({ ...files, acl }, options)).join(", ");

/** The reading that the refusal leaves to complete. */
function draftOf(acl, options = {}, files: object = office): string {
  try {
    read(acl, options, files);
  } catch (error) {
    return error.diagnostics.at(-1).draft;
  }
  throw new Error("it was read");
}
const completed = (draft, answers) => stating(answers.reduce((text, each) => text.replace("?", each), draft));

describe("a value of unknown meaning stops the run, and the completed draft serves:", () => {
  const named = "subject=user,resource=object,action=action";
  const rows = (heading, good, bad) =>
    `${HEADER},${heading} / ann,d1,read,${good} / bo,d1,read,${bad} / ann,d2,read,${good} / bo,d2,read,${bad}`;
  it.each([
    ["yes and no under an unknown heading", rows("soft_deleted", 0, 1), {}],
    ["the same, named as the effect", rows("soft_deleted", 0, 1), flag(`${named},effect=soft_deleted`)],
    ["codes of a status", rows("status", 0, 1), {}],
    ["a type", rows("Type", "Salli", "Estä"), {}],
    ["a column that the flag leaves out", rows("Tila", "Salli", "Estä"), flag(named)],
    ["a state of the user", rows("User Lifecycle", "Staff", "Leaver"), {}],
    ["another user", rows("on_behalf_of", "", "cy"), {}],
    ["a remark with few values", rows("reason", "ok", "poistettu"), {}],
    ["a note that speaks of an end", rows("Notes", "fine", "removed in May"), {}],
  ])("%s", (_, acl, options) => {
    const draft = draftOf(acl, options);
    expect(read(acl, completed(draft, ["permit", "ignore"]))).toBe("ann d1 read, ann d2 read");
  });

  it.each([
    ["a matrix", "user,d1,d2 / ann,Tak,Nie / bo,Nie,Nie", "ann d1 access"],
    ["a matrix of roles", "user,d1,d2 / ann,Editor,No role / bo,Chief,", "ann d1 Editor, bo d1 access"],
    ["a state beside a matrix", "user,tila,d1,d2,d3 / ann,ok,X,, / bo,pois,X,X,X", "ann d1 access"],
    ["a cross beside a tick", "user,d1,d2 / ann,O,X / bo,X,X", "ann d1 access"],
    ["a column that may be an action", "user,object,poistettu / ann,d1,no / bo,d1,yes", "ann d1 access"],
    ["an action's marks", "user,object,read / ann,d1,Tak / bo,d1,Nie", "ann d1 read"],
    [
      "an action that may be a denial",
      `${HEADER} / ann,d1,off / bo,d1,deny / bo,d2,edit`,
      "ann d1 off, bo d2 edit",
    ],
  ])("%s", (_, acl, grants) => {
    expect(read(acl, completed(draftOf(acl), ["permit", "ignore"]))).toBe(grants);
  });

  it("a date that may end a grant", () => {
    const acl = `${HEADER},voimassa / ann,d1,read,31.12.2025 / bo,d1,read,01.02.2025 / cy,d1,read,`;
    expect(read(acl, completed(draftOf(acl), ["2025-06-01"]))).toBe("ann d1 read, cy d1 read");
  });

  it("a denial before its action", () => {
    const acl = `${HEADER} / bo,d1,Read / bo,d1,Write / bo,d1,Deny Write`;
    expect(read(acl, completed(draftOf(acl), ["deny"]))).toBe("bo d1 Read");
  });

  it("a total", () => {
    const acl = "user,crm,erp / ann,1,0 / bo,0,1 / Total,1,1";
    expect(read(acl, stating(draftOf(acl, {}, {})), {})).toBe("ann crm access, bo erp access");
  });
});

it.each([
  [
    "a type that says how a grant came about",
    `${HEADER},Type / ann,d1,read,Direct / bo,d1,read,Inherited`,
    "ann d1 read, bo d1 read",
  ],
  [
    "a type that denies",
    `${HEADER},type / ann,d1,Read,AccessAllowed / bo,d1,Read,AccessDenied`,
    "ann d1 Read",
  ],
  ["a note that ends its row", `${HEADER},Notes / ann,d1,read, / bo,d1,read,revoked`, "ann d1 read"],
  [
    "a name written once",
    "object,user / d1,ann / ,bo / d2,bo / ,cy",
    "ann d1 access, bo d1 access, bo d2 access, cy d2 access",
  ],
  [
    "a name in one of two columns",
    "doc,staff,guest,action / d1,ann,,read / d2,NULL,bo,read",
    "ann d1 read, bo d2 read",
  ],
  [
    "subjects under their actions",
    "doc,Editors,Viewers / d1,ann,bo; cy / d2,,ann",
    "ann d1 Editors, ann d2 Viewers, bo d1 Viewers, cy d1 Viewers",
  ],
  ["a matrix with a state", "user,active,d1,d2 / ann,yes,X, / bo,no,X,X", "ann d1 access"],
  [
    "the column that the tables hold",
    "user,nick,object,action / A,ann,d1,read / A,ann,d1,edit / B,bo,d1,read / C,cy,d1,read",
    "ann d1 edit, ann d1 read, bo d1 read, cy d1 read",
  ],
])("proposes %s, and reads the same by what it describes", (_, acl, grants) => {
  const data = load({ ...office, acl });
  expect(grantsOf(data).join(", ")).toBe(grants);
  expect(read(acl, stating(data.describe()))).toBe(grants);
});

describe("a reading", () => {
  const dated = `${HEADER},a,b / ann,d1,read,2025-01-01,13/03/2025 / bo,d1,read,2025-03-05, / cy,d1,read,,03/03/2025`;
  it.each([
    ["where: env = live", `${HEADER},env / ann,d1,read,live / bo,d1,,test`, "ann d1 read"],
    ["valid: from a until b on 2025-03-04", dated, "ann d1 read"],
    ["fill down: (action)", `${HEADER} / ann,d1,read / bo,d1,`, "ann d1 read, bo d1 read"],
    [
      'subject: who before "@", resource: what after "/", action: what word 1',
      "who,what / ann@x,GET /d1",
      "ann d1 GET",
    ],
    [
      "actions: (a as read, b) hold marks",
      "user,object,a,b / ann,d1,1,0 / bo,d1,0,1",
      "ann d1 read, bo d1 b",
    ],
    ['marks: { "": ignore, like "*": actions }', "user,d1,d2 / ann,lue, / bo,,lue", "ann d1 lue, bo d2 lue"],
    ["effect: action { Deny: deny }", `${HEADER} / ann,d1,read / bo,d1,read / bo,d1,Deny`, "ann d1 read"],
    ['effect: action { "none": permit }', `${HEADER} / ann,d1,none`, "ann d1 none"],
    [
      "effect: active { yes: ignore, no: permit }",
      `${HEADER},active / ann,d1,read,no / bo,d1,read,yes`,
      "ann d1 read",
    ],
    ["ignore tier", `${HEADER},tier / ann,d1,read,1 / bo,d1,read,2`, "ann d1 read, bo d1 read"],
  ])("may say %s", (clauses, acl, grants) => {
    expect(read(acl, saying(clauses))).toBe(grants);
  });

  it("does not guess whether the day or the month is first", () => {
    const acl = `${HEADER},b / ann,d1,read,01/12/2025`;
    expect(refusal(() => read(acl, saying("valid: until b on 2025-06-01")))).toContain("the month first");
  });

  it("does not cover a value that is new", () => {
    const acl = `${HEADER},tila / ann,d1,read,a / bo,d1,read,c`;
    expect(draftOf(acl, saying("effect: tila { a: permit, b: deny }"))).toContain("c: ?");
  });

  it("is summed up with its value map", () => {
    const { said } = load({ ...office, acl: `${HEADER},x / ann,d1,read,GRANT / bo,d1,read,DENY` });
    expect(said).toContain('effect "x" (permit: "GRANT"; deny: "DENY")');
  });

  it("names the class of bare numbers, as one line advises", () => {
    const numbered = { users: office.users, docs: "id\n1\n2\n3\n", tasks: "id\n1\n2\n3\n" };
    const acl = "subject,resource,action / ann,1,read / bo,2,read / cy,3,read";
    const message = refusal(() => read(acl, {}, numbered));
    expect(message).not.toContain("\n");
    const { acl: grants, objects } = load({ ...numbered, acl }, stating(/expect acl .*/.exec(message)[0]));
    expect([...grants].map(({ resource }) => objects.nameOf(resource))).toEqual(["Doc:1", "Doc:2", "Doc:3"]);
  });

  it("keeps a user's id apart from a group's", () => {
    const files = {
      users: "id\n1\n2\n",
      groups: "id\n1\n",
      group_users: "group_id,user_id\n1,2\n",
      docs: office.docs,
    };
    const acl = "user_id,group_id,object,action / 1,,d1,read / ,1,d2,read";
    expect(read(acl, { expandGroups: true }, files)).toBe("1 d1 read, 2 d2 read");
  });
});

describe("a word that is special elsewhere", () => {
  it.each(["deny", "pending", "off"])("is the action %s where it stands beside others", (word) => {
    expect(read(`${HEADER} / ann,d1,approve / ann,d1,${word} / bo,d1,view`)).toBe(
      `ann d1 approve, ann d1 ${word}, bo d1 view`,
    );
  });

  it.each(["none", "0", "*", "deny"])("is the action %s beside a policy that names it", (word) => {
    const policy = `permit User to read, "${word}" on Doc;`;
    expect(read(`${HEADER} / ann,d1,${word} / bo,d1,read`, { policy })).toBe(`ann d1 ${word}, bo d1 read`);
  });

  it("is a name beside a policy of format 1 that names it", () => {
    const acl = `${HEADER} / ann,d1,read / everyone,*,read`;
    const policy = 'permit User to read on Resource when subject.id = everyone and resource.id = "*";';
    expect(read(acl, { policy }, {})).toBe("ann d1 read, everyone * read");
    expect(read(acl, {}, {})).toBe("ann d1 read");
  });

  it("reads back as it is written", () => {
    const files = { ...office, groups: "id,site\neveryone,Oslo\n" };
    const words = "deny|pending|off|none|0|1|*|yes|y|n|grant|Deny Read|No role|a,b|lue".split("|");
    const saved = (cells) => [
      ["subject", "resource", "action"],
      ...cells.map((cell) => ["everyone", "d1", cell]),
    ];
    for (const actions of words.flatMap((word, i) => words.slice(i).map((other) => [word, other]))) {
      const acl = saved(actions.map((action) => JSON.stringify([action])));
      const data = load({ ...files, acl }, saying("verbatim: yes"));
      const written = saved(actions.map((action) => actionCell(action, data.acl)));
      expect(read(written, {}, files)).toBe(grantsOf(data).join(", "));
    }
  });
});

it("never gives other grants for made-up words of an effect or a matrix, without an error", () => {
  let stopped = 0;
  for (let seed = 1; seed <= swept(60); seed++) {
    const random = seededRandom(seed);
    const word = () =>
      Array.from({ length: 3 }, () => random.pick([..."bgkptvz"]) + random.pick([..."aiou"])).join("");
    const acl = randomAcl(seed, seed % 3 === 0);
    const { all, has, users, docs, pairs, held, used } = acl;
    // One of the two may stay a known word, or be the empty cell.
    const [yes, no] = random.pick([
      [word(), word()],
      [word(), ""],
      ["", word()],
      ["allow", word()],
      [word(), "deny"],
      ["yes", word()],
    ]);
    const heading = random.pick(["effect", "status", "Type", "access", "is_deleted", word()]);
    const mark = (holds) => (holds ? yes : no);
    const anyAccess = used.map((pair) => [...pair, "access"]);
    const cases = [
      [
        [["user", "object", "action", heading], ...all.map((each) => [...each, mark(has(...each))])],
        acl.grants,
      ],
      [
        [["user", "object", heading], ...pairs.map((pair) => [...pair, mark(held(...pair).length > 0)])],
        anyAccess,
      ],
      [
        [
          ["user", ...docs],
          ...users.map((user) => [user, ...docs.map((doc) => mark(held(user, doc).length > 0))]),
        ],
        anyAccess,
      ],
      [
        [
          ["user", ...docs],
          ...users.map((user) => [user, ...docs.map((doc) => held(user, doc).join(";") || no)]),
        ],
        acl.grants,
      ],
      [
        [
          ["user", "object", "read", "write", "share"],
          ...pairs.map((pair) => [
            ...pair,
            ...["read", "write", "share"].map((action) => mark(has(...pair, action))),
          ]),
        ],
        acl.grants,
      ],
    ];
    // A column in which nothing differs cannot show that it matters.
    const isMixed = used.length > 0 && used.length < pairs.length;
    for (const [i, [rows, grants]] of isMixed ? cases.entries() : [])
      for (const [files, options] of [
        [tablesOf(acl), {}],
        [{}, {}],
        ...(i === 0 ? [[{}, flag("subject=user,resource=object,action=action")]] : []),
      ]) {
        try {
          expect(
            grantsOf(load({ ...files, acl: rows }, options)),
            `seed ${seed}: ${rows.slice(0, 4).join(" / ")}`,
          ).toEqual(lines(grants));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          stopped++;
        }
      }
  }
  expect(stopped).toBeGreaterThan(swept(300));
});

it("takes a second name of the subject for neither the resource nor an action", () => {
  const files = { users: "id,name / u1,Ann Lee / u2,Bo Li", docs: "id / d1 / d2" };
  const acl = "tunnus,nimi,kohde / u1,Ann Lee,d1 / u1,Ann Lee,d2 / u2,Bo Li,d1";
  expect(draftOf(acl, {}, files)).toMatch(/subject: tunnus,\s+resource: kohde,/);
});
