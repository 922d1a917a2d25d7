import { type ClassModel, type Expectation, type Preamble, preambleOf, type Rule } from "@orebac/model";
import { printConstant } from "../printer/constant.js";
import {
  printExpectation,
  printExpectedField,
  printIgnoredColumn,
  printIgnoredTable,
} from "../printer/expectation.js";
import { printRelation } from "../printer/rule.js";
import { printClassSource, printFieldSource } from "../printer/source.js";
import { statesSources } from "../sources.js";
import {
  type ExpectationLayout,
  isComment,
  type Layout,
  restOfLine,
  type Span,
  type Splice,
  startWithComments,
} from "./layout.js";

type Additions = Required<Preamble>;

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
  const withReading = ({ expectations = [], ignoredTables = [] }: Preamble = {}): Additions => ({
    extensions,
    relations,
    expectations,
    ignoredTables: ignoredTables.filter(
      ({ name }) => !stated.ignoredTables?.some((each) => each.name === name),
    ),
  });
  if (written.length === all.length) return withReading(needed);
  if (stated.expectations || stated.ignoredTables || stated.relations) {
    // A reading with sources is of use only if it is whole, so it covers the rules that stay too.
    const whole = preambleOf(all, classes);
    return withReading(whole?.expectations?.some(statesSources) ? whole : needed);
  }
  // A first expectation or relation ends the reading of format 1, so the rules that stay must then say theirs too.
  return withReading(needsExpectations || relations.length > 0 ? preambleOf(all, classes) : {});
}

/** Puts each new line after the last of its kind, and each new member or source into the statement that expects its class. */
export function preambleSplices(
  text: string,
  layout: Layout,
  expected: readonly Expectation[],
  { extensions, expectations, ignoredTables, relations }: Additions,
  classes: ClassModel,
): Splice[] {
  const names = extensions.map(({ name }) => printConstant(name));
  const newClasses = expectations.filter(({ name }) => !expected.some((each) => each.name === name));
  const completions = expected.flatMap((present, at) => {
    const needed = expectations.find(({ name }) => name === present.name);
    return needed ? completion(text, layout.expectations[at], present, needed) : [];
  });
  const insert = (lines: readonly string[], kin: readonly Span[], later: readonly Span[]): Splice[] =>
    lines.length > 0 ? [placed(text, lines.join("\n"), kin, later)] : [];
  const rules = [...layout.blocks.map(({ head }) => head), ...layout.rules];
  return [
    ...completions,
    ...insert(names.length > 0 ? [`use ${names.join(", ")};`] : [], layout.extensions, [
      ...layout.classes,
      ...layout.expectations,
      ...layout.ignoredTables,
      ...layout.relations,
      ...rules,
    ]),
    ...insert(
      newClasses.map((each) => printExpectation(each)),
      layout.expectations,
      [...layout.ignoredTables, ...layout.relations, ...rules],
    ),
    ...insert(
      ignoredTables.map(({ name }) => printIgnoredTable(name)),
      [...layout.expectations, ...layout.ignoredTables].sort((a, b) => a.end - b.end),
      [...layout.relations, ...rules],
    ),
    ...insert(
      relations.map((relation) => printRelation(relation, classes)),
      layout.relations,
      rules,
    ),
  ];
}

/** What a statement lacks. A source that it has stays as it is. */
function completion(
  text: string,
  layout: ExpectationLayout,
  present: Expectation,
  needed: Expectation,
): Splice[] {
  const classSource =
    needed.source && !present.source ? [insertion(layout.headEnd, printClassSource(needed.source))] : [];
  const fieldSources = present.fields.flatMap((field, at) => {
    const source = needed.fields.find(({ name }) => name === field.name)?.source;
    return source && !field.source ? insertion(layout.fields[at].end, printFieldSource(source)) : [];
  });
  const members = [
    ...needed.fields
      .filter(({ name }) => !present.fields.some((each) => each.name === name))
      .map(printExpectedField),
    ...(needed.ignored ?? []).filter((column) => !present.ignored?.includes(column)).map(printIgnoredColumn),
  ];
  return [
    ...classSource,
    ...fieldSources,
    ...(members.length > 0 ? [intoBraces(text, layout, members)] : []),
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
  { open, end, lastMember }: ExpectationLayout,
  members: readonly string[],
): Splice {
  if (!lastMember) return insertion(open, ` ${members.join(", ")} `);
  const isOnOneLine = open + restOfLine(text, open).length >= end;
  if (isOnOneLine) return insertion(lastMember.end, `, ${members.join(", ")}`);
  // At the end, they would come between the last member and its comment.
  const rest = restOfLine(text, open);
  return insertion(open + (isComment(rest) ? rest.length : 0), `\n  ${members.join(",\n  ")},`);
}

function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}
