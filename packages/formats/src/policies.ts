import { bundledExtensions, extensionsToAdd } from "@orebac/grammar/extensions";
import {
  type ClassDeclaration,
  checkRules,
  type Diagnostic,
  InputError,
  joinPreambles,
  type ObjectModel,
  type PolicyDraft,
  RelationScope,
  Reliance,
  type Rule,
  unknownConstants,
} from "@orebac/model";
import { type Findings, graftRules } from "@orebac/tables";

export interface CheckedPolicy {
  rules: Rule[];
  warnings: Diagnostic[];
}

/** @throws InputError if the file is no policy. */
export function policyIn({ preamble, rules, grants, sheets }: Findings, file: string): PolicyDraft {
  if ((grants || sheets) && !rules)
    throw new InputError("expected rules, but the file is an ACL or a table", { file });
  return { preamble, rules };
}

/** A file that has rules, and expectations or relations for them, stands alone. The statements of all other files are one policy. */
export function policiesAmong(files: readonly PolicyDraft[]): PolicyDraft[] {
  const whole = files.filter(
    ({ preamble, rules }) => (preamble?.expectations || preamble?.relations) && rules?.length,
  );
  const parts = files.filter((file) => !whole.includes(file));
  const preamble = joinPreambles(parts.map((part) => part.preamble));
  const rules = parts.flatMap((part) => part.rules ?? []);
  const joined = preamble || rules.length > 0 ? [{ preamble, rules }] : [];
  return [...whole.map((file) => ({ preamble: file.preamble, rules: file.rules })), ...joined];
}

/**
 * The rules of a policy that the objects were read for. They gain its extensions and relations. `declared` are the
 * classes that come with the policy.
 */
export function checkPolicy(
  { preamble, rules: drafts = [] }: PolicyDraft,
  objects: ObjectModel,
  declared: readonly ClassDeclaration[] = [],
): CheckedPolicy {
  const { classes } = objects;
  classes.extend(extensionsToAdd(preamble, classes.language));
  const scope = new RelationScope(objects, preamble?.relations ?? [], [
    ...declared,
    ...(preamble?.expectations ?? []),
  ]);
  const rules = checkRules(
    classes,
    drafts.map((draft) => scope.rule(draft)),
  );
  const checkable = objects.all.length > 0 ? rules : [];
  const unknown = checkable.flatMap((rule, i) => unknownConstants(objects, rule, drafts[i].at));
  return { rules, warnings: [...scope.warnings, ...unknown] };
}

/** The rules of any other policy, with the grants that they have when the tables are read for it. */
export function adoptPolicy(policy: PolicyDraft, objects: ObjectModel): CheckedPolicy {
  if (!objects.reread || !policy.rules?.length) return checkPolicy(policy, objects);
  const reading = objects.reread(policy);
  const checked = checkPolicy(policy, reading);
  const { extensions } = new Reliance(reading.classes, checked.rules);
  objects.classes.extend(bundledExtensions.filter(({ name }) => extensions.has(name)));
  const { rules, differences } = graftRules(checked.rules, reading, objects);
  if (differences.length === 0) return { rules, warnings: checked.warnings };
  const message = `this policy reads the tables in another way than they were loaded, and keeps its own values for ${differences.join(", ")}`;
  return { rules, warnings: [...checked.warnings, { message, at: policy.rules[0].at }] };
}
