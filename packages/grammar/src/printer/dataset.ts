import { type ClassModel, type Dataset, datasetPreambleOf, type ObjectModel } from "@orebac/model";
import { inBraces, printClass } from "./class.js";
import { printConstant, printQuoted, printUnknown, printValue } from "./constant.js";
import { printPolicy } from "./policy.js";

/** The class declarations, each before its descendants. A long one takes a line for each field. */
export function printClasses(classes: ClassModel): string {
  return classes.names.map((name) => printClass("class", classes.storedDeclaration(name))).join("");
}

/** One object a line, leaving out the fields that have no value. */
export function printObjects({ all, classes }: ObjectModel): string {
  const lines = all.map(({ className, id, fields, unknown }) => {
    const entries = classes.storedFields(className).flatMap(({ name }) => {
      const value = fields.get(name);
      if (unknown?.has(name)) return `${name}: ${printUnknown(value)}`;
      return value === undefined ? [] : `${name}: ${printValue(value)}`;
    });
    const head = className === "class" ? printQuoted(className) : className;
    return `${head} ${printConstant(id)} ${inBraces(entries)}\n`;
  });
  return lines.join("");
}

/** A whole `.oral` file: classes, objects, relations and rules. */
export function printDataset({ objects, rules }: Pick<Dataset, "objects" | "rules">): string {
  const { classes } = objects;
  const preamble = datasetPreambleOf(rules, classes) ?? {};
  return printPolicy(preamble, [printClasses(classes), printObjects(objects)], rules, classes);
}
