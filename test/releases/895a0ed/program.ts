// A program as a user of this release would write it. The test compiles it, and compares what each of `examples`
// returns with saved/results.json. An example is given a copy of the folder `saved`.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mine as mineByCover } from "@orebac/cover";
import { Engine, mine } from "@orebac/engine";
import { definePlugin } from "@orebac/engine/plugin";
import { mine as mineByEvolution } from "@orebac/evolutionary";
import { builtinWriters, loadDataset, loadFindings, loadRules, writeAclCsv } from "@orebac/formats";
import { parsePolicy, printRules } from "@orebac/grammar";
import { mine as mineGreedily } from "@orebac/greedy";
import {
  type Acl,
  aclFromRows,
  Language,
  meaningOf,
  type ObjectModel,
  objectsFromRows,
  type Rule,
} from "@orebac/model";
import { declareSheets, readDatabase } from "@orebac/sql";
import {
  type Interpretation,
  inferRelations,
  interpretSheets,
  type Sheet,
  tablesOf,
  withReverseFields,
} from "@orebac/tables";

function lines(acl: Acl | undefined): string[] {
  if (!acl) throw new Error("there is no ACL");
  return writeAclCsv(acl).split("\n").slice(1, -1);
}

const grants = (objects: ObjectModel, rules: readonly Rule[] = []) => lines(meaningOf(objects, rules));

const sheet = (name: string, rows: string[][]): Sheet => ({
  name,
  file: name,
  forEachRow: (visit) => {
    for (const [i, row] of rows.entries()) visit(row, i + 1);
  },
});

const table = (name: string, ...rows: string[]) =>
  sheet(
    name,
    rows.map((row) => row.split(",")),
  );

const interpret = (sheets: readonly Sheet[]): Interpretation =>
  interpretSheets([{ sheets }], { language: Language.oral() });

const office = () => [
  table("users", "id", "ann", "bo"),
  table("docs", "id,owner_id", "memo,ann"),
  table("acl", "user,resource,action", "ann,memo,edit"),
];

function rowsOf(each: Sheet): string[] {
  const rows: string[] = [];
  each.forEachRow((cells) => void rows.push(cells.join(",")));
  return rows;
}

const keysOf = ({ schema }: Sheet) => ({ primaryKey: schema?.primaryKey, foreignKeys: schema?.foreignKeys });

function saved(folder: string, name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const plugin = definePlugin({
  name: "lines",
  readers: [
    {
      name: "lines",
      extensions: [".lines"],
      read: (file) => ({ sheets: [table("docs", ...file.text().split("\n"))] }),
    },
  ],
  miners: [{ name: "wrapped", create: (services) => ({ ...services.all("miners")[0], name: "wrapped" }) }],
  writers: [{ name: "n", extension: ".n", writeRules: (rules) => `${rules.length}`, writeDataset: () => "" }],
});

export const examples: Record<string, (folder: string) => Promise<unknown>> = {
  async "mining rows in memory"() {
    const User = [{ id: "ann" }, { id: "bo" }, { id: "cy" }];
    const Doc = User.map(({ id }) => ({ id: `${id}-notes`, owner: id }));
    const rows = Doc.map(({ id, owner }) => ({ subject: owner, resource: id, action: "edit" }));
    const objects = objectsFromRows({ User: {}, Doc: { owner: "User" } }, { User, Doc });
    const results = [];
    for (const miner of [mineByCover, mineGreedily, mineByEvolution]) {
      const { rules } = await miner(aclFromRows(objects, rows), {
        seed: 7,
        limits: { maxTotalPathLength: 3 },
      });
      results.push({ text: printRules(rules, objects.classes), grants: grants(objects, rules) });
    }
    return results;
  },

  async "tables: interpretSheets and tablesOf"() {
    const { objects, acl, notes } = interpret(office());
    return {
      size: acl?.size,
      grants: lines(acl),
      hasNotes: notes.join("") !== "",
      tables: Object.fromEntries(tablesOf(objects)),
    };
  },

  async "tables: withReverseFields"(folder) {
    const { objects, added } = withReverseFields(interpret(office()));
    const policy =
      "expect class Doc { owner: User } permit User to own on Doc when subject.docs contains resource;";
    const { rules } = await loadRules(saved(folder, "own.oral", policy), objects);
    return { added, grants: grants(objects, rules) };
  },

  async "tables: inferRelations"() {
    const { objects, acl } = interpret([
      table("users", "id", "ann", "bo", "cy"),
      table("teams", "id", "red", "blue"),
      table("seats", "id,team_id,user_id", "s1,red,ann", "s2,red,bo", "s3,blue,bo", "s4,blue,cy"),
      table("acl", "user,resource,action", "ann,red,see", "bo,red,see", "bo,blue,see", "cy,blue,see"),
    ]);
    if (!acl) throw new Error("there is no ACL");
    const passesSeats = inferRelations(acl).some(({ source }) => source === "Seat");
    return { passesSeats, grants: grants(objects, (await mineByCover(acl)).rules) };
  },

  async "formats: loadDataset and writeAclCsv"(folder) {
    const users = saved(folder, "users.oral", "class User {} User ann {} User bo {}");
    const file = saved(folder, "acl.csv", "user;object;permission\nbo;ann;call\n");
    return lines((await loadDataset([users], { acl: file })).acl);
  },

  async "formats: a policy written again by each writer"(folder) {
    const input = [join(folder, "readings/typed-first")];
    const first = await loadDataset(input, { policy: join(folder, "policies/typed.oral") });
    const results: Record<string, string[]> = {};
    for (const writer of builtinWriters.filter(({ name }) => ["oral", "abac_txt", "json"].includes(name))) {
      const text = writer.writeRules(first.policy ?? [], first.objects.classes);
      const { objects, policy } = await loadDataset(input, {
        policy: saved(folder, `again${writer.extension}`, text),
      });
      results[writer.name] = grants(objects, policy);
    }
    return results;
  },

  async "formats: loadFindings"(folder) {
    const { objects } = await loadDataset([join(folder, "forge")]);
    const { rows } = await loadFindings(join(folder, "audit/findings.csv"), objects);
    return rows.map(({ kind, subject, resource, action }) =>
      [kind, objects.all[subject].id, objects.all[resource].id, action].join(),
    );
  },

  async "sql: readDatabase"(folder) {
    const { sheets } = await readDatabase(join(folder, "lab.sqlite"), { skipTables: ["notes"] });
    const { objects } = interpret(sheets);
    const policy =
      "expect class Room { warden: User } permit User to lock on Room when subject = resource.warden;";
    const { rules } = await loadRules(saved(folder, "lock.oral", policy), objects);
    return {
      tables: Object.fromEntries(sheets.map((each) => [each.name, { ...keysOf(each), rows: rowsOf(each) }])),
      grants: grants(objects, rules),
    };
  },

  async "sql: declareSheets"(folder) {
    const path = join(folder, "readings/postgres/schema.sql");
    const { sheets } = declareSheets(
      [
        table("users", "id,teams,tier,staff", "u1,{a},1,t", "u2,{},2,f"),
        table("docs", "id,team,made_by", "d1,a,u2", "d2,b,\\N"),
      ],
      { path, text: readFileSync(path, "utf8") },
    );
    const { objects } = interpret(sheets);
    const { rules } = await loadRules(join(folder, "policies/postgres.oral"), objects);
    return { keys: sheets.map(keysOf), grants: grants(objects, rules) };
  },

  async "engine: mine"() {
    const { objects, rules } = parsePolicy(`
      class User {} class Doc { owner: User }
      User ann {} User bo {} Doc memo { owner: ann } Doc plan { owner: bo }
      permit User to edit on Doc when subject = resource.owner;`);
    const mined = await mine(meaningOf(objects, rules), { algorithm: "evolutionary", seed: 7 });
    return grants(objects, mined.rules);
  },

  async "engine: a plugin's reader, miner and writer"(folder) {
    const engine = await Engine.create({ plugins: [plugin], algorithm: "wrapped", threads: 1 });
    const { objects, acl } = await engine.load(
      [
        saved(folder, "users.csv", "id\nann\nbo\n"),
        saved(folder, "docs.lines", "id,owner_id\nmemo,ann\nplan,bo"),
      ],
      { acl: saved(folder, "acl.csv", "user,resource,action\nann,memo,edit\nbo,plan,edit\n") },
    );
    if (!acl) throw new Error("there is no ACL");
    const { rules } = await engine.mine(acl);
    return {
      written: engine.writer("n").writeRules(rules, objects.classes),
      grants: lines(engine.grants(objects, rules)),
    };
  },

  async "engine: keeping a policy"(folder) {
    const engine = await Engine.create({ threads: 1 });
    const [input, path] = [join(folder, "readings/drift-first"), join(folder, "policies/drift.oral")];
    const later = `${readFileSync(join(folder, "grants/drift-first.csv"), "utf8")}u2,d2,own\nu2,d3,own\nu1,d1,own\n`;
    const { objects, acl, policy } = await engine.load([input], {
      acl: saved(folder, "later.csv", later),
      policy: path,
      extendsPolicy: true,
    });
    if (!acl) throw new Error("there is no ACL");
    const { revision } = await engine.mine(acl, { keep: policy });
    if (!revision) throw new Error("there is no revision");
    const file = await engine.openKeptFile(path, objects);
    writeFileSync(path, await file.rewrite(revision, engine.writer("oral")));
    const again = await engine.load([input], { policy: path });
    return grants(again.objects, again.policy);
  },
};
