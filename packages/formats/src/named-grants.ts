import { type Acl, compareScalars } from "@orebac/model";

/** A row for each grant, in the order of the names of subject, resource and action. Each name is escaped once. */
export function namedGrants(
  acl: Acl,
  spell: (name: string) => string,
  row: (subject: string, resource: string, action: string) => string,
  spellAction: (action: string) => string = spell,
): string[] {
  const { objects, firstGrant, resourceOf, actionOf } = acl;
  const names = objects.all.map((_, number) => objects.nameOf(number));
  const byName = [...names.keys()].sort((a, b) => compareScalars(names[a], names[b]));
  const rank = new Int32Array(names.length);
  for (const [position, number] of byName.entries()) rank[number] = position;
  const spelt = byName.map((number) => spell(names[number]));
  const actions = acl.actions.map((action) => spellAction(action));
  const rows: string[] = [];
  for (const subject of byName) {
    const first = firstGrant[subject];
    const keys = new Float64Array(firstGrant[subject + 1] - first)
      .map((_, i) => rank[resourceOf[first + i]] * actions.length + actionOf[first + i])
      .sort();
    for (const key of keys) {
      rows.push(
        row(spelt[rank[subject]], spelt[Math.floor(key / actions.length)], actions[key % actions.length]),
      );
    }
  }
  return rows;
}
