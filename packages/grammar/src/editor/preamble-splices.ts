import { type ClassDeclaration, type ClassModel, type Preamble, preambleOf, type Rule } from "@orebac/model";
import { printClass, printField } from "../printer/class.js";
import { printConstant } from "../printer/constant.js";
import { printRelation } from "../printer/rule.js";
import { isComment, type Layout, restOfLine, type Span, type Splice, startWithComments } from "./layout.js";

type Additions = Required<Omit<Preamble, "ignoredTables">>;

/** What a preamble must gain for the `written` rules. `all` are these and the rules that stay. */
export function missingFrom(
  stated: Preamble,
  written: readonly Rule[],
  all: readonly Rule[],
  needsExpectations: boolean,
  classes: ClassModel,
): Additions {
  const needed = preambleOf(written, classes) ?? {};
  const extensions = (needed.extensions ?? []).filter(
    ({ name }) => !stated.extensions?.some((each) => each.name === name),
  );
  const relations = (needed.relations ?? []).filter(
    ({ owner, name }) => !stated.relations?.some((each) => each.owner === owner && each.name === name),
  );
  if (stated.expectations || stated.relations || written.length === all.length)
    return { extensions, relations, expectations: needed.expectations ?? [] };
  // A first expectation or relation ends the reading of format 1, so the rules that stay must then say theirs too.
  const expectations =
    needsExpectations || relations.length > 0 ? preambleOf(all, classes)?.expectations : undefined;
  return { extensions, relations, expectations: expectations ?? [] };
}

/** Puts each new line after the last of its kind, and each new field into the statement that expects its class. */
export function preambleSplices(
  text: string,
  layout: Layout,
  expected: readonly ClassDeclaration[],
  { extensions, expectations, relations }: Additions,
  classes: ClassModel,
): Splice[] {
  const names = extensions.map(({ name }) => printConstant(name));
  const newClasses = expectations.filter(({ name }) => !expected.some((each) => each.name === name));
  const newFields = expected.flatMap(({ name, fields: present }, at) => {
    const needed = expectations.find((each) => each.name === name)?.fields ?? [];
    const fields = needed.filter((field) => !present.some((each) => each.name === field.name));
    return fields.length > 0 ? [intoBraces(text, layout.expectations[at], fields.map(printField))] : [];
  });
  const insert = (lines: readonly string[], kin: readonly Span[], later: readonly Span[]): Splice[] =>
    lines.length > 0 ? [placed(text, lines.join("\n"), kin, later)] : [];
  const { rules } = layout;
  return [
    ...newFields,
    ...insert(names.length > 0 ? [`use ${names.join(", ")};`] : [], layout.extensions, [
      ...layout.classes,
      ...layout.expectations,
      ...layout.relations,
      ...rules,
    ]),
    ...insert(
      newClasses.map((each) => printClass("expect class", each).trimEnd()),
      layout.expectations,
      [...layout.relations, ...rules],
    ),
    ...insert(
      relations.map((relation) => printRelation(relation, classes)),
      layout.relations,
      rules,
    ),
  ];
}

function placed(text: string, lines: string, kin: readonly Span[], later: readonly Span[]): Splice {
  const last = kin.at(-1);
  if (last) {
    const rest = restOfLine(text, last.end);
    return insertion(last.end + (isComment(rest) ? rest.length : 0), `\n${lines}`);
  }
  if (later.length === 0) return insertion(text.length, `\n${lines}\n`);
  const first = later.reduce((a, b) => (b.start < a.start ? b : a));
  return insertion(startWithComments(text, first), `${lines}\n\n`);
}

function intoBraces(
  text: string,
  { open, end, lastField }: Layout["expectations"][number],
  fields: readonly string[],
): Splice {
  if (!lastField) return insertion(open, ` ${fields.join(", ")} `);
  const isOnOneLine = open + restOfLine(text, open).length >= end;
  if (isOnOneLine) return insertion(lastField.end, `, ${fields.join(", ")}`);
  // At the end, they would come between the last field and its comment.
  const rest = restOfLine(text, open);
  return insertion(open + (isComment(rest) ? rest.length : 0), `\n  ${fields.join(",\n  ")},`);
}

function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}
