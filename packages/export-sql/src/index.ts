import type { Exporter, Plugin } from "@orebac/plugin";
import { exportSql } from "./export.js";

export type { SqlSpelling, SqlTranslation } from "./compile/translations.js";
export type { DialectName } from "./dialects/dialect.js";
export { exportSql };

const exporters: Exporter[] = [
  { name: "sqlite", export: (policy) => exportSql(policy, "sqlite") },
  { name: "postgres", takes: ["rls"], export: (policy) => exportSql(policy, "postgres") },
  { name: "mysql", export: (policy) => exportSql(policy, "mysql") },
];

export default { name: "@orebac/export-sql", exporters } satisfies Plugin;
