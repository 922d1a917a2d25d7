import { bundledExtensions } from "@orebac/grammar/extensions";
import {
  type ClassDeclaration,
  type Expectation,
  type FieldDeclaration,
  type FieldEntry,
  type Fragment,
  type IgnoredTable,
  InputError,
  joinPreambles,
  type Language,
  type Location,
  type ObjectDraft,
  Problems,
  type RelationDraft,
  type RuleDraft,
  type Value,
} from "@orebac/model";
import type { Reader, SourceFile } from "../contracts.js";
import { LineScanner } from "./line-scanner.js";
import { ORAL_LINE, readOralLine } from "./oral-line.js";
import { plainObject, valueOfWord } from "./plain-object.js";
import { readRelation, readRule } from "./rule-reader.js";

const KEYWORD = /(?:class|object|rule|expect|use|relation)\b/y;
const SEED = /seedString\s*=/y;
const MORE_MEMBERS = /\+unknown\b/y;
const NAME = /[^\s;:,{}()="*?]+/y;

export const abacTxtReader: Reader = {
  name: "abac_txt",
  extensions: [".abac_txt"],
  async read(file: SourceFile, { language }: { readonly language: Language }): Promise<Fragment> {
    const classes: ClassDeclaration[] = [];
    const objects: ObjectDraft[] = [];
    const expectations: Expectation[] = [];
    const ignoredTables: IgnoredTable[] = [];
    const rules: RuleDraft[] = [];
    const extensions: { name: string; at: Location }[] = [];
    const relations: RelationDraft[] = [];
    // Only to tell where an operator ends. Whether the file may use it is checked later.
    const widest = language.with(bundledExtensions);
    const readItem = (line: LineScanner): void => {
      if (line.isDone || line.peek(SEED)) return;
      const at = line.location;
      const keyword = line.take(KEYWORD) ?? line.fail("class(...), object(...) or rule(...)");
      line.expect("(");
      if (keyword === "class") classes.push(readClass(line, at));
      else if (keyword === "object") objects.push(readObject(line, at));
      else if (keyword === "expect") expectations.push(readClass(line, at));
      else if (keyword === "relation") relations.push(readRelation(line, at, widest));
      else if (keyword === "use") {
        do extensions.push({ at: line.location, name: line.text("the name of an extension") });
        while (line.accept(";"));
      } else rules.push(readRule(line, at, widest));
      line.expect(")", keyword === "rule" || keyword === "relation" ? '")"' : '";" or ")"');
      if (!line.isDone) line.fail("the end of the line");
    };
    const problems = new Problems();
    for (const [index, text] of file
      .text()
      .split(/\r\n|\r|\n/)
      .entries()) {
      try {
        const plain = plainObject(text, file.path, index + 1);
        if (plain) objects.push(plain);
        else if (ORAL_LINE.test(text)) {
          const stated = await readOralLine(text, file.path, index + 1);
          for (const expectation of stated.expectations ?? []) expectations.push(expectation);
          for (const table of stated.ignoredTables ?? []) ignoredTables.push(table);
        } else readItem(new LineScanner(text, file.path, index + 1));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        // `add` gives up on a file with too many faults, where `attempt` would go on to its end.
        for (const { message, at } of error.diagnostics) problems.add(message, at);
      }
    }
    problems.throwIfAny();
    return {
      classes,
      objects,
      preamble: joinPreambles([{ extensions, expectations, ignoredTables, relations }]),
      rules,
    };
  },
};

function readClass(line: LineScanner, at: Location): ClassDeclaration {
  const name = line.take(NAME) ?? line.fail("the name of a class");
  const parent = line.accept(";") ? line.take(NAME) : undefined;
  if (line.next === ":")
    line.fail('";" after the parent class, which may be empty: class(Name; ; field:Type)');
  const fields: FieldDeclaration[] = [];
  while (line.accept(";") && line.next !== ")") {
    const at = line.location;
    const name = line.take(NAME) ?? line.fail("the name of a field");
    line.expect(":");
    const type = line.take(NAME) ?? line.fail("the field's type");
    const multiplicity = line.accept("*") ? "many" : line.accept("?") ? "optional" : "one";
    fields.push({ name, type, multiplicity, at });
  }
  return { name, parent, fields, at };
}

function readObject(line: LineScanner, at: Location): ObjectDraft {
  const className = line.take(NAME) ?? line.fail("the name of a class");
  const fields: FieldEntry[] = [];
  let unknown: string[] | undefined;
  let id: string | undefined;
  while (line.accept(";") && line.next !== ")") {
    const at = line.location;
    const name = line.take(NAME) ?? line.fail("the name of a field");
    line.expect("=");
    if (name !== "id") {
      fields.push([name, readValue(line), at]);
      if (line.take(MORE_MEMBERS)) unknown = [...(unknown ?? []), name];
    } else if (id === undefined) id = line.text("an id");
    else throw new InputError('field "id" is given twice', at);
  }
  if (id !== undefined) return { className, id, fields, unknown, at };
  if (line.next !== ")") line.fail('";" or ")"');
  throw new InputError('the object has no "id"', at);
}

function readValue(line: LineScanner): Value | null | undefined {
  if (line.next === "{") return line.set("a member of the set");
  const isQuoted = line.next === '"';
  const text = line.text("a value");
  return isQuoted ? text : valueOfWord(text);
}
