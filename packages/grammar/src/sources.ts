import type { CellSyntax, Expectation, FieldSource } from "@orebac/model";

/** The properties of a field's source that only some syntaxes take. */
const TAKERS: Readonly<Record<"separator" | "path", readonly CellSyntax[]>> = {
  separator: ["list", "array", "tree", "ancestry"],
  path: ["json", "yaml", "php"],
};

/** What is wrong, if the source has this property and its syntax takes none. */
export function syntaxMismatch(
  source: Pick<FieldSource, "syntax" | "separator" | "path">,
  property: keyof typeof TAKERS,
): string | undefined {
  const takers = TAKERS[property];
  if (source[property] === undefined || (source.syntax && takers.includes(source.syntax))) return undefined;
  const needed = `needs the syntax ${takers.slice(0, -1).join(", ")} or ${takers.at(-1)}`;
  return source.syntax ? `${needed}, not ${source.syntax}` : needed;
}

/** Whether it says more than a class declaration could. */
export function statesSources({ source, fields, ignored = [] }: Expectation): boolean {
  return source !== undefined || ignored.length > 0 || fields.some((field) => field.source !== undefined);
}
