import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { sqliteBytes } from "../../../packages/sql/test/scratch.js";
import { freePort } from "../../../packages/sql/test/servers.js";
import { repoPath, workspace } from "../../../test/support/cli.js";

const APP = `
  CREATE TABLE users (id INTEGER PRIMARY KEY, password_hash TEXT);
  CREATE TABLE teams (id INTEGER PRIMARY KEY);
  CREATE TABLE docs (id INTEGER PRIMARY KEY, owner_id INT REFERENCES teams, author_id INT REFERENCES users);
  CREATE TABLE acl (subject TEXT, resource TEXT, action TEXT);
  CREATE VIEW drafts AS SELECT id FROM docs;
  INSERT INTO users VALUES (1, 'h4sh'), (2, 'h4sh'); INSERT INTO teams VALUES (1), (2);
  INSERT INTO docs VALUES (1, 1, 2), (2, 2, 1), (3, 1, 1);
  INSERT INTO acl SELECT 'User:' || author_id, 'Doc:' || id, 'edit' FROM docs`;

it("finds a database in a folder by its first bytes, and saves none of its secrets", async () => {
  const { run, output } = workspace({
    "in/data": await sqliteBytes(APP),
    "in/Thumbs.db": "x",
    "in/reports.sql": "SELECT (",
  });
  const { stdout, stderr } = run("mine", "in", "--verbose");
  expect(stdout).toMatch(/permit User to edit on Doc\s+when subject = resource.author;/);
  expect(stderr).toContain("passed over secrets: users.password_hash");
  expect(output("convert", "in/data", "--format", "json")).not.toContain("h4sh");
});

it("takes the ACL from a query or a file instead of the table", async () => {
  const query = "SELECT author_id AS user_id, id AS doc_id, 'sign' AS action FROM docs";
  const { run, output, write } = workspace({
    "app.db": await sqliteBytes(APP),
    "g.csv": "subject,resource,action\nUser:1,Doc:1,burn\n",
  });
  expect(output("mine", "app.db", "--acl-query", query).match(/permit.*/g)).toEqual([
    "permit User to sign on Doc",
  ]);
  expect(output("mine", "app.db", "--acl", "g.csv")).toContain("to burn on");
  expect(run("mine", "g.csv", "--acl-query", query).stderr).toContain("needs one database");
  write("orebac.config.json", JSON.stringify({ aclQuery: query }));
  expect(run("mine", "app.db", "--acl", "g.csv").stderr).toContain("as a file or as a query, not both");
});

it("chooses tables, and guesses no other target for a key to one that is left out", async () => {
  const { output } = workspace({ "app.db": await sqliteBytes(APP) });
  const classes = (...flags: string[]) => output("convert", "app.db", "--classes-only", ...flags);
  expect(classes()).toContain("owner: Team");
  expect(classes()).not.toContain("class Draft");
  expect(classes("--views")).toContain("class Draft");
  expect(classes("--skip-tables", "teams")).not.toMatch(/class Team|owner\w*: User/);
  expect(classes("--tables", "users, docs")).toBe(classes("--skip-tables", "teams"));
});

it("reads the keys of CSV files from a schema.sql beside them", () => {
  const { output, run } = workspace({
    "in/schema.sql": APP,
    "in/users.csv": "id\n1\n2\n",
    "in/teams.csv": "id\n1\n2\n",
    "in/docs.csv": "id,owner_id\n7,1\n8,2\n9,1\n",
    "bad.sql": "CREATE TABLE docs (id",
  });
  expect(output("convert", "in", "--classes-only")).toContain("owner: Team");
  expect(run("convert", "in/docs.csv", "bad.sql")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bad.sql:1: this ("),
  });
  expect(run("convert", "in/schema.sql").stderr).toContain("load a dump into a database");
});

it("prints no password, wherever a URL stands", async () => {
  const { run } = workspace({ "app.db": await sqliteBytes(APP) });
  const place = `127.0.0.1:${await freePort()}/app`;
  const url = `postgresql://ann:hunter2@${place}`;
  const uses = [
    ["mine", url],
    ["mine", `mariadb://ann:hunter2@${place}`],
    [url],
    ["mine", "app.db", "--acl", url],
    ["mine", "app.db", "-o", url],
  ];
  for (const args of uses) {
    const { status, stderr } = run(...args);
    expect([status, stderr.includes(place), stderr.includes("hunter2")]).toEqual([2, true, false]);
  }
});

it("prints no password of a connection string that is mistyped, or made of keywords", async () => {
  const port = await freePort();
  const mistyped = `postgres:/ann:hunter2@127.0.0.1:${port}/app`;
  const pairs = `host=127.0.0.1 port=${port} password=hunter2`;
  const design = { inputs: [{ name: "a", files: [pairs] }], configurations: [] };
  const { run } = workspace({ "app.db": await sqliteBytes(APP), "design.json": JSON.stringify(design) });
  const uses: [string[], string][] = [
    [["mine", mistyped], "expected a path, a URL"],
    [["mine", pairs], "ECONNREFUSED"],
    [["mine", "app.db", "--plugin", mistyped], "no such file"],
    [["mine", "app.db", "--tables", `${pairs}"${"x".repeat(200)}`], "no table is called"],
    [["mine", "app.db", "--format", `${pairs}"`], "unknown format"],
    [["experiment", "design.json", "-o", "out"], "ECONNREFUSED"],
  ];
  for (const [args, message] of uses) {
    const { stderr } = run(...args);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain("hunter2");
  }
});

it.each(["clinic", "wiki"])("ships the example database that its script makes: %s", (name) => {
  const { path, output } = workspace();
  execFileSync(process.execPath, [repoPath(`examples/make-${name}.mjs`), path("made.sqlite")]);
  const contents = (file: string) => output("convert", file, "--format", "json");
  expect(contents("made.sqlite")).toBe(contents(repoPath(`examples/${name}.sqlite`)));
});
