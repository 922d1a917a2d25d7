import { wordsOf } from "./names.js";
import { type Column, isNoValue } from "./sheets/grid.js";

const SECRET = new RegExp(
  "(^| )(pass ?(word|phrase|code|hash)|passwd|pwd?|secret|token|salt|credential|jwt|(pw|pwd|password)(hash|salt)|" +
    "(api|access|auth|private|secret|signing|encryption|session|license|activation|master) ?key|" +
    "(backup|recovery|reset|verification|confirmation|auth|authorization|security) code|" +
    "(key|pin|code|remember|reset|activation) (hash|digest)|hashed (key|pin|code)|(t?otp|mfa) (seed|key|code)|" +
    "session data|security stamp)s?( |$)|^(t?otp|pin)$|(^| )pass$|^encrypted ",
);
/** A heading that starts or ends so tells something about a secret, and does not hold it. */
const ABOUT_FIRST = /^(is|has|can|must|needs?|requires?|allows?|uses?|force|max|min|num|total|top)$/;
const ABOUT_LAST =
  /^(ids?|at|on|by|date|time|type|kind|count|name|scopes?|status|state|level|policy|limit|length|version|expir\w+|enabled|required|changed|protected|used|set|access|clearance|manager|admin|owner)$/;

/** Whether a column of this name holds passwords, their hashes, tokens, keys or the like. @internal */
export function isSecretHeading(heading: string): boolean {
  const words = wordsOf(heading);
  const isAbout = ABOUT_FIRST.test(words[0] ?? "") || ABOUT_LAST.test(words.at(-1) ?? "");
  return !isAbout && SECRET.test(words.join(" "));
}

/** By its heading, or by its table's name too, as `api_tokens.key` does. A column of flags holds none. */
export function holdsSecrets(column: Column, name: string): boolean {
  const { heading, cells } = column;
  const isFlag = (cell: string): boolean =>
    /^(true|false|yes|no|[tfyn01])$/i.test(cell) || isNoValue(cell, column);
  const isContent = /^(key|value|hash|digest|code)$/i.test(heading) && isSecretHeading(name);
  return (isContent || isSecretHeading(heading)) && !cells.every(isFlag);
}
