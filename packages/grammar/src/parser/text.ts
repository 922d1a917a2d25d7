import type { Problems } from "@orebac/model";
import type { Token } from "antlr4ng";
import { OralLexer } from "../generated/OralLexer.js";
import { startOf } from "./location.js";

/** What a token says, with any quotes and escapes undone. */
export function textOf(token: Token, file: string, problems: Problems): string {
  const { type, text = "" } = token;
  if (type !== OralLexer.STRING) return text;
  try {
    return JSON.parse(text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1)));
  } catch {
    const message = String.raw`unknown escape in this text: write \\ for a backslash, or use \", \n, \t or \uXXXX`;
    problems.add(message, startOf(token, file));
    return text;
  }
}
