import type { ClassDeclaration, FieldDeclaration, Multiplicity } from "@orebac/model";

export const LINE_WIDTH = 100;
const MARKS: Record<Multiplicity, string> = { one: "", optional: "?", many: "*" };

/** A declaration that starts with `keyword`. A long one takes a line for each field. */
export function printClass(keyword: string, declaration: ClassDeclaration): string {
  const head = printHead(keyword, declaration);
  const members = declaration.fields.map(printField);
  const line = `${head} ${inBraces(members)}\n`;
  const fits = line.length <= LINE_WIDTH || members.length === 0;
  return fits ? line : `${head} {\n  ${members.join(",\n  ")}\n}\n`;
}

export function printHead(keyword: string, { name, parent }: ClassDeclaration): string {
  return parent === undefined ? `${keyword} ${name}` : `${keyword} ${name} extends ${parent}`;
}

export function inBraces(members: readonly string[]): string {
  return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
}

export function printField({ name, type, multiplicity }: FieldDeclaration): string {
  return `${name}: ${type}${MARKS[multiplicity]}`;
}
