import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadDataset } from "@orebac/formats";
import { InputError } from "@orebac/model";
import { expect, onTestFinished } from "vitest";

export const MODEL = `class(User; ; admin:Boolean; boss:User?)
class(Doc; ; readers:User*)
object(User; id=ann; admin=true; boss=null)
object(User; id=Zoë€; admin=false; boss=ann)
object(Doc; id=d1; readers={ann, Zoë€})
`;

function filled(files) {
  const folder = mkdtempSync(join(tmpdir(), "orebac-formats-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return { folder, remove: () => rmSync(folder, { recursive: true }) };
}

/** A new folder that holds the files, until the test ends. */
export function folderOf(files = {}) {
  const { folder, remove } = filled(files);
  onTestFinished(remove);
  return folder;
}

export function load(files, options) {
  const { folder, remove } = filled(files);
  return loadDataset([folder], options).finally(remove);
}

/** The diagnostics of a load that must fail. */
export async function faultsOf(loading) {
  const error = await loading.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.diagnostics.map(({ at, ...rest }) => ({ ...at, ...rest }));
}

export const ABAC = `# Gradebooks.
userAttrib(u1, position=faculty, teaches={cs1 cs2 }, isChair=True, mentor=none)
userAttrib(u2, position=student, mentor=u1,)
resourceAttrib(r1, course=cs1, author=u2, topics={a b})
rule(position [ {faculty}, teaches ] cs1; ; {read write}; teaches ] course;)
rule(; topics supseteqln {{a+b} {b}}; {read}; uid=author))
unremovableResourceAttribs(course)
`;

/** A dataset's grants as sorted lines of `subject resource action`, by bare ids. */
export function grantsOf({ objects: { all }, acl }) {
  return [...acl]
    .map(({ subject, resource, action }) => `${all[subject].id} ${all[resource].id} ${action}`)
    .sort();
}
