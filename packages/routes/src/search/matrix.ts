import { bitCount } from "@orebac/evaluator";

/** Pairs of a sample: a row of `width` words for each resource, with a bit for each subject. */
export type Matrix = Int32Array;

/** The words of a matrix that are not empty, and their places. */
export interface Sparse {
  readonly places: Int32Array;
  readonly words: Int32Array;
}

export function sparse(matrix: Matrix): Sparse {
  const places = new Int32Array(matrix.length);
  const words = new Int32Array(matrix.length);
  let count = 0;
  for (let place = 0; place < matrix.length; place++) {
    if (matrix[place] === 0) continue;
    places[count] = place;
    words[count++] = matrix[place];
  }
  return { places: places.subarray(0, count), words: words.subarray(0, count) };
}

export function countAmong(matrix: Matrix, { places, words }: Sparse): number {
  let count = 0;
  for (let i = 0; i < places.length; i++) count += bitCount(matrix[places[i]] & words[i]);
  return count;
}

export function countOf(matrix: Matrix): number {
  let count = 0;
  for (let word = 0; word < matrix.length; word++) if (matrix[word] !== 0) count += bitCount(matrix[word]);
  return count;
}

export function countShared(a: Matrix, b: Matrix): number {
  let count = 0;
  for (let word = 0; word < a.length; word++) {
    const bits = a[word] & b[word];
    if (bits !== 0) count += bitCount(bits);
  }
  return count;
}

export function overlaps(a: Matrix, b: Matrix): boolean {
  for (let word = 0; word < a.length; word++) if ((a[word] & b[word]) !== 0) return true;
  return false;
}

export function both(a: Matrix, b: Matrix): Matrix {
  const matrix = new Int32Array(a.length);
  for (let word = 0; word < a.length; word++) matrix[word] = a[word] & b[word];
  return matrix;
}

export function without(a: Matrix, b: Matrix): Matrix {
  const matrix = new Int32Array(a.length);
  for (let word = 0; word < a.length; word++) matrix[word] = a[word] & ~b[word];
  return matrix;
}

export function either(a: Matrix, b: Matrix): Matrix {
  const matrix = new Int32Array(a.length);
  for (let word = 0; word < a.length; word++) matrix[word] = a[word] | b[word];
  return matrix;
}
