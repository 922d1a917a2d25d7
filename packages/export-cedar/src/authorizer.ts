import { createHash } from "node:crypto";
import type { DetailedError, EntityJson, TypeAndId } from "@cedar-policy/cedar-wasm/nodejs";
import type { Grant } from "@orebac/model";

export interface CedarFiles {
  readonly policies: string;
  readonly schema: string;
  readonly entities: string;
}

const BATCH = 2000;

type Cedar = Pick<
  typeof import("@cedar-policy/cedar-wasm/nodejs"),
  "validate" | "checkParseEntities" | "preparsePolicySet" | "statefulIsAuthorized"
>;

/**
 * Node 20 aborts if it has inlined a call into this WebAssembly module, and must undo the caller's optimisation
 * during that call. V8 inlines nothing through a proxy.
 */
async function loadCedar(): Promise<Cedar> {
  const cedar = await import("@cedar-policy/cedar-wasm/nodejs");
  return {
    validate: new Proxy(cedar.validate, {}),
    checkParseEntities: new Proxy(cedar.checkParseEntities, {}),
    preparsePolicySet: new Proxy(cedar.preparsePolicySet, {}),
    statefulIsAuthorized: new Proxy(cedar.statefulIsAuthorized, {}),
  };
}

/** Cedar's own engine on the exported text, once that has passed strict validation. */
export async function openAuthorizer(
  { policies, schema, entities: json }: CedarFiles,
  depth: number,
): Promise<(request: Grant) => boolean> {
  const cedar = await loadCedar();
  const refuse = (what: string, errors: readonly DetailedError[]): never => {
    throw new Error(
      `Cedar rejects the exported ${what}: ${errors
        .slice(0, 5)
        .map(({ message }) => message)
        .join("; ")}`,
    );
  };
  const validation = cedar.validate({
    schema,
    policies: { staticPolicies: policies },
    validationSettings: { mode: "strict" },
  });
  if (validation.type === "failure") return refuse("policies or schema", validation.errors);
  // Cedar calls a validation that ran a success, whatever it found.
  if (validation.validationErrors.length > 0)
    refuse(
      "policies",
      validation.validationErrors.map(({ error }) => error),
    );
  const entities: EntityJson[] = JSON.parse(json);
  for (let at = 0; at < entities.length; at += BATCH) {
    const parsed = cedar.checkParseEntities({ entities: entities.slice(at, at + BATCH), schema });
    if (parsed.type === "failure") refuse("entities", parsed.errors);
  }
  const preparsedPolicySetId = createHash("sha256").update(policies).digest("hex");
  cedar.preparsePolicySet(preparsedPolicySetId, { staticPolicies: policies });

  const keyOf = ({ type, id }: TypeAndId): string => `${type} ${id}`;
  const byKey = new Map(entities.map((entity) => [keyOf(entity.uid as TypeAndId), entity]));
  /** Cedar parses every entity that it is given, so it gets only those that a policy can reach. None looks into a set. */
  const reachable = (starts: readonly EntityJson[]): EntityJson[] => {
    const found = new Set(starts);
    for (let level = 1; level < depth; level++) {
      for (const value of [...found].flatMap(({ attrs }) => Object.values(attrs))) {
        const uid = (value as { __entity?: TypeAndId }).__entity;
        if (uid) found.add(byKey.get(keyOf(uid)) as EntityJson);
      }
    }
    return [...found];
  };
  return ({ subject, resource, action }) => {
    const answer = cedar.statefulIsAuthorized({
      principal: entities[subject].uid,
      action: { type: "Action", id: action },
      resource: entities[resource].uid,
      context: {},
      preparsedPolicySetId,
      entities: reachable([entities[subject], entities[resource]]),
    });
    if (answer.type === "failure") return refuse("request", answer.errors);
    const { decision, diagnostics } = answer.response;
    // Cedar skips a policy that fails, which could hide a fault behind a right answer.
    if (diagnostics.errors.length > 0)
      refuse(
        "policies",
        diagnostics.errors.map(({ error }) => error),
      );
    return decision === "allow";
  };
}
