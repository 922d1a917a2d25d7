/** Grants in the order of subject, action and resource, without repeats. */
export interface GrantColumns {
  readonly firstGrant: Int32Array;
  readonly subjectOf: Int32Array;
  readonly actionOf: Int32Array;
  readonly resourceOf: Int32Array;
}

const FIRST_BLOCK = 16;
const LARGEST_BLOCK = 2 ** 18;

/** The subject-resource pairs of one action, as they arrive. */
export class PairList {
  /** Resources, with `~subject` wherever the subject changes. Blocks are never copied, so a long list has little slack. */
  readonly #full: Int32Array[] = [];
  #block = new Int32Array(FIRST_BLOCK);
  #used = 0;
  #subject = -1;

  get blocks(): Int32Array[] {
    return [...this.#full, this.#block.subarray(0, this.#used)];
  }

  add(subject: number, resource: number): void {
    if (subject !== this.#subject) this.#push(~subject);
    this.#subject = subject;
    this.#push(resource);
  }

  #push(entry: number): void {
    if (this.#used === this.#block.length) {
      this.#full.push(this.#block);
      this.#block = new Int32Array(Math.min(2 * this.#used, LARGEST_BLOCK));
      this.#used = 0;
    }
    this.#block[this.#used++] = entry;
  }
}

/** A counting sort by subject. `lists` has each action's pairs at its number, and `counts` each subject's number of pairs. */
export function grantColumnsOf(lists: readonly PairList[], counts: Int32Array): GrantColumns {
  const firstGrant = new Int32Array(counts.length + 1);
  for (let subject = 0; subject < counts.length; subject++)
    firstGrant[subject + 1] = firstGrant[subject] + counts[subject];
  const most = firstGrant[counts.length];
  const [subjectOf, actionOf, resourceOf] = [most, most, most].map((length) => new Int32Array(length));
  const columns = { firstGrant, subjectOf, actionOf, resourceOf };
  const next = firstGrant.slice();
  for (const [action, { blocks }] of lists.entries()) {
    let subject = -1;
    for (const block of blocks) subject = scatter(block, subject, action, next, columns);
  }
  let size = 0;
  for (let subject = 0; subject < counts.length; subject++) {
    const start = firstGrant[subject];
    firstGrant[subject] = size;
    if (start < next[subject]) size = settle(subject, start, next[subject], size, columns);
  }
  firstGrant[counts.length] = size;
  return {
    firstGrant,
    subjectOf: subjectOf.subarray(0, size),
    actionOf: actionOf.subarray(0, size),
    resourceOf: resourceOf.subarray(0, size),
  };
}

/** Puts each pair at its subject's `next` place. It returns the subject with which the following block starts. */
function scatter(
  block: Int32Array,
  firstSubject: number,
  action: number,
  next: Int32Array,
  { actionOf, resourceOf }: GrantColumns,
): number {
  let subject = firstSubject;
  for (let i = 0; i < block.length; i++) {
    if (block[i] < 0) subject = ~block[i];
    else {
      const place = next[subject]++;
      actionOf[place] = action;
      resourceOf[place] = block[i];
    }
  }
  return subject;
}

/** Sorts one subject's resources within each action, and moves the distinct grants down to `to`. It returns their end. */
function settle(
  subject: number,
  start: number,
  end: number,
  to: number,
  { subjectOf, actionOf, resourceOf }: GrantColumns,
): number {
  let size = to;
  for (let from = start; from < end; ) {
    const action = actionOf[from];
    let stop = from + 1;
    let isSorted = true;
    for (; stop < end && actionOf[stop] === action; stop++)
      if (resourceOf[stop] < resourceOf[stop - 1]) isSorted = false;
    if (!isSorted) resourceOf.subarray(from, stop).sort();
    for (let last = -1; from < stop; from++) {
      if (resourceOf[from] === last) continue;
      last = resourceOf[from];
      subjectOf[size] = subject;
      actionOf[size] = action;
      resourceOf[size++] = last;
    }
  }
  return size;
}
