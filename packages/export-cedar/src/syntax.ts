import { InputError, quote } from "@orebac/model";

const RESERVED = new Set("true false if then else in is like has __cedar".split(" "));

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !RESERVED.has(text);
}

/** A Cedar string. Characters that a reviewer cannot see are escaped. */
export function stringOf(text: string): string {
  if (/\p{Cs}/u.test(text))
    throw new InputError(`Cedar cannot hold ${quote(text)}, which is not valid Unicode`);
  const hidden = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `"${text.replace(/["\\]/g, "\\$&").replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, hidden)}"`;
}

/** An attribute's name, as a schema and `has` write it. */
export function attributeName(name: string): string {
  return isIdentifier(name) ? name : stringOf(name);
}

export function access(entity: string, attribute: string): string {
  return isIdentifier(attribute) ? `${entity}.${attribute}` : `${entity}[${stringOf(attribute)}]`;
}

/** The name, with underscores after it until it is free. It is then taken. */
export function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  while (taken.has(name)) name += "_";
  taken.add(name);
  return name;
}
