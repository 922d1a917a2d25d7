import {
  type ClassDeclaration,
  type ClassModel,
  type Condition,
  type Constraint,
  type Dataset,
  isSet,
  type Multiplicity,
  membersOf,
  type OralObject,
  type Path,
  preambleOf,
  type Rule,
  requireWritable,
  type Scalar,
  spellingOf,
  typePath,
  type Value,
} from "@orebac/model";
import type { Writer } from "../contracts.js";

const SUFFIXES: Readonly<Record<Multiplicity, string>> = { one: "", optional: "?", many: "*" };
const PLAIN_TEXT = /^(?!(?:null|unknown)$)[\p{L}\p{M}\p{N}_.:@/+-]+$/u;

export const abacTxtWriter: Writer = {
  name: "abac_txt",
  extension: ".abac_txt",
  writeRules(rules: readonly Rule[], classes: ClassModel): string {
    const { expectations = [] } = preambleOf(rules, classes) ?? {};
    return [
      ...expectations.map((each) => writeClass("expect", each)),
      ...rules.map((rule) => writeRule(rule, classes)),
      "",
    ].join("\n");
  },
  writeDataset({ objects, rules }: Dataset): string {
    const { classes } = objects;
    requireWritable(rules, classes);
    return [
      "# Class Model:",
      ...classes.names.map((name) => writeClass("class", classes.declaration(name))),
      "# End Of Class Model",
      "# Object Model:",
      ...objects.all.map((object) => writeObject(object, classes)),
      "# Rule Model:",
      ...rules.map((rule) => writeRule(rule, classes)),
      "",
    ].join("\n");
  },
};

function writeClass(keyword: string, { name, parent = "", fields }: ClassDeclaration): string {
  const declared = fields.map((field) => `${field.name}:${field.type}${SUFFIXES[field.multiplicity]}`);
  return `${keyword}(${[name, parent, ...declared].join("; ")})`;
}

function writeObject({ className, id, fields }: OralObject, classes: ClassModel): string {
  const values = classes.fields(className).map(({ name }) => `${name}=${writeValue(fields.get(name))}`);
  return `object(${[className, `id=${writeScalar(id)}`, ...values].join("; ")})`;
}

function writeRule(rule: Rule, classes: ClassModel): string {
  const atom = (left: Path, name: string, right: string): string => {
    const operator = classes.language.operator(name);
    const { postfixForm } = operator;
    const base = postfixForm ? classes.language.operator(postfixForm.operator) : operator;
    return `${left.join(".")} ${spellingOf(base)} ${right}${postfixForm?.mark ?? ""}`;
  };
  const withId = (className: string, path: Path): Path =>
    typePath(classes, className, path).isReference ? [...path, "id"] : path;
  const condition = ({ path, operator, value }: Condition): string =>
    atom(path, operator, `{${membersOf(value).map(writeScalar).join(",")}}`);
  const constraint = ({ subjectPath, operator, resourcePath }: Constraint): string =>
    atom(withId(rule.subjectType, subjectPath), operator, withId(rule.resourceType, resourcePath).join("."));
  const parts = [
    rule.subjectType,
    rule.subjectCondition.map(condition).join(" and "),
    rule.resourceType,
    rule.resourceCondition.map(condition).join(" and "),
    rule.constraint.map(constraint).join(" and "),
    writeValue(rule.actions),
  ];
  return `rule(${parts.join("; ")})`;
}

function writeValue(value: Value | undefined): string {
  if (value === undefined) return "null";
  return isSet(value) ? `{${value.map(writeScalar).join(", ")}}` : writeScalar(value);
}

function writeScalar(value: Scalar): string {
  const text = String(value);
  return PLAIN_TEXT.test(text) ? text : JSON.stringify(text);
}
