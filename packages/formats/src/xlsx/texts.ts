import type { Archive } from "./archive.js";
import type { Limits } from "./limits.js";
import { visitXml, type XmlVisitor } from "./xml.js";

/** Gathers the runs of a shared or inline string, without the phonetic guides that Japanese text carries. */
export class TextRuns implements XmlVisitor {
  private gathered = "";
  private isInRun = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === "t") this.isInRun = !this.isInGuide;
    else if (name === "rPh") this.isInGuide = true;
  }

  close(name: string): void {
    if (name === "t") this.isInRun = false;
    else if (name === "rPh") this.isInGuide = false;
  }

  text(text: string): void {
    if (this.isInRun) this.gathered += text;
  }

  /** What was gathered since the last call. */
  take(): string {
    const { gathered } = this;
    this.gathered = "";
    return gathered;
  }
}

/** The texts that cells refer to by number. */
export async function readSharedTexts(archive: Archive, path: string, limits: Limits): Promise<string[]> {
  const texts: string[] = [];
  const runs = new TextRuns();
  await visitXml(archive, path, {
    open: (name) => runs.open(name),
    text: (text) => runs.text(text),
    close(name) {
      if (name !== "si") return runs.close(name);
      const text = cellText(runs.take());
      limits.addText(text);
      limits.checkTexts(texts.push(text));
    },
  });
  return texts;
}

/** Stored text as a CSV file would give it: trimmed, and with LF between its lines. */
export function cellText(stored: string): string {
  const text = unescapeText(stored).trim();
  if (text.includes("\r")) return text.replace(/\r\n?/g, "\n");
  // Joining makes a copy. A mere slice would keep all the XML around it in memory.
  return ` ${text}`.slice(1);
}

/** Workbooks write the characters that XML lacks as in `_x000D_`. */
export function unescapeText(stored: string): string {
  if (!stored.includes("_x")) return stored;
  return stored.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
