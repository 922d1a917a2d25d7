import { escapeControls } from "@orebac/model";

/** A comment on one line, whatever the text: its line breaks and other controls are spelt as escapes. */
export function printComment(text: string): string {
  const line = text.replace(/[\t\n\r]/g, (control) => JSON.stringify(control).slice(1, -1));
  return `# ${escapeControls(line)}`.trimEnd();
}
