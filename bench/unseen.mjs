// Four applications that a model wrote without sight of the code. They show the limits, and have no targets.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import initSqlJs from "sql.js";
import { printTable, scratch } from "./measure.mjs";
import { mineAndVerify } from "./real-applications.mjs";

const NAMES = ["academy", "casefiles", "hiring", "hospital"];

export async function unseen() {
  const { Database } = await initSqlJs();
  const rows = [];
  for (const name of NAMES) {
    const { generate } = await import(`./unseen/${name}.mjs`);
    const folders = [1, 2].map((seed) => {
      const folder = join(scratch, `${name}-${seed}`);
      const { sql, grants } = generate(seed);
      mkdirSync(folder);
      writeFileSync(join(folder, "app.sqlite"), new Database().run(sql).export());
      writeFileSync(join(folder, "acl.csv"), ["subject,resource,action", ...grants, ""].join("\n"));
      return folder;
    });
    for (const [i, own] of folders.entries())
      rows.push({ input: `${name}/${i + 1}`, ...mineAndVerify(own, folders[1 - i]) });
  }
  printTable(rows);
}
