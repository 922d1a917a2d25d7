/** The members of a cell: a JSON list of texts, or texts between `;` or `|`. */
export function splitList(cell: string): string[] {
  const listed = jsonTexts(cell);
  if (listed) return listed;
  if (!/[;|]/.test(cell)) return cell === "" ? [] : [cell];
  return partsOf(cell, /[;|]/);
}

/** The members of a JSON list of texts. */
export function jsonTexts(cell: string): string[] | undefined {
  if (!cell.startsWith("[")) return undefined;
  try {
    const list: unknown[] = JSON.parse(cell);
    return list.every((member) => typeof member === "string" && member !== "")
      ? (list as string[])
      : undefined;
  } catch {
    // It only starts like a list.
    return undefined;
  }
}

/**
 * The members of a list whose form leaves no doubt, other than those of `splitList`: `{a,"b c"}` as PostgreSQL writes
 * an array, `['a', 'b']` or `[1, 2]` as programs print one, or one member to a line.
 * @internal
 */
export function markedList(cell: string): string[] | undefined {
  const inner = /^(?:\{(.*)\}|\[(.*)\])$/s.exec(cell)?.slice(1).join("").trim();
  if (inner === undefined) return cell.includes("\n") ? partsOf(cell, "\n") : undefined;
  // Windows and .NET write braces around one identifier.
  if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(inner)) return undefined;
  const member = /\s*(?:"((?:[^"\\]|\\.)*)"\s*|'([^']*)'\s*|([^,"{}[\]]+))(?:,|$)/sy;
  const members: string[] = [];
  while (member.lastIndex < inner.length) {
    const [found, escaped, quoted, bare] = member.exec(inner) ?? [];
    if (found === undefined) return undefined;
    if (!/^null$/i.test(bare?.trim() ?? ""))
      members.push(escaped?.replace(/\\(.)/gs, "$1") ?? quoted ?? bare.trim());
  }
  return members.filter(Boolean);
}

/** Whether the cell is a record, whose separators are a part of its text. `{}` is an empty array. */
export function isJsonObject(cell: string): boolean {
  if (!/^\{\s*"/.test(cell)) return false;
  try {
    JSON.parse(cell);
    return true;
  } catch {
    return false;
  }
}

/** The texts between separators, without the spaces around them. */
export function partsOf(cell: string, separator: string | RegExp): string[] {
  return cell
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** The cell that `splitList` gives these members for. */
export function joinList(members: readonly string[]): string {
  const plain = members.join(";");
  const isReadBack = !isJsonObject(plain) && JSON.stringify(splitList(plain)) === JSON.stringify(members);
  return isReadBack ? plain : JSON.stringify(members);
}

/** The members of a list in brackets or braces. Undefined for a JSON list of texts, and for a record such as `{a: 1}`. */
export function bracketedList(cell: string): string[] | undefined {
  if (!/^(\{.*\}|\[.*\])$/s.test(cell) || (cell.startsWith("[") && splitList(cell)[0] !== cell))
    return undefined;
  return /^\{\s*('[^']*'\s*:|\w+: )/.test(cell) ? undefined : markedList(cell);
}
