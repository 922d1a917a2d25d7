import { loadDataset } from "@orebac/formats";
import { meaningOf } from "@orebac/model";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { copyStatements } from "../src/check/copy.js";
import { compilePolicy } from "../src/compile/policy.js";
import { exportSql } from "../src/index.js";
import { ENGINES, type RunningEngine } from "./engines.js";

const POLICY = `use closure;
expect class Department from departments key id { head: User? from head_id, parent: Department? from parent_id }
expect class Note from notes key id { author: User from author_id, patient: Patient from patient_id, status: Status from status as category }
expect class Patient from patients key id { department: Department from department_id }
expect class User from users key id {}
permit User to edit, read on Note when resource.status = draft and subject = resource.author;
permit User to read on Note when subject in resource.patient.department.parent*.head;
permit User to view on Patient when subject = resource.department.head;
`;

async function clinic() {
  const policy = workspace({ "policy.oral": POLICY }).path("policy.oral");
  const options = { policy, onlyForPolicy: true, withoutAcl: true };
  const loaded = await loadDataset([repoPath("examples/clinic.sqlite")], options);
  return { objects: loaded.objects, rules: loaded.policy, source: loaded.source() };
}

const exportWith = (policy, rls) =>
  exportSql({ ...policy, options: { rls: new Map(Object.entries(rls)) } }, "postgres");

it.each([
  [{ insert: ["edit"] }, "cannot guard insert"],
  [{ merge: ["edit"] }, 'and not "merge"'],
  [{ select: ["raed"] }, 'no rule has the action "raed"'],
])("refuses --rls %j", async (rls, cause) => {
  await expect(exportWith(await clinic(), rls)).rejects.toThrow(cause);
});

const { start, isInstalled } = ENGINES.find(({ dialect }) => dialect === "postgres");

describe.skipIf(!isInstalled)("row-level security, for a role that owns nothing", () => {
  let engine: RunningEngine;
  let policy: Awaited<ReturnType<typeof clinic>>;
  let files: ReadonlyMap<string, string>;
  beforeAll(async () => {
    engine = await start();
  });
  afterAll(() => engine.stop());

  async function deployed() {
    policy ??= await clinic();
    files ??= (await exportWith(policy, { select: ["read", "view"], update: ["edit"] })).files;
    const database = await engine.create(
      copyStatements(compilePolicy(policy, "postgres").tables, "postgres"),
    );
    await database.run(`GRANT ALL ON notes TO reader; ${files.get("rls.sql")}`);
    const as = async (user, sql) => {
      await database.run(
        `BEGIN; SET LOCAL ROLE reader; ${user ? `SET LOCAL orebac.subject = '${user}'` : ""}`,
      );
      return (await database.rows(sql).finally(() => database.run("ROLLBACK"))).flat().sort();
    };
    return { database, as };
  }

  it("shows and updates just what the rules permit, though they read a table that is guarded too", async () => {
    const { as } = await deployed();
    const { objects, rules } = policy;
    const grants = [...meaningOf(objects, rules)];
    const idOf = (number) => objects.all[number].id;
    for (const { id } of objects.instances("User")) {
      const permitted = (wanted) =>
        grants
          .filter(({ subject, action }) => idOf(subject) === id && action === wanted)
          .map(({ resource }) => idOf(resource))
          .sort();
      expect(await as(id, "SELECT id FROM notes")).toEqual(permitted("read"));
      expect(await as(id, "SELECT id FROM patients")).toEqual(permitted("view"));
      expect(await as(id, "UPDATE notes SET status = status RETURNING id")).toEqual(permitted("edit"));
    }
    expect(new Set(grants.map(({ action }) => action)).size).toBe(3);
  });

  it("shows nothing once the transaction that named a user has ended, and deletes nothing", async () => {
    const { database, as } = await deployed();
    const [[author]] = await database.rows("SELECT author_id FROM notes WHERE status = 'draft'");
    expect(await as(author, "SELECT id FROM notes")).not.toEqual([]);
    expect(await as(undefined, "SELECT id FROM notes")).toEqual([]);
    expect(await as(author, "DELETE FROM notes RETURNING id")).toEqual([]);
  });

  it("can be deployed again, and taken off", async () => {
    const { database, as } = await deployed();
    await database.run(files.get("rls.sql"));
    await database.run(files.get("rls-off.sql"));
    expect(await as(undefined, "SELECT id FROM notes")).toHaveLength(policy.objects.instances("Note").length);
    expect(await database.rows("SELECT nspname FROM pg_namespace WHERE nspname LIKE 'orebac%'")).toEqual([]);
  });

  it("refuses to stand beside a policy that would grant more", async () => {
    const { database } = await deployed();
    await database.run("CREATE POLICY mine ON notes USING (true)");
    await expect(database.run(files.get("rls.sql"))).rejects.toThrow("permissive policy already");
  });
});
