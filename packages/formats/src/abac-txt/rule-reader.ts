import {
  type ConditionDraft,
  type ConstraintDraft,
  InputError,
  type Language,
  type Location,
  type Path,
  quote,
  type RelationDraft,
  type RuleDraft,
} from "@orebac/model";
import type { LineScanner } from "./line-scanner.js";

const PATH = /[\p{L}\p{M}\p{N}_-]+[*+?^~]?(?:\.[\p{L}\p{M}\p{N}_-]+[*+?^~]?)*/uy;
const WORD = /[^\s;,{}()"]+/y;
const SYMBOLS = /[^\s;,{}()"\p{L}\p{N}_.+-]+/uy;
const MARK = /\([^\s();]+\)/y;
/** An "and" that ends its atom is a field of that name. */
const AND = /and(?=\s+[^\s;(])/y;

/** The inside of `rule(...)`. */
export function readRule(line: LineScanner, at: Location, language: Language): RuleDraft {
  const conditions = (): ConditionDraft[] => readConjunction(line, () => readCondition(line, language));
  const subjectTypeAt = line.location;
  const subjectType = line.text("the subject's class");
  line.expect(";");
  const subjectCondition = conditions();
  const resourceTypeAt = line.location;
  const resourceType = line.text("the resource's class");
  line.expect(";");
  const resourceCondition = conditions();
  const constraint = readConjunction(line, () => readConstraint(line, language));
  const actions = line.set("an action");
  line.accept(";");
  return {
    subjectType,
    subjectCondition,
    resourceType,
    resourceCondition,
    constraint,
    actions,
    at,
    subjectTypeAt,
    resourceTypeAt,
  };
}

/** The inside of `relation(Owner; name; Source; link; conditions; target)`. */
export function readRelation(line: LineScanner, at: Location, language: Language): RelationDraft {
  const part = (expected: string): [string, Location] => {
    const place = line.location;
    const text = line.text(expected);
    line.expect(";");
    return [text, place];
  };
  const [owner, ownerAt] = part("the class that has the relation");
  const [name] = part("the relation's name");
  const [source, sourceAt] = part("the class of the rows");
  const [link, linkAt] = part("the rows' field that holds the owner");
  const conditions = readConjunction(line, () => readCondition(line, language));
  const targetAt = line.location;
  const target = line.take(PATH)?.split(".") ?? [];
  return { owner, name, source, link, conditions, target, at, ownerAt, sourceAt, linkAt, targetAt };
}

function readConjunction<T>(line: LineScanner, readAtom: () => T): T[] {
  const atoms: T[] = [];
  if (line.accept(";")) return atoms;
  do atoms.push(readAtom());
  while (line.take(AND));
  line.expect(";", '"and" or ";"');
  return atoms;
}

function readCondition(line: LineScanner, language: Language): ConditionDraft {
  const at = line.location;
  const path = (line.take(PATH) ?? line.fail('a path or ";"')).split(".");
  const words = readWords(line, language);
  const value =
    line.next === "{"
      ? line.set("a constant")
      : line.next === '"' || words.length < 2
        ? line.text("a constant")
        : (words.pop() as string);
  return { path, operator: words.join(" "), value, mark: line.take(MARK), at };
}

function readConstraint(line: LineScanner, language: Language): ConstraintDraft {
  const at = line.location;
  const left = line.take(PATH) ?? line.fail('a constraint or ";"');
  const words = readWords(line, language);
  if (words.length < 2) line.fail("the resource's path");
  const right = words.pop() as string;
  if (right.split(".").includes("")) throw new InputError(`${quote(right)} is not a path`, at);
  return {
    subjectPath: withoutId(left),
    operator: words.join(" "),
    resourcePath: withoutId(right),
    mark: line.take(MARK),
    at,
  };
}

/** The words of an operator, and then its right side if that is a bare word too. */
function readWords(line: LineScanner, language: Language): string[] {
  const first = line.peek(WORD) ?? line.fail("an operator");
  const isKnown = (spelling: string | undefined): boolean =>
    language.operatorsSpelt(spelling ?? "").length > 0;
  // In `level>=3`, no space parts the operator from what follows.
  const isGlued = !isKnown(first) && isKnown(line.peek(SYMBOLS));
  const words = [line.take(isGlued ? SYMBOLS : WORD) as string];
  while (words.length < 2 || !line.peek(AND)) {
    const word = line.take(WORD);
    if (word === undefined) break;
    words.push(word);
  }
  return words;
}

/** The format relates objects through their ids, where ORAL relates the objects themselves. */
function withoutId(text: string): Path {
  const path = text.split(".");
  return path.at(-1) === "id" ? path.slice(0, -1) : path;
}
