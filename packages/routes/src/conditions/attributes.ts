import { compareScalars, type Field, type Operand, typePath } from "@orebac/model";
import TinyQueue from "tinyqueue";
import { ATTRIBUTE_CELLS, FEW_VALUES, MOST_VALUES, PARTY_REACH, ROW_REACH } from "../budgets.js";
import { type Graph, type Hop, isIdle } from "../graph/graph.js";
import { isSetValued } from "../graph/meetings.js";
import { type Frontier, fingerprint, keep, type Walker } from "../graph/walker.js";
import { fieldBits } from "../prices.js";
import { type Attribute, holds, type Test } from "./attribute.js";
import { formsOf, memberTest } from "./tests.js";

/** An attribute of no hops, with a bit for each value that each row has. */
interface Own {
  readonly attribute: Attribute;
  readonly frontier: Frontier;
}

/** An attribute that has not been worked out yet, or the hops that lead to more. */
interface Lead {
  readonly hops: readonly Hop[];
  readonly bits: number;
  readonly order: number;
  readonly end?: { readonly own: Own; readonly pick?: Test };
}

/** A side table with more fields than this has no rows that are told apart by two of them. */
const NARROW = 4;
/** So many leads are tried for each attribute that may be kept. Most say nothing, or the same as a cheaper one. */
const TRIES = 8;

/** The attributes of each class, the cheapest first. Of those that say the same, the first stands for all. */
export class Attributes {
  readonly #graph: Graph;
  readonly #walker: Walker;
  readonly #isOpen: (hop: Hop) => boolean;
  readonly #own = new Map<string, readonly Own[]>();
  readonly #lists = new Map<string, readonly Attribute[]>();

  constructor(graph: Graph, walker: Walker, isOpen: (hop: Hop) => boolean) {
    this.#graph = graph;
    this.#walker = walker;
    this.#isOpen = isOpen;
  }

  ofParty(className: string): readonly Attribute[] {
    return this.#listed(className, PARTY_REACH);
  }

  ofRows(className: string): readonly Attribute[] {
    return this.#listed(className, ROW_REACH);
  }

  #listed(className: string, reach: typeof ROW_REACH): readonly Attribute[] {
    const key = `${className} ${reach.bits}`;
    const list = this.#lists.get(key) ?? this.#list(className, reach);
    this.#lists.set(key, list);
    return list;
  }

  #list(className: string, reach: typeof ROW_REACH): Attribute[] {
    const graph = this.#graph;
    const most = Math.min(reach.attributes, Math.max(FEW_VALUES, ATTRIBUTE_CELLS / graph.sizeOf(className)));
    const lastWork = this.#walker.work + TRIES * ATTRIBUTE_CELLS;
    const queue = new TinyQueue<Lead>(
      [{ hops: [], bits: 0, order: 0 }],
      (a, b) => a.bits - b.bits || a.order - b.order,
    );
    const attributes: Attribute[] = [];
    const seen = new Set<string>();
    let [order, tries] = [0, 0];
    for (
      let lead = queue.pop();
      lead && attributes.length < most && tries++ < TRIES * most;
      lead = queue.pop()
    ) {
      const { hops, bits, end } = lead;
      const at = hops.at(-1)?.to ?? className;
      if (!end) {
        for (const each of this.#endsAt(at, hops.at(-1)))
          queue.push({ hops, bits: bits + each.bits, order: ++order, end: each });
        const onward = graph
          .from(at)
          .filter((hop) => this.#leadsOn(at, hops, hop) && bits + hop.bits <= reach.bits);
        for (const hop of onward) queue.push({ hops: [...hops, hop], bits: bits + hop.bits, order: ++order });
        continue;
      }
      if (hops.length > 0 && this.#walker.work > lastWork) continue;
      const { own, pick } = end;
      const rows = pick ? keep(own.frontier, (row) => holds(pick, row)) : own.frontier;
      const frontier = hops.reduceRight((ends, hop) => this.#walker.follow(ends, hop.reverse), rows);
      const print = `${own.attribute.field.type} ${fingerprint(frontier)}`;
      if (seen.has(print) || this.#isConstant(className, frontier)) continue;
      seen.add(print);
      const { field, values, key, operand } = own.attribute;
      attributes.push({
        key: `${hops.map(({ number }) => number).join(".")}[${pick?.key ?? ""}]${key}`,
        hops,
        pick,
        field,
        operand: hops.some(isSetValued) ? { ...operand, multiplicity: "many" } : operand,
        bits,
        values,
        ...this.#tabulate(className, frontier),
      });
    }
    return attributes;
  }

  #leadsOn(className: string, hops: readonly Hop[], hop: Hop): boolean {
    const graph = this.#graph;
    const last = hops.at(-1);
    // A row's siblings, such as the other members of its project, say nothing of it.
    const turnsBack = last?.field === hop.field || isIdle(last, hop);
    return (
      this.#isOpen(hop) && !turnsBack && graph.classes.isA(className, hop.from) && !graph.isCategory(hop.to)
    );
  }

  /** The fields that a path can end in. Where it has come to side rows, one field may pick the row that another is read of. */
  #endsAt(className: string, last: Hop | undefined): { own: Own; pick?: Test; bits: number }[] {
    const owns = this.#ownOf(className);
    const plain = owns.map((own) => ({ own, bits: own.attribute.bits }));
    const varied = owns.filter(({ attribute }) => attribute.values.length > 1);
    if (!last?.isBackward || last.modifier || varied.length > NARROW) return plain;
    const picked = varied.flatMap(({ attribute }) => {
      const { operand, values, bits } = attribute;
      const { member } = formsOf(this.#graph.classes.language, operand, values);
      if (!member || values.length > FEW_VALUES) return [];
      const picks = values.map((_, code) => memberTest(attribute, member, [code]));
      const others = varied.filter((own) => own.attribute !== attribute);
      return others.flatMap((own) => picks.map((pick) => ({ own, pick, bits: own.attribute.bits + bits })));
    });
    return [...plain, ...picked];
  }

  #ownOf(className: string): readonly Own[] {
    let owns = this.#own.get(className);
    if (!owns) {
      const fields = this.#graph
        .fieldsOf(className)
        .filter(({ isReference, type }) => !isReference || this.#graph.isCategory(type));
      owns = fields.flatMap((field) => this.#read(className, field, fields.length) ?? []);
      this.#own.set(className, owns);
    }
    return owns;
  }

  #read(className: string, field: Field, fieldCount: number): Own | undefined {
    const { evaluator, classes } = this.#graph;
    const { column } = evaluator.path(className, [field.name]);
    const held = new Set(column.distinct().flatMap((entry) => column.members(entry)));
    if (held.size === 0 || held.size > MOST_VALUES) return undefined;
    const sorted = [...held].sort((a, b) =>
      compareScalars(column.domain.scalarOf(a), column.domain.scalarOf(b)),
    );
    const codeOf = new Map(sorted.map((member, code) => [member, code]));
    const { start, end } = evaluator.objects.range(className);
    const width = Math.ceil(sorted.length / 32);
    if ((end - start) * width > ATTRIBUTE_CELLS) return undefined;
    const [rows, masks] = [new Int32Array(end - start), new Int32Array((end - start) * width)];
    let count = 0;
    for (let object = start; object < end; object++) {
      const members = column.members(column.at(object));
      for (const member of members) {
        const code = codeOf.get(member) as number;
        masks[count * width + (code >>> 5)] |= 1 << code;
      }
      if (members.length > 0) rows[count++] = object;
    }
    const frontier = { rows: rows.subarray(0, count), masks: masks.subarray(0, count * width), width };
    const { source } =
      classes.declaration(field.owner).reading?.fields.find(({ name }) => name === field.name) ?? {};
    const isTrace = source?.syntax === "presence" || field.multiplicity === "optional";
    const operand: Operand = typePath(
      classes,
      className,
      field.isReference ? [field.name, "id"] : [field.name],
    );
    const attribute = {
      key: `${field.owner}.${field.name}`,
      hops: [],
      field,
      operand,
      bits: fieldBits(field, fieldCount, isTrace),
      values: sorted.map((member) => column.domain.scalarOf(member)),
      ...this.#tabulate(className, frontier),
    };
    return { attribute, frontier };
  }

  #isConstant(className: string, { rows, masks, width }: Frontier): boolean {
    if (rows.length === 0) return true;
    return (
      rows.length === this.#graph.sizeOf(className) && masks.every((word, i) => word === masks[i % width])
    );
  }

  #tabulate(
    className: string,
    { rows, masks, width }: Frontier,
  ): Pick<Attribute, "first" | "offsets" | "codes"> {
    const { start, end } = this.#graph.evaluator.objects.range(className);
    const slots = new Int32Array(end - start).fill(-1);
    for (let i = 0; i < rows.length; i++) if (rows[i] >= start && rows[i] < end) slots[rows[i] - start] = i;
    const offsets = new Int32Array(end - start + 1);
    const codes: number[] = [];
    for (let object = 0; object < slots.length; object++) {
      for (let word = 0; word < width && slots[object] >= 0; word++)
        for (let bits = masks[slots[object] * width + word]; bits !== 0; bits &= bits - 1)
          codes.push(32 * word + 31 - Math.clz32(bits & -bits));
      offsets[object + 1] = codes.length;
    }
    this.#walker.work += slots.length + codes.length;
    return { first: start, offsets, codes: Int16Array.from(codes) };
  }
}
