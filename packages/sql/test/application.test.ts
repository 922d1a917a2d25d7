import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { corpusPath, describeCorpus } from "../../../test/support/corpus.js";
import { Engine } from "../../engine/src/index.js";
import { hasMariadb, hasPostgres, startMariadb, startPostgres } from "./servers.js";

const saas = (...parts: string[]) => corpusPath("apps", "saas", ...parts);

/** The schema, an ACL table, and the rows. These files quote no cell. */
function statements(): string {
  const schema = `${readFileSync(saas("schema.sql"), "utf8")}
    CREATE TABLE "acl" ("subject" TEXT, "resource" TEXT, "action" TEXT);`;
  // Rows go in as the tables were declared, each after those that it refers to.
  const place = (file: string) => schema.indexOf(`CREATE TABLE "${basename(file, ".csv")}"`);
  const files = readdirSync(saas("1")).sort((a, b) => place(a) - place(b));
  const inserts = files.map((file) => {
    const [header, ...lines] = readFileSync(saas("1", file), "utf8").trim().split(/\r?\n/);
    const rows = lines.map((line) => `('${line.replaceAll(",", "','")}')`);
    return `INSERT INTO "${basename(file, ".csv")}" ("${header.replaceAll(",", '","')}") VALUES ${rows}`;
  });
  return schema + inserts.join(";\n");
}

async function minedFrom(input: string): Promise<string> {
  const engine = await Engine.create();
  const { acl, objects } = await engine.load([input]);
  return engine.writer("oral").writeRules((await engine.mine(acl)).rules, objects.classes);
}

describeCorpus("an application's database", () => {
  for (const [name, isInstalled, start, prelude] of [
    ["PostgreSQL", hasPostgres, startPostgres, ""],
    ["MariaDB", hasMariadb, startMariadb, "SET sql_mode = 'ANSI_QUOTES';"],
  ] as const) {
    it.skipIf(!isInstalled)(`mines to the same rules from ${name} as from CSV`, async () => {
      const server = await start();
      onTestFinished(() => server.stop());
      const policy = await minedFrom(await server.create("saas", prelude + statements()));
      expect(policy).toMatch(/^relation .*^permit /ms);
      expect(policy).toBe(await minedFrom(saas("1")));
    });
  }
});
