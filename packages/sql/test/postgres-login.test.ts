import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { readDatabase } from "../src/index.js";
import { rowsIn, scratchFolder } from "./scratch.js";
import { freePort, hasPostgres, PASSWORD, type PostgresServer, psql, startPostgres } from "./servers.js";

const IS_ENCRYPTED = "SELECT ssl::text FROM pg_stat_ssl WHERE pid = pg_backend_pid()";

type Outcome = "tls" | "plain" | "refused";
type Variables = Record<string, string>;

describe.skipIf(!hasPostgres)("a login to PostgreSQL", () => {
  let keys: string;
  let secure: PostgresServer;
  let bare: PostgresServer;

  /** Writes NAME.crt and NAME.key, signed by `ca` or else by itself. */
  function certify(name: string, subject: string, ca?: string): void {
    const signer = ca ? `-CA ${ca}.crt -CAkey ${ca}.key ` : "";
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${subject} ${signer}`;
    execFileSync("openssl", `${request}-keyout ${name}.key -out ${name}.crt`.split(" "), {
      cwd: keys,
      stdio: "pipe",
    });
  }

  beforeAll(async () => {
    keys = mkdtempSync(join(tmpdir(), "orebac-keys-"));
    certify("ca", "authority");
    certify("other", "stranger");
    certify("server", "127.0.0.1", "ca");
    certify("client", "reader", "ca");
    secure = await startPostgres({
      access: [
        "hostnossl tls_only all 127.0.0.1/32 reject",
        "hostssl plain_only all 127.0.0.1/32 reject",
        "hostssl by_cert all 127.0.0.1/32 cert",
        "host by_cert all 127.0.0.1/32 reject",
        "local all all scram-sha-256",
      ],
      files: Object.fromEntries(
        ["ca.crt", "server.crt", "server.key"].map((name) => [name, readFileSync(join(keys, name))]),
      ),
    });
    bare = await startPostgres();
    for (const name of ["app", "tls_only", "plain_only", "by_cert"])
      await secure.create(name, "CREATE TABLE t (id int)");
    await bare.create("app", "CREATE TABLE t (id int)");
  });
  afterAll(async () => {
    await Promise.all([secure?.stop(), bare?.stop()]);
    rmSync(keys, { recursive: true, force: true });
  });
  afterEach(() => vi.unstubAllEnvs());

  /** Gives the test's variables, and no others of PostgreSQL's. They name the server with TLS. */
  function enter(given: Variables = {}): Variables {
    const variables = {
      HOME: scratchFolder(),
      PGHOST: "127.0.0.1",
      PGPORT: `${secure.port}`,
      PGUSER: "reader",
      PGDATABASE: "app",
      ...("HOME" in given ? {} : { PGPASSWORD: PASSWORD }),
      ...given,
    };
    for (const name of Object.keys(process.env)) if (name.startsWith("PG")) vi.stubEnv(name, undefined);
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
    return variables;
  }

  async function expectAsPsql(input: string, outcome: Outcome, given?: Variables): Promise<void> {
    const theirs = psql([input, "-c", IS_ENCRYPTED], enter(given));
    const ours = await readDatabase(input, { aclQuery: IS_ENCRYPTED }).then(
      ({ acl }) => rowsIn(acl)[1][0],
      (error) => error.message,
    );
    const outcomeOf = (answer: string): string => ({ true: "tls", false: "plain" })[answer] ?? "refused";
    expect([outcomeOf(ours), outcomeOf(theirs.stdout.trim())], `${ours}\n${theirs.stderr}`).toEqual([
      outcome,
      outcome,
    ]);
  }

  it.each<[string, Outcome]>([
    ["", "tls"],
    ["sslmode=disable", "plain"],
    ["sslmode=allow", "plain"],
    ["sslmode=allow dbname=tls_only", "tls"],
    ["sslmode=disable dbname=tls_only", "refused"],
    ["dbname=plain_only", "plain"],
    ["sslmode=require dbname=plain_only", "refused"],
    ["sslmode=require", "tls"],
    ["sslmode=require sslrootcert=KEYS/other.crt", "refused"],
    ["sslmode=require sslrootcert=KEYS/absent.crt", "tls"],
    ["sslmode=prefer sslrootcert=KEYS/other.crt", "plain"],
    ["sslmode=verify-ca", "refused"],
    ["sslmode=verify-ca sslrootcert=KEYS/ca.crt host=db.invalid hostaddr=127.0.0.1", "tls"],
    ["sslmode=verify-full sslrootcert=KEYS/ca.crt host=db.invalid hostaddr=127.0.0.1", "refused"],
    ["sslmode=verify-full sslrootcert=KEYS/ca.crt", "tls"],
    ["sslmode=verify-full sslrootcert=system", "refused"],
    ["sslmode=required", "refused"],
    ["sslmod=require", "refused"],
    ["dbname=by_cert", "refused"],
    ["dbname=by_cert sslcert=KEYS/client.crt sslkey=KEYS/client.key", "tls"],
    ["channel_binding=require", "tls"],
    ["channel_binding=require sslmode=disable", "refused"],
    ["channel_binding=require user=owner", "refused"],
    ["port=BARE", "plain"],
    ["port=BARE sslmode=require", "refused"],
    ["host=127.0.0.1,127.0.0.1 port=DEAF,BARE", "plain"],
    ["host=SOCKET sslmode=verify-full", "plain"],
    ["password=wrong", "refused"],
    ["service=absent", "refused"],
  ])("with %j is %s, as psql's is", async (form, outcome) => {
    const places = { KEYS: keys, BARE: bare.port, DEAF: await freePort(), SOCKET: secure.folder };
    const pairs = `application_name=test ${form.replace(/[A-Z]{4,}/g, (name) => places[name])}`.trim();
    await expectAsPsql(pairs, outcome);
    await expectAsPsql(`postgres://?${pairs.replaceAll(" ", "&")}`, outcome);
  });

  it("takes from the variables what the string leaves out", async () => {
    const variables = { PGSSLMODE: "verify-ca", PGSSLROOTCERT: join(keys, "other.crt") };
    await expectAsPsql("dbname=app", "refused", variables);
    await expectAsPsql("sslmode=disable", "plain", variables);
    await expectAsPsql("dbname=app", "tls", { ...variables, PGSSLROOTCERT: join(keys, "ca.crt") });
    await expectAsPsql("postgres://?ssl=true", "refused", { PGPORT: `${bare.port}` });
  });

  it("finds certificates and the password in the home folder, without a warning", async () => {
    const HOME = scratchFolder();
    mkdirSync(join(HOME, ".postgresql"));
    const files = { "root.crt": "ca.crt", "postgresql.crt": "client.crt", "postgresql.key": "client.key" };
    for (const [name, source] of Object.entries(files))
      copyFileSync(join(keys, source), join(HOME, ".postgresql", name));
    await expectAsPsql("dbname=by_cert sslmode=verify-full", "tls", { HOME });
    await expect(readDatabase("dbname=app")).rejects.toThrow(/: the server wants a password[^;]*$/);
    writeFileSync(join(HOME, ".pgpass"), `127.0.0.1:*:app:reader:${PASSWORD}\n`, { mode: 0o600 });
    const warn = vi.spyOn(process, "emitWarning");
    await expectAsPsql("dbname=app", "tls", { HOME });
    expect(warn).not.toHaveBeenCalled();
  });

  it("does not trust the public authorities with less than the host's name", async () => {
    enter();
    await expect(readDatabase("sslrootcert=system sslmode=require")).rejects.toThrow(
      "needs sslmode=verify-full",
    );
    await expect(readDatabase("sslrootcert=system")).rejects.toThrow(/certificate/);
  });
});
