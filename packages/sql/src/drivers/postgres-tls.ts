import { existsSync, readFileSync } from "node:fs";
import { isIP } from "node:net";
import { homedir } from "node:os";
import { join } from "node:path";
import {
  type ConnectionOptions,
  checkServerIdentity,
  type PeerCertificate,
  type SecureVersion,
} from "node:tls";
import type { Settings } from "../libpq-string.js";
import { type Host, isSocket } from "./postgres-settings.js";

export type Transport = "plain" | "tls";

/** What each `sslmode` tries, in order. */
const TRANSPORTS: ReadonlyMap<string, readonly Transport[]> = new Map([
  ["disable", ["plain"]],
  ["allow", ["plain", "tls"]],
  ["prefer", ["tls", "plain"]],
  ["require", ["tls"]],
  ["verify-ca", ["tls"]],
  ["verify-full", ["tls"]],
]);

export function transportsTo(host: Host, settings: Settings): readonly Transport[] {
  const transports = TRANSPORTS.get(modeOf(settings));
  if (!transports) throw new Error(`sslmode must be one of ${[...TRANSPORTS.keys()].join(", ")}`);
  return isSocket(host) ? ["plain"] : transports;
}

function modeOf(settings: Settings): string {
  const mode = settings.get("sslmode");
  if (settings.get("sslrootcert") !== "system") return mode ?? "prefer";
  // Anyone can have a public authority sign a certificate for a name of their own.
  if (mode && mode !== "verify-full") throw new Error("sslrootcert=system needs sslmode=verify-full");
  return "verify-full";
}

export function tlsOptions(host: Host, settings: Settings): ConnectionOptions {
  const checksName = modeOf(settings) === "verify-full";
  return {
    ...authorities(settings),
    ...clientCertificate(settings),
    minVersion: settings.get("ssl_min_protocol_version") as SecureVersion | undefined,
    maxVersion: settings.get("ssl_max_protocol_version") as SecureVersion | undefined,
    checkServerIdentity: (_, certificate) => (checksName ? nameFault(host.name, certificate) : undefined),
  };
}

/** In every mode, the server's certificate is checked if there is a file of authorities. */
function authorities(settings: Settings): ConnectionOptions {
  if (settings.get("sslrootcert") === "system") return { rejectUnauthorized: true };
  const file = settings.get("sslrootcert") ?? usualFile("root.crt");
  const ca = contentsIfAny(file);
  if (ca)
    return {
      rejectUnauthorized: true,
      ca,
      crl: contentsIfAny(settings.get("sslcrl") ?? usualFile("root.crl")),
    };
  if (!modeOf(settings).startsWith("verify")) return { rejectUnauthorized: false };
  throw new Error(
    `the root certificate ${file} does not exist: name one with sslrootcert, ` +
      "or trust the public authorities with sslrootcert=system",
  );
}

function clientCertificate(settings: Settings): ConnectionOptions {
  if (settings.get("sslcertmode") === "disable") return {};
  const cert = contentsIfAny(settings.get("sslcert") ?? usualFile("postgresql.crt"));
  if (!cert) return {};
  const keyFile = settings.get("sslkey") ?? usualFile("postgresql.key");
  const key = contentsIfAny(keyFile);
  if (!key) throw new Error(`the client certificate's key ${keyFile} does not exist: name one with sslkey`);
  return { cert, key, passphrase: settings.get("sslpassword") };
}

/** Unlike Node.js, libpq also finds an IP address among the names of a certificate. */
function nameFault(name: string, certificate: PeerCertificate): Error | undefined {
  const alternatives = certificate.subjectaltname?.split(", ") ?? [];
  const listsAddresses = alternatives.some((each) => each.startsWith("IP Address:"));
  const isNamed =
    alternatives.includes(`DNS:${name}`) || (!listsAddresses && certificate.subject?.CN === name);
  return isIP(name) && isNamed ? undefined : checkServerIdentity(name, certificate);
}

function usualFile(name: string): string {
  return process.platform === "win32"
    ? join(process.env.APPDATA ?? homedir(), "postgresql", name)
    : join(homedir(), ".postgresql", name);
}

function contentsIfAny(file: string): Buffer | undefined {
  return existsSync(file) ? readFileSync(file) : undefined;
}
