import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { isAuthorized } from "@cedar-policy/cedar-wasm/nodejs";
import { expect, it } from "vitest";
import { schemaFor, withSpiceDbIds } from "../packages/export-zanzibar/src/openfga/for-spicedb.js";
import { parseModel } from "../packages/export-zanzibar/src/openfga/parsed.js";
import { openSpiceDb } from "../packages/export-zanzibar/src/spicedb/engine.js";
import { writeAssertion, writeRelationship } from "../packages/export-zanzibar/src/spicedb/relationship.js";
import { hasPostgres, startPostgres } from "../packages/sql/test/servers.js";
import { entry, repoPath, workspace } from "./support/cli.js";

const page = readFileSync(repoPath("docs/deploying.md"), "utf8");
const commands = [...page.matchAll(/```sh\n(.*?)\n```/gs)]
  .flatMap(([, block]) => block.split("\n"))
  .map((line) => {
    const [command, answer] = line.split(/ +# /);
    return { words: command.split(" ").map((word) => word.replace(/^'(.*)'$/, "$1")), answer };
  });

async function askSpiceDb(schema, relationships, question) {
  const decide = await openSpiceDb({ schema, relationships, question: () => question });
  try {
    return String(decide({}));
  } finally {
    decide.close();
  }
}

/** In place of each command line, an engine that can be installed answers its check from the same files. */
const ENGINES = {
  cedar(words, read) {
    const given = (flag) => words[words.indexOf(flag) + 1];
    const uid = (flag) => ({ type: given(flag).split("::")[0], id: JSON.parse(given(flag).split("::")[1]) });
    return isAuthorized({
      principal: uid("--principal"),
      action: uid("--action"),
      resource: uid("--resource"),
      context: {},
      schema: read(given("--schema")),
      policies: { staticPolicies: read(given("--policies")) },
      entities: JSON.parse(read(given("--entities"))),
    }).response.decision.toUpperCase();
  },
  zed(words, read) {
    const [object, relation, user] = words.slice(-3);
    const relationships = read("relationships.yaml").split("relationships: |-")[1].trim().split(/\n +/);
    return askSpiceDb(read("schema.zed"), relationships, `${object}#${relation}@${user}`);
  },
  async fga(words, read) {
    const [user, relation, object] = words.slice(-3);
    return askSpiceDb(
      schemaFor(await parseModel(read("model.fga"))),
      JSON.parse(read("tuples.json")).map((tuple) => writeRelationship(withSpiceDbIds(tuple))),
      writeAssertion(withSpiceDbIds({ user, relation, object })),
    );
  },
};

it("the page takes the clinic from its database to an answered check, for each target", async () => {
  const database = "examples/clinic.sqlite";
  const { output, read } = workspace({ [database]: readFileSync(repoPath(database)) });
  const answered = [];
  let folder = ".";
  for (const { words, answer } of commands) {
    const [program, ...args] = words;
    const readThere = (name) => read(`${folder}/${name}`);
    // Asking three engines about every grant would take the suite too long, and other tests cover `--check`.
    if (program === "orebac") output(...args.filter((word) => word !== "--check"));
    else if (program === "cd") [folder] = args;
    else if (answer === undefined) expect(readThere(args.at(-1))).not.toBe("");
    else {
      expect(await ENGINES[program](args, readThere), words.join(" ")).toBe(answer);
      answered.push(program);
    }
  }
  expect(answered).toEqual(["cedar", "cedar", "zed", "zed", "fga", "fga"]);
}, 120_000);

it.skipIf(!hasPostgres)(
  "the page takes the clinic to a query that row-level security filters",
  async () => {
    const database = "examples/clinic.sqlite";
    const { folder, output } = workspace({ [database]: readFileSync(repoPath(database)) });
    output(...commands[0].words.slice(1));
    const [, script] = /```bash\n(.*?)\n```/s.exec(page);
    const server = await startPostgres();
    const env = { ...process.env, DATABASE: `postgres://owner@127.0.0.1:${server.port}/postgres` };
    const prelude = `set -eo pipefail; orebac() { "${process.execPath}" "${entry}" "$@"; }`;
    const { stdout, stderr } = spawnSync("bash", ["-c", `${prelude}\n${script}`], {
      cwd: folder,
      env,
      encoding: "utf8",
    });
    await server.stop();
    expect(stderr).toContain("checked:");
    expect(stdout, stderr).toBe("10\n");
  },
  120_000,
);
