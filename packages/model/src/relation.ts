import { atomKey, type Condition, type Path } from "./rule.js";

/**
 * A named set that rules use as a field: `relation Team.admins = Membership[team = this and role = admin].user`.
 * It lets a rule say that one and the same row has this team, this role and this user.
 */
export interface Relation {
  /** The class that gains the field. */
  readonly owner: string;
  readonly name: string;
  /** The class of the rows. */
  readonly source: string;
  /** The rows' field that holds the owner, alone or in a set. */
  readonly link: string;
  /** What a row must satisfy. */
  readonly conditions: readonly Condition[];
  /** The way from a row to the members. If it is empty, they are the rows themselves. */
  readonly target: Path;
}

/** A text that is equal for relations with the same definition, whatever their names. */
export function relationKey({ owner, source, link, conditions, target }: Omit<Relation, "name">): string {
  return JSON.stringify([owner, source, link, conditions.map(atomKey).sort(), target]);
}
