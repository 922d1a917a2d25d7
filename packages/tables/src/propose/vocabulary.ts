import { endsInId, nameKey, stemOf, wordsOf } from "../names.js";
import type { Column, Grid } from "./table.js";

const PERSON =
  /^(user|person|employee|staff|owner|author|creator|manager|supervisor|boss|assignee|reporter|approver|reviewer|lead|leader|head|member|submitter|requester|requestor|sender|recipient|receiver|actor|admin|editor|viewer|reader|uploader|inviter|invitee|grantee|grantor|follower|followee|followed|friend|blocker|blocked|collaborator|contributor|maintainer|moderator|watcher|subscriber|participant|attendee|organi[sz]er|host|guest|agent|teacher|instructor|student|guardian|doctor|physician|nurse|buyer|seller|delegate|mentor|by|to|with)$/;
const QUANTITY =
  /^(amount|total|sum|count|num|max|min|limit|level|price|cost|fee|budget|balance|salary|cent|quantity|qty|size|length|weight|age|year|month|day|hour|minute|second|duration|score|rating|rank|priority|position|order|version|seat|point|percent|rate|threshold|quota|capacity|depth|clearance|attempt|floor)$/;
const KIND =
  /^(role|status|state|kind|type|visibility|category|tier|plan|stage|mode|access|permission|gender)$/;
const FLAG =
  /^(\p{L}{2,}(?<!e)ed|\p{L}+[ai]ble|(in)?active|admin|superuser|staff|public|private|hidden|draft|default|internal|external|confidential|secret|sensitive|primary|open|paid|system|readonly|only|flag|bot|guest)$/u;

export const lastWordOf = (name: string): string => nameKey(stemOf(name).at(-1) ?? "");

/** `owner_id`, `created_by`. */
export function namesPerson(heading: string): boolean {
  return PERSON.test(lastWordOf(heading));
}

/** `parent_id`, `reply_to_id`: a row that is usually of the same table. */
export function namesRelative(heading: string): boolean {
  if (namesPerson(heading) && lastWordOf(heading) !== "to") return false;
  return /\b(parent|child|ancestor|descendant|root|previous|next|original|reply|forked|duplicate|merged)\b/.test(
    stemOf(heading).join(" "),
  );
}

/** `amount`, `approval_limit`, `max_users`. */
export function namesQuantity(heading: string): boolean {
  const words = wordsOf(heading).map(nameKey);
  if (endsInId(heading) || (namesPerson(heading) && words.length === 1)) return false;
  return QUANTITY.test(words.at(-1) ?? "") || /^(max|min|num|total)$/.test(words[0] ?? "");
}

/** `status` and `role`, which applications often store as numbers. */
export function namesKind(heading: string): boolean {
  return KIND.test(lastWordOf(heading));
}

/** `archived`, `admin`, `allow_comments`. */
export function namesFlag(heading: string): boolean {
  const words = wordsOf(heading);
  if (endsInId(heading)) return false;
  return /^(is|has|can|may|allows?|requires?)$/.test(words[0] ?? "") || FLAG.test(words.at(-1) ?? "");
}

/** How surely a table lists people, from 0 for not at all. */
export function personhoodOf({ name, columns }: Grid): number {
  const word = lastWordOf(name);
  const isLogin = ({ heading }: Column): boolean =>
    /^(e?mail(address)?|username|login|(first|last)name)$/.test(wordsOf(heading).join(""));
  const mayBePeople =
    PERSON.test(word) || /^(account|profile|customer|principal|identity|worker)$/.test(word);
  const byName = word === "user" ? 4 : /^(person|employee|staff)$/.test(word) ? 3 : Number(mayBePeople);
  return byName + (columns.some(isLogin) ? 2 : 0);
}

/** `muter` and `muted` in the table `mutes` are those who do it and to whom it is done. */
export function isFormOf(word: string, verb: string): boolean {
  const root = verb.replace(/e$/, "");
  return word.startsWith(root) && /^.?(e[rde]|or|ing)$/.test(word.slice(root.length));
}

/** `userid` and `uid` as `user_id` and `u_id`. A word such as `paid` comes apart too, but then names no table. */
export function withIdApart(heading: string): string {
  return /^(uuid|guid)$/i.test(heading)
    ? heading
    : heading.replace(/(\p{Ll})(id)$|(\p{Lu})(ID)$/u, "$1$3_id");
}

/** `type`, `PrincipalType`: a column that may tell what kind of thing a row is. */
export function namesRowKind(heading: string): boolean {
  return !endsInId(heading) && /^(type|kind|class|discriminator)$/.test(lastWordOf(heading));
}
