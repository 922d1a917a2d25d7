/** All but tabs and line ends, with the code points that XML forbids. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\p{Cs}\u2028\u2029\ufffe\uffff](?<![\t\n]|\r(?=\n))/gu;

/**
 * Spells as `\u001b` each character that could drive a terminal, reorder the text around it or break XML. JSON
 * stays JSON, with the same value.
 * @internal
 */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
