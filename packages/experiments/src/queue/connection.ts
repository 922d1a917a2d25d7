import { InputError } from "@orebac/model";
import type { Redis } from "ioredis";

/** A connection that was once open is retried for as long as it takes, so its errors need no action. */
export function reconnecting(): void {}

/**
 * Opens a connection that comes back by itself, trying every `retryMs`. So do its duplicates, until `ended`.
 * @throws InputError, which never holds the password.
 */
export async function connect(url: string, retryMs: number, ended?: AbortSignal): Promise<Redis> {
  const { href, host } = addressOf(url);
  const { Redis } = await import("ioredis");
  let wasOpen = false;
  // ioredis turns TLS on only for a scheme in lower case, which `href` has.
  const connection = new Redis(href, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => (wasOpen && !ended?.aborted ? retryMs : null),
  });
  const { db = 0, password } = connection.options;
  if (!Number.isInteger(db)) throw new InputError("the queue's database must be a number");
  let fault: Error | undefined;
  connection.on("error", (error: Error) => {
    fault ??= error;
  });
  const fail = (what: string, { message }: Error): never => {
    if (connection.status !== "end") connection.disconnect();
    // Redis repeats the arguments of a command that it does not know.
    throw new InputError(`${what} at ${host}: ${password ? message.replaceAll(password, "***") : message}`);
  };
  await connection.connect().catch((error: Error) => fail("cannot reach Redis", fault ?? error));
  // When ioredis cannot select the database, it carries on in database 0.
  if (db !== 0)
    await connection.select(db).catch((error: Error) => fail(`cannot use database ${db} of Redis`, error));
  wasOpen = true;
  return connection;
}

/** A second connection, which hears a channel. @throws InputError if Redis does not allow that. */
export async function listen(
  connection: Redis,
  channel: string,
  hear: (message: unknown) => void,
): Promise<Redis> {
  const listener = connection.duplicate().on("error", reconnecting);
  listener.on("message", (_channel: string, text: string) => hear(parsed(text)));
  await listener.subscribe(channel).catch((error: Error) => {
    listener.disconnect();
    connection.disconnect();
    throw new InputError(`the queue needs Redis's channels orebac:*: ${error.message}`);
  });
  return listener;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function addressOf(url: string): URL {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  const escapes = "in a password, write % as %25, / as %2F, ? as %3F and # as %23";
  // After a bare / ? or #, a part of the password would be taken for the host, and shown.
  const isWhole = address && /^(\/\d*)?$/.test(address.pathname) && !/^[^/]*\/\/[^@]*[?#].*@|#/s.test(url);
  if (!address?.host || !/^rediss?:$/.test(address.protocol) || !isWhole) {
    throw new InputError(
      `the queue's address must be redis://HOST:PORT or rediss://HOST:PORT, and may end in a database's number; ${escapes}`,
    );
  }
  try {
    decodeURIComponent(`${address.username}:${address.password}`);
  } catch {
    throw new InputError(`the queue's address has a % that starts no escape: ${escapes}`);
  }
  return address;
}
