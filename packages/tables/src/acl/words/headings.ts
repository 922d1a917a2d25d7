import { stemOf, wordsOf } from "../../names.js";

export const ROLES = ["subject", "resource", "action"] as const;
export type Role = (typeof ROLES)[number];

/** What may follow the word that says what a column holds, as in `user_name` and `object_pk`. */
const NAMING =
  "s?(name|pk|key|ref|reference|identifier|guid|uuid|login|e?mail|emailaddress|path|url|code)?s?";
const named = (words: string): RegExp => new RegExp(`^(${words})${NAMING}$`);

/** The headings of each role: those that say nothing else, those that usually mean it, and those that may. */
const HEADINGS: Record<Role, readonly [RegExp, RegExp, RegExp]> = {
  subject: [
    /^(subject|user|principal|grantee|who|login|account)(name)?s?$/,
    named(
      "subject|user|principal|grantee|login|account|identityreference|trustee|member|employee|person|samaccount|" +
        "userprincipal|upn|uid|sub|userorgroup|usergroup|sharedwith|grantedto|assignee|actor|benutzer|gebruiker|utilisateur|usuario",
    ),
    named("identity|group|team|role|e?mail|emailaddress"),
  ],
  resource: [
    /^(resource|object|target)(name)?s?$/,
    named(
      "resource|object|target|obj|what|path|fullpath|folder|directory|file|document|doc|table|item|url|mailbox|asset|" +
        "record|entity|application|app|system|repo|repository|securable|objekt|ressource|objet|recurso|objeto",
    ),
    named("identity|parent|project|site|share|scope|database|fullname"),
  ],
  action: [
    /^(action|permission|operation|privilege|right)(name)?s?$/,
    /(action|permission|operation|privilege|right|entitlement|accesslevel|^(access|level|act|op|perm|verb|method|recht|rechte|rechten|berechtigung|droit|permiso))s?(name|type|level|code|codename)?s?$/,
    /^(app)?(role|relation)s?(name)?$/,
  ],
};
export const CERTAIN = 0;
export const USUAL = 1;
export const POSSIBLE = 2;

const joined = (heading: string): string => stemOf(heading).join("");
export const spaced = (heading: string): string => wordsOf(heading).join(" ");

/** Whether a heading names the role, at least as surely as `sureness`. */
export function namesRole(heading: string, role: Role, sureness: number): boolean {
  const stem = joined(heading);
  return HEADINGS[role].some((pattern, level) => level <= sureness && pattern.test(stem));
}

/** How many of subject, resource and action the headings name, each in a column of its own. */
export function countRoles(headings: readonly string[], sureness: number): number {
  const roleOf = (heading: string): Role[] =>
    ROLES.filter((role) => namesRole(heading, role, sureness)).slice(0, 1);
  return new Set(headings.flatMap(roleOf)).size;
}

/** What a "yes" under a heading does to its row: `allows` and `denies` decide, `keeps` and `voids` say if it counts. */
export type Sense = "allows" | "denies" | "keeps" | "voids";

const SENSES: Record<Sense, RegExp> = {
  allows:
    /^(effect|decision|allowdeny|allowordeny|(has|can)access|(is)?(allow|allowed|permit|permitted|grant|granted))$/,
  denies: /^(is)?(deny|denied|forbidden|blocked)$/,
  keeps: /^(is)?(active|enabled|valid|current|approved|status|state|aktiv|actif|activo)(flag)?$/,
  voids:
    /^(is|has)?(deleted|revoked|removed|disabled|inactive|expired|suspended|archived|cancell?ed|inheritonly|gesperrt|gelöscht)(flag|at|on|date|datetime)?$/,
};

export function senseOf(heading: string): Sense | undefined {
  const stem = joined(heading);
  return (Object.keys(SENSES) as Sense[]).find((sense) => SENSES[sense].test(stem));
}

/** Whether a column may end or condition what its row says, in a way that its heading does not settle. */
export function mayLimit(heading: string): boolean {
  return /\b(expir\w*|until|valid|ends?|starts?|from|left|conditions?|when|if|filter|status|state|pending|flag)\b/.test(
    spaced(heading),
  );
}

/** Whether a column tells how a row came about, which changes nothing that it grants. */
export function isRemark(heading: string): boolean {
  return [
    /^(|id|row|row (id|no|number|num)|index|no|nr|line|unnamed \d+|total|count)$/,
    /\b(comments?|notes?|remarks?|reason|cause|description|justification|source|ticket|by|grantor|grantable)\b/,
    /\b(inherit\w*|propagation|with (hierarchy|grant option)|modstamp)\b/,
    /^(date |last )?(granted|created|updated|modified|added|exported|assigned|reviewed|inserted)( (at|on|date|time|date time))?$/,
    /^(date|timestamp)$/,
  ].some((pattern) => pattern.test(spaced(heading)));
}

/** Whether a column holds what people wrote about a row. */
export function isNote(heading: string): boolean {
  return /\b(comments?|notes?|remarks?)\b/.test(spaced(heading));
}

/** Whether a column says who made a row, or how it is passed on, so that even a few values in it are no state. */
export function tellsOrigin(heading: string): boolean {
  return /\b(by|grantor|grantable|inherit\w*|propagation|with (hierarchy|grant option))\b/.test(
    spaced(heading),
  );
}

/** Whether a column says where a resource lies, so that it may be part of its name. */
export function isPlace(heading: string): boolean {
  return /(schema|catalog|database|db|site|server|host|instance|tenant|namespace|bucket|library|list|workspace|project|share|drive|environment|system|application|app|folder|path)(name|url|title)?$/.test(
    joined(heading),
  );
}

/** Whether a column is the kind that repeats some fact about a subject or resource. */
export function isAttribute(heading: string): boolean {
  return /(name|mail|title|department|dept|division|office|location|manager|owner|size|domain|sid|url|label)$/.test(
    joined(heading),
  );
}

/** Whether such a column is about a person. */
export function isPersonal(heading: string): boolean {
  return (
    namesRole(wordsOf(heading)[0] ?? "", "subject", USUAL) ||
    /^((first|last|full|given|family|display|sur)?name|e?mail(address)?|(job)?title|department|dept|division|office|manager|domain|sid)$/.test(
      joined(heading),
    )
  );
}

/** Whether a column tells apart people of one name. */
export function identifiesPerson(heading: string): boolean {
  return /^(user)?(e?mail(address)?|domain|sid)$/.test(joined(heading));
}

/** Whether a column confines a grant to a part of its resource. */
export function namesPart(heading: string): boolean {
  return /^(column|field)s?(name)?s?$/.test(joined(heading));
}

/** The side whose class a column such as `principal_type` gives, or "either" if its heading does not say. */
export function typedSide(heading: string): "subject" | "resource" | "either" | undefined {
  const words = stemOf(heading);
  if (!/^(type|kind|class)$/.test(words.at(-1) ?? "")) return undefined;
  const rest = words.slice(0, -1).join(" ");
  if (namesRole(rest, "subject", POSSIBLE)) return "subject";
  if (rest === "content" || namesRole(rest, "resource", POSSIBLE)) return "resource";
  return rest === "" || rest === "model" ? "either" : undefined;
}
