import { exportOpenFga, exportSpiceDb } from "@orebac/export-zanzibar";
import { loadDataset } from "@orebac/formats";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { corpusPath, describeCorpus } from "../../../test/support/corpus.js";
import { copyStatements } from "../../export-sql/src/check/copy.js";
import { ENGINES } from "../../export-sql/test/engines.js";
import { randomTables } from "../../export-sql/test/random-tables.js";
import { lower } from "../src/lowering/lower.js";
import { encodeId } from "../src/naming/ids.js";
import { Naming } from "../src/naming/naming.js";
import { queriesFor } from "../src/queries/queries.js";
import { reshape } from "../src/shaping/reshape.js";
import { SPICEDB_IDS } from "../src/spicedb/relationship.js";
import { language } from "./policies.js";

const SEEDS = Number(process.env.OREBAC_SEEDS ?? 20);

const lineOf = ({ object, relation, user, condition }) =>
  [object, relation, user, ...(condition ? [condition.name, condition.context.value] : [])].join(" ");

function lineOfRow([type, id, relation, subjectType, subjectId, ...rest], isWildcard, hasRelation = false) {
  const inner = hasRelation ? rest.shift() : "";
  const subject = isWildcard ? subjectId : encodeId(subjectId, SPICEDB_IDS);
  return [
    `${type}:${encodeId(id, SPICEDB_IDS)}`,
    relation,
    `${subjectType}:${subject}${inner && `#${inner}`}`,
    ...rest,
  ].join(" ");
}

/** Runs each query and compares its rows with the relationships. It gives their number, and why some have no query. */
async function compare(policy, source, ask) {
  const lowered = reshape(lower(policy), policy.objects, "spicedb");
  const naming = new Naming(lowered, SPICEDB_IDS);
  const relationships = Array.from(lowered.relationships(), (each) => naming.relationship(each));
  const subjects = naming.types.flatMap(({ relations }) => relations.map((each) => each.subjects));
  const result = { rows: 0, refusals: [] };
  for (const [at, { name, answer }] of queriesFor(naming.types, policy, source).entries()) {
    if (answer.refusal) {
      result.refusals.push(answer.refusal);
      continue;
    }
    const own = relationships.filter(
      ({ object, relation }) => `${object.split(":")[0]}#${relation}` === name,
    );
    const rows = (await ask(answer.sql)).map((row) =>
      lineOfRow(
        row,
        subjects[at][0].isWildcard,
        subjects[at].some(({ relation }) => relation),
      ),
    );
    expect(rows.sort(), answer.sql).toEqual(own.map(lineOf).sort());
    result.rows += rows.length;
  }
  return result;
}

async function loaded(database, file) {
  const { objects, policy, source } = await loadDataset([database], {
    language,
    policy: file,
    onlyForPolicy: true,
  });
  return { objects, rules: policy, source: source() };
}

describe.each(ENGINES.filter(({ isInstalled }) => isInstalled))("in $name", ({ dialect, start }) => {
  let engine: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => {
    engine = await start();
  });
  afterAll(() => engine.stop());

  it(
    "the queries of random policies give just the exported relationships",
    async () => {
      const database = await engine.create();
      let total = 0;
      for (let seed = 1; seed <= SEEDS; seed++) {
        const policy = randomTables(seed);
        const sources = policy.objects.classes.names.map(
          (name) => policy.objects.classes.declaration(name).reading,
        );
        const names = sources.flatMap(({ source, fields }) => [
          source.table,
          ...fields.flatMap((field) => field.source.link?.table ?? []),
        ]);
        const copy = copyStatements(names.map(policy.source.table), dialect);
        await database.run(copy.filter((each) => /^(CREATE TABLE|INSERT)/.test(each)).join(";\n"));
        const { rows, refusals } = await compare(policy, { ...policy.source, dialect }, database.rows);
        expect(refusals.filter((each) => !/SHA-256|by id|can crash MariaDB/.test(each))).toEqual([]);
        total += rows;
      }
      expect(total).toBeGreaterThan(10 * SEEDS);
    },
    2000 * SEEDS,
  );
});

it("gives the clinic's relationships, names their columns, and says which have no query", async () => {
  const { path } = workspace({
    "policy.oral": `
      expect class Assignment from assignments key id {
        isRevoked: Boolean from revoked_at as presence, patient: Patient from patient_id, user: User from user_id }
      expect class Note from notes key id { patient: Patient from patient_id, status: Status from status as category }
      expect class Patient from patients key id {}
      expect class User from users key id {}
      relation Patient.team = Assignment[patient = this and isRevoked = false].user;
      permit User to read on Note when resource.status = draft and subject in resource.patient.team;
      permit User to audit on Note when subject.id = "1" and resource.id = "10";`,
  });
  const policy = await loaded(repoPath("examples/clinic.sqlite"), path("policy.oral"));
  const { files, notes } = await exportOpenFga(policy);
  const rows = [];
  for (const sql of files
    .get("relationships.sql")
    .split(";\n")
    .filter((each) => each.includes("SELECT")))
    rows.push(...(await policy.source.ask(sql)));
  const stored = JSON.parse(files.get("tuples.json")).filter(({ relation }) => relation !== "granted_audit");
  expect(rows.map((row) => lineOfRow(row, row[4] === "*")).sort()).toEqual(stored.map(lineOf).sort());
  expect(rows.length).toBeGreaterThan(100);
  expect(notes).toContain(
    "the application must keep note#status_is_draft up to date from notes.id, notes.status",
  );
  expect(notes.join("\n")).toMatch(/note#granted_audit .* no query for it: the policy lists these by id/);
  expect(files.get("relationships.sql")).toContain("-- note#granted_audit\n-- No query: ");

  const fromNoTables = exportSpiceDb({ ...policy, source: undefined });
  expect(fromNoTables.files.has("relationships.sql")).toBe(false);
  expect(fromNoTables.notes.join("\n")).toContain("note#status_is_draft up to date: where Note.status");
});

describeCorpus("the real applications", () => {
  it.each(["gitea", "guardian", "keystone", "redmine"])(
    "has a right query for each relation of %s",
    async (name) => {
      const policy = await loaded(
        corpusPath("real", name, "1/app.sqlite"),
        corpusPath("real", name, "true.oral"),
      );
      const { rows, refusals } = await compare(policy, policy.source, policy.source.ask);
      expect(refusals).toEqual([]);
      expect(rows).toBeGreaterThan(100);
    },
  );
});
