import { type Field, membersOf, type ObjectModel, type OralObject, quote } from "@orebac/model";
import { nameKey, stemOf } from "../../names.js";
import { isGroupWord, isUserWord, LAPSED, LIVE } from "../words/cells.js";
import { mayLimit, senseOf } from "../words/headings.js";
import { listsOutsiders, namesState } from "../words/states.js";

/** For a field that a link table gave, the headings of its two columns: the owner's, and the members'. */
export type LinkHeadings = (className: string, field: string) => readonly [string, string] | undefined;

type Direction = "toMembers" | "toGroups";

const OUTER = /^(parent|super|outer|container|belong|of)/;
const INNER = /^(child|children|member|sub(?!j|m)|nested|inner)/;

function directionOf(heading: string): Direction | undefined {
  const words = stemOf(heading);
  if (words.some((word) => OUTER.test(word)) || words.join("") === "memberof") return "toGroups";
  return words.some((word) => INNER.test(word)) ? "toMembers" : undefined;
}

const opposite = (direction?: Direction): Direction | undefined =>
  direction && (direction === "toGroups" ? "toMembers" : "toGroups");

/** Who belongs to which group, as far as the fields and join tables say so by their names. */
export class Groups {
  readonly #objects: ObjectModel;
  readonly #members = new Map<number, number[]>();
  readonly #groups = new Map<number, number[]>();
  /** The classes whose members the input lists. */
  readonly #listed = new Set<string>();
  /** Why the members of a class's groups cannot be told. */
  readonly #doubts = new Map<string, string>();

  constructor(objects: ObjectModel, linkHeadings: LinkHeadings) {
    this.#objects = objects;
    const { classes } = objects;
    for (const name of classes.names) {
      const references = classes.fields(name).filter((field) => field.isReference && field.owner === name);
      if (listsOutsiders(name) && !isGroupWord(name)) continue;
      // A row of `group_members` is a membership, though its class is called like a person.
      if (this.#readJoinTable(name, references) && nameKey(name).endsWith("member")) continue;
      for (const field of references)
        if (!listsOutsiders(field.name)) this.#readField(field, linkHeadings(name, field.name));
    }
  }

  isGroup(object: number): boolean {
    return this.#members.has(object) || isGroupWord(this.#objects.all[object].className);
  }

  hasMembers(object: number): boolean {
    return this.#members.has(object);
  }

  /** The object and all that are in it, at any depth. */
  within(object: number): number[] {
    return reach(object, this.#members);
  }

  /** The groups that the object is in, at any depth. */
  around(object: number): number[] {
    return reach(object, this.#groups).slice(1);
  }

  /** Why it is not known who is in this group, if it is not. */
  doubtAbout(group: number): string | undefined {
    const { classes, all } = this.#objects;
    for (const each of this.within(group).filter((object) => this.isGroup(object))) {
      const lineage = classes.lineage(all[each].className);
      const doubt = lineage.map((name) => this.#doubts.get(name)).find(Boolean);
      if (doubt) return doubt;
      if (!lineage.some((name) => this.#listed.has(name)))
        return `no table or field says who is in a ${lineage[0]}: add one with a group and a member on each row`;
    }
    return undefined;
  }

  #kinOf(className: string): string[] {
    const { classes } = this.#objects;
    return classes.names.filter((name) => classes.isA(name, className));
  }

  #mayBeGroup(className: string): boolean {
    return this.#kinOf(className).some(isGroupWord);
  }

  #mayBeUser(className: string): boolean {
    const { classes } = this.#objects;
    return [...this.#kinOf(className), ...classes.lineage(className)].some(isUserWord);
  }

  #readField(field: Field, link: readonly [string, string] | undefined): void {
    const { owner, type, name } = field;
    const direction = this.#directionOf(field, link);
    if (!direction) {
      if (link && isGroupWord(owner) && isGroupWord(type))
        this.#doubts.set(
          owner,
          `the table behind ${owner}.${name} does not say which group is in which: head its columns parent and child`,
        );
      return;
    }
    const [groupClass, memberClass] = direction === "toMembers" ? [owner, type] : [type, owner];
    if (!isGroupWord(memberClass)) this.#listed.add(groupClass);
    this.#forEach(owner, (object, number) => {
      if (object.unknown?.has(name)) this.#doubts.set(groupClass, unknownIn(object, name));
      for (const other of this.#targets(object, field))
        this.#join(...(direction === "toMembers" ? ([number, other] as const) : ([other, number] as const)));
    });
  }

  #directionOf(
    { owner, type, name, multiplicity }: Field,
    link: readonly [string, string] | undefined,
  ): Direction | undefined {
    const key = nameKey(name);
    const namesItsType = key === nameKey(type) || nameKey(type).endsWith(key) || key === "membership";
    if (
      this.#mayBeUser(owner) &&
      !isGroupWord(owner) &&
      (key === "memberof" || (this.#mayBeGroup(type) && (namesItsType || isGroupWord(name))))
    )
      return "toGroups";
    const mayHaveMembers = this.#mayBeGroup(owner) || (this.#mayBeUser(owner) && key === "member");
    if (!mayHaveMembers) return undefined;
    if (this.#mayBeUser(type) && !isGroupWord(type))
      return multiplicity === "many" && (namesItsType || isUserWord(name) || key === "assignment")
        ? "toMembers"
        : undefined;
    if (!this.#mayBeGroup(type)) return undefined;
    const stated = link ? (directionOf(link[1]) ?? opposite(directionOf(link[0]))) : directionOf(name);
    // A team's organization is a group around it.
    return stated ?? (owner !== type && multiplicity !== "many" && namesItsType ? "toGroups" : undefined);
  }

  /** Reads a class if it has a row for each membership, and says whether it has. Further fields may end one. */
  #readJoinTable(className: string, references: readonly Field[]): boolean {
    const single = references.filter(({ multiplicity }) => multiplicity !== "many");
    const isInner = (field: Field): boolean =>
      (this.#mayBeUser(field.type) && isUserWord(field.name)) ||
      (this.#mayBeGroup(field.type) && directionOf(field.name) === "toMembers");
    const members = single.filter(isInner);
    const outer = single.filter((field) => !isInner(field) && isGroupWord(field.type));
    const key = nameKey(className);
    const group =
      outer.find((field) => key.includes(nameKey(field.type))) ??
      outer.find((field) => !/role$/i.test(field.type));
    const isMembership =
      /member|assignment|nesting/.test(key) || members.some((field) => key.includes(nameKey(field.name)));
    if (!group || members.length === 0 || !isMembership) return false;
    this.#listed.add(group.type);
    this.#forEach(className, (row) => {
      const standing = standingOf(row);
      if (typeof standing === "string")
        this.#doubts.set(
          group.type,
          `${className}.${standing} may limit a membership: keep only the rows that hold, and remove it`,
        );
      const open = [...(row.unknown ?? [])].find(
        (name) =>
          mayLimit(name) ||
          senseOf(name) !== undefined ||
          [group, ...members].some((field) => field.name === name),
      );
      if (open !== undefined && standing !== false) this.#doubts.set(group.type, unknownIn(row, open));
      if (standing !== true) return;
      for (const outside of this.#targets(row, group))
        for (const inside of members.flatMap((field) => this.#targets(row, field)))
          this.#join(outside, inside);
    });
    return true;
  }

  #forEach(className: string, visit: (object: OralObject, number: number) => void): void {
    const { start, end } = this.#objects.range(className);
    for (let number = start; number < end; number++) visit(this.#objects.all[number], number);
  }

  #targets({ fields }: OralObject, { name, type }: Field): number[] {
    return membersOf(fields.get(name) ?? []).map((id) => this.#objects.numberOf(type, String(id)) as number);
  }

  #join(group: number, member: number): void {
    if (!this.#members.get(group)?.push(member)) this.#members.set(group, [member]);
    if (!this.#groups.get(member)?.push(group)) this.#groups.set(member, [group]);
  }
}

function unknownIn({ className, id }: OralObject, field: string): string {
  return `the ${field} of ${className} ${quote(id)} is unknown: fill it in`;
}

/** Whether a membership is in force, or else the field that leaves that in doubt. */
function standingOf({ fields }: OralObject): boolean | string {
  let standing: boolean | string = true;
  for (const [name, value] of fields) {
    const sense = senseOf(name);
    const isYes = typeof value === "boolean" ? value : !/^0$/.test(String(value));
    if (sense === "voids" ? isYes : sense === "keeps" && (!isYes || LAPSED.test(String(value)))) return false;
    const isSettled =
      sense === "voids" ||
      value === false ||
      (sense === "keeps" && (value === true || /^1$/.test(String(value)) || LIVE.test(String(value))));
    const mayWithhold = sense === undefined ? namesState(name) : sense === "denies" && isYes;
    const isAgainst = LIVE.test(stemOf(name).at(-1) ?? "") || /confirmed$/i.test(name) ? !isYes : isYes;
    if ((!isSettled && mayLimit(name)) || (mayWithhold && isAgainst) || isLapsedRole(name, value))
      standing = name;
  }
  return standing;
}

function isLapsedRole(field: string, value: unknown): boolean {
  return /(role|type|kind)$/i.test(field) && LAPSED.test(String(value));
}

function reach(start: number, edges: ReadonlyMap<number, readonly number[]>): number[] {
  const reached = new Set([start]);
  for (const each of reached) for (const next of edges.get(each) ?? []) reached.add(next);
  return [...reached];
}
