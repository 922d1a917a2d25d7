import { counted, quote } from "@orebac/model";
import type { Expression, LoweredType } from "../lowered.js";
import type { NamedRelationship } from "../naming/naming.js";
import type { EarlierExport } from "./earlier.js";

export interface Changes {
  /** Without their conditions, which play no part in a deletion. */
  readonly deletions: readonly NamedRelationship[];
  readonly additions: readonly NamedRelationship[];
}

const keyOf = ({ object, relation, user }: NamedRelationship): string => `${object} ${relation} ${user}`;

/**
 * What turns one list of relationships into another. One whose stored values differ is deleted and added, or only
 * added if the target can `replace` them.
 */
export function changesBetween(
  before: Iterable<NamedRelationship>,
  after: Iterable<NamedRelationship>,
  { replaces }: { readonly replaces: boolean },
): Changes {
  const stale = new Map(Array.from(before, (each) => [keyOf(each), each]));
  const additions: NamedRelationship[] = [];
  for (const relationship of after) {
    const old = stale.get(keyOf(relationship));
    const hasSameCaveat = old !== undefined && old.condition?.name === relationship.condition?.name;
    const isSame =
      hasSameCaveat &&
      JSON.stringify(old.condition?.context) === JSON.stringify(relationship.condition?.context);
    if (!isSame) additions.push(relationship);
    if (isSame || (hasSameCaveat && replaces)) stale.delete(keyOf(relationship));
  }
  const deletions = Array.from(stale.values(), ({ object, relation, user }) => ({ object, relation, user }));
  return { deletions, additions };
}

/** Whether two schemas or models differ in more than comments and blank lines. */
export function modelsDiffer(one: string, other: string): boolean {
  const [first, second] = [one, other].map((text) => text.replace(/^\s*(?:\/\/|#).*$/gm, "").match(/.*\S/g));
  return first?.join("\n") !== second?.join("\n");
}

/** The commands of a target's command line that apply changes. */
export type Commands = Readonly<Record<"delete" | "model" | "add", string>>;

/** What to run, in order. A step with nothing to do is left out, since `fga` refuses an empty file. */
export function notesOnChanges(
  { folder }: EarlierExport,
  { deletions, additions }: Changes,
  isModelChanged: boolean,
  types: readonly LoweredType[],
  commands: Commands,
): string[] {
  const steps = [
    ...(deletions.length > 0
      ? [`delete ${counted(deletions.length, "relationship")}: ${commands.delete}`]
      : []),
    ...(isModelChanged ? [`write the model, which has changed: ${commands.model}`] : []),
    ...(additions.length > 0 ? [`add ${counted(additions.length, "relationship")}: ${commands.add}`] : []),
  ];
  if (steps.length === 0) return [`nothing has changed since ${folder}`];
  const subtracts = types.some(({ permissions }) =>
    permissions.some(({ expression }) => excludes(expression)),
  );
  return [
    `to catch up from ${folder}, in this order:`,
    ...steps.map((step, at) => `  ${at + 1}. ${step}`),
    ...(subtracts
      ? ["the model has exclusions, so until the last step ends a check may allow what neither export does"]
      : []),
  ];
}

function excludes(expression: Expression): boolean {
  return "operands" in expression ? expression.operands.some(excludes) : expression.kind === "exclusion";
}

/**
 * An application's checks spell these names, and no list of relationships can mend that.
 * @throws InputError if a class or an action has another name in `names` than it had.
 */
export function refuseRenaming(earlier: EarlierExport, names: string): void {
  const [before, after] = [Object(earlier.json("names.json")), JSON.parse(names)];
  for (const part of ["classes", "actions"]) {
    for (const [name, old] of Object.entries(before[part] ?? {})) {
      if (!Object.hasOwn(after[part], name) || after[part][name] === old) continue;
      earlier.refuse(
        "names.json",
        `calls ${quote(name)} ${quote(String(old))}, which is now ${quote(after[part][name])}: the application's checks must change too, so load this export into an empty store`,
      );
    }
  }
}
