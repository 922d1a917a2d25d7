import { type Acl, compareScalars, counted, InputError } from "@orebac/model";
import { requireHeap } from "@orebac/tables";
import { MAX_MEGABYTES } from "./files/source-file.js";

/**
 * Refuses grants, all over the same objects, that would not fit in a file or in the heap. A row has `punctuation`
 * characters besides its names.
 * @throws InputError
 */
export function requireRoomFor(acls: readonly Acl[], punctuation: number): void {
  const [{ objects }] = acls;
  const lengths = objects.all.map((_, number) => objects.nameOf(number).length);
  let [grants, characters] = [0, 0];
  for (const { size, subjectOf, resourceOf, actionOf, actions } of acls) {
    grants += size;
    for (let i = 0; i < size; i++)
      characters +=
        lengths[subjectOf[i]] + lengths[resourceOf[i]] + actions[actionOf[i]].length + punctuation;
  }
  const list = `a list of ${counted(grants, "grant")}`;
  if (characters > MAX_MEGABYTES * 1e6)
    throw new InputError(`${list} would be larger than the limit of ${MAX_MEGABYTES} MB for a file`);
  // The pieces and the whole are held at once, and one letter beyond Latin-1 doubles a text's size.
  const isWide = objects.all.some(({ id }) => /[\u0100-\uffff]/.test(id));
  requireHeap(characters * (isWide ? 4 : 2), `${list} is`, "list fewer");
}

export interface RowFormat {
  row(subject: string, resource: string, action: string): string;
  /** What stands between two rows. */
  readonly separator: string;
  spell(name: string): string;
  spellAction?(action: string): string;
}

/**
 * The grants in the order of the names of subject, resource and action. Each name is escaped once. The rows of a
 * subject are one string, since a string for each row would take several times the room.
 */
export function namedGrants(acl: Acl, { row, separator, spell, spellAction = spell }: RowFormat): string[] {
  const { objects, firstGrant, resourceOf, actionOf } = acl;
  const names = objects.all.map((_, number) => objects.nameOf(number));
  const byName = [...names.keys()].sort((a, b) => compareScalars(names[a], names[b]));
  const rank = new Int32Array(names.length);
  for (const [position, number] of byName.entries()) rank[number] = position;
  const spelt = byName.map((number) => spell(names[number]));
  const actions = acl.actions.map((action) => spellAction(action));
  const rowsOf = (subject: number): string => {
    const first = firstGrant[subject];
    const keys = new Float64Array(firstGrant[subject + 1] - first)
      .map((_, i) => rank[resourceOf[first + i]] * actions.length + actionOf[first + i])
      .sort();
    const rows = Array.from(keys, (key) =>
      row(spelt[rank[subject]], spelt[Math.floor(key / actions.length)], actions[key % actions.length]),
    );
    return rows.join(separator);
  };
  return byName.filter((subject) => firstGrant[subject] < firstGrant[subject + 1]).map(rowsOf);
}
