import type { Meaning } from "@orebac/model";
import { SIDES } from "../../acl/entries.js";
import { actionLists, isLiteral } from "../../acl/naming/lists.js";
import { isPattern } from "../../acl/naming/patterns.js";
import { type Body, columnName } from "../../acl/shapes/body.js";
import { namesRight } from "../../acl/words/actions.js";
import { DENIES, isCommonAction, markOf, meansEveryone, meansNoAccess } from "../../acl/words/cells.js";
import { CERTAIN, namesRole, POSSIBLE } from "../../acl/words/headings.js";
import { deniesAction, isState } from "../../acl/words/states.js";
import { findColumn, referenceTo } from "../../apply/grants/columns.js";
import { wordsOf } from "../../names.js";
import { addEffect } from "./further-columns.js";
import { completed, mainColumns, openIn, type Proposal, type Setting, sampled } from "./proposal.js";

/** Settles the values among the actions that may be none, such as `deny` or `pending`, or asks what they mean. */
export function settleActionWords(body: Body, proposal: Proposal, setting: Setting): void {
  const { reading } = proposal;
  const [[part, ...qualified] = [], ...others] = reading.action ?? [];
  if (!part || !("column" in part) || qualified.length + others.length > 0) return;
  const column = findColumn(body.headings, part.column);
  const stated = reading.effects?.find((each) => findColumn(body.headings, each.column) === column);
  const isCut = (part.word ?? part.after ?? part.before) !== undefined;
  if (isCut && stated) return;
  if (reading.isVerbatim && !stated) return;

  const { values } = body.columns[column];
  const lists = new Map(actionLists(values).map((list, code) => [values[code], list]));
  const known = new Set([...lists.values()].flat().map((action) => wordsOf(action).join(" ")));
  const isAction = (words: string): boolean => known.has(words);
  const mayWithhold = (word: string): boolean =>
    // Blocking someone, or revoking a key, is an action.
    (DENIES.test(word) ? !/^(block|revoke)$/i.test(word) : deniesAction(word, isAction)) ||
    isState(word, isAction);
  const inPolicy = new Set(setting.policy?.rules?.flatMap(({ actions }) => actions));
  const pairs = new Pairs(body, proposal, column);
  const hasCounterpart = ["approve", "accept", "allow"].some(isAction);
  /** A state stands in the place of an action, and a denial is not the lot of all who may approve. */
  const standsBeside = (cell: string, word: string): boolean =>
    (isState(word, isAction) || (/^deny$/i.test(word) && hasCounterpart)) &&
    ((lists.get(cell) ?? []).length > 1 ||
      pairs.allHave(cell, (other) =>
        /^deny$/i.test(word) ? /^(approve|accept|allow)$/i.test(other) : true,
      ));
  const isNovel = (cell: string): boolean =>
    (lists.get(cell) ?? []).length === 1 && !namesRight(cell) && !isCommonAction(cell) && !markOf(cell);
  const mayBeStates =
    !setting.stated.action && values.some(isNovel) && couldBeStates(body, column, pairs, setting);
  const mayBeSaved = values.some(meansNoAccess) && isSavedAcl(body) && !setting.policy?.rules?.length;

  const meaningOf = (cell: string): Meaning | undefined => {
    const list = lists.get(cell) ?? [];
    if (isLiteral(cell) || (list.length > 0 && list.every((word) => inPolicy.has(word)))) return "permit";
    if (list.some(meansNoAccess) || cell === "")
      return list.every(meansNoAccess) && !mayBeSaved ? "ignore" : undefined;
    if (list.some((word) => mayWithhold(word) && !standsBeside(cell, word))) return undefined;
    return mayBeStates && isNovel(cell) ? undefined : "permit";
  };
  const isOdd = (cell: string): boolean =>
    !isLiteral(cell) &&
    (lists.get(cell) ?? []).some(
      (word) => mayWithhold(word) || (meansNoAccess(word) && (inPolicy.has(word) || mayBeSaved)),
    );
  if (!stated && !mayBeStates && !values.some(isOdd)) return;

  const meanings = completed(stated?.meanings ?? [], values, meaningOf);
  const open = openIn(meanings);
  // In `Deny Read`, the action is what follows.
  const [prefix] = open.flatMap((cell) => /^(deny[ _:-]+|!)(?=\S)/i.exec(cell)?.[0] ?? []);
  if (prefix && !setting.stated.action)
    proposal.reading = { ...reading, action: [[{ column: referenceTo(body, column), after: prefix }]] };
  const fault =
    `${sampled(open)} under ${columnName(body, column)} may be an action, or else a denial or a state: ` +
    `for each "?", write permit if it is an action, deny if it takes access away, or ignore` +
    (mayBeStates ? `. If the column holds no actions at all, also write: action: always access` : "");
  addEffect(body, proposal, column, meanings, fault);
  const isGuessed = (cell: string): boolean =>
    !stated && isOdd(cell) && !inPolicy.has(cell) && meaningOf(cell) === "permit";
  const guessed = values.filter(isGuessed);
  if (guessed.length > 0)
    proposal.warnings.push({
      message: `${sampled(guessed)} is read as an action, since whoever has it has another too; if it is a denial or a state, say so in a reading`,
      at: body.at,
    });
}

/**
 * Where each subject and resource have one row, its value may as well be a state. That is likely under a heading that
 * says nothing, and where all of them have a row though no value says that there is no access.
 */
function couldBeStates(body: Body, column: number, pairs: Pairs, { register }: Setting): boolean {
  const [heading, { values }] = [body.headings[column], body.columns[column]];
  if (values.length < 2 || values.length > MOST_STATES || register.labelsFor(heading, values)) return false;
  const isUnheaded = body.hasHeader && !namesRole(heading, "action", POSSIBLE);
  const mayAskYesOrNo = /^access$/i.test(heading) && values.length === 2;
  const isFull = !namesRole(heading, "action", CERTAIN) && pairs.fillGrid() && !values.some(meansNoAccess);
  return (isUnheaded || mayAskYesOrNo || isFull) && pairs.areMostlySingle();
}

const MOST_STATES = 12;

/** The values that each subject and resource have in one column. */
class Pairs {
  readonly #body: Body;
  readonly #column: number;
  readonly #sides: readonly number[];
  #held: Map<string, string[]> | undefined;

  constructor(body: Body, { reading }: Proposal, column: number) {
    this.#body = body;
    this.#column = column;
    this.#sides = SIDES.flatMap((side) => mainColumns(body, reading[side]));
  }

  /** Whether each pair that has this value has another that `fits`. */
  allHave(value: string, fits: (other: string) => boolean): boolean {
    return this.#lists().every(
      (list) => !list.includes(value) || list.some((other) => other !== value && fits(other)),
    );
  }

  areMostlySingle(): boolean {
    const lists = this.#lists();
    return 4 * lists.filter((list) => new Set(list).size > 1).length < lists.length;
  }

  fillGrid(): boolean {
    const counts = this.#sides.map((side) => this.#body.columns[side].values.length);
    return (
      counts.length === 2 && Math.min(...counts) > 1 && counts[0] * counts[1] === this.#body.lines.length
    );
  }

  #lists(): string[][] {
    if (!this.#held) {
      const { columns, lines } = this.#body;
      this.#held = new Map();
      for (let row = 0; row < lines.length; row++) {
        const key = this.#sides.map((side) => columns[side].codeAt(row)).join();
        const value = columns[this.#column].at(row);
        if (!this.#held.get(key)?.push(value)) this.#held.set(key, [value]);
      }
    }
    return [...this.#held.values()];
  }
}

/** Whether the file is as `orebac acl` writes one: under its header, and in its order. */
function isSavedAcl({ headings, columns }: Body): boolean {
  if (headings.join() !== "subject,resource,action") return false;
  const { values, codes } = columns[0];
  const isGrouped = codes.every((code, row) => row === 0 || code >= codes[row - 1]);
  return isGrouped && values.every((name, i) => i === 0 || values[i - 1] < name);
}

/**
 * Whether `everyone` or `*` is a name like any other. It is in a file that Orebac wrote, and beside a policy of format
 * 1, which knew no wildcards, if an object is called so.
 */
export function isVerbatim(body: Body, { reading }: Proposal, { register, policy }: Setting): boolean {
  const valuesOf = (role: "subject" | "resource" | "action"): string[] =>
    mainColumns(body, reading[role]).flatMap((column) => body.columns[column].values);
  const rules = policy?.preamble?.expectations?.length ? [] : (policy?.rules ?? []);
  const hasStar = valuesOf("action").includes("*") && rules.some(({ actions }) => actions.includes("*"));
  const wildcards = [...valuesOf("subject").filter(meansEveryone), ...valuesOf("resource").filter(isPattern)];
  if (wildcards.length === 0) return hasStar && valuesOf("action").length > 1;

  const conditions = rules.flatMap((rule) => [...rule.subjectCondition, ...rule.resourceCondition]);
  const constants = conditions.flatMap(({ value }) => [value].flat());
  const hasObjects = register.objects.all.length > 0;
  const isObject = (name: string): boolean => register.ids.find(name).length > 0;
  if (rules.length > 0 && wildcards.every((name) => (hasObjects ? isObject(name) : constants.includes(name))))
    return true;
  return hasObjects && wildcards.every(isObject) && isSavedAcl(body);
}
