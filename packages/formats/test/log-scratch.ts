import { join } from "node:path";
import { loadDataset, parseAclColumns } from "@orebac/formats";
import { faultsOf, folderOf, grantsOf } from "./scratch.js";

const TABLES = {
  "users.csv": "id,email,team\nann,ann@x.org,red\nbo,bo@x.org,blue\nZoë,zoe@x.org,red\n",
  "docs.csv": "id,owner\nd1,ann\nd2,bo\n9007199254740993,bo\n",
};
export const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

/** The log lies among the tables, under a name that says nothing true of it. */
export async function read(content, { columns, reading, files, tables = TABLES, ...options } = {}) {
  const stated = reading && { "reading.oral": reading };
  const folder = folderOf({ ...tables, ...files, ...stated, "events.csv": content });
  const aclColumns = columns && parseAclColumns(columns);
  const { objects, log, notes, warnings, acl, describe } = await loadDataset([folder], {
    log: join(folder, "events.csv"),
    aclColumns,
    ...options,
  });
  const [permitted, denied] = [log.permitted, log.denied].map((each) => grantsOf({ objects, acl: each }));
  const said = [...notes, ...warnings.map(({ message, at }) => `${at?.line}: ${message}`)].join("\n");
  return { permitted, denied, said, objects, acl, describe };
}

/** Each fault after its line, and above its draft. */
export async function refusal(...args) {
  const faults = await faultsOf(read(...args));
  return faults
    .map(({ line, message, draft }) => `${line}: ${message}${draft ? `\n${draft}` : ""}`)
    .join("\n");
}
