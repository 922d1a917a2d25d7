import { InputError, quote } from "@orebac/model";

/** The columns of an ACL, each by its heading or its number from 1. Several are joined by `+`. */
export interface AclColumns {
  readonly subject?: string;
  readonly resource?: string;
  readonly action?: string;
  readonly effect?: string;
}

const KEYS = ["subject", "resource", "action", "effect"] as const;

/** The positions of the columns that have each role. */
export type Positions = Record<(typeof KEYS)[number], number[]>;

/** Reads `subject=COL,resource=COL+COL`. @throws InputError for any other text. */
export function parseAclColumns(text: string): AclColumns {
  const columns: Record<string, string> = {};
  for (const pair of text.split(/,(?=[^,=]*=)/)) {
    const [, key, value] = /^\s*(subject|resource|action|effect)\s*=(.*\S.*)$/s.exec(pair) ?? [];
    if (key === undefined || key in columns)
      throw new InputError(`expected each of ${KEYS.join("=COL, ")}=COL at most once, not ${quote(pair)}`);
    columns[key] = value.trim();
  }
  return columns;
}

/** The flag that gives these positions, ready for a shell. */
export function flagFor(positions: Positions, headings: readonly string[]): string {
  const used = KEYS.filter((key) => positions[key].length > 0);
  const isNameable = (column: number): boolean =>
    /^[^=+\p{C}]+$/u.test(headings[column] ?? "") && headings.indexOf(headings[column]) === column;
  const byName = used.every((key) => positions[key].every(isNameable));
  const text = used
    .map(
      (key) => `${key}=${positions[key].map((column) => (byName ? headings[column] : column + 1)).join("+")}`,
    )
    .join(",");
  return `--acl-columns ${/^[\p{L}\p{N}_=,+.-]*$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}
