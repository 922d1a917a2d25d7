import type { Location } from "@orebac/model";
import type { Token } from "antlr4ng";

export function startOf(token: Token, file: string): Location {
  return { file, line: token.line, column: token.column + 1 };
}

/** The place just after the token. */
export function endOf(token: Token, file: string): Location {
  return { file, line: token.line, column: token.column + token.stop - token.start + 2 };
}
