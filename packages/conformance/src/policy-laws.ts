import { isDeepStrictEqual } from "node:util";
import type { Engine } from "@orebac/engine";
import { Evaluator } from "@orebac/evaluator";
import { builtinReaders, builtinWriters } from "@orebac/formats";
import { type Acl, assemble, type Dataset, normalizeRules } from "@orebac/model";
import { ensure } from "./violation.js";

/** Each way to evaluate the rules gives their ACL, and each format gives the dataset back. */
export async function checkPolicyLaws(
  { language }: Engine,
  { objects, rules }: Dataset,
  acl: Acl,
): Promise<void> {
  for (const maxMatrixPairs of [undefined, 0]) {
    const granted = new Evaluator(objects, { maxMatrixPairs }).grants(rules);
    ensure(
      isDeepStrictEqual([...granted], [...acl]),
      "the language",
      "the fast evaluator must agree with the plain one",
      rules,
    );
  }
  for (const writer of builtinWriters) {
    const text = writer.writeDataset({ objects, rules });
    const file = { path: `sample${writer.extension}`, bytes: Buffer.from(text), text: (): string => text };
    const reader = builtinReaders.find(({ name }) => name === writer.name);
    const read = assemble([(await reader?.read(file, { language })) ?? {}], language);
    const isSame = isDeepStrictEqual(
      [read.objects.all, normalizeRules(read.rules)],
      [objects.all, normalizeRules(rules)],
    );
    ensure(isSame, "the language", `what is written as ${writer.name} must read back`, text);
  }
}
