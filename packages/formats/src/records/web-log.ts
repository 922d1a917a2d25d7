import { InputError } from "@orebac/model";
import type { RecordVisitor } from "./record.js";

const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;
/** The common and the combined format. A virtual host may come first, and further fields last. */
const LINE = new RegExp(
  String.raw`^(?:\S+ )??(\S+) - (.+?) \[(\d\d/\w{3}/\d{4}:[^\]]{8,20})\] ${QUOTED} (\d{3}) (\d+|-)(?: ${QUOTED} ${QUOTED})?(?: |$)`,
);
const REQUEST = /^([A-Z-]+) ([^? ]+)(?:\?(\S*))?(?: (HTTP\/\S+))?$/;

export function opensAsWebLog(text: string): boolean {
  return LINE.test(text.slice(0, 8192).trimStart().split("\n", 1)[0]);
}

/** Reads the access log of a web server, which comes in parts of whole lines. */
export class WebLog {
  readonly #file: string;
  readonly #visit: RecordVisitor;
  #line = 0;
  #cutLine: number | undefined;

  constructor(file: string, visit: RecordVisitor) {
    this.#file = file;
    this.#visit = visit;
  }

  /** @throws InputError at a line of another format. */
  take(part: string): void {
    const isOpen = !part.endsWith("\n");
    const lines = (isOpen ? part : part.slice(0, -1)).split("\n");
    for (const [i, text] of lines.entries()) {
      const line = ++this.#line;
      const found = LINE.exec(text.trim());
      if (found) this.#visit(recordOf(found), line);
      else if (isOpen && i === lines.length - 1) this.#cutLine = line;
      else if (text.trim() !== "")
        throw new InputError("expected a line of a web server's combined or common log, as the first is", {
          file: this.#file,
          line,
        });
    }
  }

  finish(): { cutLine?: number } {
    return { cutLine: this.#cutLine };
  }
}

function recordOf(found: RegExpExecArray): Record<string, string> {
  const [, host, name, time, request, status, bytes, referrer = "", agent = ""] = found;
  // What is no request, such as a TLS greeting, has no method or path.
  const [, method = "", path = "", query = "", protocol = ""] = REQUEST.exec(request) ?? [];
  const user = name === '""' ? "-" : name;
  return { host, user, time, method, path, query, protocol, status, bytes, referrer, agent };
}
