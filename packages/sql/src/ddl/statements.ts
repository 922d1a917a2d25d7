import { InputError, Problems } from "@orebac/model";

export interface Token {
  /** A `name` was quoted, so it is no keyword. A `group` is whatever stands between parentheses. */
  readonly kind: "word" | "name" | "text" | "mark" | "group";
  readonly text: string;
  readonly line: number;
  readonly inner?: readonly Token[];
}

/** Space, comments, the commands of psql and of the mysql client, and the rows of a dump. */
const SKIPPED = [
  // mysqldump writes a table's partitions inside a comment, of which only the opening is skipped.
  /\/\*!\d+\s+(?=PARTITION BY)/,
  /\s+|--.*|\/\*[\s\S]*?\*\/|^[ \t]*[#\\].*/,
  /^DELIMITER +(?!; *$)[\s\S]*?^DELIMITER +; *$/,
  /^COPY .* FROM stdin;$[\s\S]*?^\\\.$/,
];
const ESCAPED_TEXT = /(?:'[^'\\]*(?:\\[\s\S][^'\\]*)*')+/.source;
const PLAIN_TEXT = /(?:'[^']*')+/.source;
const DOLLAR_TEXT = /(?<tag>\$\w*\$)[\s\S]*?\k<tag>/.source;
const NAME = /(?:"[^"]*")+|(?:`[^`]*`)+|\[[\p{L}_][\p{L}\p{N}_ ]*\]/u.source;

const STANDARD_SCANNER = scannerWith(`E${ESCAPED_TEXT}|${PLAIN_TEXT}`);
/** Only in MySQL does a backslash escape a quote in every text. */
const MYSQL_SCANNER = scannerWith(ESCAPED_TEXT);
const MYSQL_DUMP = /^\/\*M?!\d/m;

function scannerWith(text: string): RegExp {
  return new RegExp(
    `(?<skipped>${SKIPPED.map((each) => each.source).join("|")})|(?<text>${text}|${DOLLAR_TEXT})|(?<name>${NAME})|` +
      String.raw`(?<word>[\p{L}\p{N}_][\p{L}\p{N}_$]*)|(?<unclosed>['"\x60]|/\*)|\[\d*\]|[\s\S]`,
    "gimu",
  );
}

/** The statements of a SQL file. @throws InputError if a quote, comment or parenthesis is left open. */
export function statementsOf(source: string, file: string): Token[][] {
  if (MYSQL_DUMP.test(source)) return scan(source, file, MYSQL_SCANNER);
  if (!source.includes("\\'")) return scan(source, file, STANDARD_SCANNER);
  // The dialects disagree on where this file's texts end. Mostly only one of them can read it to its end.
  const asMysql = new Problems().attempt(() => scan(source, file, MYSQL_SCANNER));
  if (!asMysql) return scan(source, file, STANDARD_SCANNER);
  if (asMysql.some(namesEngine)) return asMysql;
  return new Problems().attempt(() => scan(source, file, STANDARD_SCANNER)) ?? asMysql;
}

/** Whether it creates a table with MySQL's option ENGINE, which stands outside the parentheses. */
function namesEngine(statement: readonly Token[]): boolean {
  const outline = statement.map(({ kind, text }) => (kind === "word" ? text : kind)).join(" ");
  return /^CREATE TABLE (?!.* AS ).* group (.* )?ENGINE /i.test(outline);
}

function scan(source: string, file: string, scanner: RegExp): Token[][] {
  const top: Token[] = [];
  const open: { readonly tokens: Token[]; readonly line: number }[] = [];
  let line = 1;
  for (const { 0: found, groups = {} } of source.matchAll(scanner)) {
    const tokens = open.at(-1)?.tokens ?? top;
    if (groups.unclosed) throw new InputError(`this ${found} is never closed`, { file, line });
    if (found === "(") {
      const inner: Token[] = [];
      tokens.push({ kind: "group", text: "", line, inner });
      open.push({ tokens: inner, line });
    } else if (found === ")") {
      if (!open.pop()) throw new InputError("this ) closes nothing", { file, line });
    } else if (groups.name) tokens.push({ kind: "name", text: unquoted(found), line });
    else if (groups.text) tokens.push({ kind: "text", text: unquoted(found), line });
    else if (!groups.skipped) tokens.push({ kind: groups.word ? "word" : "mark", text: found, line });
    line += found.split("\n").length - 1;
  }
  if (open.length > 0) throw new InputError("this ( is never closed", { file, line: open[0].line });
  return splitAt(top, ";");
}

function unquoted(quoted: string): string {
  return quoted.slice(1, -1).replaceAll(quoted[0].repeat(2), quoted[0]);
}

/** The runs of tokens between marks, without empty ones. */
export function splitAt(tokens: readonly Token[], mark: string): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === "mark" && token.text === mark) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs.filter((run) => run.length > 0);
}
