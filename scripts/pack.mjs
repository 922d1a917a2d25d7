import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./command.mjs";
import { packageFolders, root } from "./workspace.mjs";

const SCOPE = "@orebac/";

/** The full names of these packages, which may lack their scope. Exits if one is unknown. */
export function packagesNamed(names) {
  const known = packageFolders().map((folder) =>
    JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")).name.replace(SCOPE, ""),
  );
  return names.map((name) => {
    const bare = name.replace(SCOPE, "");
    if (known.includes(bare)) return SCOPE + bare;
    console.error(`There is no package "${name}". There are: ${known.join(", ")}`);
    return process.exit(2);
  });
}

/** Writes the tarballs of these packages and of all of ours that they need to run; of every package if none is named. */
export function pack(packages, folder) {
  const filters = packages.flatMap((name) => ["--filter-prod", `${name}...`]);
  run(
    "pnpm",
    ["--recursive", ...filters, "pack", "--pack-destination", folder],
    ["ignore", "ignore", "inherit"],
  );
}
