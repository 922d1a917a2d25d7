import { existsSync } from "node:fs";
import { InputError } from "@orebac/model";
import { KEYWORDS, parsePairs, parseUrl, type Settings, urlOf } from "./libpq-string.js";

const SCHEME = /^(?:jdbc:)?([a-z][a-z\d]+)(?:\+\w+)?:\/\//i;
/** What is left of a scheme after a slip of the hand, or behind a quote or a variable's name. */
const NEAR_SCHEME = /^[^:@]*?(?:jdbc:)?(?:[:;][/\\]+|\/\/)/i;
const DATABASE_SCHEME = /^\W*(?:jdbc:|(?:postgres|mysql|mariadb)\w*(?::|;?\/\/))/i;
/** `user:password@host`. The colon after a drive's letter is no part of one. */
const LOGIN = /^(?![a-z]:[/\\]).*:.*@/is;
const SECRET_SETTING = /(?:pass?(?:w\w*)?|pwd|secret|token)\s*=/i;
/** From the start of a secret's name to the end of the text, since a password may hold any character. */
const FROM_SECRET = new RegExp(String.raw`[?&;\s]*\w*${SECRET_SETTING.source}.*`, "is");
const PLACE_KEYWORDS = ["host", "hostaddr", "port", "dbname"];

const EXPECTED =
  "expected a path, a URL that starts with postgres://, postgresql://, mysql:// or mariadb://, " +
  "or PostgreSQL's host=HOST dbname=NAME";

export interface ServerAddress {
  readonly dialect: "postgres" | "mysql";
  /** With the dialect for its scheme. It may hold a password. */
  readonly url: string;
}

/** Whether an input is no path, but a URL of any scheme or another connection string, even a mistyped one. @internal */
export function isUrl(input: string): boolean {
  if (SCHEME.test(input)) return true;
  const seemsSo =
    hasKeywords(input) || [DATABASE_SCHEME, LOGIN, SECRET_SETTING].some((sign) => sign.test(input));
  // A file may have any name, such as `host=db/users.csv`.
  return seemsSo && !existsSync(input);
}

function hasKeywords(input: string): boolean {
  const keys = [...input.matchAll(/(?:^|\s)(\w+)\s*=/g)].map(([, key]) => key);
  return /^\s*\w+\s*=/.test(input) && keys.some((key) => KEYWORDS.has(key));
}

/**
 * A connection string without its user, password and parameters, even if it is malformed. A path stays as it is.
 * @internal
 */
export function withoutCredentials(input: string): string {
  if (!isUrl(input)) return input;
  const shown = hasKeywords(input) ? placeOf(parsePairs(input)) : urlWithoutCredentials(input);
  return shown || "the connection string";
}

function placeOf(settings: Settings = new Map()): string {
  return [...settings]
    .filter(([key, value]) => PLACE_KEYWORDS.includes(key) && !hidesSecret(key, value))
    .map(([key, value]) => `${key}=${value}`)
    .join(" ");
}

function urlWithoutCredentials(input: string): string {
  // A password may hold any of the characters that part a URL, so the order of these cuts matters.
  const head = input.replace(FROM_SECRET, "");
  const [scheme = ""] = SCHEME.exec(head) ?? NEAR_SCHEME.exec(head) ?? [];
  const cutsIntoLogin =
    /^\/*[^/?]*:[^/@]*$/.test(head.slice(scheme.length)) && input.includes("@", head.length);
  const place = head
    .slice(scheme.length)
    .replace(cutsIntoLogin ? /.*/s : /^.*@/s, "")
    .replace(/[?#;].*/s, "");
  // Without its @, a password stands where the port should.
  return scheme + place.replace(/^([^/:[]*):(?!\d+([/,]|$)).*/s, "$1");
}

/** After a wrong separator a password is part of another value, which a message of the server would repeat. */
function hidesSecret(key: string, value: string): boolean {
  return !/password$/.test(key) && (SECRET_SETTING.test(value) || LOGIN.test(value));
}

/** @throws InputError if no driver takes the string, or if a part of its password could be taken for something else. */
export function serverAddress(input: string): ServerAddress {
  const refusal = (message: string): InputError =>
    new InputError(message, { file: withoutCredentials(input) });
  const address = hasKeywords(input) ? addressOfPairs(input, refusal) : addressOfUrl(input, refusal);
  if ([...parseUrl(address.url)].some(([key, value]) => hidesSecret(key, value))) {
    throw refusal(
      'a password stands inside another setting: put "?" before the first parameter of a URL and "&" before the ' +
        "others, and a space between keywords",
    );
  }
  return address;
}

type Refusal = (message: string) => InputError;

function addressOfPairs(input: string, refusal: Refusal): ServerAddress {
  const settings = parsePairs(input);
  if (!settings)
    throw refusal(
      "expected keyword=value pairs: put a value with spaces between ', and write \\' and \\\\ in it",
    );
  // The keyword is not named, since it may be the rest of a password that lacks its quotes.
  const unknown = [...settings.keys()].findIndex((key) => !KEYWORDS.has(key));
  if (unknown >= 0) throw refusal(`the keyword of pair ${unknown + 1} is none of PostgreSQL's`);
  return { dialect: "postgres", url: urlOf(settings) };
}

function addressOfUrl(input: string, refusal: Refusal): ServerAddress {
  const scheme = SCHEME.exec(input)?.[1] ?? "";
  if (!/^(postgres(ql)?|mysql2?|mariadb)$/i.test(scheme)) throw refusal(EXPECTED);
  const rest = input.replace(SCHEME, "");
  if (/[/?#].*@/s.test(rest.replace(/[?&](user|host|socket|ssl[\w-]*|password|options|\w+_name)=[^&]*/g, "")))
    throw refusal('in a password, write "/" as %2F, "?" as %3F, "#" as %23 and "@" as %40');
  const dialect = /^p/i.test(scheme) ? "postgres" : "mysql";
  return { dialect, url: `${dialect}://${rest}` };
}
