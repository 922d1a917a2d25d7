import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { packageFolders, root } from "./scripts/workspace.mjs";

interface Manifest {
  name: string;
  exports?: Record<string, string | { default?: string }>;
}

/** Points each of a package's public entries at its source, so that tests never see a stale build. */
function sourceAliases(folder: string): { find: RegExp; replacement: string }[] {
  const manifest: Manifest = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, entry]) => {
    const target = typeof entry === "string" ? entry : entry.default;
    if (target === undefined) return [];
    const specifier = (manifest.name + subpath.slice(1)).replaceAll(".", "\\.").replace("*", "(.+)");
    const source = target.replace(/^\.\/dist\/(.+)\.js$/, "src/$1.ts").replace("*", () => "$1");
    return [{ find: new RegExp(`^${specifier}$`), replacement: join(root, folder, source) }];
  });
}

const mocking = [
  "packages/evaluator/test/small-closures.test.ts",
  "packages/formats/test/source-notation.test.ts",
];

/** These start the command, a server or a browser, or put another engine through thousands of requests. */
const endToEnd = [
  "apps/cli/test/**/*.test.ts",
  "test/{browser,datatype-translations,deploying,extensions,guide,library,manual,own-data,releases}.test.ts",
  "packages/experiments/test/{program,queue}.test.ts",
  "packages/export-cedar/test/{cedar,host-process}.test.ts",
  "packages/export-sql/test/{check,random-policies,rls}.test.ts",
  "packages/export-zanzibar/test/queries.test.ts",
  "packages/sql/test/{application,postgres-login,servers}.test.ts",
];

/** Every core has a worker, so what V8 does on other threads, to collect garbage and to optimise, is not free. */
const v8Flags = [
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
  "--single-threaded-gc",
  // Optimising HiGHS takes longer than solving the tests' problems.
  "--wasm-tiering-budget=1000000000",
  // Node 20 optimises much that tests run only briefly. Later versions lack the first flag.
  ...(process.versions.node.startsWith("20.")
    ? [
        "--interrupt-budget=1000000",
        "--no-baseline-batch-compilation",
        "--max-inlined-bytecode-size-cumulative=200",
      ]
    : []),
];

export default defineConfig({
  resolve: { alias: packageFolders().flatMap(sourceAliases) },
  test: {
    maxWorkers: "100%",
    // No package has global state, so test files can share what they import, unless they mock it.
    projects: [
      {
        extends: true,
        test: {
          name: "shared",
          include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
          exclude: [...mocking, ...endToEnd],
          isolate: false,
          execArgv: v8Flags,
        },
      },
      { extends: true, test: { name: "isolated", include: mocking, execArgv: v8Flags } },
      {
        extends: true,
        test: { name: "end-to-end", include: endToEnd, isolate: false, testTimeout: 180_000 },
      },
    ],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
