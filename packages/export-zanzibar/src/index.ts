import type { Exporter, ExportInput, Plugin } from "@orebac/plugin";
import type { CheckableExport } from "./deployment.js";
import { lower } from "./lowering/lower.js";
import { writeForOpenFga } from "./openfga/export.js";
import { writeForSpiceDb } from "./spicedb/export.js";

export type { ZanzibarDatatype } from "./cel-values.js";
export type { ZanzibarTranslation } from "./lowering/translations.js";

/**
 * The rules and objects as `schema.zed`, `relationships.yaml` and `names.json`.
 * @throws InputError that names what has no translation, or is past SpiceDB's limits.
 */
export function exportSpiceDb(policy: ExportInput): CheckableExport {
  return writeForSpiceDb(policy, lower(policy));
}

/**
 * The rules and objects as `model.fga`, `tuples.json`, `store.fga.yaml` and `names.json`.
 * @throws InputError that names what has no translation, or is past OpenFGA's limits.
 */
export async function exportOpenFga(policy: ExportInput): Promise<CheckableExport> {
  return writeForOpenFga(policy, lower(policy));
}

const exporters: Exporter[] = [
  { name: "spicedb", takes: ["since"], export: exportSpiceDb },
  { name: "openfga", takes: ["since"], export: exportOpenFga },
];

export default { name: "@orebac/export-zanzibar", exporters } satisfies Plugin;
