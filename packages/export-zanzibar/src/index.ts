import type { Exporter, ExportInput, Plugin } from "@orebac/plugin";
import type { CheckableExport } from "./deployment.js";
import type { Lowered } from "./lowered.js";
import { lower } from "./lowering/lower.js";
import { writeForOpenFga } from "./openfga/export.js";
import { reshape } from "./shaping/reshape.js";
import { writeForSpiceDb } from "./spicedb/export.js";

export type { ZanzibarDatatype } from "./cel-values.js";
export type { ZanzibarTranslation } from "./lowering/translations.js";

/**
 * The rules and objects as `schema.zed`, `relationships.yaml` and `names.json`.
 * @throws InputError that names what has no translation, or is past SpiceDB's limits.
 */
export function exportSpiceDb(policy: ExportInput): CheckableExport {
  return writeForSpiceDb(policy, modelFor(policy, "spicedb"));
}

/**
 * The rules and objects as `model.fga`, `tuples.json`, `store.fga.yaml` and `names.json`.
 * @throws InputError that names what has no translation, or is past OpenFGA's limits.
 */
export async function exportOpenFga(policy: ExportInput): Promise<CheckableExport> {
  return writeForOpenFga(policy, modelFor(policy, "openfga"));
}

/** Deployments of policies from before format 3 depend on the names of the literal model. */
function modelFor(policy: ExportInput, target: "spicedb" | "openfga"): Lowered {
  const literal = lower(policy);
  return (policy.formatVersion ?? 1) >= 3 ? reshape(literal, policy.objects, target) : literal;
}

const exporters: Exporter[] = [
  { name: "spicedb", takes: ["since"], export: exportSpiceDb },
  { name: "openfga", takes: ["since"], export: exportOpenFga },
];

export default { name: "@orebac/export-zanzibar", exporters } satisfies Plugin;
