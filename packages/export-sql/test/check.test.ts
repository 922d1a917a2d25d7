import { join } from "node:path";
import { exportSql } from "@orebac/export-sql";
import { loadDataset } from "@orebac/formats";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { folderOf } from "../../formats/test/scratch.js";
import { loadPglite } from "../src/check/pglite.js";
import { rehearse } from "../src/check/rehearsal.js";
import { compileGrants } from "../src/compile/policy.js";
import { ENGINES, type RunningEngine } from "./engines.js";

const RULE = "permit User to read on Doc when subject = resource.owner;";
const POLICY = `
expect class User from users key id {}
expect class Doc from docs key id { owner: User? from owner_id }
${RULE}`;
const FILES = { "users.csv": "id,name\n1,Ann\n2,Bo\n", "docs.csv": "id,owner_id\n1,2\n2,NULL\n3,1\n" };
const GRANTS = [
  ["User:1", "Doc:3", "read"],
  ["User:2", "Doc:1", "read"],
];

async function read(input, text = POLICY) {
  const policy = join(folderOf({ "policy.oral": text }), "policy.oral");
  const { objects, policy: rules, source } = await loadDataset([input], { policy, onlyForPolicy: true });
  return { objects, rules, source: source() };
}

const grantsIn = async (policy, dialect) => (await (await exportSql(policy, dialect)).grants()).sort();
const notesOn = (policy, target, most?) => rehearse(policy, compileGrants(policy, "sqlite"), target, most);

describe("SQL over files", () => {
  it.each(["sqlite", "postgres"])(
    "runs on a copy in %s, where the word NULL is no value",
    async (dialect) => {
      const policy = await read(folderOf(FILES));
      expect(policy.source.table("docs").column("OWNER_ID").cells).toEqual(["2", "", "1"]);
      expect(await grantsIn(policy, dialect)).toEqual(GRANTS);
    },
  );

  it("says what a check needs where there is no engine", async () => {
    await expect(grantsIn(await read(folderOf(FILES)), "mysql")).rejects.toThrow("give its URL as the input");
    expect(() => loadPglite([])).toThrow("npm install @electric-sql/pglite");
  });

  it.each([
    ["1", RULE],
    ["2", `expect class Doc { owner: User? }\n${RULE}`],
  ])("exports a policy of format %s, which does not say where its fields come from", async (_, text) => {
    expect(await grantsIn(await read(folderOf(FILES), text), "sqlite")).toEqual(GRANTS);
  });

  it.each(["User:2", "2.0"])("refuses the cell %s, whose grant SQL would lose", async (cell) => {
    const policy = await read(folderOf({ ...FILES, "docs.csv": `id,owner_id\n1,${cell}\n3,1\n` }));
    await expect(exportSql(policy, "mysql")).rejects.toThrow(
      /0 extra grants and lose 1 \(missing: "User:2" may "read" "Doc:1"/,
    );
  });

  it("says so if the input is too large to try", async () => {
    const policy = await read(folderOf(FILES));
    expect(await notesOn(policy, "sqlite", 5)).toEqual([]);
    expect(await notesOn(policy, "sqlite", 4)).toEqual([expect.stringContaining("more than 4 rows")]);
  });

  it("holds SQLite's limit on joins against SQLite alone", async () => {
    const rules = Array.from(
      { length: 150 },
      (_, i) => `permit User to a${i} on Doc when subject in resource.owner.boss*.boss.boss.boss;`,
    );
    const text = `use closure; ${POLICY.replace("{}", "{ boss: User? from boss_id }")}${rules.join("\n")}`;
    const policy = await read(folderOf({ ...FILES, "users.csv": "id,boss_id\n1,2\n2,1\n" }), text);
    await expect(notesOn(policy, "sqlite")).rejects.toThrow("more joins than SQLite takes");
    expect(await notesOn(policy, "postgres")).toEqual([]);
  });
});

for (const { name, dialect, isInstalled, start } of ENGINES)
  describe.skipIf(!isInstalled)(`SQL over a database of ${name}`, () => {
    let engine: RunningEngine;
    beforeAll(async () => {
      engine = await start();
    });
    afterAll(() => engine.stop());
    const create = (...more) =>
      engine.create([
        "CREATE TABLE users (id integer PRIMARY KEY, boss_id integer)",
        "CREATE TABLE docs (id integer PRIMARY KEY, owner_id integer, title varchar(20))",
        "INSERT INTO users VALUES (1, NULL), (2, NULL)",
        "INSERT INTO docs VALUES (1, 2, 'a'), (2, NULL, 'b'), (3, 1, 'c')",
        ...more,
      ]);

    it("knows the types, and the indexes that cover all rows", async () => {
      const partial = dialect === "mysql" ? [] : ["CREATE INDEX some_rows ON docs (owner_id) WHERE id > 2"];
      const database = await create("CREATE INDEX two_columns ON docs (title, owner_id)", ...partial);
      const { source } = await read(database.location());
      expect(source.dialect).toBe(dialect);
      expect(source.table("docs")).toMatchObject({
        path: ["docs"],
        indexes: [["id"], ["title", "owner_id"]],
      });
      expect(source.table("docs").column("owner_id")).toMatchObject({
        kind: "integer",
        declared: expect.stringMatching(/^int/i),
      });
    });

    it("checks in the database itself, as it is now", async () => {
      const database = await create();
      const exported = await exportSql(await read(database.location()), dialect);
      await database.run("DELETE FROM docs WHERE id = 1");
      database.location();
      expect(await exported.grants()).toEqual([GRANTS[0]]);
    });

    it("never writes", async () => {
      const database = await create();
      const { source } = await read(database.location());
      await expect(source.ask("DELETE FROM docs RETURNING id")).rejects.toThrow("cannot run the query");
      expect(await source.ask("SELECT count(*) FROM docs")).toEqual([["3"]]);
    });

    if (dialect === "postgres")
      it("leaves out the rows of a child table that numbers its own", async () => {
        const database = await create(
          "CREATE TABLE drafts (step integer) INHERITS (docs)",
          "INSERT INTO drafts VALUES (1, 1, 'd', 0)",
        );
        expect(await grantsIn(await read(database.location()), dialect)).toEqual(GRANTS);
      });

    if (dialect === "mysql")
      it("refuses a foreign key that only its collation makes equal to its target", async () => {
        const database = await engine.create([
          "CREATE TABLE users (id varchar(9) PRIMARY KEY)",
          "CREATE TABLE docs (id integer PRIMARY KEY, owner_id varchar(9), FOREIGN KEY (owner_id) REFERENCES users (id))",
          "INSERT INTO users VALUES ('ann'); INSERT INTO docs VALUES (1, 'ann'), (2, 'ANN')",
        ]);
        await expect(exportSql(await read(database.location()), dialect)).rejects.toThrow(
          'missing: "ann" may "read" "Doc:2"',
        );
      });

    if (dialect === "mysql")
      it("fails a check whose recursion the server cuts short", async () => {
        const chain = Array.from({ length: 1100 }, (_, i) => `(${i + 3}, ${i + 2})`);
        const database = await create(`INSERT INTO users VALUES ${chain}`);
        const { source } = await read(database.location());
        const walk = `WITH RECURSIVE below (id) AS (SELECT 2 UNION SELECT users.id FROM below, users WHERE boss_id = below.id)
          SELECT count(*) FROM below`;
        await expect(source.ask(walk)).rejects.toThrow(/recursi/i);
      });

    if (dialect !== "sqlite")
      it("reads a list of the database's own kind", async () => {
        const [type, both] = dialect === "postgres" ? ["text[]", "'{x,y}'"] : ["SET('x', 'y')", "'x,y'"];
        const database = await create(
          `ALTER TABLE docs ADD tags ${type}`,
          `UPDATE docs SET tags = ${both} WHERE id = 3`,
        );
        const text = POLICY.replace("owner_id }", "owner_id, tags: Tag* from tags as list }").replace(
          "when",
          "when resource.tags contains y and",
        );
        expect(await grantsIn(await read(database.location(), text), dialect)).toEqual([GRANTS[0]]);
      });
  });
