import {
  checkRules,
  type Diagnostic,
  InputError,
  joinPreambles,
  type ObjectModel,
  type PolicyDraft,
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

/** A file with both a preamble and rules stands alone. The statements of all other files are one policy. */
export function policiesAmong(files: readonly PolicyDraft[]): PolicyDraft[] {
  const whole = files.filter(({ preamble, rules }) => preamble && rules?.length);
  const parts = files.filter((file) => !whole.includes(file));
  const preamble = joinPreambles(parts.map((part) => part.preamble));
  const rules = parts.flatMap((part) => part.rules ?? []);
  const joined = preamble || rules.length > 0 ? [{ preamble, rules }] : [];
  return [...whole.map((file) => ({ preamble: file.preamble, rules: file.rules })), ...joined];
}

/** The rules of a policy that the objects were read for. */
export function checkPolicy({ rules: drafts = [] }: PolicyDraft, objects: ObjectModel): CheckedPolicy {
  const rules = checkRules(objects.classes, drafts);
  const checkable = objects.all.length > 0 ? rules : [];
  return { rules, warnings: checkable.flatMap((rule, i) => unknownConstants(objects, rule, drafts[i].at)) };
}

/** The rules of any other policy, with the grants that they have when the tables are read for it. */
export function adoptPolicy(policy: PolicyDraft, objects: ObjectModel): CheckedPolicy {
  if (!objects.reread || !policy.rules?.length) return checkPolicy(policy, objects);
  const reading = objects.reread(policy);
  const checked = checkPolicy(policy, reading);
  const { rules, differences } = graftRules(checked.rules, reading, objects);
  if (differences.length === 0) return { rules, warnings: checked.warnings };
  const message = `this policy reads the tables in another way than they were loaded, and keeps its own values for ${differences.join(", ")}`;
  return { rules, warnings: [...checked.warnings, { message, at: policy.rules[0].at }] };
}
