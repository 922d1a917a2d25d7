import { join, sep } from "node:path";
import type { Engine } from "@orebac/engine";
import { writeAclCsv } from "@orebac/formats";
import { InputError, type ObjectModel, type Rule } from "@orebac/model";
import type { Times } from "../cpu-time.js";
import type { Evidence } from "../evidence.js";
import { inScratchFolder } from "../scratch.js";
import { digestOfScripts, GIVEN, isFile, POLICIES, type Program } from "./program.js";
import { supervise } from "./supervise.js";

/** The rules that an outside miner makes of the evidence, exact or not. The times are the program's alone. */
export function mineWith(
  { command, timeout, paths, digest }: Program,
  { acl, log }: Evidence,
  engine: Engine,
): Promise<Times & { readonly rules: readonly Rule[]; readonly wsc: number }> {
  const { objects } = acl;
  const files = {
    [GIVEN.data]: engine.writer("json").writeDataset({ objects, rules: [], acl }),
    [GIVEN.acl]: writeAclCsv(acl),
    [GIVEN.denied]: log?.denied && writeAclCsv(log.denied),
    [GIVEN.settings]: `${JSON.stringify(engine.settings)}\n`,
  };
  return inScratchFolder(files, async (folder) => {
    const times = await supervise(command, folder, timeout);
    // The result would be kept under the key of a text that may not have made it.
    if (digestOfScripts(paths) !== digest)
      throw new Error("the program's files changed during the experiment: start it again");
    const rules = await policyIn(folder, objects, engine);
    return { ...times, rules, wsc: engine.wsc(objects).ofPolicy(rules) };
  });
}

async function policyIn(folder: string, objects: ObjectModel, engine: Engine): Promise<Rule[]> {
  const written = POLICIES.map((name) => join(folder, name)).filter(isFile);
  if (written.length === 0)
    throw new Error(`the program wrote no ${POLICIES.join(" or ")} in its working folder`);
  if (written.length > 1) throw new Error(`the program wrote both ${POLICIES.join(" and ")}: write one`);
  try {
    return (await engine.loadRules(written[0], objects)).rules;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Error(`the program wrote a faulty policy: ${error.message.replaceAll(folder + sep, "")}`);
  }
}
