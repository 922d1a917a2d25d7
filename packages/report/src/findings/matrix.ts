import { Evaluator } from "@orebac/evaluator";
import { type Acl, type Finding, type ObjectModel, type Rule, setOf } from "@orebac/model";
import { blockOrder, type Order } from "./order.js";

/** A row or column of the picture: some neighbouring objects of one class. */
export interface Bin {
  readonly className: string;
  /** The name of its first object. */
  readonly first: string;
  size: number;
}

export interface Axis {
  readonly bins: readonly Bin[];
  /** By object number. */
  readonly binOf: Int32Array;
}

export interface Matrix {
  readonly rows: Axis;
  readonly columns: Axis;
  readonly actions: readonly string[];
  /**
   * For each action, the cells in which the rules grant it, row by row: how far each is from the one before, and how
   * many grants it has.
   */
  readonly layers: readonly { readonly steps: number[]; readonly counts: number[] }[];
}

/** About as many as a phone has pixels across. */
const MAX_BINS = 360;
/** Over all actions. It keeps the picture to about a megabyte. */
const MAX_CELLS = 1_000_000;

/**
 * What the rules grant, as subjects by resources, or only the `logged` part of that. Findings are not counted in, so
 * that no bin can average one away.
 */
export function matrixOf(
  acl: Acl,
  rules: readonly Rule[],
  findings: readonly Finding[],
  logged?: Acl,
): Matrix {
  const evaluator = new Evaluator(acl.objects);
  const granted = logged ?? evaluator.grants(rules);
  const order = blockOrder(evaluator, rules, logged);
  const actions = setOf([...granted.actions, ...findings.map(({ action }) => action)]);
  const affordable = granted.size > MAX_CELLS ? Math.sqrt(MAX_CELLS / actions.length) : MAX_BINS;
  const side = Math.min(MAX_BINS, affordable);

  const [subjects, resources] = [new Set(granted.subjectOf), new Set(granted.resourceOf)];
  for (const { subject, resource } of findings) {
    subjects.add(subject);
    resources.add(resource);
  }
  const rows = axisOf(acl.objects, subjects, order.rows, side);
  const columns = axisOf(acl.objects, resources, order.columns, side);

  const cells = granted.actions.map((): number[] => []);
  for (let i = 0; i < granted.size; i++) {
    const [row, column] = [rows.binOf[granted.subjectOf[i]], columns.binOf[granted.resourceOf[i]]];
    cells[granted.actionOf[i]].push(row * columns.bins.length + column);
  }
  const layers = actions.map((action) => layerOf(cells[granted.actionNumber(action)] ?? []));
  return { rows, columns, actions, layers };
}

function axisOf(objects: ObjectModel, members: ReadonlySet<number>, order: Order, side: number): Axis {
  const classOf = (object: number): string => objects.all[object].className;
  // Objects are numbered class by class.
  const sorted = [...members].sort((a, b) => (classOf(a) === classOf(b) ? order(a, b) : a - b));
  const capacity = Math.ceil(sorted.length / side);
  const bins: Bin[] = [];
  const binOf = new Int32Array(objects.all.length);
  for (const object of sorted) {
    const last = bins.at(-1);
    if (last?.className === classOf(object) && last.size < capacity) last.size++;
    else bins.push({ className: classOf(object), first: objects.nameOf(object), size: 1 });
    binOf[object] = bins.length - 1;
  }
  return { bins, binOf };
}

function layerOf(cells: readonly number[]): Matrix["layers"][number] {
  const steps: number[] = [];
  const counts: number[] = [];
  let last = -1;
  for (const cell of Int32Array.from(cells).sort()) {
    if (cell === last) counts[counts.length - 1]++;
    else {
      steps.push(cell - last);
      counts.push(1);
    }
    last = cell;
  }
  return { steps, counts };
}
