import { type Body, literalsOf, type Types } from "../body.js";
import { positionsIn } from "../gathering/examples.js";
import { PairTable } from "../gathering/pair-table.js";
import { ACTION } from "../parameters.js";
import type { Task } from "../sampling/tasks.js";
import type { Cells } from "./cells.js";

/** The pairs of two classes on which there is a decision, with the cell of each by action; -1 where there is none. */
interface Ledger {
  readonly table: PairTable;
  readonly all: Int32Array;
  readonly cellsByAction: readonly (readonly number[])[];
}

/** Tries rules on the logged requests alone. A rule may give millions of others, and they are never listed. */
export class Decisions {
  readonly #cells: Cells;
  readonly #ledgers = new Map<string, Ledger>();

  constructor(cells: Cells) {
    this.#cells = cells;
  }

  /** For each action that could be worth having, the cells of the body's logged requests. */
  cellsOf(body: Body): [action: number, cells: number[]][] {
    const { table, all, cellsByAction } = this.#ledger(body);
    const positions = positionsIn(table.satisfying(literalsOf(body), all));
    return cellsByAction.flatMap((byPosition, action): [number, number[]][] => {
      const taken: number[] = [];
      let saving = 0;
      for (const position of positions) {
        const cell = byPosition[position] ?? -1;
        if (cell >= 0) taken.push(cell);
        if (cell >= 0) saving += this.#cells.wholeSavingOf(cell);
      }
      return saving > ACTION ? [[action, taken]] : [];
    });
  }

  /** The logged requests of a task whose cells pass a test. */
  among(task: Task, test: (cell: number) => boolean): { table: PairTable; members: Int32Array } {
    const { table, cellsByAction } = this.#ledger(task);
    const members = new Int32Array(table.words);
    const cells = cellsByAction[task.action];
    for (let i = 0; i < cells.length; i++) if (cells[i] >= 0 && test(cells[i])) members[i >>> 5] |= 1 << i;
    return { table, members };
  }

  #ledger({ subjectType, resourceType }: Types): Ledger {
    const key = `${subjectType} ${resourceType}`;
    const known = this.#ledgers.get(key);
    if (known) return known;
    const cells = this.#cells;
    const { acl, grants } = cells.scope;
    const [subjects, resources] = [subjectType, resourceType].map((name) => acl.objects.range(name));
    const table = new PairTable();
    const positions = new Map<number, number>();
    const cellsByAction = acl.actions.map((): number[] => []);
    const enter = (subject: number, resource: number, action: number, cell: number): void => {
      if (
        subject < subjects.start ||
        subject >= subjects.end ||
        resource < resources.start ||
        resource >= resources.end
      )
        return;
      const pair = subject * acl.objects.all.length + resource;
      const position = positions.get(pair) ?? table.add(subject, resource);
      positions.set(pair, position);
      while (cellsByAction[action].length <= position) cellsByAction[action].push(-1);
      cellsByAction[action][position] = cell;
    };
    for (const grant of grants)
      enter(acl.subjectOf[grant], acl.resourceOf[grant], acl.actionOf[grant], cells.ofGrant(grant));
    for (const action of acl.actions.keys())
      for (const [subject, resource] of cells.denialsOf(action))
        enter(subject, resource, action, cells.ofOther(subject, action, resource));
    const ledger = { table, all: table.where(() => true), cellsByAction };
    this.#ledgers.set(key, ledger);
    return ledger;
  }
}
