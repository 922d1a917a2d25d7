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

export function isByNumber(columns: AclColumns): boolean {
  return KEYS.every((key) => /^[\d+ ]*$/.test(columns[key] ?? ""));
}

/** Where the named columns are among these headings, and the names that are not. */
export function locate(
  columns: AclColumns,
  headings: readonly string[],
): { positions: Positions; lacking: string[] } {
  const lacking: string[] = [];
  const find = (name: string): number => {
    if (isByNumber(columns))
      return /^\d+$/.test(name) && Number(name) <= headings.length ? Number(name) - 1 : -1;
    const exact = headings.indexOf(name);
    return exact >= 0 ? exact : headings.findIndex((heading) => heading.toLowerCase() === name.toLowerCase());
  };
  const positionsOf = (text: string | undefined): number[] => {
    if (text === undefined) return [];
    const names = find(text) >= 0 ? [text] : text.split("+").map((name) => name.trim());
    lacking.push(...names.filter((name) => find(name) < 0));
    return names.map(find);
  };
  const [subject, resource, action, effect] = KEYS.map((key) => positionsOf(columns[key]));
  return { positions: { subject, resource, action, effect }, lacking };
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
