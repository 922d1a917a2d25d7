import { type Acl, assemble, InputError, type ObjectModel, Problems } from "@orebac/model";
import type { Entries } from "../acl/entries.js";
import type { LinkHeadings } from "../acl/grants/groups.js";
import { type MadeUp, makeUpObjects, type NamedEntries } from "../acl/missing-objects.js";
import { Register } from "../acl/naming/register.js";
import { withNamings } from "../acl/read-acl.js";
import type { Findings } from "../findings.js";
import { requireHeapForTables } from "../heap.js";
import type { Sheet } from "../sheets/sheet.js";
import { Shelf } from "../sheets/shelf.js";
import { type Material, readTables, type TableOptions, type Tables } from "./read-tables.js";
import { linkHeadingsOf, sourceOf } from "./sources.js";

/** The objects of an input, as an ACL or a log can name them. */
export interface World {
  readonly objects: ObjectModel;
  readonly register: Register;
  readonly linkHeadings: LinkHeadings;
  readonly material: Material;
  /** Absent if the input has none. */
  readonly tables?: Tables;
  /** Something stated is not met yet. It may be about objects that only the evidence gives. */
  readonly isProvisional?: boolean;
}

/** What is granted, and how that was read. */
export interface Grants {
  readonly acl: Acl;
  readonly notes: readonly string[];
}

/** An ACL or a log: its entries as written, and what they come to once their names are known. */
export interface Evidence<R> {
  entries(register: Register): readonly Entries[];
  resolve(named: readonly NamedEntries[], world: World): R;
}

export function materialOf(findings: readonly Findings[], sheets: readonly Sheet[]): Material {
  return {
    shelf: new Shelf(sheets),
    declarations: findings.flatMap(({ classes = [] }) => classes),
    others: findings.flatMap(({ objects = [] }) => objects),
  };
}

export function worldFrom(tables: Tables, material: Material, madeUp?: MadeUp): World {
  const { objects, populations, reading } = tables;
  const sources = populations.map((each) => sourceOf(each, objects.classes));
  const register = new Register(objects, sources, madeUp?.classes ?? []);
  return { objects, register, linkHeadings: linkHeadingsOf(reading), material, tables };
}

function worldOf(
  findings: readonly Findings[],
  sheets: readonly Sheet[],
  options: TableOptions,
  madeUp?: MadeUp,
): World {
  const material = materialOf([...findings, madeUp?.fragment ?? {}], [...sheets, ...(madeUp?.sheets ?? [])]);
  if (material.shelf.sheets.length > 0) return worldFrom(readTables(material, options), material, madeUp);
  const { declarations: classes, others } = material;
  if (others.length > 0)
    requireHeapForTables([
      { file: others[0].at?.file ?? "the ACL", rows: others.length, cells: 0, characters: 0 },
    ]);
  const { objects } = assemble([{ classes, objects: others }], options.language);
  return {
    objects,
    register: new Register(objects, [], madeUp?.classes ?? []),
    linkHeadings: () => undefined,
    material,
  };
}

/** A class may be expected that only the evidence gives, so such errors wait until that has been read. */
export function firstWorldOf(
  findings: readonly Findings[],
  sheets: readonly Sheet[],
  options: TableOptions,
): World {
  try {
    return worldOf(findings, sheets, options);
  } catch (error) {
    const { policy, reading } = options;
    if (!(error instanceof InputError) || !(policy ?? reading)) throw error;
    const tabled = reading && {
      ...reading,
      classes: reading.classes.filter(({ source }) => !source?.isFromAcl),
    };
    const world = new Problems().attempt(() =>
      worldOf(findings, sheets, { ...options, policy: undefined, reading: tabled }),
    );
    if (!world) throw error;
    return { ...world, isProvisional: true };
  }
}

/** Reads the evidence. Only if it names objects that no table lists are the tables read again, with those. */
export function readEvidence<R extends Grants | undefined>(
  findings: readonly Findings[],
  first: World,
  options: TableOptions,
  evidence: Evidence<R>,
): { world: World; read: R; notes: string[] } {
  const settled = (madeUp?: MadeUp): World => worldOf(findings, first.material.shelf.sheets, options, madeUp);
  const roles = findings.find((each) => each.roles)?.roles ?? {};
  let entries: readonly Entries[];
  try {
    entries = evidence.entries(first.register);
  } catch (error) {
    // What is wrong with the policy may be the cause.
    if (first.isProvisional) settled();
    throw error;
  }
  const named = entries.map((each) => withNamings(each, first.register, roles));
  const madeUp = makeUpObjects(named, first.register);
  const world = madeUp || first.isProvisional ? settled(madeUp) : first;
  const renamed =
    world === first
      ? named
      : entries.map((each) => withNamings(each, world.register, madeUp?.classOf ?? roles));
  const read = evidence.resolve(renamed, world);
  return { world, read, notes: [...(madeUp?.notes ?? []), ...(read?.notes ?? [])] };
}
