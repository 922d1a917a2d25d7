import { allExtensions } from "dependency-cruiser";

// With a TypeScript it does not support, dependency-cruiser would scan nothing and report success.
if (!allExtensions.some(({ extension, available }) => extension === ".ts" && available)) {
  throw new Error("dependency-cruiser cannot read .ts files with the installed version of TypeScript.");
}

/** The architecture, top row first. A package imports only from rows above its own. */
const rows = [
  ["model"],
  ["plugin"],
  ["plugin-[^/]+"],
  ["grammar"],
  ["evaluator"],
  ["metrics", "routes"],
  ["tables", "cover", "greedy", "grammar-generator", "datasets", "export-cedar"],
  ["sql", "audit", "revise"],
  ["formats", "genetic-operators", "export-sql"],
  ["evolutionary", "report", "export-zanzibar"],
  ["engine"],
  ["conformance", "experiments"],
  ["cli"],
];

const anyPackage = "^(?:packages|apps)/";
const folders = (names) => `${anyPackage}(${names.join("|")})/`;
const forbid = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });

const layerRules = rows.flatMap((row, index) =>
  row.map((name) =>
    forbid(
      "only-rows-above",
      "A package imports only from rows above its own.",
      { path: folders([name]) },
      {
        path: anyPackage,
        pathNot: folders(["$1", ...rows.slice(0, index).flat()]),
      },
    ),
  ),
);

export default {
  forbidden: [
    ...layerRules,
    {
      name: "package-has-a-row",
      comment: "Give a new package its row in .dependency-cruiser.mjs.",
      severity: "error",
      module: { path: anyPackage, pathNot: folders(rows.flat()), numberOfDependentsLessThan: 100 },
      from: {},
    },
    forbid(
      "public-entry-only",
      "Import another package by its name, not by a relative path.",
      { path: `${anyPackage}([^/]+)/` },
      { pathNot: folders(["$1"]), dependencyTypes: ["local"] },
    ),
    forbid(
      "resolvable",
      "The package is not a declared dependency, or the path is not in its `exports`.",
      {},
      { couldNotResolve: true },
    ),
    forbid(
      "declared-dependencies-only",
      "An installed package has only what its own `dependencies` and `peerDependencies` list.",
      {},
      {
        path: "node_modules/",
        dependencyTypes: ["npm-no-pkg", "npm-unknown", "npm-dev"],
        dependencyTypesNot: ["npm-peer"],
        pathNot: "/@types/",
      },
    ),
    forbid(
      "model-stands-alone",
      "The model has no runtime dependency but its generator of random numbers.",
      { path: folders(["model"]) },
      { path: "node_modules/", pathNot: "/pure-rand/" },
    ),
    forbid(
      "apply-guesses-nothing",
      "A reading is applied as it stands, so no word list, and nothing that proposes one, may be within reach.",
      { path: "^packages/tables/src/(apply|reading)/" },
      { path: "^packages/tables/src/(propose|legacy|load|acl/words)/", reachable: true },
    ),
    forbid("no-cycles", "Modules do not import each other in a circle.", {}, { circular: true }),
  ],
  options: {
    doNotFollow: { path: ["node_modules/", "/dist/"] },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default"],
      mainFields: ["main", "types"],
    },
  },
};
