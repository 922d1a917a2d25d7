import { counted, InputError } from "@orebac/model";
import { blameTranslations } from "@orebac/model/internal";
import type { ExportInput } from "@orebac/plugin";
import { type CheckableExport, type Deployment, prepareDeployment, type Sample } from "../deployment.js";
import type { Limits } from "../limits.js";
import type { Lowered } from "../lowered.js";
import { quoted } from "../naming/text.js";
import { changesForSpiceDb } from "./changes.js";
import { checkDepths } from "./check-depth.js";
import { openSpiceDb } from "./engine.js";
import { SPICEDB_IDS, writeAssertion, writeRelationship } from "./relationship.js";
import { writeSchema } from "./schema.js";

const LIMITS: Limits = { target: "SpiceDB", depth: 50, storedBytes: 25_000, givenBytes: 4096 };
/** `zed validate` allows half the depth that a server does. */
const VALIDATION_DEPTH = 25;
const MAX_SCHEMA_BYTES = 4 * 2 ** 20;

/**
 * A lowered policy as `schema.zed`, `relationships.yaml` and `names.json`.
 * @throws InputError that names what is past SpiceDB's limits.
 */
export function writeForSpiceDb(policy: ExportInput, lowered: Lowered): CheckableExport {
  const deployment = prepareDeployment(policy, lowered, SPICEDB_IDS, LIMITS);
  const schema = writeSchema(deployment.naming);
  const bytes = Buffer.byteLength(schema);
  if (bytes > MAX_SCHEMA_BYTES)
    throw new InputError(`the rules need a schema of ${bytes} bytes, and SpiceDB allows ${MAX_SCHEMA_BYTES}`);
  const relationships = Array.from(deployment.relationships(), writeRelationship);
  const samples = shallowSamples(deployment, lowered);
  const tooDeep = deployment.samples.length - samples.length;
  const since = policy.options?.since;
  const changes = since === undefined ? undefined : changesForSpiceDb(since, deployment, schema);
  return {
    files: new Map([
      ["schema.zed", schema],
      ["relationships.yaml", writeValidationFile(relationships, samples)],
      ["names.json", deployment.names],
      ...deployment.queryFiles,
      ...(changes?.files ?? []),
    ]),
    notes: [
      ...deployment.notes,
      ...(tooDeep > 0
        ? [
            `relationships.yaml leaves out ${counted(tooDeep, "sample check")} that may nest deeper than ${VALIDATION_DEPTH}, which is all that zed validate allows; a server allows ${LIMITS.depth}`,
          ]
        : []),
      ...(changes?.notes ?? []),
    ],
    open: () =>
      openSpiceDb({
        ...(changes?.replay ?? { schema, relationships }),
        blame: (rejection) => blameTranslations(rejection, policy, "zanzibar"),
        question(request) {
          const check = deployment.checkOf(request);
          return check && writeAssertion(check);
        },
      }),
  };
}

function shallowSamples(deployment: Deployment, lowered: Lowered): readonly Sample[] {
  if (lowered.reach().depth <= VALIDATION_DEPTH) return deployment.samples;
  const depthOf = checkDepths(deployment);
  return deployment.samples.filter((sample) => depthOf(sample) <= VALIDATION_DEPTH);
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
