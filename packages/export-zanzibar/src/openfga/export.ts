import type { Decider, Export } from "@orebac/plugin";
import { type Deployment, type Policy, prepareDeployment, type Sample } from "../deployment.js";
import type { Limits } from "../limits.js";
import type { Lowered } from "../lowered.js";
import type { IdSyntax } from "../naming/ids.js";
import type { NamedRelationship } from "../naming/naming.js";
import { quoted } from "../naming/text.js";
import { openSpiceDb } from "../spicedb/engine.js";
import { writeAssertion, writeRelationship } from "../spicedb/relationship.js";
import { schemaFor, withSpiceDbIds } from "./for-spicedb.js";
import { writeModel } from "./model.js";
import { type ParsedModel, parseModel } from "./parsed.js";
import { refuseLargeModel } from "./server-limits.js";

const LIMITS: Limits = { target: "OpenFGA", depth: 25, storedBytes: 32 * 1024, givenBytes: 512 * 1024 };
/** With a type's name and a colon, an id may have 256 characters. */
const IDS: IdSyntax = { escaped: /[^A-Za-z0-9_.@+-]/g, maxLength: 200 };

/**
 * A lowered policy as `model.fga`, `tuples.json`, `store.fga.yaml` and `names.json`.
 * The model has passed OpenFGA's official validator.
 * @throws InputError that names what is past OpenFGA's limits.
 */
export async function writeForOpenFga(policy: Policy, lowered: Lowered): Promise<Required<Export>> {
  const deployment = prepareDeployment(policy, lowered, IDS, LIMITS);
  const model = writeModel(deployment.naming);
  const parsed = await parseModel(model);
  refuseLargeModel(deployment.naming, parsed);
  const tuples = `[${Array.from(deployment.relationships(), (tuple) => `\n  ${quoted(tuple)}`).join(",")}\n]\n`;
  return {
    files: new Map([
      ["model.fga", model],
      ["tuples.json", tuples],
      ["store.fga.yaml", writeStoreFile(deployment.samples)],
      ["names.json", deployment.naming.describe(policy.objects.classes)],
    ]),
    notes: deployment.notes,
    open: () => openTranslation(parsed, JSON.parse(tuples), deployment),
  };
}

/** OpenFGA's server has no build for Node, so SpiceDB answers in its place, from the parsed files. */
async function openTranslation(
  model: ParsedModel,
  tuples: readonly NamedRelationship[],
  { checkOf }: Deployment,
): Promise<Decider> {
  const decide = await openSpiceDb({
    schema: schemaFor(model),
    relationships: tuples.map((tuple) => writeRelationship(withSpiceDbIds(tuple))),
    question(request) {
      const check = checkOf(request);
      return check && writeAssertion(withSpiceDbIds(check));
    },
  });
  return Object.assign(decide, {
    standIn:
      "SpiceDB, on a translation of the parsed model and tuples (OpenFGA's validator passed the model; its server was not run)",
  });
}

function writeStoreFile(samples: readonly Sample[]): string {
  const checks = samples.flatMap(({ user, object, relation, context, isAllowed }) => [
    `      - user: ${quoted(user)}`,
    `        object: ${quoted(object)}`,
    ...(context ? [`        context: ${quoted(context)}`] : []),
    "        assertions:",
    `          ${quoted(relation)}: ${isAllowed}`,
  ]);
  return [
    "# Test with `fga model test --tests store.fga.yaml`, and load with `fga store import --file store.fga.yaml`.",
    "name: policy",
    "model_file: ./model.fga",
    "tuple_file: ./tuples.json",
    ...(checks.length === 0 ? ["tests: []"] : ["tests:", "  - name: samples", "    check:", ...checks]),
    "",
  ].join("\n");
}
