import { unescape as percentDecoded } from "node:querystring";

/** The settings of a connection, by libpq's keywords. */
export type Settings = ReadonlyMap<string, string>;

/** Each of libpq's keywords, with the variable that stands in for it. */
export const KEYWORDS: ReadonlyMap<string, string | undefined> = new Map([
  ...(
    "host hostaddr port user password passfile service options connect_timeout require_auth requirepeer sslmode " +
    "sslnegotiation sslcert sslkey sslcertmode sslrootcert sslcrl sslcrldir sslsni sslcompression gssencmode gsslib " +
    "gssdelegation krbsrvname channel_binding client_encoding target_session_attrs load_balance_hosts " +
    "ssl_min_protocol_version ssl_max_protocol_version"
  )
    .split(" ")
    .map((key) => [key, variableOf(key)] as const),
  ["dbname", "PGDATABASE"],
  ["application_name", "PGAPPNAME"],
  ...(
    "sslpassword fallback_application_name keepalives keepalives_idle keepalives_interval keepalives_count " +
    "tcp_user_timeout"
  )
    .split(" ")
    .map((key) => [key, undefined] as const),
]);

function variableOf(key: string): string {
  const keepsUnderscore = key === "connect_timeout";
  return `PG${(keepsUnderscore ? key : key.replaceAll("_", "")).toUpperCase()}`;
}

const PAIR = /\s*(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|(?!['\s])((?:[^\s\\]|\\.)*))\s*/gsy;

/** The settings of `host=db password='a b'`, or nothing if the text has another form. */
export function parsePairs(text: string): Settings | undefined {
  const pairs = [...text.matchAll(PAIR)];
  if (pairs.map(([whole]) => whole).join("") !== text) return undefined;
  return new Map(pairs.map(([, key, quoted, bare]) => [key, (quoted ?? bare).replace(/\\(.)/gs, "$1")]));
}

const URL_PARTS =
  /^\w+:\/\/(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?(?<hosts>[^/?]*)\/?(?<dbname>[^?]*)\??(?<query>.*)$/s;

/** The settings of a URL. Unlike those of the web, libpq's may list several hosts, and their `+` is no space. */
export function parseUrl(url: string): Settings {
  const { hosts = "", query = "", ...named } = URL_PARTS.exec(url)?.groups ?? {};
  const places = hosts.split(",").map((place) => /^\[?(.*?)\]?(?::([^:\]]*))?$/s.exec(place) ?? []);
  const parts = {
    ...named,
    host: places.map(([, host]) => host).join(),
    port: places.map(([, , port]) => port).join(),
  };
  const parameters = query.split("&").map((parameter) => parameter.split(/=(.*)/s));
  return new Map(
    [...Object.entries(parts), ...parameters]
      .filter(([, value]) => value)
      .map(([key, value]) => [percentDecoded(key), percentDecoded(value)]),
  );
}

export function urlOf(settings: Settings): string {
  return `postgres://?${[...settings].map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&")}`;
}
