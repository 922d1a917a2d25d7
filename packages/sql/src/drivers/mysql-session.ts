import { readFileSync } from "node:fs";
import mysql from "mysql2";
import { CONNECT_TIMEOUT_MS } from "../connection.js";

const BEGIN = [
  // A server may be set to cut every result short.
  "SET SESSION time_zone = '+00:00', sql_select_limit = 18446744073709551615",
  // Trying every order of a query's joins can take very long. With 0, the server picks a bound.
  "SET SESSION optimizer_search_depth = 0",
  "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY",
  "START TRANSACTION WITH CONSISTENT SNAPSHOT",
];

const SSL_MODES = ["DISABLED", "PREFERRED", "REQUIRED", "VERIFY_CA", "VERIFY_IDENTITY"];

/** Logs in, and starts a read-only transaction. */
export async function openSession(url: URL): Promise<mysql.Connection> {
  const address = addressOf(url);
  const mode = sslModeOf(url.searchParams);
  if (mode === "DISABLED") return open(address);
  const authority = url.searchParams.get("ssl-ca");
  const ssl = {
    ca: authority ? readFileSync(authority) : undefined,
    rejectUnauthorized: mode.startsWith("VERIFY"),
    verifyIdentity: mode === "VERIFY_IDENTITY",
  };
  try {
    return await open({ ...address, ssl });
  } catch (error) {
    if (mode !== "PREFERRED" || codeOf(error) !== "HANDSHAKE_NO_SSL_SUPPORT") throw error;
    return open(address);
  }
}

async function open(options: mysql.ConnectionOptions): Promise<mysql.Connection> {
  const client = mysql.createConnection({
    ...options,
    connectTimeout: CONNECT_TIMEOUT_MS,
    // The server has no business asking for our files.
    flags: ["-LOCAL_FILES"],
    rowsAsArray: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    dateStrings: true,
    jsonStrings: true,
  });
  // A lost connection also fails the query that is waiting, which reports it.
  client.on("error", () => {});
  try {
    for (const statement of BEGIN) await client.promise().query(statement);
    return client;
  } catch (error) {
    client.destroy();
    // The driver's own advice names options that a URL cannot set.
    if (codeOf(error) !== "PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED") throw error;
    throw new Error("this account's password is sent only over TLS or a socket: see ssl-mode and socket");
  }
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function addressOf({
  hostname,
  port,
  username,
  password,
  pathname,
  searchParams,
}: URL): mysql.ConnectionOptions {
  const database = decodeURIComponent(pathname.slice(1));
  if (database === "") throw new Error("the URL names no database: end it with /NAME");
  return {
    host: hostname.replace(/^\[|\]$/g, ""),
    port: port === "" ? undefined : Number(port),
    socketPath: searchParams.get("socket") ?? undefined,
    user: decodeURIComponent(username) || (searchParams.get("user") ?? undefined),
    password: decodeURIComponent(password) || (searchParams.get("password") ?? process.env.MYSQL_PWD),
    database,
  };
}

/** The defaults are those of MySQL's own client. A wish for encryption that is not understood must not end in a plain connection. */
function sslModeOf(parameters: URLSearchParams): string {
  const unknown = [...parameters.keys()].find((key) => /ssl|tls/i.test(key) && !/^ssl-(mode|ca)$/.test(key));
  if (unknown) throw new Error(`the parameter ${unknown} is not known: use ssl-mode and ssl-ca`);
  const unasked = parameters.has("socket") ? "DISABLED" : "PREFERRED";
  const mode =
    parameters.get("ssl-mode")?.toUpperCase() ?? (parameters.get("ssl-ca") ? "VERIFY_CA" : unasked);
  if (!SSL_MODES.includes(mode)) throw new Error(`ssl-mode must be one of ${SSL_MODES.join(", ")}`);
  return mode;
}
