import type { Acl, Field } from "@orebac/model";

/** The most members that a list of kinds, such as statuses or regions, is taken to have. */
export const MOST_KINDS = 32;

/** What part each class plays in an ACL: whether its rows are things in their own right, or kinds of things. */
export class Schema {
  readonly #acl: Acl;
  readonly #referrers = new Map<string, Field[]>();
  readonly #hasResources = new Map<string, boolean>();
  #isResource: Uint8Array | undefined;

  constructor(acl: Acl) {
    this.#acl = acl;
    for (const name of acl.objects.classes.names)
      for (const field of this.columns(name).filter(
        ({ owner, isReference }) => isReference && owner === name,
      ))
        if (!this.#referrers.get(field.type)?.push(field)) this.#referrers.set(field.type, [field]);
  }

  size(className: string): number {
    const { start, end } = this.#acl.objects.range(className);
    return end - start;
  }

  /** The fields that are given, and not derived. */
  columns(className: string): Field[] {
    const { classes } = this.#acl.objects;
    return classes.fields(className).filter(({ relation, reverseOf }) => !relation && !reverseOf);
  }

  /** The given fields that lead to the class or to an ancestor. */
  referencesTo(className: string): Field[] {
    return this.#acl.objects.classes.lineage(className).flatMap((name) => this.#referrers.get(name) ?? []);
  }

  /** Bare values, on which nothing is granted. */
  isCategory(className: string): boolean {
    return this.columns(className).length === 0 && !this.hasResources(className);
  }

  /**
   * Rows that describe others, as roles and permissions do. A tenant is none, since resources and other rows belong to
   * it; nor is a table of a subject's or resource's own rows.
   */
  isLookup(className: string): boolean {
    const isParty = (name: string): boolean => this.hasSubjects(name) || this.hasResources(name);
    return ![className, ...this.#ownersOf(className)].some(isParty) && !this.#isTenant(className);
  }

  /** Whether its rows are the same on other data, so that many things of one kind are many observations. */
  isKind(className: string): boolean {
    if (this.isCategory(className)) return true;
    const isTenants = this.#ownersOf(className).some((name) => this.#isTenant(name));
    return this.size(className) <= MOST_KINDS && this.isLookup(className) && !isTenants;
  }

  hasSubjects(className: string): boolean {
    const { objects, firstGrant } = this.#acl;
    const { start, end } = objects.range(className);
    return firstGrant[end] > firstGrant[start];
  }

  hasResources(className: string): boolean {
    let has = this.#hasResources.get(className);
    if (has === undefined) {
      const { start, end } = this.#acl.objects.range(className);
      this.#isResource ??= markResources(this.#acl);
      has = this.#isResource.subarray(start, end).includes(1);
      this.#hasResources.set(className, has);
    }
    return has;
  }

  #isTenant(className: string): boolean {
    const referrers = new Set(this.referencesTo(className).map(({ owner }) => owner));
    return referrers.size > 1 && [...referrers].some((name) => this.hasResources(name));
  }

  /** The classes to one of whose rows each row of this one belongs. */
  #ownersOf(className: string): string[] {
    return this.columns(className)
      .filter(
        ({ type, isReference, multiplicity }) =>
          isReference && multiplicity === "one" && !this.isCategory(type),
      )
      .map(({ type }) => type);
  }
}

function markResources({ objects, resourceOf, size }: Acl): Uint8Array {
  const isResource = new Uint8Array(objects.all.length);
  for (let grant = 0; grant < size; grant++) isResource[resourceOf[grant]] = 1;
  return isResource;
}
