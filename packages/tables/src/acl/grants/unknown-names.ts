import { counted, type Diagnostic, type Location, quote, unknownName } from "@orebac/model";
import { type Entries, placeOf, type Side, termsFor } from "../entries.js";
import { isNumber } from "../naming/numbers.js";
import { type Register, splitPrefix } from "../naming/register.js";
import { isGroupWord } from "../words/cells.js";

/** A name that means no object, and the first row that has it. */
export interface Stranger {
  readonly name: string;
  readonly side: Side;
  readonly row: number;
}

/** A name that means several objects. */
export interface Ambiguity {
  readonly name: string;
  readonly objects: readonly number[];
  readonly at: Location;
}

/** One line for all the ambiguous names of a column, since they have one cause. */
export function describeAmbiguity(
  { isLog, used }: Entries,
  side: Side,
  [{ name, objects }, ...more]: readonly Ambiguity[],
  register: Register,
): string {
  const choices = objects.map((object) => quote(register.objects.nameOf(object)));
  const one = `${quote(name)} is ambiguous: write ${choices.slice(0, SHOWN).join(" or ")}`;
  if (more.length === 0) return one;
  const className = register.classOf(objects[0]);
  const part = used?.[side]?.[0]?.at(-1);
  const column = part && "column" in part ? quote(part.column) : "COLUMN";
  return (
    `${one}. So ${more.length === 1 ? "is" : "are"} ${counted(more.length, `more ${side}`)}. If all are of one class, such as ${className}, ` +
    `head the column ${quote(className)}, or give a reading: expect ${isLog ? "log" : "acl"} { ${side}: always ${className} + ${column} }`
  );
}

/** Up to this share of the rows, unknown names are more likely leftovers than a misreading. */
const FEW = 0.1;
const SHOWN = 10;

/** An error for each of the first unknown names, then one that says where they were sought and why they may be missing. */
export function reportStrangers(
  entries: Entries,
  strangers: readonly Stranger[],
  rows: number,
  register: Register,
): Diagnostic[] {
  const ids = register.objects.all.map(({ id }) => id);
  const shown = strangers.toSorted((a, b) => a.row - b.row).slice(0, SHOWN);
  const total = entries.lines.length;
  const keys = register.sources.map(({ name, columns }) => `${name}.${columns[0].heading}`);
  const where =
    keys.length > 0
      ? `the ids in ${keys.slice(0, 8).join(", ")}${keys.length > 8 ? " …" : ""}, or any other unique column`
      : "the objects' ids";
  const isFew = rows <= Math.max(1, FEW * total) && rows < total;
  const advice =
    isFew || (entries.isLog && rows < total)
      ? "; if these objects are gone for good, --skip-unknown passes over them"
      : "";
  const cause = likelyCause(shown, entries, register) ?? (isFew ? undefined : misreading(entries));
  return [
    ...shown.map(({ name, row }) => ({
      message: unknownName("object", name, ids),
      at: placeOf(entries, row),
    })),
    {
      message: `${counted(strangers.length, "name")}, in ${rows} of ${counted(total, termsFor(entries).entry)}, cannot be found among ${where}${cause ? `; ${cause}` : ""}${advice}`,
      at: { file: entries.file },
    },
  ];
}

function likelyCause(
  strangers: readonly Stranger[],
  entries: Entries,
  register: Register,
): string | undefined {
  for (const { name, side } of strangers) {
    const { heading } = entries[side];
    const [namesake] = isNumber(name) ? register.guess(name) : [];
    if (heading && namesake !== undefined && register.ids.find(name).includes(namesake))
      return `${quote(name)} is the id of a ${register.classOf(namesake)}, but the heading ${quote(heading)} names another table: add what is missing, or change the heading`;
    const [prefix = "", rest = ""] = splitPrefix(name) ?? [];
    const word = prefix.slice(0, -1);
    if (prefix.endsWith(":") && register.classesCalled(word).length === 0)
      return `the input has no table of the type ${quote(word)}`;
    if (!prefix.endsWith(":") && register.guess(rest).length > 0)
      return `${quote(rest)} is known, but the prefix ${quote(prefix)} is not that of the other names, so it may be a namesake`;
    const twin = ["NFC", "NFD", "NFKC"]
      .map((form) => name.normalize(form))
      .find((text) => text !== name && register.guess(text).length > 0);
    if (twin !== undefined)
      return `${quote(twin)} is known, but its accents or spaces are other Unicode characters there: save both files in one form, such as NFKC`;
    const [local] = name.split("@");
    if (local !== name && register.guess(local).length > 0)
      return `${quote(local)} is known, but not as an e-mail address: add those to its table`;
    const bare = name.replace(/^0+(?=\d)/, "");
    if (bare !== name && register.guess(bare).length > 0)
      return `${quote(bare)} is known, so a spreadsheet may have dropped leading zeros`;
    for (const { name: table, columns } of register.sources) {
      const column = columns.find(({ cells }) => cells.includes(name));
      if (column)
        return `${quote(name)} is in ${table}.${column.heading}, which does not name one row each for this ACL`;
    }
    if (side === "subject" && isGroupWord(name))
      return `${quote(name)} may be a group: add tables of the groups and their members`;
  }
  return undefined;
}

function misreading(entries: Entries): string {
  const { reading } = entries;
  return `the ${termsFor(entries).whole} was read as ${reading}, so a table may be missing or from another export, or the columns are others, which a reading can name`;
}
