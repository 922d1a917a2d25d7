import { readdirSync, readFileSync } from "node:fs";
import { builtinReaders, builtinWriters } from "@orebac/formats";
import { InputError } from "@orebac/model";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, it } from "vitest";
import { repoPath } from "../../../test/support/cli.js";
import { testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { sqliteBytes } from "../../sql/test/scratch.js";
import { ABAC, load } from "./scratch.js";
import { workbook } from "./workbook.js";

const folder = repoPath("examples/exports");
const tables = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]),
);
const sheets = Object.fromEntries(
  Object.entries(tables).map(([name, text]) => [
    name.slice(0, -4),
    text
      .split("\n")
      .slice(0, name === "acl.csv" ? 9 : 99)
      .map((line) => line.split(",")),
  ]),
);
const small = await load({ "a.abac": ABAC, "acl.csv": "u1,r1,read" });
const SCHEMA = `CREATE TABLE "users" (id text PRIMARY KEY, boss text REFERENCES users (id), admin boolean DEFAULT 'f');
  CREATE TABLE docs (id int, owner text, PRIMARY KEY (id), FOREIGN KEY (owner) REFERENCES users);
  INSERT INTO users VALUES ('ann', NULL, 1), ('bo', 'ann', 0); INSERT INTO docs VALUES (1, 'bo');`;
const database = await sqliteBytes(`PRAGMA page_size = 512; ${SCHEMA}`);
const samples = {
  ...Object.fromEntries(
    builtinWriters.map((writer) => [writer.name, { [`a${writer.extension}`]: writer.writeDataset(small) }]),
  ),
  abac: { "a.abac": ABAC },
  csv: { ...tables, "model.oral": "class Document { owner: User, kind: Kind, project: Project }" },
  "json-lines": {
    "users.jsonl": '{"id":"ann","boss":null,"teams":[{"id":1}]}\n{"id":"bo","boss":"ann"}\n',
    "docs.json": '{"next":null,"value":[\n{"id":"d1","meta":{"owner":"bo"}},\n{"id":"d2"}]}',
    "acl.json": '[{"user":"ann","resource":"d1","action":"read"}]',
  },
  parquet: {
    "users.parquet": Buffer.from(
      parquetWriteBuffer({
        columnData: [
          { name: "id", data: ["ann", "bo"] },
          { name: "age", data: [3n, null] },
        ],
      }),
    ),
  },
  database: { "a.sqlite": database },
  "sql-schema": {
    "schema.sql": SCHEMA,
    "users.csv": "id,boss,admin\nann,,t\nbo,ann,f\n",
    "docs.csv": "id,owner\n1,bo\n",
  },
  xlsx: { "a.xlsx": workbook(sheets) },
};

function damage(content, random) {
  const bytes = Buffer.from(content);
  const at = random.integer(0, random.chance(0.3) ? 60 : bytes.length);
  const inserted = Buffer.from(random.pick([...'"{}()[];,|=\\\n\r\t\0\xff', "", "id"]), "latin1");
  return Buffer.concat([
    bytes.subarray(0, at),
    inserted,
    bytes.subarray(random.chance(0.1) ? bytes.length : at + random.integer(0, 9)),
  ]);
}

it.each(builtinReaders.map(({ name }) => name))(
  "damaged %s ends in a result or a located error",
  async (format) => {
    const random = testRandom(1);
    let refused = 0;
    for (let run = 0; run < swept(120); run++) {
      const name = random.pick(Object.keys(samples[format]));
      // Damage to a zip file seldom gets past its unpacking, so half goes into the sheets.
      const damaged =
        format === "xlsx" && run % 2
          ? workbook(sheets, (xml) => (random.chance(0.3) ? damage(xml, random).toString() : xml))
          : damage(samples[format][name], random);
      await load({ ...samples[format], [name]: damaged }).catch((error) => {
        expect(error, error.stack).toBeInstanceOf(InputError);
        expect(error.diagnostics[0].at?.file, error.message).toBeTruthy();
        refused++;
      });
    }
    expect(refused).toBeGreaterThan(0);
  },
);
