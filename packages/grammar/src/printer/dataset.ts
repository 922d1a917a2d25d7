import type { ClassModel, Dataset, Multiplicity, ObjectModel } from "@orebac/model";
import { printConstant, printQuoted, printValue } from "./constant.js";
import { printRules } from "./rule.js";

const LINE_WIDTH = 100;
const MARKS: Record<Multiplicity, string> = { one: "", optional: "?", many: "*" };

/** The class declarations, each before its descendants. A long one takes a line for each field. */
export function printClasses(classes: ClassModel): string {
  const printClass = (name: string): string => {
    const { parent, fields } = classes.declaration(name);
    const head = parent === undefined ? `class ${name}` : `class ${name} extends ${parent}`;
    const members = fields.map((field) => `${field.name}: ${field.type}${MARKS[field.multiplicity]}`);
    const line = `${head} ${inBraces(members)}\n`;
    const fits = line.length <= LINE_WIDTH || members.length === 0;
    return fits ? line : `${head} {\n  ${members.join(",\n  ")}\n}\n`;
  };
  return classes.names.map(printClass).join("");
}

/** One object a line, leaving out the fields that have no value. */
export function printObjects({ all, classes }: ObjectModel): string {
  const lines = all.map(({ className, id, fields }) => {
    const entries = classes.fields(className).flatMap(({ name }) => {
      const value = fields.get(name);
      return value === undefined ? [] : `${name}: ${printValue(value)}`;
    });
    const head = className === "class" ? printQuoted(className) : className;
    return `${head} ${printConstant(id)} ${inBraces(entries)}\n`;
  });
  return lines.join("");
}

/** A whole `.oral` file: classes, objects and rules. */
export function printDataset({ objects, rules }: Pick<Dataset, "objects" | "rules">): string {
  const sections = [printClasses(objects.classes), printObjects(objects), printRules(rules, objects.classes)];
  return sections.filter((section) => section !== "").join("\n");
}

function inBraces(members: readonly string[]): string {
  return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
}
