import { Problems, quote } from "@orebac/model";
import { extentOf, isComment, type Row, type Sheet } from "../../sheets/sheet.js";
import { ALLOW, DENY, type Entries, EntryList } from "../entries.js";
import { fitsPattern, isPattern } from "../naming/patterns.js";
import type { Register } from "../naming/register.js";
import { ALLOWS, DEFAULT_ACTION, DENIES, isGroupWord, listsCommonActions } from "../words/cells.js";

/** The column that says `p` or `g`, if these are Casbin's lines or its database table; else -1. */
export function casbinColumn(head: readonly Row[]): number {
  const rows = head.filter((row) => !isComment(row.cells));
  const headed =
    rows[0]?.cells.findIndex((cell, i, cells) => /^p_?type$/i.test(cell) && /^v0$/i.test(cells[i + 1])) ?? -1;
  if (headed >= 0) return headed;
  const kinds = rows.map(({ cells }) => cells[0]);
  return kinds.every((kind) => /^[pg]\d?$/.test(kind)) && kinds.some((kind) => kind.length === 1) ? 0 : -1;
}

/** Whom each role was given to, or what each group of resources holds. */
class Roles {
  readonly #members = new Map<string, string[]>();
  /** A role stays one in a domain where nobody has it. */
  readonly #names = new Set<string>();

  add(member: string, role: string, domain: string): void {
    const key = JSON.stringify([domain, role]);
    this.#names.add(role);
    if (!this.#members.get(key)?.push(member)) this.#members.set(key, [member]);
  }

  /** The names that stand behind this one, at any depth. A role is among them only if it `isObject` too. */
  holders(name: string, domain: string, isObject: (name: string) => boolean): string[] {
    const membersOf = (role: string): string[] =>
      [...new Set([domain, "*"])].flatMap((each) => this.#members.get(JSON.stringify([each, role])) ?? []);
    const reached = new Set([name]);
    for (const role of reached) for (const member of membersOf(role)) reached.add(member);
    return [...reached].filter((each) => !this.#names.has(each) || isObject(each));
  }
}

/** `p` lines grant, `g` lines give roles to users and `g2` lines put resources in groups. @throws InputError */
export function readCasbin(sheet: Sheet, column: number, register: Register): Entries {
  const { file } = sheet;
  const problems = new Problems();
  const policies: Row[] = [];
  const [roles, resourceGroups] = [new Roles(), new Roles()];
  const sizes = new Set<number>();
  const domains = new Set<string>();
  sheet.forEachRow((all, line) => {
    const [kind = "", ...rest] = all.slice(column).map((cell) => (cell === "NULL" ? "" : cell));
    const cells = rest.slice(0, extentOf(rest));
    if (extentOf(all) === 0 || isComment(all) || /^p_?type$/i.test(kind)) return;
    if (kind === "p") policies.push({ cells, line });
    else if (kind === "g2" && cells.length === 2) resourceGroups.add(cells[0], cells[1], "");
    else if (kind === "g" && (cells.length === 2 || cells.length === 3)) {
      roles.add(cells[0], cells[1], cells[2] ?? "");
      sizes.add(cells.length);
      domains.add(cells[2] ?? "");
    } else
      problems.add(
        `expected one of Casbin's p, g or g2 lines, not ${quote(kind)} with ${cells.length} values`,
        { file, line },
      );
  });
  if (sizes.size > 1) problems.add("some g lines have a domain and others have none", { file });
  const hasDomains = sizes.has(3);
  for (const { cells } of hasDomains ? policies : []) domains.add(cells[1] ?? "");
  const domainsFor = (domain: string): string[] =>
    isPattern(domain) ? [...domains].filter((each) => fitsPattern(each, domain.split("*"))) : [domain];

  const isObject = (name: string): boolean =>
    register.ids
      .find(name)
      .some((object) => register.isListed(object) && !isGroupWord(register.classOf(object)));
  const targetAt = hasDomains ? 2 : 1;
  const isReversed = ({ cells }: Row): boolean =>
    listsCommonActions(cells[targetAt] ?? "") &&
    !isObject(cells[targetAt]) &&
    /\d|\//.test(cells[targetAt + 1] ?? "");
  if (policies.length > 0 && policies.every(isReversed))
    problems.add(
      "the action seems to come before the resource: swap them, since the Casbin model is not read",
      { file, line: policies[0].line },
    );
  const list = new EntryList();
  for (const { cells, line } of policies) {
    const last = cells.at(-1) ?? "";
    const hasEffect = cells.length > 2 && (ALLOWS.test(last) || /^deny$/i.test(last));
    const values = hasEffect ? cells.slice(0, -1) : [...cells];
    const [domain = ""] = hasDomains ? values.splice(1, 1) : [];
    if (values.length < 2 || values.length > 3 || values.includes("")) {
      const expected = `a subject, ${hasDomains ? "a domain, " : ""}a resource, an action and perhaps allow or deny`;
      problems.add(`expected ${expected}; a line with more needs its Casbin model, which is not read`, {
        file,
        line,
      });
      continue;
    }
    const [name, target, action = DEFAULT_ACTION] = values;
    const effect = hasEffect && DENIES.test(last) ? DENY : ALLOW;
    // `(GET)|(POST)` and `^(GET|POST)$` are how Casbin's patterns list actions.
    const actions = action.replace(/^\^|\$$/g, "").replace(/(?<=^|\|)\(([^()]+)\)(?=$|\|)/g, "$1");
    for (const each of domainsFor(domain))
      for (const subject of roles.holders(name, each, isObject))
        for (const resource of resourceGroups.holders(target, "", isObject))
          list.add(subject, hasDomains ? `${each}/${resource}` : resource, actions, effect, line);
  }
  problems.throwIfAny();
  return list.finish(file, "Casbin's lines, with each role's grants given to its members");
}
