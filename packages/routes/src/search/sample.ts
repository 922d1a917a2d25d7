import { bitCount } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { MATRIX_WORDS, MOST_SUBJECTS } from "../budgets.js";
import { type Frontier, startFrom } from "../graph/walker.js";
import { countOf, type Matrix } from "./matrix.js";
import { pickSubjects, spreadOver } from "./picking.js";

/** The subjects and resources of two classes that a search looks at: all of them, unless they are too many. */
export class Sample {
  readonly subjectType: string;
  readonly resourceType: string;
  readonly subjects: Int32Array;
  readonly resources: Int32Array;
  readonly isWhole: boolean;
  readonly width: number;
  /** Every pair. */
  readonly all: Matrix;
  /** The grants of each action that has any. */
  readonly granted = new Map<string, Matrix>();
  /** Each subject with its own bit. */
  readonly start: Frontier;
  readonly #rowOf: Int32Array;
  readonly #firstResource: number;

  constructor(acl: Acl, subjectType: string, resourceType: string) {
    this.subjectType = subjectType;
    this.resourceType = resourceType;
    const [subjects, resources] = [subjectType, resourceType].map((type) => acl.objects.range(type));
    const forEachGrant = (subject: number, visit: (resource: number, action: number) => void): void => {
      for (let grant = acl.firstGrant[subject]; grant < acl.firstGrant[subject + 1]; grant++) {
        const resource = acl.resourceOf[grant];
        if (resource >= resources.start && resource < resources.end) visit(resource, acl.actionOf[grant]);
      }
    };
    const [subjectCount, resourceCount] = [subjects, resources].map(({ start, end }) => end - start);
    const fitsWhole =
      subjectCount <= MOST_SUBJECTS && Math.ceil(subjectCount / 32) * resourceCount <= MATRIX_WORDS;
    this.isWhole = fitsWhole;
    this.subjects = pickSubjects(
      subjects,
      resources,
      fitsWhole ? MOST_SUBJECTS : MOST_SUBJECTS / 2,
      forEachGrant,
    );
    const width = Math.ceil(this.subjects.length / 32);
    this.width = width;
    this.resources = spreadOver(resources, Math.floor(MATRIX_WORDS / width / (fitsWhole ? 1 : 2)), (add) => {
      for (const subject of this.subjects) forEachGrant(subject, add);
    });

    this.#firstResource = resources.start;
    this.#rowOf = new Int32Array(resourceCount).fill(-1);
    for (const [row, resource] of this.resources.entries()) this.#rowOf[resource - resources.start] = row;
    for (const [bit, subject] of this.subjects.entries()) {
      forEachGrant(subject, (resource, action) => {
        const row = this.#rowOf[resource - resources.start];
        if (row < 0) return;
        const matrix = this.granted.get(acl.actions[action]) ?? this.empty();
        this.granted.set(acl.actions[action], matrix);
        matrix[row * width + (bit >>> 5)] |= 1 << bit;
      });
    }
    this.start = startFrom(this.subjects);
    this.all = this.ofSubjects(() => true);
  }

  empty(): Matrix {
    return new Int32Array(this.resources.length * this.width);
  }

  ofSubjects(passes: (subject: number) => boolean): Matrix {
    const { width } = this;
    const matrix = this.empty();
    for (const [bit, subject] of this.subjects.entries()) if (passes(subject)) matrix[bit >>> 5] |= 1 << bit;
    for (let word = width; word < matrix.length; word++) matrix[word] = matrix[word - width];
    return matrix;
  }

  ofResources(passes: (resource: number) => boolean): Matrix {
    const { width } = this;
    const matrix = this.all.slice();
    for (let row = 0; row < this.resources.length; row++)
      if (!passes(this.resources[row])) matrix.fill(0, row * width, (row + 1) * width);
    return matrix;
  }

  /** The pairs of a frontier that has come from `start` to the resources. */
  ofFrontier({ rows, masks }: Frontier): Matrix {
    const { width } = this;
    const matrix = this.empty();
    for (let i = 0; i < rows.length; i++) {
      const row = this.#rowOf[rows[i] - this.#firstResource] ?? -1;
      if (row >= 0)
        for (let word = 0; word < width; word++) matrix[row * width + word] = masks[i * width + word];
    }
    return matrix;
  }

  /** How many of the pairs each subject has. */
  bySubject(matrix: Matrix): Float64Array {
    const { width } = this;
    const counts = new Float64Array(this.subjects.length);
    for (let word = 0; word < matrix.length; word++)
      for (let bits = matrix[word]; bits !== 0; bits &= bits - 1)
        counts[(word % width) * 32 + 31 - Math.clz32(bits & -bits)]++;
    return counts;
  }

  byResource(matrix: Matrix): Float64Array {
    const counts = new Float64Array(this.resources.length);
    for (let word = 0; word < matrix.length; word++)
      if (matrix[word] !== 0) counts[Math.floor(word / this.width)] += bitCount(matrix[word]);
    return counts;
  }

  /** How many pairs two matrices share, and among how many subjects and resources. */
  spanOf(a: Matrix, b: Matrix): { pairs: number; subjects: number; resources: number } {
    const { width } = this;
    const seen = new Int32Array(width);
    let [pairs, resources] = [0, 0];
    for (let first = 0; first < a.length; first += width) {
      const before = pairs;
      for (let word = 0; word < width; word++) {
        const bits = a[first + word] & b[first + word];
        if (bits === 0) continue;
        seen[word] |= bits;
        pairs += bitCount(bits);
      }
      if (pairs > before) resources++;
    }
    return { pairs, subjects: countOf(seen), resources };
  }
}
