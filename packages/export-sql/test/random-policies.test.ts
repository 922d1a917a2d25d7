import { meaningOf, seededRandom } from "@orebac/model";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { copyStatements } from "../src/check/copy.js";
import { compilePolicy } from "../src/compile/policy.js";
import { DIALECTS } from "../src/dialects/dialects.js";
import { viewScript } from "../src/scripts.js";
import { ENGINES, type RunningEngine } from "./engines.js";
import { wrongLookups } from "./lookups.js";
import { randomTables } from "./random-tables.js";

/** Seed 56 is the first whose joins are more than SQLite takes. */
const SEEDS = 50;

/** Puts an empty text in the place of NULL, wherever a column can hold one. */
function emptied(tables, { identifier }) {
  return tables.flatMap(({ path, columns }) =>
    columns
      .filter(({ kind }) => kind === "text")
      .map(
        ({ name }) =>
          `UPDATE ${identifier(path[0])} SET ${identifier(name)} = '' WHERE ${identifier(name)} IS NULL`,
      ),
  );
}

async function check(database, dialect, seed) {
  const policy = randomTables(seed);
  const { objects, rules } = policy;
  const acl = meaningOf(objects, rules);
  const compiled = compilePolicy(policy, dialect);
  const copy = copyStatements(compiled.tables, dialect).filter((each) => /^(CREATE TABLE|INSERT)/.test(each));
  const changes = seed % 4 < 2 ? emptied(compiled.tables, DIALECTS[dialect]) : [];
  await database.run([...copy, ...changes, viewScript(compiled, DIALECTS[dialect])].join(";\n"));

  // SQL qualifies an id that has the form of a qualified name, whether or not the other object exists.
  const nameOf = (number) => {
    const { className, id } = objects.all[number];
    return id.includes(":") ? `${className}:${id}` : objects.nameOf(number);
  };
  const expected = [...acl].map(({ subject, resource, action }) => [
    nameOf(subject),
    nameOf(resource),
    action,
  ]);
  expect((await database.rows("SELECT * FROM orebac_grants")).sort()).toEqual(expected.sort());
  const random = seededRandom(seed);
  expect(await wrongLookups(database, compiled.lookups, acl, (some) => random.sample(some, 1))).toEqual([]);
  return acl.size;
}

for (const { name, dialect, isInstalled, start } of ENGINES)
  describe.skipIf(!isInstalled)(`random policies in ${name}`, () => {
    let engine: RunningEngine;
    beforeAll(async () => {
      engine = await start();
    });
    afterAll(() => engine.stop());

    it(
      "gives the grants of ORAL in the view, the lists and the checks",
      async () => {
        const database = await engine.create();
        const faults = [];
        let granting = 0;
        for (let seed = 1; seed <= SEEDS; seed++) {
          const grants = await check(database, dialect, seed).catch(
            (error) => void faults.push(`seed ${seed}: ${error.message}`),
          );
          if (grants > 0) granting++;
        }
        const refused = faults.filter((fault) => dialect === "mysql" && fault.includes("can crash MariaDB"));
        expect(faults).toEqual(refused);
        expect(refused.length).toBeLessThan(SEEDS / 10);
        expect(granting).toBeGreaterThan(SEEDS / 2);
      },
      2000 * SEEDS,
    );
  });
