import { parsePolicy } from "@orebac/grammar";
import { Wsc } from "@orebac/metrics";
import { Language, meaningOf } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import sets from "@orebac/plugin-sets";
import { explain, sentenceOf, writeReport } from "@orebac/report";
import { expect, it } from "vitest";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { review } from "../src/review.js";

const language = Language.oral(closure, negation);
const { objects, rules } = parsePolicy(
  `class Team {} class User { team: Team, isLead: Boolean, isActive: Boolean, hasKey: Boolean }
   class Folder { parent: Folder?, owner: User } class Doc { team: Team, folder: Folder }
   Team red {} Team blue {}
   User a { team: red, isLead: true, isActive: true, hasKey: true }
   User b { team: blue, isLead: true, isActive: true, hasKey: true }
   User c { team: red, isLead: false, isActive: true, hasKey: false }
   Folder top { owner: a } Folder mid { parent: top, owner: b } Folder low { parent: mid, owner: b }
   Doc d { team: red, folder: low } Doc e { team: blue, folder: top }
   permit User to sign on Doc when subject.isLead = true and subject.team = resource.team;
   permit User to read on Doc when subject in resource.folder.parent*.owner;
   permit User to read on Doc when subject.id = c and resource.team != blue;`,
  { language },
);
const acl = meaningOf(objects, rules);
const request = (subject, action, resource) => ({
  subject: objects.lookUp(subject)[0],
  action,
  resource: objects.lookUp(resource)[0],
});

it("explains a grant with every hop behind it", () => {
  const { allowed, rules: traces } = explain(objects, rules, request("a", "read", "d"));
  expect([allowed, traces.length]).toEqual([true, 1]);
  expect(traces[0].steps[0].evidence).toContain(
    "Doc d → folder: Folder low → parent: Folder mid → parent: Folder top → owner: User a",
  );
});

it("explains a denial by the nearest rule's failing atom", () => {
  const [nearest] = explain(objects, rules, request("c", "sign", "d")).rules;
  expect(nearest.steps.filter(({ holds }) => !holds)).toEqual([
    { text: "subject.isLead = true", holds: false, evidence: ["User c → isLead: false"] },
  ]);
});

it("decides as the policy does, and writes a page, for random policies", () =>
  forRandomPolicies(swept(30), { language, size: 3 }, (policy) => {
    const granted = meaningOf(policy.objects, policy.rules);
    for (const subject of policy.objects.all.keys()) {
      for (const resource of policy.objects.all.keys()) {
        const asked = { subject, resource, action: "read" };
        expect(explain(policy.objects, policy.rules, asked).allowed).toBe(granted.has(asked));
      }
    }
    expect(writeReport(granted, policy.rules, { reference: policy.rules })).toContain("Exact:");
  }));

it("puts rules into sentences", () => {
  expect(rules.map((rule) => sentenceOf(rule, language))).toEqual([
    "Any user may sign any doc if the user is lead, and the user's team is the doc's team.",
    "Any user may read any doc if the user is among the owner of the doc's folder (or anything in its “parent” chain).",
    "Any user may read any doc if the user is c, and the doc's team is not blue.",
  ]);
  const keyless = { ...rules[0], subjectCondition: [{ path: ["hasKey"], operator: "in", value: [false] }] };
  expect(sentenceOf(keyless, language)).toContain("if the user has no key,");
  const live = {
    ...rules[0],
    subjectCondition: [{ path: ["hasRevokedAt"], operator: "in", value: [false] }],
  };
  expect(sentenceOf(live, language)).toContain("if the user has no “revoked at” date,");
});

it("words plain flags, the members of a set, and actions that are no verbs", () => {
  const policy = parsePolicy(
    `class Name {} class Module { name: Name } class User { admin: Boolean } class Project { modules: Module* }
     permit User to add_issues on Project when subject.admin = false and resource.modules.name contains wiki;`,
  );
  const { classes } = policy.objects;
  expect(sentenceOf(policy.rules[0], classes.language, classes)).toBe(
    "Any user may do “add_issues” on any project if the user is not marked “admin”, and one of the project's modules has the name wiki.",
  );
});

it("offers as guards no unused settings, numbers, or facts about further objects", () => {
  const policy = parsePolicy(
    `class User { a: Boolean, b: Boolean, isLead: Boolean } class Doc { open: Boolean, isLive: Boolean, author: User }
     User u { a: false, b: false, isLead: true } User v { a: false, b: false, isLead: false }
     Doc d { open: true, isLive: true, author: u } Doc e { open: false, isLive: true, author: u }
     Doc f { open: false, isLive: false, author: v }
     permit User to read on Doc when resource.open = true;`,
  );
  const granted = meaningOf(policy.objects, policy.rules);
  const [{ doubts }] = review(granted, policy.rules, new Wsc(policy.objects.classes)).rules;
  expect(doubts.unneeded).toEqual(["resource.isLive = true"]);
});

it("gives examples by the names that the ACL uses", () => {
  const named = meaningOf(objects, rules);
  named.aliases = new Map([[objects.lookUp("a")[0], "<ann>"]]);
  expect(writeReport(named, rules)).toMatch(/<li>&[#\w]+;ann&[#\w]+; \(<code>a<\/code>\) may/);
});

it("draws a rule's classes by themselves, if the model is large", () => {
  const chain = Array.from({ length: 20 }, (_, i) => `class C${i} { next: C${(i + 1) % 20}? }`);
  const policy = parsePolicy(`${chain.join(" ")} C0 x {} C10 y {} permit C0 to read on C10;`);
  const page = writeReport(meaningOf(policy.objects, policy.rules), policy.rules);
  const [closeUp] = /<template.*?<\/template>/s.exec(page);
  expect(closeUp.match(/(?<=data-part=")\w+/g).sort()).toEqual(["C0", "C10"]);
});

it("counts, flags, and finds what else may have been meant", () => {
  const {
    rules: [sign, , byId],
    trust,
  } = review(acl, rules, new Wsc(objects.classes));
  expect(sign).toMatchObject({ covered: 2, sole: 2, flags: [] });
  expect(sign.doubts.alternatives).toContainEqual({
    instead: "subject.isLead = true",
    use: "subject.hasKey = true",
    extraSize: 0,
  });
  expect(sign.doubts.unneeded).toContain("subject.isActive = true");
  expect(JSON.stringify(sign.doubts)).not.toContain("!= false");
  expect([byId.flags, trust.weak.ids.grants]).toEqual([["ids"], 1]);
});

it("offers no set guard that admits every value, or that repeats another", () => {
  const policy = parsePolicy(
    `class Tag {} class User { isLead: Boolean } class Doc { open: Boolean, tags: Tag*, readers: User* }
     Tag x {} Tag y {} User a { isLead: true } User b { isLead: false }
     Doc d { open: true, tags: {x}, readers: {a, b} } Doc e { open: true, tags: {x, y}, readers: {a} }
     Doc f { open: true, tags: {x}, readers: {b} } Doc g { open: false, tags: {y}, readers: {a, b} }
     Doc h { open: false, tags: {x}, readers: {} }
     permit User to read on Doc when resource.open = true;`,
    { language: Language.oral(sets) },
  );
  const granted = meaningOf(policy.objects, policy.rules);
  const [{ doubts }] = review(granted, policy.rules, new Wsc(policy.objects.classes)).rules;
  expect(doubts).toEqual({ alternatives: [], unneeded: ["resource.tags contains x"], spare: [] });
});

it("says so when the rules are not the ACL", () => {
  const page = writeReport(acl, [{ ...rules[0], subjectCondition: [] }, rules[1]]);
  expect(page).toContain("Not exact: 1 extra grant, 1 missing");
  expect(page).toContain("gives <b>1 grant</b> that the ACL lacks");
});

it("stays under 5 MB with very many rules, and says what it leaves out", () => {
  const many = Array.from({ length: 6000 }, (_, i) => ({ ...rules[2], actions: [`action${i}`] }));
  const page = writeReport(meaningOf(objects, many), many);
  expect(Buffer.byteLength(page)).toBeLessThan(5e6);
  expect(page).toContain("it leaves out");
});
