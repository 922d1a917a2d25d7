/** A model in the JSON of OpenFGA's API, as far as an export uses it. */
export interface ParsedModel {
  readonly type_definitions: readonly ParsedType[];
  readonly conditions?: Readonly<Record<string, ParsedCondition>>;
}

export interface ParsedType {
  readonly type: string;
  readonly relations?: Readonly<Record<string, Userset>>;
  readonly metadata?: {
    readonly relations?: Readonly<
      Record<string, { readonly directly_related_user_types?: readonly UserType[] }>
    >;
  } | null;
}

export interface UserType {
  readonly type: string;
  readonly relation?: string;
  readonly wildcard?: object;
  readonly condition?: string;
}

export type Userset =
  | { readonly this: object }
  | { readonly computedUserset: { readonly relation: string } }
  | {
      readonly tupleToUserset: Readonly<
        Record<"tupleset" | "computedUserset", { readonly relation: string }>
      >;
    }
  | { readonly union: { readonly child: readonly Userset[] } }
  | { readonly intersection: { readonly child: readonly Userset[] } }
  | { readonly difference: { readonly base: Userset; readonly subtract: Userset } };

export interface ParsedCondition {
  readonly expression: string;
  readonly parameters?: Readonly<Record<string, ParameterType>>;
}

export interface ParameterType {
  readonly type_name: string;
  readonly generic_types?: readonly ParameterType[];
}

/** The model, once OpenFGA's official validator has passed it. */
export async function parseModel(text: string): Promise<ParsedModel> {
  // It is CommonJS, so a bundle gives it as a default export only.
  const { transformer, validator } = (await import("@openfga/syntax-transformer")).default;
  try {
    validator.validateDSL(text);
  } catch (cause) {
    throw new Error(`OpenFGA's validator rejects the exported model: ${(cause as Error).message}`, { cause });
  }
  return transformer.transformDSLToJSONObject(text) as ParsedModel;
}
