import type { Acl } from "@orebac/model";

/** The members of a cell: a JSON list of texts, or texts between `;` or `|`. */
export function splitList(cell: string): string[] {
  if (cell.startsWith("[")) {
    try {
      const list: unknown[] = JSON.parse(cell);
      if (list.every((member) => typeof member === "string" && member !== "")) return list as string[];
    } catch {
      // It only starts like a list.
    }
  }
  if (!/[;|]/.test(cell)) return cell === "" ? [] : [cell];
  return cell
    .split(/[;|]/)
    .map((member) => member.trim())
    .filter(Boolean);
}

/** The cell that `splitList` gives these members for. */
export function joinList(members: readonly string[]): string {
  const plain = members.join(";");
  return JSON.stringify(splitList(plain)) === JSON.stringify(members) ? plain : JSON.stringify(members);
}

/** Commas part actions too, unless they are part of a phrase. Spaces do if each word is an action elsewhere. */
export function splitActions(cell: string, isAction: (word: string) => boolean): string[] {
  const listed = splitList(cell);
  if (cell.startsWith("[")) return listed;
  return listed.flatMap((member) => {
    const parts = member.split(",").map((part) => part.trim());
    if (parts.length > 1 && parts.every((part) => /^\S+$/.test(part))) return parts;
    const words = member.split(/ +/);
    return words.length > 1 && words.every(isAction) ? words : member;
  });
}

/** The cell for one action of an ACL. An action that would read as several is written as a list of one. */
export function actionCell(action: string, acl: Acl): string {
  const read = splitActions(action, (word) => acl.actionNumber(word) >= 0);
  return read.length === 1 && read[0] === action ? action : JSON.stringify([action]);
}
