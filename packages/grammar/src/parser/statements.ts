import type { Problems } from "@orebac/model";
import {
  type ATNState,
  BailErrorStrategy,
  InputMismatchException,
  type Parser,
  PredictionMode,
  type RecognitionException,
  Token,
} from "antlr4ng";
import { OralParser, type StatementContext } from "../generated/OralParser.js";
import { endOf, startOf } from "./location.js";
import { Nesting } from "./nesting.js";
import { resumption, startsStatement } from "./resumption.js";
import { SyntaxFault } from "./syntax-fault.js";
import { TokenWindow } from "./token-window.js";

/** ANTLR's own repairs guess, and one wrong guess buries the real errors under false ones. */
class StopAtFault extends BailErrorStrategy {
  override reportError(): void {}

  override recover(parser: Parser, cause: RecognitionException): never {
    throw new SyntaxFault(parser, cause);
  }

  override recoverInline(parser: Parser): never {
    return this.recover(parser, new InputMismatchException(parser));
  }

  /** Fails before an optional part is skipped, while the message can still offer it. */
  override sync(parser: Parser): void {
    const next = parser.atn.nextTokens(parser.atn.states[parser.state] as ATNState);
    if (!next.contains(Token.EPSILON) && !next.contains(parser.tokenStream.LA(1))) this.recoverInline(parser);
  }
}

/** The sound statements, one tree at a time. The faults of the others go to `problems`. */
export function* statementsOf(source: string, file: string, problems: Problems): Iterable<StatementContext> {
  const tokens = new TokenWindow(source, file);
  const parser = new OralParser(tokens);
  parser.errorHandler = new StopAtFault();
  parser.interpreter.predictionMode = PredictionMode.SLL;
  const nesting = new Nesting(file, problems);
  while (tokens.LA(1) !== Token.EOF) {
    tokens.forgetRead();
    tokens.markKeyword();
    try {
      const statement = parser.statement();
      nesting.follow(statement);
      yield statement;
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      reportStatement(error, parser, file, problems);
      nesting.passOver(tokens.getTokens().slice(0, tokens.index));
    }
  }
  nesting.finish();
}

/** Reports the fault and any others in the same statement, and leaves the parser at the next statement. */
function reportStatement(
  firstFault: SyntaxFault,
  parser: OralParser,
  file: string,
  problems: Problems,
): void {
  const window = parser.tokenStream as TokenWindow;
  for (let fault = firstFault, from = 0; ; ) {
    const tokens = window.throughNextStatement(fault.index);
    // Without its ";", a rule swallows the first words of an object as an operator.
    let culprit = Math.min(from + 1, fault.index);
    while (culprit < fault.index && !startsStatement(tokens, culprit)) culprit++;
    const { message, token } =
      culprit < fault.index
        ? { message: "this statement is unfinished where the next one starts", token: tokens[culprit] }
        : fault.describe(tokens);
    const isCutShort =
      token.tokenIndex > 0 && (token.type === Token.EOF || startsStatement(tokens, token.tokenIndex));
    problems.add(message, isCutShort ? endOf(tokens[token.tokenIndex - 1], file) : startOf(token, file));
    const next = resumption(tokens, culprit);
    window.seek(next.index);
    from = next.index;
    try {
      if (next.rule) parser[next.rule]();
      return;
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      fault = error;
    }
  }
}
