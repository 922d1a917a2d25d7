import { blameTranslations } from "@orebac/model/internal";
import type { Decider, ExportInput } from "@orebac/plugin";
import { type CheckableExport, type Deployment, prepareDeployment, type Sample } from "../deployment.js";
import type { Limits } from "../limits.js";
import type { Lowered } from "../lowered.js";
import type { IdSyntax } from "../naming/ids.js";
import type { NamedRelationship } from "../naming/naming.js";
import { quoted } from "../naming/text.js";
import { openSpiceDb } from "../spicedb/engine.js";
import { writeAssertion, writeRelationship } from "../spicedb/relationship.js";
import { changesForOpenFga } from "./changes.js";
import { schemaFor, withSpiceDbIds } from "./for-spicedb.js";
import { writeModel } from "./model.js";
import { withShortParameters } from "./parameters.js";
import { type ParsedModel, parseModel } from "./parsed.js";
import { refuseLargeModel } from "./server-limits.js";
import { writeTuples } from "./tuples.js";

const LIMITS: Limits = { target: "OpenFGA", depth: 25, storedBytes: 32 * 1024, givenBytes: 512 * 1024 };
/** With a type's name and a colon, an id may have 256 characters. */
const IDS: IdSyntax = { escaped: /[^A-Za-z0-9_.@+-]/g, maxLength: 200 };

/**
 * A lowered policy as `model.fga`, `tuples.json`, `store.fga.yaml` and `names.json`.
 * The model has passed OpenFGA's official validator.
 * @throws InputError that names what is past OpenFGA's limits.
 */
export async function writeForOpenFga(policy: ExportInput, lowered: Lowered): Promise<CheckableExport> {
  const deployment = prepareDeployment(policy, withShortParameters(lowered), IDS, LIMITS);
  const model = writeModel(deployment.naming);
  const parsed = await parseModel(model);
  refuseLargeModel(deployment.naming, parsed);
  const relationships = [...deployment.relationships()];
  const tuples = writeTuples(relationships);
  const since = policy.options?.since;
  const changes = since === undefined ? undefined : changesForOpenFga(since, deployment, model);
  return {
    files: new Map([
      ["model.fga", model],
      ["tuples.json", tuples],
      ["store.fga.yaml", writeStoreFile(deployment.samples, relationships.length > 0)],
      ["names.json", deployment.names],
      ...deployment.queryFiles,
      ...(changes?.files ?? []),
    ]),
    notes: [...deployment.notes, ...(changes?.notes ?? [])],
    open: () => openTranslation(policy, parsed, JSON.parse(tuples), deployment),
  };
}

/** OpenFGA's server has no build for Node, so SpiceDB answers in its place, from the parsed files. */
async function openTranslation(
  policy: ExportInput,
  model: ParsedModel,
  tuples: readonly NamedRelationship[],
  { checkOf }: Deployment,
): Promise<Decider> {
  const decide = await openSpiceDb({
    schema: schemaFor(model),
    relationships: tuples.map((tuple) => writeRelationship(withSpiceDbIds(tuple))),
    blame: (rejection) => blameTranslations(rejection, policy, "zanzibar"),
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

function writeStoreFile(samples: readonly Sample[], hasTuples: boolean): string {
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
    // fga refuses a file with no tuples.
    ...(hasTuples ? ["tuple_file: ./tuples.json"] : []),
    ...(checks.length === 0 ? ["tests: []"] : ["tests:", "  - name: samples", "    check:", ...checks]),
    "",
  ].join("\n");
}
