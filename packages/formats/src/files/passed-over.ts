import { statSync } from "node:fs";
import { counted, type Diagnostic } from "@orebac/model";
import { startOf } from "./source-file.js";
import { adviceOn, DUMP_ADVICE } from "./unread-forms.js";

const MOST_NAMED = 8;
/** A folder may hold thousands of other files, so only these many are looked into. */
const MOST_OPENED = 100;

/** What a file is and how to convert it, if it is of a known form that is not read. */
export function adviceOnFile(path: string): string | undefined {
  const advice = adviceOn(startOf(path));
  // The rows of a dump may come after a long schema.
  const isSql = /\.sql(\.gz)?$/i.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile();
  return (
    advice ?? (isSql ? `${DUMP_ADVICE}; a schema is read if it is named, or called schema.sql` : undefined)
  );
}

/** Names what lies in an input folder and has no reader. A known form gets a warning, since it was likely meant to count. */
export function accountOfUnread(paths: readonly string[]): { notes: string[]; warnings: Diagnostic[] } {
  const warnings = paths
    .slice(0, MOST_OPENED)
    .flatMap((file): Diagnostic[] => {
      const advice = adviceOnFile(file);
      return advice ? [{ message: `passed over: ${advice}`, at: { file } }] : [];
    })
    .slice(0, MOST_NAMED);
  const others = paths.filter((path) => !warnings.some(({ at }) => at?.file === path));
  const more = others.length > MOST_NAMED ? ` and ${counted(others.length - MOST_NAMED, "other")}` : "";
  const note = `passed over what no reader takes: ${others.slice(0, MOST_NAMED).join(", ")}${more}`;
  return { notes: others.length > 0 ? [note] : [], warnings };
}
