import { existsSync } from "node:fs";
import { KEYWORDS, parseUrl, type Settings } from "../libpq-string.js";

export interface Host {
  /** What the certificate and the password file call it. */
  readonly name: string;
  /** Where to connect: a name, an IP address, or the folder of a socket. */
  readonly address: string;
  readonly port: number;
}

const DEFAULT_PORT = "5432";
/** Where the builds of libpq seek a socket. */
const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];

/** The driver lacks these. To pass over one would reach another server, or protect less than was asked. */
const UNSUPPORTED: Readonly<Record<string, RegExp>> = {
  passfile: /./,
  service: /./,
  require_auth: /./,
  requirepeer: /./,
  sslcrldir: /./,
  sslcertmode: /^require$/,
  gssencmode: /^require$/,
};

/** What `ssl`, as other drivers' URLs have it, means for `sslmode`. */
const SSL_FLAGS: Readonly<Record<string, string>> = {
  true: "require",
  1: "require",
  false: "disable",
  0: "disable",
};

/** The URL's settings, and for those that it lacks the `PG…` variables. Other programs' parameters are passed over. */
export function settingsOf(url: string): Settings {
  const given = withSslFlagAsMode(parseUrl(url));
  // A wish for encryption that is not understood must not end in a plain connection.
  if ([...given.keys()].some((key) => /^(ssl|tls|usessl|require_?ssl)/i.test(key) && !KEYWORDS.has(key)))
    throw new Error("a parameter on TLS is not known: use sslmode, sslrootcert, sslcert and sslkey");
  const settings = new Map([...environmentSettings(), ...given]);
  // The driver follows PGPASSFILE itself, and a service only fills in what the string leaves out.
  if (!given.has("passfile")) settings.delete("passfile");
  if (!given.has("service") && given.has("host")) settings.delete("service");
  for (const [key, values] of Object.entries(UNSUPPORTED))
    if (values.test(settings.get(key) ?? "")) throw new Error(`the setting ${key} is not supported`);
  return settings;
}

function withSslFlagAsMode(given: Settings): Settings {
  const mode = SSL_FLAGS[given.get("ssl") ?? ""];
  return mode ? new Map([["sslmode", mode], ...[...given].filter(([key]) => key !== "ssl")]) : given;
}

function environmentSettings(): [string, string][] {
  return [...KEYWORDS].flatMap(([key, variable]): [string, string][] => {
    const value = variable && process.env[variable];
    return value ? [[key, value]] : [];
  });
}

/** The servers to try, in order. */
export function hostsOf(settings: Settings): Host[] {
  const [names, addresses, ports] = ["host", "hostaddr", "port"].map((key) =>
    (settings.get(key) ?? "").split(","),
  );
  return Array.from({ length: Math.max(names.length, addresses.length) }, (_, i) => {
    const port = (ports.length === 1 ? ports[0] : ports[i]) || DEFAULT_PORT;
    // The value is not named: in a URL that lacks its @, it is the password.
    if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
      throw new Error("the port must be a number up to 65535");
    const address = addresses[i] || names[i] || localAddress(port);
    return { name: names[i] || address, address, port: Number(port) };
  });
}

function localAddress(port: string): string {
  return SOCKET_FOLDERS.find((folder) => existsSync(`${folder}/.s.PGSQL.${port}`)) ?? "localhost";
}

export function isSocket({ address }: Host): boolean {
  return address.startsWith("/");
}
