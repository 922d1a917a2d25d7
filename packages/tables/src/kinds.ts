/** Groups items, so that any two that are `alike`, directly or through others, are together. Order is kept. */
export function groupAlike<T>(items: readonly T[], alike: (a: T, b: T) => boolean): T[][] {
  const rest = new Set(items);
  const groups: T[][] = [];
  for (const first of rest) {
    const group = [first];
    rest.delete(first);
    for (const member of group)
      for (const other of rest) if (alike(member, other) && rest.delete(other)) group.push(other);
    groups.push(group);
  }
  return groups;
}

export function countShared(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  if (a.size > b.size) return countShared(b, a);
  let count = 0;
  for (const value of a) if (b.has(value)) count++;
  return count;
}

/** The most frequent; of equals, the first. */
export function commonest(names: readonly string[]): string {
  const count = (name: string): number => names.filter((other) => other === name).length;
  return names.reduce((best, name) => (count(name) > count(best) ? name : best));
}
