/** Users' text as comment lines. Whatever could end a line, or hide from a reviewer, is escaped. */
export function commentLines(marker: string, text: string | undefined): string[] {
  const lines = text?.split("\n") ?? [];
  return lines.map((line) => `${marker} ${line.replace(/(?! )[\p{C}\p{Z}]/gu, escapeUnits)}`.trimEnd());
}

/** JSON on one line, which YAML reads in the same way. */
export function quoted(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\p{Bidi_Control}]/gu,
    escapeUnits,
  );
}

function escapeUnits(text: string): string {
  return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
