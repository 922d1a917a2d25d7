import { printConstant } from "@orebac/grammar/printer";
import { escapeControls, InputError, type ObjectModel, quote, unknownName } from "@orebac/model";
import type { RuleTrace } from "@orebac/report";
import type { Command } from "commander";
import { Job } from "../job.js";
import { aclOption, type Flags, inputCommand } from "../options.js";
import { warn } from "../output.js";

export function explainCommand(): Command {
  return inputCommand(
    "explain",
    "Say why a policy allows or denies one request.",
    "exports --policy policy.oral u01 read DOC-007",
  )
    .usage("[options] <input...> <subject> <action> <resource>")
    .option("--policy <file>", "the rules (default: those of the input)")
    .addOption(aclOption())
    .option("--json", "print JSON")
    .action(run);
}

async function run(words: string[], flags: Flags & { readonly json?: boolean }): Promise<void> {
  if (words.length < 4) throw new InputError("expected INPUT, and then SUBJECT ACTION RESOURCE");
  const { explain } = await import("@orebac/report");
  const [subjectName, action, resourceName] = words.slice(-3);
  const job = await Job.start(words.slice(0, -3), flags, { onlyForPolicy: true });
  const { objects, acl } = job.data;
  const rules = job.policy();
  const subject = findObject(
    objects,
    subjectName,
    rules.map((rule) => rule.subjectType),
  );
  const resource = findObject(
    objects,
    resourceName,
    rules.map((rule) => rule.resourceType),
  );
  const actions = new Set(rules.flatMap((rule) => rule.actions));
  if (!actions.has(action)) warn([{ message: unknownName("action", action, actions) }]);

  const { allowed, rules: traces } = explain(objects, rules, { subject, resource, action });
  const inAcl = acl?.has({ subject, resource, action });
  const [who, what] = [subject, resource].map(
    (object) => `${objects.all[object].className} ${printConstant(objects.all[object].id)}`,
  );
  const lines = [
    `${allowed ? "allowed" : "denied"}: ${who} may ${allowed ? "" : "not "}${printConstant(action)} ${what}`,
    ...(inAcl === !allowed ? [`the ACL disagrees: it ${inAcl ? "has" : "lacks"} this grant`] : []),
    ...(allowed || traces.length === 0 ? [] : ["", "The nearest rules:"]),
    ...traces.flatMap(describe),
  ];
  const facts = { formatVersion: 1, allowed, inAcl, rules: traces };
  await job.emit(escapeControls(`${flags.json ? JSON.stringify(facts, null, 2) : lines.join("\n")}\n`));
}

function describe({ number, rule, steps }: RuleTrace): string[] {
  return [
    "",
    `rule ${number}: permit ${rule.subjectType} to ${rule.actions.map(printConstant).join(", ")} on ${rule.resourceType}`,
    ...steps.flatMap(({ text, holds, unknown, evidence }) => [
      `  ${holds ? "holds" : unknown ? "UNKNOWN" : "FAILS"}  ${text}`,
      ...evidence.map((line) => `           ${line}`),
    ]),
  ];
}

/** Of several objects with the id, the one that has a class of the rules' is meant. */
function findObject(objects: ObjectModel, name: string, types: readonly string[]): number {
  const all = objects.lookUp(name);
  const likely =
    all.length === 1
      ? all
      : all.filter((object) =>
          types.some((type) => objects.classes.isA(objects.all[object].className, type)),
        );
  if (likely.length === 1) return likely[0];
  if (all.length === 0)
    throw new InputError(
      unknownName(
        "object",
        name,
        objects.all.map(({ id }) => id),
      ),
    );
  throw new InputError(
    `${quote(name)} is ambiguous: write ${all.map((object) => quote(objects.nameOf(object))).join(" or ")}`,
  );
}
