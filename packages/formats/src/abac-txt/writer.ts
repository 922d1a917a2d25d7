import { printExpectationLine, printIgnoredTable, statesSources } from "@orebac/grammar/internal";
import {
  type ClassDeclaration,
  type ClassModel,
  type Condition,
  type Constraint,
  type Dataset,
  datasetPreambleOf,
  escapeControls,
  isSet,
  type Multiplicity,
  membersOf,
  type OralObject,
  type Path,
  type Preamble,
  preambleOf,
  type Relation,
  type Rule,
  type Scalar,
  spellingOf,
  typePath,
  type Value,
} from "@orebac/model";
import { converseSpelling } from "@orebac/model/internal";
import type { Writer } from "../contracts.js";

const SUFFIXES: Readonly<Record<Multiplicity, string>> = { one: "", optional: "?", many: "*" };
const PLAIN_TEXT = /^(?!(?:null|unknown)$)[\p{L}\p{M}\p{N}_.:@/+-]+$/u;

export const abacTxtWriter: Writer = {
  name: "abac_txt",
  extension: ".abac_txt",
  writeRules(rules: readonly Rule[], classes: ClassModel): string {
    const {
      extensions,
      expectations = [],
      ignoredTables = [],
      relations = [],
    } = preambleOf(rules, classes) ?? {};
    return [
      ...writeUse(extensions),
      ...expectations.map((each) =>
        statesSources(each) ? printExpectationLine(each) : writeClass("expect", each),
      ),
      ...ignoredTables.map(({ name }) => printIgnoredTable(name)),
      ...relations.map((relation) => writeRelation(relation, classes)),
      ...rules.map((rule) => writeRule(rule, classes)),
      "",
    ].join("\n");
  },
  writeDataset({ objects, rules }: Dataset): string {
    const { classes } = objects;
    const { extensions, relations = [] } = datasetPreambleOf(rules, classes) ?? {};
    return [
      ...writeUse(extensions),
      "# Class Model:",
      ...classes.names.map((name) => writeClass("class", classes.storedDeclaration(name))),
      "# End Of Class Model",
      "# Object Model:",
      ...objects.all.map((object) => writeObject(object, classes)),
      "# Rule Model:",
      ...relations.map((relation) => writeRelation(relation, classes)),
      ...rules.map((rule) => writeRule(rule, classes)),
      "",
    ].join("\n");
  },
};

function writeUse(extensions: Preamble["extensions"]): string[] {
  return extensions ? [`use(${extensions.map(({ name }) => writeScalar(name)).join("; ")})`] : [];
}

function writeClass(keyword: string, { name, parent = "", fields }: ClassDeclaration): string {
  const declared = fields.map((field) => `${field.name}:${field.type}${SUFFIXES[field.multiplicity]}`);
  return `${keyword}(${[name, parent, ...declared].join("; ")})`;
}

function writeObject({ className, id, fields, unknown }: OralObject, classes: ClassModel): string {
  const values = classes
    .storedFields(className)
    .map(({ name }) => `${name}=${(unknown?.has(name) ? writeUnknown : writeValue)(fields.get(name))}`);
  return `object(${[className, `id=${writeScalar(id)}`, ...values].join("; ")})`;
}

function writeRelation(
  { owner, name, source, link, conditions, target }: Relation,
  classes: ClassModel,
): string {
  const parts = [owner, name, source, link, writeConditions(conditions, classes), target.join(".")];
  return `relation(${parts.join("; ")})`;
}

function writeAtom(left: Path, name: string, right: string, { language }: ClassModel): string {
  const { converseOf } = language.operator(name);
  const operator = converseOf ?? language.operator(name);
  const { postfixForm } = operator;
  const base = postfixForm ? language.operator(postfixForm.operator) : operator;
  const spelling = converseOf ? converseSpelling(spellingOf(base)) : spellingOf(base);
  return `${left.join(".")} ${spelling} ${right}${postfixForm?.mark ?? ""}`;
}

function writeConditions(conditions: readonly Condition[], classes: ClassModel): string {
  const atoms = conditions.map(({ path, operator, value }) =>
    writeAtom(path, operator, `{${membersOf(value).map(writeScalar).join(",")}}`, classes),
  );
  return atoms.join(" and ");
}

function writeRule(rule: Rule, classes: ClassModel): string {
  const withId = (className: string, path: Path): Path =>
    typePath(classes, className, path).isReference ? [...path, "id"] : path;
  const constraint = ({ subjectPath, operator, resourcePath }: Constraint): string =>
    writeAtom(
      withId(rule.subjectType, subjectPath),
      operator,
      withId(rule.resourceType, resourcePath).join("."),
      classes,
    );
  const parts = [
    rule.subjectType,
    writeConditions(rule.subjectCondition, classes),
    rule.resourceType,
    writeConditions(rule.resourceCondition, classes),
    rule.constraint.map(constraint).join(" and "),
    writeValue(rule.actions),
  ];
  return `rule(${parts.join("; ")})`;
}

function writeUnknown(known: Value | undefined): string {
  return known === undefined ? "unknown" : `${writeValue(known)}+unknown`;
}

function writeValue(value: Value | undefined): string {
  if (value === undefined) return "null";
  return isSet(value) ? `{${value.map(writeScalar).join(", ")}}` : writeScalar(value);
}

function writeScalar(value: Scalar): string {
  const text = String(value);
  return PLAIN_TEXT.test(text) ? text : escapeControls(JSON.stringify(text));
}
