import type { Diagnostic, GrantsReading, NameSource, PolicyDraft, ValueMeaning } from "@orebac/model";
import { quote } from "@orebac/model";
import type { Register } from "../../acl/naming/register.js";
import type { Body } from "../../acl/shapes/body.js";
import { findColumn, referenceTo } from "../../apply/grants/columns.js";
import { finderOf } from "../../apply/grants/values.js";

/** What is known beside an ACL's rows. */
export interface Setting {
  readonly register: Register;
  readonly stated: GrantsReading;
  /** The policy that the ACL is read for. */
  readonly policy?: PolicyDraft;
  /** The flag named these roles. It means that there is no other. */
  readonly flagged: readonly string[];
  /** There are other ACLs, so that this one may hold only denials. */
  readonly isJoined: boolean;
}

/** A reading as it grows. With any doubt it is only a draft. */
export interface Proposal {
  reading: GrantsReading;
  readonly doubts: Diagnostic[];
  readonly warnings: Diagnostic[];
}

/** Whole columns as the parts of one name. */
export function sourceOf(body: Body, columns: readonly number[]): NameSource {
  return columns.length > 0 ? [columns.map((column) => ({ column: referenceTo(body, column) }))] : [];
}

/** The columns that give the names proper, one for each alternative. */
export function mainColumns({ headings }: Body, source: NameSource = []): number[] {
  const lasts = source.flatMap((parts) => parts.at(-1) ?? []);
  return lasts.flatMap((part) => ("column" in part ? findColumn(headings, part.column) : []));
}

/** The stated meanings, and a proposed or an open one for each value that they do not cover. */
export function completed<M>(
  stated: readonly ValueMeaning<M>[],
  values: readonly string[],
  propose: (value: string) => M | undefined,
): ValueMeaning<M>[] {
  const find = finderOf(stated);
  const added = values.filter((value) => !find(value)).map((value) => ({ value, meaning: propose(value) }));
  const open = added.filter(({ meaning }) => meaning === undefined);
  const unlisted = new Set(open.slice(MOST_OPEN));
  const rest = unlisted.size > 0 ? [{ value: "*", isPattern: true }] : [];
  return [...stated, ...added.filter((each) => !unlisted.has(each)), ...rest];
}

/** A draft asks for no more meanings of one column than this. */
const MOST_OPEN = 30;

export function openIn(meanings: readonly ValueMeaning<unknown>[]): string[] {
  return meanings.filter(({ meaning, isPattern }) => !meaning && !isPattern).map(({ value }) => value);
}

export function sampled(values: readonly string[]): string {
  return `${values.slice(0, 4).map(quote).join(", ")}${values.length > 4 ? " …" : ""}`;
}
