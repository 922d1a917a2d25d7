import type { Problems } from "@orebac/model";
import { MAX_BLOCK_DEPTH } from "@orebac/model/internal";
import type { Token } from "antlr4ng";
import { OralParser, type StatementContext } from "../generated/OralParser.js";
import { startOf } from "./location.js";

const { BEGIN, CLOSE, GUARD, OPEN } = OralParser;

/** Checks that blocks are closed, not too deep, and hold only rules. To the grammar, each end of one is a statement. */
export class Nesting {
  /** The first word of each open block, from the outermost. */
  readonly #open: Token[] = [];
  /** After a fault among the braces, any further complaint about them could be false. */
  #isLost = false;
  readonly #file: string;
  readonly #problems: Problems;

  constructor(file: string, problems: Problems) {
    this.#file = file;
    this.#problems = problems;
  }

  follow(statement: StatementContext): void {
    if (this.#isLost) return;
    const first = statement.start as Token;
    const inner = this.#open.at(-1);
    if (statement.blockStart()) {
      if (this.#open.push(first) > MAX_BLOCK_DEPTH)
        this.#giveUp(`blocks go ${MAX_BLOCK_DEPTH} deep at most: join two guards with "and"`, first);
    } else if (statement.CLOSE()) {
      if (!this.#open.pop()) this.#problems.add('this "}" closes no block', startOf(first, this.#file));
    } else if (inner && !statement.permission() && !statement.SEMICOLON()) {
      this.#giveUp(`a block holds only rules, and that of line ${inner.line} has no "}" before this`, first);
    }
  }

  /** Takes note of the tokens of a faulty statement. */
  passOver(tokens: readonly Token[]): void {
    const count = (...types: number[]): number => tokens.filter(({ type }) => types.includes(type)).length;
    if (tokens[0].type === GUARD || count(OPEN, BEGIN) !== count(CLOSE)) this.#isLost = true;
  }

  finish(): void {
    if (this.#isLost) return;
    for (const first of this.#open)
      this.#problems.add('this block has no closing "}"', startOf(first, this.#file));
  }

  #giveUp(message: string, token: Token): void {
    this.#isLost = true;
    this.#problems.add(message, startOf(token, this.#file));
  }
}
