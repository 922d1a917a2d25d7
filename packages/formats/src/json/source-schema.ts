import { syntaxMismatch } from "@orebac/grammar/internal";
import { CELL_SYNTAXES } from "@orebac/model/internal";
import * as z from "zod";

const text = z.string();
const texts = z.array(text);
const flag = z.boolean().optional();
const matches = z.array(texts).meta({
  id: "matches",
  description: "The ways to find a row, tried in turn. Each lists its columns; an empty list is its key.",
});

const lookup = z.strictObject({
  table: text,
  column: text,
  where: z.array(z.strictObject({ column: text, values: texts })),
});

const filter = z
  .strictObject({ column: text, values: texts.optional(), lookup: lookup.optional() })
  .refine(({ values, lookup }) => !values !== !lookup, 'expected either "values" or "lookup"')
  .meta({ id: "rowFilter", description: "Has either values or a lookup." });

export const classSourceSchema = z
  .strictObject({
    table: text.optional(),
    key: texts.optional(),
    isNumbered: flag,
    isVerbatim: flag,
    where: z.array(filter).optional(),
    isFromAcl: flag,
  })
  .refine(
    ({ table, isFromAcl }) => table === undefined || !isFromAcl,
    'expected "table" or "isFromAcl", not both',
  )
  .describe("Where the instances of the class come from. Since version 3.");

export const fieldSourceSchema = z
  .strictObject({
    columns: texts.min(1, "expected at least one column"),
    link: z.strictObject({ table: text, column: text, by: matches.optional() }).optional(),
    where: z.array(filter).optional(),
    syntax: z.enum(CELL_SYNTAXES).optional(),
    separator: text.optional(),
    path: texts.optional(),
    none: texts.optional(),
    names: z.array(z.tuple([text, text])).optional(),
    isCategory: flag,
    by: matches.optional(),
    mayDangle: flag,
  })
  .superRefine((source, context) => {
    for (const property of ["separator", "path"] as const) {
      const message = syntaxMismatch(source, property);
      if (message) context.addIssue({ code: "custom", message, path: [property] });
    }
  })
  .describe("Where the values of the field come from. Since version 3.");
