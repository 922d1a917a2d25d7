import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Does work in a new private folder that holds these files, and removes it afterwards. */
export async function inScratchFolder<T>(
  files: Readonly<Record<string, string | undefined>>,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "orebac-run-"));
  try {
    for (const [name, text] of Object.entries(files))
      if (text !== undefined) writeFileSync(join(folder, name), text);
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
