import { nameKey, stemOf } from "../../names.js";

/** The action of an input that names none. */
export const DEFAULT_ACTION = "access";

export const ALLOWS =
  /^(allow(ed)?|permit(ted)?|grant(ed)?|zulassen|erlaub(t|en)|toestaan|toegestaan|consenti|autoris[eé]r?|permitir)$/i;
export const DENIES =
  /^(deny|denied|forbid(den)?|revoked?|block(ed)?|disallow(ed)?|verweiger[nt]|refus(é|er)|denega(r|do)|weigeren|geweigerd|negar?)$/i;
export const YES = /^(true|yes|y|t|1|1\.0|x|on|[✓✔☑✅√●•]\uFE0F?|ja?|oui|s[iíì]|sim|wahr|vrai)$/iu;
export const NO = /^(false|no|n|f|0|0\.0|off|[✗✘☐❌]|nein|nee|nej|non|não|falsch|faux)$/iu;
/** How exports write that there is nothing to say. */
export const NOTHING =
  /^(|none|null|nil|nan|\\N|#?n\/a|na|[-–—]+|\(none\)|no[ _-]?(access|permissions?|rights?)|not set|(keine?|aucune?|ningun[oa]|sin|nenhum|geen|nessuno?)( (zugriff|rechte|berechtigung|accès|droit|acceso|acesso|toegang|accesso))?)$/i;

/** The states of a row that counts, and of one that does not. */
export const LIVE =
  /^(active|enabled|approved|accepted|current|valid|provisioned|aktiv|actief|acti(f|vo)|at(t)?ivo)$/i;
export const LAPSED =
  /^(inactive|disabled|revoked|expired|deleted|removed|pending|invited|requested|rejected|suspended|cancell?ed|terminated|banned|deprovisioned|deactivated|gesperrt|inaktiv|inactief|inacti(f|vo)|inat(t)?ivo)$/i;

/** Actions that include every other. */
export const ALL_ACTIONS = /^(\*|\.\*|all|any|all[ _]privileges|full|(full[ _]?)?control|full[ _]?access)$/i;

/** What a cell of a matrix says, if it is a mere mark. */
export function markOf(cell: string): "yes" | "no" | "deny" | undefined {
  if (YES.test(cell) || ALLOWS.test(cell)) return "yes";
  if (NO.test(cell) || NOTHING.test(cell)) return "no";
  return DENIES.test(cell) ? "deny" : undefined;
}

/** Whether a cell among actions stands for none. A single letter may well be an action. */
export function meansNoAccess(cell: string): boolean {
  return NOTHING.test(cell) || (NO.test(cell) && !/^(n|f|off)$/i.test(cell));
}

const COMMON_ACTIONS =
  "read|write|view|edit|select|insert|update|delete|create|execute|modify|list|get|post|manage|approve|comment|full";
const STARTS_WITH_ACTION = new RegExp(`^\\W*(${COMMON_ACTIONS})`, "i");
const ONLY_ACTIONS = new RegExp(`^(${COMMON_ACTIONS})(\\W+(${COMMON_ACTIONS}))*$`, "i");

export function isCommonAction(cell: string): boolean {
  return STARTS_WITH_ACTION.test(cell);
}

/** Whether a cell lists common actions and nothing else. `post7` starts as one, but may be an id. */
export function listsCommonActions(cell: string): boolean {
  return ONLY_ACTIONS.test(cell);
}

/** `Everyone`, `*` and the like, also behind a prefix such as `NT AUTHORITY\`. `sales:all` is only all of sales. */
export function meansEveryone(name: string): boolean {
  return /^(builtin\\users|([^\\:]*\\|([^\\:]*(user|person|employee|account|member|principal|identity|group|team|role)s?|special|system|builtin):)?(\*|every(one|body)|anyone|all|public|(all|all[ _]?authenticated|authenticated|domain)[ _-]?users))$/i.test(
    name,
  );
}

export function isTotal(name: string): boolean {
  return /^((grand |sub)?totals?|sum|summe|gesamt):?$/i.test(name);
}

const lastWord = (name: string): string => nameKey(stemOf(name).at(-1) ?? "");

/** Whether a class, heading or type has the name of people. */
export function isUserWord(name: string): boolean {
  return /^(user|person|employee|staff|account|member|principal|identity|login|subject)$/.test(
    lastWord(name),
  );
}

export function isGroupWord(name: string): boolean {
  return /(group|team|role)$|^(department|dept|organi[sz]ation|org|unit|division)$/.test(lastWord(name));
}
