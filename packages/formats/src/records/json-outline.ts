import type { Location } from "@orebac/model";
import { requireDepth } from "./record.js";

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

/** A list in an object that is empty or starts with a record. */
export interface ListPlace {
  /** Its keys, with dots between them. */
  readonly path: string;
  /** Of its opening bracket. */
  readonly offset: number;
  /** How many objects are open around it. */
  readonly depth: number;
  readonly isEmpty: boolean;
}

/** The offset after the bracket that closes all that is open, or -1 if the text ends first. It checks no syntax. */
export function endOfValue(text: string, from: number, at: Location, open = 0): number {
  for (let i = from, depth = open; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) i = closingQuote(text, i);
    else if (code === OPEN_OBJECT || code === OPEN_LIST) requireDepth(++depth, at);
    else if ((code === CLOSE_OBJECT || code === CLOSE_LIST) && --depth === 0) return i + 1;
  }
  return -1;
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}

/** The lists that keys alone lead to, from the object that starts at `from`. The text may end before the object does. */
export function listsIn(text: string, from: number, at: Location): ListPlace[] {
  const lists: ListPlace[] = [];
  const keys: string[] = [];
  const firstItem = /\s*(.?)/y;
  for (let i = from; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) {
      const end = closingQuote(text, i);
      // The last text before a bracket is its key.
      keys[keys.length - 1] = text.slice(i + 1, end);
      i = end;
    } else if (code === OPEN_OBJECT) requireDepth(keys.push(""), at);
    else if (code === CLOSE_OBJECT) {
      keys.pop();
      if (keys.length === 0) break;
    } else if (code === OPEN_LIST) {
      firstItem.lastIndex = i + 1;
      const first = firstItem.exec(text)?.[1];
      if (first === "{" || first === "]")
        lists.push({ path: keys.join("."), offset: i, depth: keys.length, isEmpty: first === "]" });
      i = endOfValue(text, i, at) - 1;
      if (i < 0) break;
    }
  }
  return lists;
}
