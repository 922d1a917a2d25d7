import { InputError } from "@orebac/model";

const SCHEME = /^(?:jdbc:)?([a-z][a-z\d]+)(?:\+\w+)?:\/\//i;

export interface ServerAddress {
  readonly dialect: "postgres" | "mysql";
  /** With the dialect for its scheme. It may hold a password. */
  readonly url: string;
}

/** Whether an input is a URL, of any scheme, and not a path. */
export function isUrl(input: string): boolean {
  return SCHEME.test(input);
}

/** A URL without its user, password and parameters, even if it is malformed. A path stays as it is. */
export function withoutCredentials(input: string): string {
  const [scheme] = SCHEME.exec(input) ?? [];
  if (scheme === undefined) return input;
  // A password may hold any of the characters that part a URL, so the order of these cuts matters.
  const rest = input
    .slice(scheme.length)
    .replace(/[?&;]\w*(password|pwd)=.*/is, "")
    .replace(/^.*@/s, "")
    .replace(/[?#;].*/s, "");
  return scheme + rest.replace(/^([^/:[]*):(?!\d+(\/|$)).*/s, "$1");
}

/** @throws InputError if no driver takes the URL, or if a part of its password could be taken for a host. */
export function serverAddress(input: string): ServerAddress {
  const at = { file: withoutCredentials(input) };
  const scheme = SCHEME.exec(input)?.[1] ?? "";
  if (!/^(postgres(ql)?|mysql2?|mariadb)$/i.test(scheme)) {
    throw new InputError(
      "expected a path, or a URL that starts with postgres://, postgresql://, mysql:// or mariadb://",
      at,
    );
  }
  const rest = input.replace(SCHEME, "");
  if (/[/?#].*@/s.test(rest.replace(/[?&]\w+=[^&]*/g, ""))) {
    throw new InputError('in a password, write "/" as %2F, "?" as %3F, "#" as %23 and "@" as %40', at);
  }
  const dialect = /^p/i.test(scheme) ? "postgres" : "mysql";
  return { dialect, url: `${dialect}://${rest}` };
}
