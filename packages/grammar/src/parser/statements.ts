import type { Problems } from "@orebac/model";
import {
  type ATNState,
  BailErrorStrategy,
  CharStream,
  CommonTokenStream,
  InputMismatchException,
  type Parser,
  PredictionMode,
  type RecognitionException,
  Token,
} from "antlr4ng";
import { OralLexer } from "../generated/OralLexer.js";
import { OralParser, type StatementContext } from "../generated/OralParser.js";
import { endOf, startOf } from "./location.js";
import { resumption, startsStatement } from "./resumption.js";
import { SyntaxFault } from "./syntax-fault.js";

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
  const tokens = new CommonTokenStream(new OralLexer(CharStream.fromString(source)));
  const parser = new OralParser(tokens);
  parser.errorHandler = new StopAtFault();
  parser.interpreter.predictionMode = PredictionMode.SLL;
  while (tokens.LA(1) !== Token.EOF) {
    const first = tokens.index;
    try {
      yield parser.statement();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      reportStatement(error, first, parser, file, problems);
    }
  }
}

/** Reports the fault and any others in the same statement, and leaves the parser at the next statement. */
function reportStatement(
  firstFault: SyntaxFault,
  first: number,
  parser: OralParser,
  file: string,
  problems: Problems,
): void {
  const tokens = parser.tokenStream as CommonTokenStream;
  tokens.fill();
  const all = tokens.getTokens();
  for (let fault = firstFault, from = first; ; ) {
    // Without its ";", a rule swallows the first words of an object as an operator.
    let index = from + 1;
    while (index < fault.index && !startsStatement(all, index)) index++;
    const swallowed = index < fault.index;
    const culprit = swallowed ? index : fault.index;
    const isCutShort = culprit > first && (all[culprit].type === Token.EOF || startsStatement(all, culprit));
    problems.add(
      swallowed ? "this statement is unfinished where the next one starts" : fault.describe(all, first),
      isCutShort ? endOf(all[culprit - 1], file) : startOf(all[culprit], file),
    );
    const next = resumption(all, first, culprit);
    tokens.seek(next.index);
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
