import { InputError, quote } from "@orebac/model";

const RESERVED = new Set("true false if then else in is like has __cedar".split(" "));
const MAX_ROW = 12;

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !RESERVED.has(text);
}

/** The nearest identifier to a name. */
export function identifierLike(name: string): string {
  const plain = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\W/g, "_")
    .replace(/^(?=\d|$)/, "_");
  return RESERVED.has(plain) ? `${plain}_` : plain;
}

/** @throws InputError for text with a lone surrogate, which UTF-8 has no bytes for. */
export function checkUnicode(text: string, where: () => string): void {
  if (/\p{Cs}/u.test(text))
    throw new InputError(`Cedar cannot hold ${quote(text)}, ${where()}: it is not valid Unicode`);
}

/** Joins operands by `&&` or `||`, in nested groups if they are many: Cedar recurses once for each of a row. */
export function chain(operands: readonly string[], separator: string): string {
  if (operands.length <= MAX_ROW) return operands.join(separator);
  const groups = Array.from(
    { length: Math.ceil(operands.length / MAX_ROW) },
    (_, i) => `(${operands.slice(i * MAX_ROW, (i + 1) * MAX_ROW).join(separator)})`,
  );
  return chain(groups, separator);
}

/** A Cedar string. Characters that a reviewer cannot see are escaped. */
export function stringOf(text: string): string {
  checkUnicode(text, () => "a name or constant of the policy");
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
