import { wordsOf } from "../../names.js";

const VERB =
  /^(read|write|view|edit|select|insert|update|delete|create|execute|modify|list|get|post|put|patch|manage|approve|comment|share|export|import|print|download|upload|add|change|remove|publish|review|contribute|maintain|triage|push|pull|run|watch|sign|submit|audit|browse|copy|rename|alter|drop|truncate|login|deploy|admin|administer|full|crud|les(en|e)|schreiben|ändern|löschen|bearbeiten|vollzugriff|lezen|schrijven|wijzigen|lire|lecture|écri(re|ture)|modifi(er|cation)|leer|lectura|escri(bir|tura|ta)|editar|leitura|lettura|scrittura)$/;
const HOLDER =
  /^(reader|writer|viewer|editor|owner|commenter|contributor|member|manager|maintainer|approver|reviewer|developer|reporter|author|admin|administrator|user|guest|visitor)s?$/;
const FILLER = /^(only|and|access|control|all|can|may)$/;

export function isVerb(text: string): boolean {
  return VERB.test(text.toLowerCase());
}

/** Whether a text is made of words for actions or roles, and so cannot mean that there is no access. */
export function namesRight(text: string): boolean {
  const words = wordsOf(text).filter((word) => !FILLER.test(word));
  const isRight = (word: string): boolean =>
    HOLDER.test(word) || VERB.test(word.replace(/only$/, "")) || word === "readwrite";
  return words.length > 0 ? words.every(isRight) : /^(all|control|access)$/i.test(text);
}

/** Whether a heading is an action's, as `read`, `can_sign` and `PermissionsEdit` are. */
export function headsAction(heading: string): boolean {
  const words = wordsOf(heading);
  const isNegated = words.some((word) => /^(no|not|cannot|never|soft|pending)$/.test(word));
  const isMarkedSo = /^(can|may|allows?|permissions?|perm)$/.test(words[0] ?? "") && words.length > 1;
  const rest = words.slice(1);
  const hasVerb =
    VERB.test(words[0] ?? "") && !rest.some((word) => /^(flag|mark|date|time|required)$/.test(word));
  const endsInRight = /^(priv|privilege|permission|right)s?$/.test(rest.at(-1) ?? "");
  return (
    !isNegated && (isMarkedSo || hasVerb || endsInRight || namesRight(heading) || /^[rwx]$/i.test(heading))
  );
}
