import { counted, type Diagnostic, Problems, quote } from "@orebac/model";
import { lookalikesIn } from "../../lookalikes.js";
import { wordsOf } from "../../names.js";
import { ALLOW, DENY, type Effect, type Entries, placeOf, VOID } from "../entries.js";
import { actionLists, isLiteral } from "../naming/lists.js";
import { DEFAULT_ACTION, DENIES, meansNoAccess } from "../words/cells.js";
import { deniesAction } from "../words/states.js";

/** What one value of the action column says. */
export interface ActionCell {
  readonly actions: readonly string[];
  /** It is `*`, and so stands for every action. */
  readonly isEvery: boolean;
}

export interface Actions {
  /** By the codes of the action column. */
  readonly cells: readonly ActionCell[];
  /** Each row's, once the words that mean no access or a denial are heeded. */
  readonly effects: Uint8Array;
  readonly leftOut: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** A denial that stands among a log's actions would be permitted as one. */
function refuseLookalikeActions(entries: Entries, lists: readonly (readonly string[])[]): void {
  const { action: cells, effects } = entries;
  const known = new Set(lists.flat().map((action) => wordsOf(action).join(" ")));
  const isAction = (words: string): boolean => known.has(words);
  const isMisplaced = (action: string): boolean => !DENIES.test(action) && deniesAction(action, isAction);
  const problems = new Problems();
  lists.forEach((list, code) => {
    const action = isLiteral(cells.values[code]) ? undefined : list.find(isMisplaced);
    if (action === undefined) return;
    const row = cells.codes.findIndex((each, i) => each === code && effects[i] === ALLOW);
    if (row >= 0)
      problems.add(
        `${quote(action)} seems to be a denial or a state, and would be granted as an action: ` +
          `move it to a column "effect" or "status", or write ${JSON.stringify([action])} if it is an action`,
        placeOf(entries, row),
      );
  });
  problems.throwIfAny();
}

/** @throws InputError for a cell that mixes actions with a denial. */
export function actionsOf(entries: Entries): Actions {
  const { values, codes } = entries.action;
  const problems = new Problems();
  const lists = actionLists(values);
  if (entries.isLog) refuseLookalikeActions(entries, lists);
  const meanings = lists.map((list, code): ActionCell & { effect: Effect } => {
    if (isLiteral(values[code]) || entries.used?.isVerbatim)
      return { actions: list, isEvery: false, effect: ALLOW };
    const meant = entries.plainActions?.has(values[code])
      ? list
      : list.filter((action) => !meansNoAccess(action));
    // Blocking someone, or revoking a key, may well be an action.
    const denies =
      entries.isLog && meant.some((action) => DENIES.test(action) && /^(den|forb|disa)|ed$/i.test(action));
    if (denies && meant.length > 1)
      problems.add(
        `${quote(values[code])} mixes actions and a denial: give the denial a column of its own`,
        placeOf(entries, codes.indexOf(code)),
      );
    const isWildcard = (action: string): boolean => /^\.?\*$/.test(action);
    const named = meant
      .filter((action) => !isWildcard(action))
      .map((action) => (/^(yes|true)$/i.test(action) ? DEFAULT_ACTION : action));
    if (denies) return { actions: [], isEvery: true, effect: DENY };
    return { actions: named, isEvery: meant.some(isWildcard), effect: meant.length > 0 ? ALLOW : VOID };
  });
  problems.throwIfAny();

  const effects = new Uint8Array(entries.effects);
  let empty = 0;
  const allAllow = meanings.every(({ effect }) => effect === ALLOW);
  for (let row = 0; row < codes.length && !allAllow; row++) {
    const { effect } = meanings[codes[row]];
    if (effect === ALLOW || effects[row] === VOID) continue;
    // A denial of no action in particular is one of all.
    if (effect === VOID && effects[row] === DENY) continue;
    effects[row] = effect;
    if (effect === VOID) empty++;
  }
  const emptyWords = values.filter((_, code) => meanings[code].effect === VOID).slice(0, 3);
  return {
    cells: meanings.map(({ actions, isEvery, effect }) => ({ actions, isEvery: isEvery || effect === VOID })),
    effects,
    leftOut:
      empty > 0 ? [`${counted(empty, "row")} with no access (${emptyWords.map(quote).join(", ")})`] : [],
    warnings: lookalikesIn(new Set(meanings.flatMap(({ actions }) => actions)), "the actions", {
      file: entries.file,
    }),
  };
}
