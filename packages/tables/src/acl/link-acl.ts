import {
  type ClassDeclaration,
  type Fragment,
  type GrantTable,
  isName,
  type Language,
  type ObjectDraft,
} from "@orebac/model";
import { nameKey } from "../names.js";
import type { SheetAcl } from "./read-acl.js";

/** What the other inputs tell of the names in an ACL. */
export interface Naming {
  readonly classes: readonly string[];
  /** The classes that an ambiguous subject, and an ambiguous resource, most likely has. */
  readonly likely: readonly [readonly string[], readonly string[]];
  /** The object that a text other than an id, such as an e-mail address, stands for. */
  aliasOf?(name: string): string | undefined;
}

/** The grants with their names as the object model knows them. */
export function linkAcl({ grants, headings }: SheetAcl, { classes, likely, aliasOf }: Naming): GrantTable {
  const [subjectTypes, resourceTypes] = headings.map((heading, side) => [
    // An ACL says "object" or "resource" of anything, whatever the classes are called.
    classes.filter(
      (name) =>
        heading &&
        !/^(subject|object|resource)$/.test(nameKey(heading)) &&
        nameKey(name) === nameKey(heading),
    ),
    likely[side],
  ]);
  const rename = (names: readonly string[]): readonly string[] =>
    aliasOf ? names.map((name) => aliasOf(name) ?? name) : names;
  return {
    ...grants,
    subjects: rename(grants.subjects),
    resources: rename(grants.resources),
    subjectTypes,
    resourceTypes,
  };
}

/** Objects for ACLs that come with none: a `User` or a `Resource` for each name, unless it has the form `Class:id`. */
export function objectsNamedIn(tables: readonly GrantTable[], language: Language): Fragment {
  const idsByClass = new Map<string, Set<string>>();
  for (const [className, side] of [
    ["User", "subjects"],
    ["Resource", "resources"],
  ] as const) {
    for (const name of new Set(tables.flatMap((table) => table[side]))) {
      const [, prefix = "", rest] = /^(\p{Lu}[^:]+):([^/\\].*)$/su.exec(name) ?? [];
      const [type, id] = isName(prefix) && !language.datatype(prefix) ? [prefix, rest] : [className, name];
      if (!idsByClass.get(type)?.add(id)) idsByClass.set(type, new Set([id]));
    }
  }
  return {
    classes: [...idsByClass.keys()].map((name): ClassDeclaration => ({ name, fields: [] })),
    objects: [...idsByClass].flatMap(([className, ids]) =>
      [...ids].map((id): ObjectDraft => ({ className, id, fields: [] })),
    ),
  };
}
