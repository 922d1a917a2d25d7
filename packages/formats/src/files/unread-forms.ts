import { InputError } from "@orebac/model";

/** A form of text that people have, and that Orebac does not read. */
interface UnreadForm {
  /** What it is, and a way to convert it. */
  readonly advice: string;
  /** `lines` are the first that are not blank. */
  fits(lines: readonly string[]): boolean;
}

const SAMPLE_LENGTH = 65_536;
const SAMPLE_LINES = 200;

export const DUMP_ADVICE: string =
  "rows are not read from SQL statements: give the tables as CSV files too, or load a dump into a database";

const uncommented = (lines: readonly string[]): string[] => lines.filter((line) => !line.startsWith("#"));

const FORMS: readonly UnreadForm[] = [
  {
    advice:
      "this is LDIF, which is not read: export the entries as CSV, with csvde or Apache Directory Studio, and put ; between the members of a group",
    fits(lines) {
      const own = uncommented(lines).filter((line) => !line.startsWith(" "));
      return (
        own.slice(0, 2).some((line) => /^dn::? /i.test(line)) &&
        own.slice(0, 3).every((line) => /^[\w;.-]+:/.test(line))
      );
    },
  },
  {
    advice:
      "this is the output of getfacl, which is not read, since masks and groups decide what its entries grant: " +
      "list what each user can do as rows of user,file,action, as with sudo -u USER find FOLDER -readable -printf 'USER,%p,read\\n'",
    fits(lines) {
      const entries = uncommented(lines)
        .filter((line) => !line.startsWith("getfacl:"))
        .slice(0, 3);
      return (
        entries.length > 0 &&
        entries.every((line) => /^(default:)?(user|group|mask|other):[^:]*:?[r-][w-][x-]/.test(line))
      );
    },
  },
  {
    advice: `this is an SQL dump, and ${DUMP_ADVICE}`,
    fits: (lines) =>
      /^(--|\/\*|(SET|CREATE|INSERT|COPY|BEGIN|PRAGMA|DROP|USE|START|LOCK)\b)/i.test(lines[0]) &&
      holdsSqlRows(lines.join("\n")),
  },
  {
    advice:
      "this is XML or HTML, which is not read: open it in a spreadsheet and save it as CSV, or convert it with yq -p xml -o json",
    fits: ([first]) => /^<(\?xml |!DOCTYPE |html[ >])/i.test(first),
  },
  {
    advice:
      "this is text in aligned columns, which is not read, since spaces do not show where a cell ends or is empty: " +
      "ask the program for CSV or JSON, or open the file in a spreadsheet as fixed width and save it as CSV. " +
      "An ACL needs a column for the resource, even if it is about one",
    fits: isAlignedAndRagged,
  },
];

export function holdsSqlRows(sql: string): boolean {
  return /^(INSERT\s+(IGNORE\s+)?INTO\s|COPY\s.*\sFROM stdin)/im.test(sql);
}

/** What a text is and how to convert it, if it is of a known form that is not read. */
export function adviceOn(text: string): string | undefined {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "")
    .slice(0, SAMPLE_LINES);
  return lines.length === 0 ? undefined : FORMS.find(({ fits }) => fits(lines))?.advice;
}

/** @throws InputError if the text is of a known form that is not read. */
export function refuseUnreadForm(text: string, file: string): void {
  const advice = adviceOn(text);
  if (advice) throw new InputError(advice, { file });
}

/**
 * Whether the headings stand apart, above gaps that run through all lines, and the rows have other numbers of words.
 * Where every line has as many, spaces part the cells as a delimiter would.
 */
function isAlignedAndRagged(lines: readonly string[]): boolean {
  const [header, ...rest] = uncommented(lines);
  if (rest.length === 0 || /[,;|\t]/.test(header)) return false;
  const rows = rest.filter((line) => !/^\(\d+ rows?( affected)?\)$/.test(line));
  const starts = [...header.trimEnd().matchAll(/\S {2,}(?=\S)/g)].map((gap) => gap.index + gap[0].length);
  const isGap = (start: number): boolean => rows.every((row) => (row[start - 1] ?? " ") === " ");
  const wordsIn = (line: string): number => line.trim().split(/\s+/).length;
  return starts.some(isGap) && rows.some((row) => wordsIn(row) !== wordsIn(header));
}
