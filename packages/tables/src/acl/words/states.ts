import { wordsOf } from "../../names.js";
import { ALLOWS, DENIES, isCommonAction, LAPSED, LIVE, meansNoAccess } from "./cells.js";

const REFUSAL =
  /\b(deny|denied|forbid(den)?|disallow(ed)?|(not |un)(allowed|permitted|granted|authori[sz]ed))\b/;
/** Words that only carry a denial, as in `ACCESS_DENIED_ACE_TYPE`. */
const FILLER = /^(access|permissions?|rights?|is|was|explicit|ace|type|all)$/;
const ENDING =
  /^(revo[ck]|delet(ed|ion)|remov(ed|al)|terminat(ed|ion)|disabled|suspen[ds]|cancell?(ed|ation))/;

/** What is denied, if the text has a word of denial in it: `read` for `Deny Read` or `!read`, and "" for `Access Denied`. */
export function deniedIn(text: string): string | undefined {
  const spaced = wordsOf(text).join(" ");
  if (!REFUSAL.test(spaced) && !/^!\p{L}/u.test(text)) return undefined;
  return wordsOf(spaced.replace(REFUSAL, ""))
    .filter((word) => !FILLER.test(word))
    .join(" ");
}

/** How a grant came about, which changes nothing that it gives. */
export const ORIGIN = /^(direct|indirect|inherited|explicit|implicit)$/i;

const withoutFillers = (text: string): string =>
  wordsOf(text)
    .filter((word) => !FILLER.test(word))
    .join(" ");

/** Whether a text is a word for allowing and no more, as `AccessAllowed` and `GRANT_WITH_GRANT_OPTION` are. */
export function saysAllow(text: string): boolean {
  return ALLOWS.test(text) || ALLOWS.test(withoutFillers(text).replace(/ with (grant )?option$/, ""));
}

export function saysDeny(text: string): boolean {
  return DENIES.test(text) || deniedIn(text) === "";
}

/** Whether a note says that its row has ended, and no more. */
export function saysEnded(text: string): boolean {
  return LAPSED.test(withoutFillers(text)) && tellsOfEnd(text);
}

/** Whether a note has a word that may end or deny its row. */
export function mentionsEnd(text: string): boolean {
  const isEnding = (word: string): boolean => LAPSED.test(word) && !/^(requested|invited)$/.test(word);
  return deniedIn(text) !== undefined || tellsOfEnd(text) || wordsOf(text).some(isEnding);
}

/** Whether a text denies an action, and is no action itself, as `deny_request` is. */
export function deniesAction(text: string, isAction: (words: string) => boolean = () => false): boolean {
  const denied = deniedIn(text);
  return (
    denied !== undefined && (/^(\w{0,2}( |$))*$/.test(denied) || isCommonAction(denied) || isAction(denied))
  );
}

/** Whether a text among actions is a state, such as `pending`, `Read (expired)` or `No role`. `off` is an action only beside `on`. */
export function isState(text: string, isAction: (words: string) => boolean): boolean {
  const [, aside = text] = /(?:\(| - )(\p{L}+)\)?$/u.exec(text) ?? [];
  const isNegated = /^(no|not|without|keine?|geen|sans|sin) \p{L}/iu.test(text);
  return isNegated || LAPSED.test(aside) || (/^off$/i.test(text) && !isAction("on"));
}

/** Whether a heading ends in a state of its row, as `user_disabled` does. `view_deleted` is an action. */
export function namesState(heading: string): boolean {
  const words = wordsOf(heading);
  const last = words.at(-1) ?? "";
  const endsInState = LAPSED.test(last) || LIVE.test(last) || /^(locked|blocked|confirmed)$/.test(last);
  return endsInState && !isCommonAction(heading) && words[0] !== "can";
}

/** Whether what stands under a heading is the opposite of a grant, or a condition of one. */
export function withholds(heading: string): boolean {
  return heading !== "" && (meansNoAccess(heading) || deniesAction(heading) || namesState(heading));
}

/** Whether a column is filled when its row has ended, as `revoked_by` is. */
export function tellsOfEnd(heading: string): boolean {
  return wordsOf(heading).some((word) => ENDING.test(word));
}

/** Whether a table or field lists those who are not, or not yet, in a group. */
export function listsOutsiders(name: string): boolean {
  return wordsOf(name).some(
    (word) =>
      LAPSED.test(word) || DENIES.test(word) || /^(request|invit|ban$|bans$|former$|excluded$)/.test(word),
  );
}
