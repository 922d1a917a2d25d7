/** A tuple of numbers in lexicographic order. */
export type Score = readonly number[];

export function compareScores(a: Score, b: Score): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return 0;
}
