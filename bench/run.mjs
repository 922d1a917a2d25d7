// Runs the benchmark suites named on the command line, or all of them. Exits 1 if a target is missed.
import { cpus } from "node:os";
import { applications, largeApplications, wideSchemas } from "./applications.mjs";
import { auditSuites } from "./audit.mjs";
import { authors, drift } from "./authors-files.mjs";
import { bigTable } from "./big-table.mjs";
import { caseStudySuites } from "./case-studies.mjs";
import { cautious } from "./cautious.mjs";
import { chain } from "./chain.mjs";
import { departures } from "./departures.mjs";
import { cedar, millionExports, minedExports, page } from "./deploying.mjs";
import { leaverSuites } from "./leavers.mjs";
import { logSuites } from "./logs.mjs";
import { mistakeKinds } from "./mistake-kinds.mjs";
import { noisyRealSuites } from "./noisy-real.mjs";
import { inputs, reading } from "./other-inputs.mjs";
import { pluginChecks } from "./plugin-checks.mjs";
import { randomExports } from "./random-exports.mjs";
import { realSuites } from "./real-applications.mjs";
import { tenfold } from "./reconstructions.mjs";
import { release } from "./release.mjs";
import { rowSecuritySuites } from "./row-security.mjs";
import { savedPolicies } from "./saved-policies.mjs";
import { scaleSuites } from "./scale.mjs";
import { sqlExportSuites } from "./sql-exports.mjs";
import { startUp } from "./start-up.mjs";
import { unseen } from "./unseen.mjs";

const suites = {
  ...caseStudySuites,
  release,
  "start-up": startUp,
  departures,
  drift,
  cautious,
  "big-table": bigTable,
  chain,
  ...scaleSuites,
  applications,
  "large-applications": largeApplications,
  ...realSuites,
  ...noisyRealSuites,
  unseen,
  "wide-schemas": wideSchemas,
  "saved-policies": savedPolicies,
  ...auditSuites,
  ...leaverSuites,
  "mistake-kinds": mistakeKinds,
  ...logSuites,
  inputs,
  reading,
  cedar,
  spicedb: () => minedExports("spicedb"),
  openfga: () => minedExports("openfga"),
  "exports-random": randomExports,
  "exports-million": millionExports,
  ...sqlExportSuites,
  ...rowSecuritySuites,
  page,
  authors,
  tenfold,
  "plugin-checks": pluginChecks,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`unknown suite "${unknown}": there are ${Object.keys(suites).join(", ")}`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model.trim()}, Node ${process.versions.node}`);
for (const name of names) {
  console.log(`\n## ${name}\n`);
  await suites[name]();
}
