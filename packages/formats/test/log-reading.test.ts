import { seededRandom } from "@orebac/model";
import { expect, it } from "vitest";
import { swept } from "../../../test/support/sweep.js";
import { jsonLines, read, refusal } from "./log-scratch.js";

const csv = (...lines) => `${lines.join("\n")}\n`;
const USERS = { "users.csv": "id,team\nann,red\nbo,blue\ncy,red\n" };
const DECISIONS = { permitted: ["ann d1 read", "bo d2 read"], denied: ["bo d1 read"] };
const withOutcomes = (heading, yes, no) =>
  csv(`user,resource,action,${heading}`, `ann,d1,read,${yes}`, `bo,d2,read,${yes}`, `bo,d1,read,${no}`);

it("asks what unknown outcomes mean, and reads the draft once that is filled in", async () => {
  const log = csv(
    "Wer,Was,Aktion,Ausgang",
    "ann,d1,read,geklappt",
    "bo,d2,read,geklappt",
    "bo,d1,read,abgewiesen",
  );
  const [, ...draft] = (await refusal(log)).split("\n");
  expect(draft.join("\n")).toContain("effect: Ausgang { geklappt: ?, abgewiesen: ? }");
  const reading = draft.join("\n").replace("?", "permit").replace("?", "deny");
  const { said, ...decisions } = await read(log, { reading });
  expect(decisions).toMatchObject(DECISIONS);
  expect(said).toContain('effect "Ausgang" ("geklappt": permit, "abgewiesen": deny)');
});

it("never gives other decisions when words of the outcome are made up", async () => {
  const random = seededRandom(1);
  const madeUp = () => Array.from({ length: 6 }, () => random.pick([..."qzжλ拒ñkw"])).join("");
  const maybe = (words) => (random.chance(0.5) ? madeUp() : random.pick(words));
  let understood = 0;
  for (let i = 0; i < swept(60); i++) {
    const heading = maybe(["decision", "status", "result", "error", "denied", "note"]);
    const log = withOutcomes(heading, maybe(["allow", "200", "ok"]), maybe(["deny", "403", "failed"]));
    const outcome = await read(log).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.diagnostics[0].draft, log).toContain("effect: ");
    else {
      expect(outcome, log).toMatchObject(DECISIONS);
      understood++;
    }
  }
  expect(understood).toBeGreaterThan(swept(5));
});

it.each([
  ["a yes of unknown sense", withOutcomes("gesperrt_x", "false", "true"), "effect=gesperrt_x"],
  ["0 and 1 as a result", withOutcomes("result", "0", "1"), undefined],
  ["a level that may mark denials", withOutcomes("level", "INFO", "WARN"), undefined],
  ["an error's id", withOutcomes("error_id", "", "E13"), undefined],
  ["one odd outcome", `${withOutcomes("error", "", "AccessDenied")}ann,d2,read,NoSuchKey\n`, undefined],
])("stops at %s, and does not advise doing without the column", async (_, log, columns) => {
  const said = await refusal(log, { columns });
  expect(said).toMatch(/effect: \w+ \{.*: \?/);
  expect(said).not.toMatch(/none\b.*permitted|effect.{1,2}none/);
});

it("finds a denial in a sentence, and takes stated patterns first", async () => {
  const log = `${withOutcomes("error", "", "1 error: permission denied for bo")}ann,d2,read,timed out after 3 s\n`;
  const reading = 'expect log { effect: error { like "timed out*": ignore } }';
  expect(await read(log, { reading })).toMatchObject(DECISIONS);
});

it("stops at a denial beside a status that permits", async () => {
  const log = csv("user,resource,action,status,info", "ann,d1,read,200,", "bo,d1,read,200,access denied");
  expect(await refusal(log)).toMatch(/^3: "info" holds "access denied"/);
});

it("cuts the method and the path out of a request line, without the query", async () => {
  const lines = [
    ["ann", "GET /d1?v=1 HTTP/1.1", 200],
    ["bo", "PUT /d2 HTTP/1.1", 403],
  ].map(([remote_user, request, status]) => ({ remote_user, request, status }));
  expect(await read(jsonLines(lines), { tables: USERS })).toMatchObject({
    permitted: ["ann /d1 GET"],
    denied: ["bo /d2 PUT"],
  });
});

it("finds columns by the values that the tables hold, and asks where two fit", async () => {
  const log = csv("a,b,c,d", "d1,read,ann,allow", "d2,read,bo,allow", "d1,read,bo,deny");
  expect(await read(log)).toMatchObject(DECISIONS);
  expect(await refusal(csv("a,b,c,d", "d1,read,ann,bo", "d2,read,bo,bo"))).toMatch(
    /the subject may be under "c" or "d"/,
  );
});

it("asks for the action sooner than merge requests that a column tells apart", async () => {
  const log = csv("user,resource,czynność,decision", "ann,d1,odczyt,allow", "ann,d1,zapis,deny");
  expect(await refusal(log)).toMatch(/which column is the action.*"odczyt", "zapis".*action: \?/s);
});

const IN_NAMESPACES = csv("user,namespace,resource,decision", "ann,a,d1,allow", "ann,b,d1,deny");

it.each([undefined, "subject=user,resource=resource"])(
  "keeps a namespace in the name (%s)",
  async (columns) => {
    const { describe, ...decisions } = await read(IN_NAMESPACES, { tables: USERS, columns });
    expect(await read(IN_NAMESPACES, { tables: USERS, columns, reading: describe() })).toMatchObject({
      permitted: decisions.permitted,
    });
    expect(decisions).toMatchObject({
      permitted: ["ann a/d1 access"],
      denied: ["ann b/d1 access"],
    });
  },
);

it("stops at a namespace that the tables do not know, unless it is ignored", async () => {
  expect(await refusal(IN_NAMESPACES.replace("deny", "allow"))).toContain(
    '"namespace" tells apart resources',
  );
  const reading = "expect log { ignore namespace }";
  expect((await read(IN_NAMESPACES.replace("deny", "allow"), { reading })).permitted).toEqual([
    "ann d1 access",
  ]);
});

it("names a column of unknown sense with its values, and stops if it settles contradictions", async () => {
  const rows = ["user,resource,action,decision,Mandant", "ann,d1,read,allow,Nord", "ann,d1,read,allow,Süd"];
  expect((await read(csv(...rows))).said).toContain('"Mandant" is left out, and holds "Nord", "Süd"');
  const disputed = [
    "bo,d1,read,allow,Nord",
    "bo,d1,read,deny,Süd",
    "bo,d2,read,allow,Süd",
    "bo,d2,read,deny,Nord",
  ];
  expect(await refusal(csv(...rows, ...disputed))).toContain('"Mandant" tells apart requests');
});

it("stops at another person in a column that is left out, however late", async () => {
  const record = { user: "ann", resource: "d1", action: "read", decision: "allow" };
  const log = jsonLines([record]).repeat(5100) + jsonLines([{ ...record, namens: "bo" }]);
  expect(await refusal(log)).toMatch(/^5101: "namens" names others.*subject: namens or user/s);
  const reading = "expect log { subject: namens or user }";
  expect((await read(log, { reading })).permitted).toEqual(["ann d1 read", "bo d1 read"]);
});

it("reads a decision for each action of a record, and stops at a second request in it", async () => {
  const input = (id) => ({ principal: { id: "ann" }, resource: { id }, actions: ["read", "write"] });
  const output = { actions: { read: { effect: "EFFECT_ALLOW" }, write: { effect: "EFFECT_DENY" } } };
  const record = (...ids) =>
    jsonLines([{ callId: "c", inputs: ids.map(input), outputs: ids.map(() => output) }]);
  expect(await read(record("d1").repeat(2))).toMatchObject({
    permitted: ["ann d1 read"],
    denied: ["ann d1 write"],
  });
  expect(await refusal(record("d1") + record("d1", "d2"))).toContain("several requests");
});

it("filters rows, and counts them", async () => {
  const log = csv("user,resource,action,env", "ann,d1,read,live", "bo,d1,read,test");
  const { permitted, said } = await read(log, { reading: "expect log { where: env != test }" });
  expect(permitted).toEqual(["ann d1 read"]);
  expect(said).toContain("1 row without env != test");
});

it.each([
  ["expect log { subject: resource }", "two readings disagree on the subject"],
  ["expect log { effect: decisoin }", 'no column "decisoin"; did you mean "decision"?'],
  ['expect log from "other.csv" {}', 'no log is called "other.csv"'],
])("refuses %s", async (reading, cause) => {
  const log = withOutcomes("decision", "allow", "deny");
  expect(await refusal(log, { reading, columns: "subject=user" })).toContain(cause);
});

it.each([
  [IN_NAMESPACES, USERS],
  [csv("ann,d1,read,200", "bo,d2,read,200", "bo,d1,read,403"), undefined],
  [csv("user,resource,read,write", "ann,d1,1,0", "bo,d1,0,"), undefined],
])("describes a reading that gives the same again", async (log, tables) => {
  const { permitted, denied, describe } = await read(log, { tables });
  const again = await read(log, { tables, reading: describe() });
  expect(describe()).toContain("expect log {");
  expect(again).toMatchObject({ permitted, denied });
  const statement = (text) => text.slice(text.indexOf("expect log {"));
  expect(statement(again.describe())).toBe(statement(describe()));
});
