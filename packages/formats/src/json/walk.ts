import { InputError, type Location, quote } from "@orebac/model";

export type JsonPath = readonly PropertyKey[];

const MAX_DEPTH = 64;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these in a string.
const STRING = /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\x00-\x1f]*)*"/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/**
 * Tells `visit` where each value starts, which `JSON.parse` cannot. It also refuses what that would silently
 * lose: a repeated key, and the last digits of a long integer. `path` is valid during the call only.
 * @throws InputError at the first fault.
 */
export function walkJson(
  text: string,
  file: string,
  visit: (path: JsonPath, line: number, column: number) => void,
): void {
  const path: PropertyKey[] = [];
  let [at, line, lineStart] = [0, 1, 0];

  const here = (offset: number = at): Location => ({ file, line, column: offset - lineStart + 1 });
  const fail = (expected: string): never => {
    const found = at < text.length ? quote(text[at]) : "the end of the file";
    throw new InputError(`invalid JSON: expected ${expected}, not ${found}`, here());
  };
  const skipSpace = (): void => {
    for (; ; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x0a) {
        line++;
        lineStart = at + 1;
      } else if (code !== 0x20 && code !== 0x09 && code !== 0x0d) return;
    }
  };
  const accept = (character: string): boolean => {
    skipSpace();
    if (text[at] !== character) return false;
    at++;
    return true;
  };
  const take = (pattern: RegExp): string | undefined => {
    const start = at;
    pattern.lastIndex = start;
    if (!pattern.test(text)) return undefined;
    at = pattern.lastIndex;
    return text.slice(start, at);
  };
  const string = (): string => {
    const found = take(STRING);
    if (found !== undefined) return found;
    throw new InputError(
      "invalid JSON: the text is not closed, or has a bad escape or a control character",
      here(),
    );
  };
  const key = (seen: Set<string>): string => {
    skipSpace();
    const start = at;
    const quoted = text[at] === '"' ? string() : fail("a key in double quotes");
    const name: string = quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
    if (seen.has(name)) throw new InputError(`key ${quote(name)} is given twice`, here(start));
    seen.add(name);
    return accept(":") ? name : fail('":"');
  };
  const members = (close: string, keys?: Set<string>): void => {
    if (path.length >= MAX_DEPTH)
      throw new InputError(`nesting is past the limit of ${MAX_DEPTH} levels`, here());
    if (accept(close)) return;
    let index = 0;
    do {
      path.push(keys ? key(keys) : index++);
      value();
      path.pop();
    } while (accept(","));
    if (!accept(close)) fail(`"," or "${close}"`);
  };
  const literal = (): void => {
    const start = at;
    const found = take(LITERAL) ?? fail("a value");
    if (/^-?\d{16,}$/.test(found) && String(Number(found)) !== found) {
      throw new InputError(
        "the number has too many digits to be kept exactly: put it in quotes",
        here(start),
      );
    }
  };
  const value = (): void => {
    skipSpace();
    visit(path, line, at - lineStart + 1);
    if (text[at] === '"') string();
    else if (accept("{")) members("}", new Set());
    else if (accept("[")) members("]");
    else literal();
  };

  value();
  skipSpace();
  if (at < text.length) fail("the end of the file");
}
