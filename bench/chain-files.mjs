import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const USERS = 40;
/** Those who own a folder in the chain, and so may read all below it. The others own one apart. */
const OWNERS = 8;

/** Writes `chain.oral`, `acl.csv` and the folder `tables`. There is a document in each folder. */
export function writeChain(folder, length) {
  const upTo = (count) => [...Array(count).keys()];
  const topOf = (user) => Math.floor((user * length) / OWNERS);
  const folders = upTo(length + USERS - OWNERS).map((n) => ({
    n,
    parent: n > 0 && n < length ? `f${n - 1}` : "",
    owner: n < length ? "" : `u${n - length + OWNERS}`,
  }));
  for (const user of upTo(OWNERS)) folders[topOf(user)].owner = `u${user}`;
  const acl = upTo(USERS).flatMap((user) =>
    (user < OWNERS ? upTo(length).slice(topOf(user)) : [length + user - OWNERS]).map(
      (n) => `u${user},d${n},read`,
    ),
  );
  const values = (fields) =>
    Object.entries(fields).flatMap(([name, value]) => (value ? [`${name}: ${value}`] : []));
  const files = {
    "chain.oral": [
      "class User {} class Folder { parent: Folder?, owner: User? } class Doc { folder: Folder }",
      ...upTo(USERS).map((n) => `User u${n} {}`),
      ...folders.map(({ n, ...fields }) => `Folder f${n} { ${values(fields).join(", ")} }`),
      ...folders.map(({ n }) => `Doc d${n} { folder: f${n} }`),
    ],
    "acl.csv": ["subject,resource,action", ...acl],
    "tables/acl.csv": ["subject,resource,action", ...acl],
    "tables/users.csv": ["id", ...upTo(USERS).map((n) => `u${n}`)],
    "tables/folders.csv": [
      "id,parent_id,owner_id",
      ...folders.map(({ n, parent, owner }) => `f${n},${parent},${owner}`),
    ],
    "tables/docs.csv": ["id,folder_id", ...folders.map(({ n }) => `d${n},f${n}`)],
  };
  mkdirSync(join(folder, "tables"), { recursive: true });
  for (const [name, lines] of Object.entries(files))
    writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
}
