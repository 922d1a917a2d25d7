import { Engine } from "@orebac/engine";
import { parsePolicy } from "@orebac/grammar";
import { Acl, meaningOf } from "@orebac/model";
import { expect, it } from "vitest";

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const { objects, rules } = parsePolicy(`
  class Team {} class User { team: Team } class Doc { team: Team, secret: Boolean }
  ${times(3, (i) => `Team t${i} {}`)}
  ${times(30, (i) => `User u${i} { team: t${i % 3} }`)}
  ${times(30, (i) => `Doc d${i} { team: t${i % 3}, secret: ${i < 9} }`)}
  permit User to read on Doc when subject.team = resource.team;
  permit User to edit on Doc when subject.team = resource.team and resource.secret = false;
  permit User to shred on Doc when resource.secret = true;`);
const [read, edit, shred] = rules;
const keep = [read, edit];
const clean = meaningOf(objects, keep);
const lost = new Acl(
  objects,
  [...clean].filter((_, i) => i % 7 === 0),
);
const held = clean.without(lost);
const signal = AbortSignal.abort();
const engine = await Engine.create({ threads: 1 });

it.each([
  ["audit", held],
  ["learn", { permitted: held, denied: lost }],
])("a stopped %s keeps every rule, and lists what departs from them", async (command, evidence) => {
  const { revision, findings, remarks } = await engine[command](evidence, { keep, signal });
  expect(revision.changes.map(({ kind }) => kind)).toEqual(["kept", "kept"]);
  expect(findings).toHaveLength(lost.size);
  expect(remarks).toEqual([expect.stringContaining("the kept rules stay as they were")]);
});

it("a stopped mine refuses to drop a rule, which a finished one drops", async () => {
  await expect(engine.mine(clean, { keep: rules, signal })).rejects.toThrow(
    "no mend yet for the kept rule 3,",
  );
  expect((await engine.mine(clean, { keep: [read, edit, shred] })).rules).toEqual(keep);
});

it("a stopped mine does not count ids that it did not list", async () => {
  const { remarks } = await engine.mine(clean, { keep: [read, { ...read, actions: ["edit"] }], signal });
  expect(remarks.join()).toMatch(/^stopped early/);
  expect(remarks.join()).not.toContain("not yet explained");
});
