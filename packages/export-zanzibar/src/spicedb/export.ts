import { InputError } from "@orebac/model";
import type { Export } from "@orebac/plugin";
import { type Policy, prepareDeployment, type Sample } from "../deployment.js";
import type { Limits } from "../limits.js";
import type { Lowered } from "../lowered.js";
import { quoted } from "../naming/text.js";
import { openSpiceDb } from "./engine.js";
import { SPICEDB_IDS, writeAssertion, writeRelationship } from "./relationship.js";
import { writeSchema } from "./schema.js";

const LIMITS: Limits = { target: "SpiceDB", depth: 50, storedBytes: 25_000, givenBytes: 4096 };
const MAX_SCHEMA_BYTES = 4 * 2 ** 20;

/**
 * A lowered policy as `schema.zed`, `relationships.yaml` and `names.json`.
 * @throws InputError that names what is past SpiceDB's limits.
 */
export function writeForSpiceDb(policy: Policy, lowered: Lowered): Required<Export> {
  const deployment = prepareDeployment(policy, lowered, SPICEDB_IDS, LIMITS);
  const schema = writeSchema(deployment.naming);
  const bytes = Buffer.byteLength(schema);
  if (bytes > MAX_SCHEMA_BYTES)
    throw new InputError(`the rules need a schema of ${bytes} bytes, and SpiceDB allows ${MAX_SCHEMA_BYTES}`);
  const relationships = Array.from(deployment.relationships(), writeRelationship);
  return {
    files: new Map([
      ["schema.zed", schema],
      ["relationships.yaml", writeValidationFile(relationships, deployment.samples)],
      ["names.json", deployment.naming.describe(policy.objects.classes)],
    ]),
    notes: deployment.notes,
    open: () =>
      openSpiceDb({
        schema,
        relationships,
        question(request) {
          const check = deployment.checkOf(request);
          return check && writeAssertion(check);
        },
      }),
  };
}

function writeValidationFile(relationships: readonly string[], samples: readonly Sample[]): string {
  const assertions = (key: string, expected: boolean): string => {
    const lines = samples
      .filter(({ isAllowed }) => isAllowed === expected)
      .map((sample) => `\n    - ${quoted(writeAssertion(sample))}`);
    return `  ${key}:${lines.join("") || " []"}`;
  };
  return [
    "# Test with `zed validate relationships.yaml`, and load with `zed import relationships.yaml`.",
    "schemaFile: schema.zed",
    "assertions:",
    assertions("assertTrue", true),
    assertions("assertFalse", false),
    relationships.length === 0 ? 'relationships: ""' : `relationships: |-\n  ${relationships.join("\n  ")}`,
    "",
  ].join("\n");
}
