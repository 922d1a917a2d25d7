import { userInfo } from "node:os";
import pg from "pg";
import pgpass from "pgpass";
import { CONNECT_TIMEOUT_MS } from "../connection.js";
import type { Settings } from "../libpq-string.js";
import { type Host, hostsOf, isSocket, settingsOf } from "./postgres-settings.js";
import { type Transport, tlsOptions, transportsTo } from "./postgres-tls.js";

/** With `row_security` off, a policy that would hide rows is an error instead. JIT takes longer than a view of many joins. */
const BEGIN = `
  BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
  SET LOCAL row_security = off; SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO'; SET LOCAL bytea_output = 'hex';
  SELECT set_config(name, 'off', true) FROM pg_settings WHERE name = 'jit'`;

/** Every other value stays the text that the server sent, so that no number is rounded. */
const PARSERS: Readonly<Record<number, (text: string) => string>> = {
  [pg.types.builtins.BOOL]: (text) => String(text === "t"),
  [pg.types.builtins.BYTEA]: (text) => text.slice("\\x".length),
  [pg.types.builtins.BPCHAR]: (text) => text.replace(/ +$/, ""),
};

const NO_TLS = "The server does not support SSL connections";
const NO_BINDING = "channel_binding=require needs TLS and a login by SCRAM, which the server did not offer";

/**
 * Logs in as libpq would, and starts a read-only transaction. The driver is not given the URL: it has other meanings
 * for the modes of TLS, and never tries a second transport or host.
 */
export async function openSession(url: string): Promise<pg.Client> {
  const settings = settingsOf(url);
  const faults = new Set<string>();
  for (const host of hostsOf(settings)) {
    const transports = transportsTo(host, settings);
    for (const transport of transports) {
      try {
        return await open(host, transport, settings);
      } catch (error) {
        const fault = error as NodeJS.ErrnoException;
        if (fault.message !== NO_TLS || transports.length === 1)
          faults.add(fault.message || String(fault.code));
        if (isUnreachable(fault)) break;
      }
    }
  }
  throw new Error([...faults].join("; then "));
}

function isUnreachable({ syscall, message }: NodeJS.ErrnoException): boolean {
  return syscall === "connect" || syscall === "getaddrinfo" || message === "timeout expired";
}

async function open(host: Host, transport: Transport, settings: Settings): Promise<pg.Client> {
  // The driver binds the login to the channel if it can, but does not insist.
  let lacksBinding = settings.get("channel_binding") === "require";
  const client: pg.Client = new pg.Client({
    ...clientOptions(host, transport, settings),
    enableChannelBinding: lacksBinding && transport === "tls",
    async password(): Promise<string> {
      if (lacksBinding) throw new Error(NO_BINDING);
      return settings.get("password") ?? storedPassword(host, client);
    },
  });
  client.connection.once("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
    if (transport === "tls" && mechanisms.includes("SCRAM-SHA-256-PLUS")) lacksBinding = false;
  });
  // A lost connection also fails the query that is waiting, which reports it.
  client.on("error", () => {});
  try {
    await client.connect();
    if (lacksBinding) throw new Error(NO_BINDING);
    await client.query(BEGIN);
    return client;
  } catch (error) {
    // After a failed handshake, a farewell would never be answered.
    client.connection.stream.destroy();
    throw error;
  }
}

function clientOptions(host: Host, transport: Transport, settings: Settings): pg.ClientConfig {
  const seconds = Number(settings.get("connect_timeout") ?? CONNECT_TIMEOUT_MS / 1000);
  if (!Number.isInteger(seconds)) throw new Error("connect_timeout must be a whole number of seconds");
  return {
    host: host.address,
    port: host.port,
    user: settings.get("user") ?? userInfo().username,
    database: settings.get("dbname"),
    options: settings.get("options"),
    application_name: settings.get("application_name") ?? "orebac",
    connectionTimeoutMillis: 1000 * seconds,
    ssl: transport === "tls" && tlsOptions(host, settings),
    sslnegotiation: settings.get("sslnegotiation") as pg.ClientConfig["sslnegotiation"],
    types: { getTypeParser: (oid: number) => PARSERS[oid] ?? String },
  };
}

/** From `~/.pgpass`, or the file that PGPASSFILE names. */
async function storedPassword(host: Host, { port, database, user }: pg.Client): Promise<string> {
  for (const name of isSocket(host) ? [host.name, "localhost"] : [host.name]) {
    const password = await new Promise<string | undefined>((resolve) =>
      pgpass({ host: name, port, database, user }, resolve),
    );
    if (password) return password;
  }
  throw new Error("the server wants a password: give it in PGPASSWORD or ~/.pgpass");
}
