import type { Acl } from "@orebac/model";
import { markedList, partsOf, splitList } from "../../sheets/list-cell.js";
import { DENIES, markOf, meansNoAccess } from "../words/cells.js";
import { deniedIn, isState, saysAllow } from "../words/states.js";

/** An action cell that is a JSON list is taken as it stands, whatever its members look like. */
export function isLiteral(cell: string): boolean {
  return cell.startsWith('["') && splitList(cell)[0] !== cell;
}

/** Commas part actions that are single words, or of which one also occurs alone. Spaces do if every word does. */
function splitActions(cell: string, occursAlone: (text: string) => boolean): string[] {
  if (isLiteral(cell)) return splitList(cell);
  return (markedList(cell) ?? splitList(cell)).flatMap((member) => {
    const parts = member.split(",").map((part) => part.trim());
    const isList = parts.every((part) => /^\S+$/.test(part)) || parts.some(occursAlone);
    if (parts.length > 1 && isList) return parts.filter(Boolean);
    const words = member.split(/ +/);
    return words.length > 1 && words.every(occursAlone) ? words : member;
  });
}

/** The actions in each of a column's cells. */
export function actionLists(cells: readonly string[]): string[][] {
  // What one list shows to be an action may in turn show that another cell is a list.
  let alone = new Set<string>();
  for (;;) {
    const lists = cells.map((cell) => splitActions(cell, (text) => alone.has(text)));
    const found = new Set([...alone, ...lists.flat()]);
    if (found.size === alone.size) return lists;
    alone = found;
  }
}

/**
 * The cell for one action of an ACL. An action that would read as anything else is written as a list of one.
 * @internal
 */
export function actionCell(action: string, acl: Acl): string {
  const isAction = (text: string): boolean => acl.actionNumber(text) >= 0;
  const [first, second] = splitActions(action, isAction);
  const isSpecial =
    meansNoAccess(action) ||
    // A column of nothing but marks, or of allow and deny, is not one of actions.
    acl.actions.every((each) => markOf(each) ?? saysAllow(each)) ||
    DENIES.test(action) ||
    isState(action, isAction) ||
    deniedIn(action) !== undefined ||
    /^(\.?\*|yes|true)$/i.test(action);
  return first === action && second === undefined && !isSpecial ? action : JSON.stringify([action]);
}

/**
 * The names in each of a column's cells. A cell that `isKnown` is one name. Elsewhere a comma or bar, as in
 * "Doe, Jane", parts names only where the column shows that they also stand alone.
 */
export function nameLists(
  cells: readonly string[],
  isKnown: (name: string) => boolean,
  semicolonsPart: boolean,
): string[][] {
  const open = cells.filter((cell) => /[;,|\n{[]/.test(cell) && !isKnown(cell));
  const alone = new Set(open.length > 0 ? cells : []);
  const separators = [";", ",", "|"].filter((separator) => {
    const lists = open.filter((cell) => cell.includes(separator)).map((cell) => partsOf(cell, separator));
    const shown = lists.filter(
      (parts) =>
        parts.some((part) => alone.has(part) || isKnown(part)) || parts.every((part) => part.includes("@")),
    );
    return (separator === ";" && semicolonsPart) || 2 * shown.length >= Math.max(1, lists.length);
  });
  const split = (cell: string): string[] => {
    const separator = separators.find((each) => cell.includes(each));
    return markedList(cell) ?? (separator ? partsOf(cell, separator) : [cell]);
  };
  const lists = new Map(open.map((cell) => [cell, split(cell)]));
  return cells.map((cell) => lists.get(cell) ?? [cell]);
}
