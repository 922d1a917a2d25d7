import * as z from "zod";
import { classSourceSchema, fieldSourceSchema } from "./source-schema.js";
import { FORMAT_VERSIONS } from "./version.js";

const text = z.string();
const scalar = z.union([text, z.number(), z.boolean()], "expected text, a number or a Boolean");
const value = z
  .union([...scalar.options, z.array(scalar)], "expected text, a number, a Boolean or a list of those")
  .meta({ id: "value", description: "One value, or a set. An object is given by its id." });
const path = z.array(text).meta({ id: "path", description: "The names of the fields to follow." });
const operator = text.describe("The name of an operator, or one of its spellings.");
const condition = z.strictObject({ path, operator, value }).meta({ id: "condition" });

const field = z.strictObject({ name: text, type: text, multiplicity: z.enum(["one", "optional", "many"]) });
const classDeclaration = z.strictObject({
  name: text,
  parent: text.optional(),
  fields: z.array(field).optional(),
});

const expectation = classDeclaration.extend({
  source: classSourceSchema.optional(),
  fields: z.array(field.extend({ source: fieldSourceSchema.optional() })).optional(),
  ignored: z.array(text).describe("Columns that give no field. Since version 3.").optional(),
});

const object = z.strictObject({
  class: text,
  id: text,
  fields: z.record(text, value.nullable()).optional(),
  unknown: z
    .array(text)
    .describe("The fields whose value is not known, or not in full. Since version 2.")
    .optional(),
});

const rule = z.strictObject({
  subjectType: text,
  subjectCondition: z.array(condition).optional(),
  resourceType: text,
  resourceCondition: z.array(condition).optional(),
  constraint: z.array(z.strictObject({ subjectPath: path, operator, resourcePath: path })).optional(),
  actions: z.array(text),
});

const relation = z.strictObject({
  owner: text.describe("The class that gains the field."),
  name: text,
  source: text.describe("The class of the rows."),
  link: text.describe("The rows' field that holds the owner."),
  conditions: z.array(condition).optional(),
  target: path.optional(),
});

/** The source of `schema/orebac.schema.json`. Unknown keys are refused: a misspelt condition would widen a rule. */
export const documentSchema = z
  .strictObject({
    $schema: text.optional(),
    formatVersion: z.literal(FORMAT_VERSIONS),
    summary: z.unknown().describe("What the miner reported. Ignored on reading.").optional(),
    use: z
      .array(text)
      .describe("The extensions of the language that the file needs. Since version 2.")
      .optional(),
    classes: z.array(classDeclaration).optional(),
    objects: z.array(object).optional(),
    expect: z
      .array(expectation)
      .describe("What the rules expect of classes that are inferred from tables. Since version 2.")
      .optional(),
    ignoreTables: z
      .array(text)
      .describe("Tables that give no class and no field. Since version 3.")
      .optional(),
    relations: z
      .array(relation)
      .describe("Named sets that the rules use as fields. Since version 2.")
      .optional(),
    rules: z.array(rule).optional(),
    grants: z
      .array(z.strictObject({ subject: text, resource: text, action: text }))
      .describe("The ACL. An object is named by its id or, where that is ambiguous, as Class:id.")
      .optional(),
  })
  .meta({ title: "Orebac dataset or policy" });

export type JsonDocument = z.infer<typeof documentSchema>;
